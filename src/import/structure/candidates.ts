import { rowsWhere } from "../../ledger/grouping";
import type { SetAsideReason } from "../rowNotes";
import {
  byLabel,
  byRepeatedName,
  byShape,
  isWholeDebt,
  levelsByLikeness,
  levelsOfDepth,
  levelsOfSomeGroups,
  namesDiffer,
  type Levels,
} from "./levels";
import { checkTotals, MAYBE_TOTAL, SURE_TOTAL, type StatedTotal } from "./statedTotals";
import { isZero, Sums, type Mismatch } from "./sums";
import { answerAt, captionAt, HAS_FIGURES, hasFlag, namesNoParty, type Survey } from "./survey";

/** What speaks for a candidate besides its sums: the file's own `levels`, its `labels`, the `shape` of its rows. */
export type Evidence = "levels" | "labels" | "shape" | "repeats" | "flat" | "sums";

/** One way to see a table as a tree, and how well the table's own figures bear it out. */
export interface Candidate {
  readonly evidence: Evidence;
  /** By row: the heading or subtotal that covers it by its level, or -1. */
  readonly parent: Int32Array;
  /** The rows that are no debts. */
  readonly roles: ReadonlyMap<number, SetAsideReason>;
  /** The subtotals found by their levels that agree with their rows. */
  readonly subtotals: readonly number[];
  readonly totals: readonly StatedTotal[];
  readonly mismatches: readonly Mismatch[];
  /** Whether every total agrees, and every debt is in one. */
  readonly isProved: boolean;
}

/** What all candidates of a table start from. */
export interface Premises {
  readonly survey: Survey;
  readonly claims: Uint8Array;
  readonly asides: ReadonlyMap<number, SetAsideReason>;
}

interface Guess {
  readonly evidence: Evidence;
  /** The rows, each subtotal before those that it covers. */
  readonly order: Int32Array;
  readonly levels: Levels | null;
  /** Rows that fall short of the row that covers them are parts of it. */
  readonly hasParts?: boolean;
}

const DEEPEST_BY_SUMS = 4;
/** Accounts and subaccounts stand above every other level. */
const BELOW_ACCOUNTS = 3;

/** The candidates worth trying, those with the best evidence first. Each is worked out only when it is asked for. */
export function* candidatesOf(premises: Premises): Generator<Candidate> {
  for (const guess of guesses(premises)) {
    if (!guess.levels) continue;
    const groups = groupsOf(premises, guess, guess.levels);
    if (guess.evidence !== "flat" && groups.parent.every((parent) => parent < 0)) continue;
    yield withTotals(premises, groups);
  }
}

function* guesses({ survey, claims, asides }: Premises): Generator<Guess> {
  const { layout, answers } = survey.table;
  const rows = rowsWhere(survey.count, (row) => claims[row] !== SURE_TOTAL && !asides.has(row));
  const flat: Guess = { evidence: "flat", order: rows, levels: new Int32Array(survey.count) };
  if (answers.structure === "flat" || (layout.kind !== "ledger" && layout.kind !== "debts")) {
    yield flat;
    return;
  }

  const isAccount = (row: number): boolean => isAccountRow(survey, row);
  const accounts = rows.filter(isAccount);
  const inner = rows.filter((row) => !isAccount(row));
  const sides = accounts.length > 0 ? [inner] : [inner, inner.slice().reverse()];
  // Books that open with a document have their subtotals below.
  if (layout.kind === "ledger" && inner.length > 0 && namesNoParty(survey, inner[0])) sides.reverse();
  function* eachSide(evidence: Evidence, levelsOf: (order: Int32Array) => Levels | null): Generator<Guess> {
    for (const order of sides) {
      const levels = levelsOf(order)?.map((level) => level + BELOW_ACCOUNTS) ?? null;
      if (levels)
        for (const row of accounts)
          levels[row] = captionAt(survey, row).text.split(/[, ]/)[0].split(".").length - 1;
      yield { evidence, order: accounts.length > 0 ? rows : order, levels };
    }
  }

  const stated = [survey.outline, survey.indent].filter((levels) =>
    rows.some((row) => levels[row] !== levels[rows[0]]),
  );
  for (const levels of stated)
    for (const order of [rows, rows.slice().reverse()]) yield { evidence: "levels", order, levels };
  const named = layout.levels.filter((level) => level !== "account").length;
  if (named > 1) yield* eachSide("levels", (order) => levelsOfDepth(survey, order, named));
  yield* eachSide("labels", (order) => levelsByLikeness(survey, order, byLabel));
  yield* eachSide("shape", (order) => levelsByLikeness(survey, order, byShape));
  yield flat;
  yield* eachSide("repeats", (order) => levelsByLikeness(survey, order, byRepeatedName));
  for (const levels of stated) yield { evidence: "sums", order: rows, levels, hasParts: true };
  if (layout.kind !== "ledger") return;
  for (let depth = 2; depth <= DEEPEST_BY_SUMS; depth++)
    yield* eachSide("sums", (order) => levelsOfDepth(survey, order, depth));
  yield* eachSide("sums", (order) => levelsOfSomeGroups(survey, order));
}

