/*
 * Checks the rows that say they are totals. Rows are taken in an order in which a total comes after its rows. It
 * covers them from the nearest start that makes it agree: the first row that bears its name, an earlier total, a
 * heading, a blank line, or the table's edge. A total with no rows before it covers the whole table.
 */
import { namesWholeBooks } from "../values/labels";
import { isSparser, isWholeDebt } from "./levels";
import { Sums, type Mismatch } from "./sums";
import { AFTER_GAP, answerAt, captionAt, HAS_FIGURES, hasFlag, lacksParty, type Survey } from "./survey";

export const NO_TOTAL = 0;
/** It is a total if it adds up, and otherwise a debt. */
export const MAYBE_TOTAL = 1;
export const SURE_TOTAL = 2;

export interface StatedTotal {
  readonly row: number;
  /** The first and the last row that it covers. */
  readonly from: number;
  readonly to: number;
  /** The row that opens its group and bears its name, or -1. */
  readonly namesake: number;
  readonly coversAll: boolean;
  /** False where only its sum tells it from a debt. */
  readonly isSure: boolean;
  readonly mismatch: Mismatch | null;
}

/** By row: how surely its words make it a total. */
export function claimsOf(survey: Survey): Uint8Array {
  const { names, caption, flags, table } = survey;
  const last = flags.findLastIndex((_, row) => hasFlag(survey, row, HAS_FIGURES) && !isAside(survey, row));
  const uses = new Int32Array(survey.labels.length);
  for (let row = 0; row < survey.count; row++)
    if (isWholeDebt(survey, row)) for (const name of names) uses[name[row]]++;

  const wholes = caption.filter((place) => namesWholeBooks(survey.labels[place].text)).length;
  const opensWithTotal =
    table.layout.kind === "ledger" && wholes === 1 && last > 0 && hasFlag(survey, 0, HAS_FIGURES);

  return new Uint8Array(survey.count).map((_, row) => {
    const { marker, names: subject } = captionAt(survey, row);
    const isParty = names.some((name) => name[row] === caption[row]);
    if (answerAt(survey, row) === "debt") return NO_TOTAL;
    if (row === 0 && opensWithTotal && namesWholeBooks(captionAt(survey, row).text)) return SURE_TOTAL;
    if (marker === "sure") return isParty || lacksParty(survey, row) ? SURE_TOTAL : MAYBE_TOTAL;
    if (marker !== "bare" && marker !== "loose") return isNameless(survey, row) ? MAYBE_TOTAL : NO_TOTAL;
    if (isWholeDebt(survey, row)) {
      if (names.every((name) => name[row] === caption[row])) return MAYBE_TOTAL;
      const isLone = row === last && names.every((name) => uses[name[row]] === 1);
      return marker === "bare" && isLone ? MAYBE_TOTAL : NO_TOTAL;
    }
    if (isParty && survey.taxIds.some((taxId) => taxId[row] !== 0) && marker === "bare") return MAYBE_TOTAL;
    if (marker === "loose") return subject === "category" ? SURE_TOTAL : MAYBE_TOTAL;
    if (lacksParty(survey, row)) return uses[caption[row]] === 0 ? SURE_TOTAL : MAYBE_TOTAL;
    return table.layout.kind === "ledger" && isParty && (row >= last || row === 0) ? SURE_TOTAL : MAYBE_TOTAL;
  });
}

/** A row that names nobody, and says less than the row above. */
function isNameless(survey: Survey, row: number): boolean {
  const saysLess =
    survey.filled[row] === 0 || (row > 0 && isSparser(survey, row, row - 1) && !lacksParty(survey, row - 1));
  return saysLess && [...survey.names, ...survey.taxIds].every((texts) => texts[row] === 0);
}

function isAside(survey: Survey, row: number): boolean {
  const { marker } = captionAt(survey, row);
  return marker === "percentage" || marker === "part";
}

/** Where a group may begin. */
interface Start {
  readonly row: number;
  /** Of the debts before it. */
  readonly before: Sums;
  /** A heading or a blank line, which is not enough to begin the table's last total. */
  readonly isSoft: boolean;
}

/** Past this many wrong totals a candidate is lost, and no time is spent on distant starts. */
const MOST_MISMATCHES = 50;
/** How many starts are tried, beside the first, where distant ones are not. */
const NEAREST_STARTS = 50;