/** Elsewhere, 60 may be the code of a counterparty. */
export function isAccountRow(survey: Survey, row: number): boolean {
  const { levels, title } = survey.table.layout;
  return captionAt(survey, row).names === "account" && (levels[0] === "account" || title.isTurnoverSheet);
}

type Groups = Omit<Candidate, "totals" | "isProved">;

function groupsOf(
  { survey, asides }: Premises,
  { evidence, order, hasParts }: Guess,
  levels: Levels,
): Groups {
  const parent = new Int32Array(survey.count).fill(-1);
  const roles = new Map(asides);
  const subtotals: number[] = [];
  const mismatches: Mismatch[] = [];
  const sums = new Sums(survey);
  const open: { row: number; place: number; before: Sums }[] = [];

  function closeDownTo(level: number, end: number): void {
    for (let top = open.at(-1); top && levels[top.row] >= level; top = open.at(-1)) {
      const { row, place, before } = top;
      open.pop();
      if (roles.get(row) !== "subtotal") continue;
      const covered = sums.since(before);
      const mismatch = covered.mismatchWith(row, "heads");
      if (!mismatch) subtotals.push(row);
      else if (!hasParts || Math.abs(mismatch.summed) > Math.abs(mismatch.stated)) mismatches.push(mismatch);
      else {
        for (const part of order.subarray(place + 1, end)) roles.set(part, "partOfRow");
        roles.delete(row);
        sums.remove(covered);
        sums.add(row);
      }
    }
  }

  order.forEach((row, place) => {
    closeDownTo(levels[row], place);
    parent[row] = open.at(-1)?.row ?? -1;
    const next = order.at(place + 1);
    const answer = answerAt(survey, row);
    const covers =
      next !== undefined &&
      levels[next] > levels[row] &&
      !(isWholeDebt(survey, row) && isWholeDebt(survey, next) && namesDiffer(survey, row, next));
    if (covers) open.push({ row, place, before: sums.since() });
    if (covers && answer !== "debt")
      roles.set(row, hasFlag(survey, row, HAS_FIGURES) ? "subtotal" : "heading");
    else if (answer === "total") roles.set(row, "subtotal");
    else sums.add(row);
  });
  closeDownTo(-1, order.length);
  return { evidence, parent, roles, subtotals, mismatches };
}

/** Stated totals may stand below or above their rows, and rows that only look like them may be debts. */
function withTotals({ survey, claims, asides }: Premises, groups: Groups): Candidate {
  const rows = rowsWhere(survey.count, (row) => !asides.has(row));
  const isDebt = (row: number): boolean => !groups.roles.has(row);
  const unplaced = claims.map((claim, row) => (isDebt(row) ? claim : 0));
  const maybes = rows.filter((row) => unplaced[row] === MAYBE_TOTAL);
  const choices = maybes.length > 0 && survey.table.answers.structure !== "flat" ? [2, Infinity, 1] : [2];
  let best: Candidate | undefined;
  for (const order of [rows, rows.slice().reverse()])
    for (const fewestRows of choices) {
      const totals = checkTotals(survey, order, unplaced, isDebt, fewestRows);
      const roles = new Map(groups.roles);
      for (const { row, coversAll } of totals) roles.set(row, coversAll ? "totals" : "subtotal");
      const mismatches = [...groups.mismatches, ...totals.flatMap(({ mismatch }) => mismatch ?? [])];
      const isProved = mismatches.length === 0 && coversEveryDebt(survey, groups.parent, roles, totals);
      const candidate = { ...groups, roles, totals, mismatches, isProved };
      if (isProved) return candidate;
      // Without proof, a total of one row is believed only where all its like add up too.
      const isPattern = fewestRows === 1 && maybes.length > 1 && maybes.every((row) => roles.has(row));
      const gain = best ? best.mismatches.length - mismatches.length : 1;
      if (fewestRows === 2 ? gain > 0 : isPattern && gain >= 0 && totals.length > (best?.totals.length ?? 0))
        best = candidate;
    }
  return best as Candidate;
}

function coversEveryDebt(
  survey: Survey,
  parent: Int32Array,
  roles: Candidate["roles"],
  totals: readonly StatedTotal[],
): boolean {
  const opened = new Int32Array(survey.count + 1);
  for (const { row, from, to, isSure } of totals) {
    if (!isSure || !hasFlag(survey, row, HAS_FIGURES)) continue;
    opened[from]++;
    opened[to + 1]--;
  }
  // An account's own row is as good as a total.
  const isInAccount = (row: number): boolean =>
    parent[row] >= 0 && (isAccountRow(survey, parent[row]) || isInAccount(parent[row]));
  let covering = 0;
  return opened
    .subarray(0, -1)
    .every(
      (change, row) => (covering += change) > 0 || roles.has(row) || isZero(survey, row) || isInAccount(row),
    );
}