/** `fewestRows` is how many debts a total must cover, if nothing but its sum tells it from a debt. */
export function checkTotals(
  survey: Survey,
  order: Int32Array,
  claims: Uint8Array,
  isDebt: (row: number) => boolean,
  fewestRows: number,
): StatedTotal[] {
  const totals: StatedTotal[] = [];
  const leading: number[] = [];
  const sums = new Sums(survey);
  const starts: Start[] = [];
  const subjects = new Set<string>();
  for (const row of order) if (claims[row]) subjects.add(captionAt(survey, row).subjectKey);
  subjects.delete("");
  /** For each name that a total bears: where it first stood, where its latest run began, and its latest row. */
  const named = new Map<string, { first: Start; run: Start; latest: number }>();
  const lastPlace = order.findLastIndex(
    (row) => isDebt(row) && !claims[row] && hasFlag(survey, row, HAS_FIGURES),
  );
  let mismatches = 0;
  let afterTotal = true;

  function close(row: number, place: number): StatedTotal | null {
    const { subjectKey: key, marker } = captionAt(survey, row);
    const own = named.get(key);
    const isLast = place > lastPlace;
    const isBeside = own && (own.latest === order[place - 1] || !hasFlag(survey, own.run.row, HAS_FIGURES));
    const covered = (start: Start): Sums => sums.since(start.before);
    const agrees = (start: Start): boolean => covered(start).agreesWith(row, "total");
    const namesake = own && [own.run, own.first].find(agrees);
    const isSure = claims[row] === SURE_TOTAL || Boolean(namesake ?? isBeside);
    // Total Grain, with an invoice beside it, is a firm.
    const hasOneText = (survey.filled[row] & (survey.filled[row] - 1)) === 0;
    const isFirm = marker === "loose" && !hasOneText && survey.names.length === 1;
    if (!isSure && (isFirm || !hasFlag(survey, row, HAS_FIGURES))) return null;
    const fewest =
      isSure || (marker !== null && marker !== "loose" && !isWholeDebt(survey, row)) ? 1 : fewestRows;
    const fits = (start: Start): boolean =>
      sums.rows - start.before.rows >= fewest && !(start.isSoft && isLast && key === "") && agrees(start);
    const near =
      isSure && mismatches < MOST_MISMATCHES
        ? starts
        : [...starts.slice(0, 1), ...starts.slice(-NEAREST_STARTS)];
    const found = namesake ?? near.findLast(fits);
    if (!isSure && (!found || (fewestRows === Infinity && marker !== "sure"))) return null;

    const start =
      found ?? own?.run ?? (isLast ? starts[0] : (starts.findLast(({ isSoft }) => !isSoft) ?? starts[0]));
    const mismatch = covered(start).mismatchWith(row, "total");
    if (mismatch) mismatches++;
    while (starts.length > 1 && starts[starts.length - 1].before.rows > start.before.rows) starts.pop();
    named.delete(key);
    const [from, to] = [Math.min(start.row, row), Math.max(start.row, row)];
    const isOwn = start === own?.run || start === own?.first;
    return {
      row,
      from,
      to,
      namesake: isOwn ? start.row : -1,
      coversAll: isLast && start.before.rows === 0 && !isOwn,
      isSure,
      mismatch,
    };
  }

  function open(row: number, place: number): void {
    const startHere = (isSoft: boolean): Start => ({ row, before: sums.since(), isSoft });
    const isHeading = !isDebt(row) || !hasFlag(survey, row, HAS_FIGURES);
    if (afterTotal || isHeading || hasFlag(survey, row, AFTER_GAP)) starts.push(startHere(!afterTotal));
    if (subjects.size === 0) return;
    for (const texts of [survey.caption, ...survey.names]) {
      const { key } = survey.labels[texts[row]];
      if (!subjects.has(key)) continue;
      const known = named.get(key);
      const run = known && [row, order[place - 1]].includes(known.latest) ? known.run : startHere(true);
      named.set(key, { first: known?.first ?? run, run, latest: row });
    }
  }

  order.forEach((row, place) => {
    const total = claims[row] && starts.length > 0 ? close(row, place) : null;
    if (total) totals.push(total);
    else if (claims[row] === SURE_TOTAL) leading.push(row);
    else {
      open(row, place);
      if (isDebt(row)) sums.add(row);
    }
    afterTotal = total !== null || starts.length === 0;
  });
  const whole = { from: 0, to: survey.count - 1, namesake: -1, coversAll: true, isSure: true };
  return [...totals, ...leading.map((row) => ({ ...whole, row, mismatch: sums.mismatchWith(row, "total") }))];
}
