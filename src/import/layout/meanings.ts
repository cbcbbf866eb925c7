// What a header means: by itself, and beside the other columns and the title of its table.
import { cellText, isFilled, type Cell, type Grid } from "../grid";
import type { Field } from "../fields";
import { labelOf } from "../values/labels";
import { isFigure, NumberParser } from "../values/numberParser";
import { splitSide } from "../values/sides";
import { balanceOf, withPeriodsForDays } from "./balances";
import { isOfParty, levelsIn, levelsOfColumn } from "./reportLevels";
import { type Header, headerDictionary, headerKey, type Meanings, remembering } from "./headers";
import { PLAIN_AMOUNTS, PREFERRED_AMOUNTS, SYNONYMS } from "./synonyms";
import type { Title } from "./title";
import { DETAIL_NAMES } from "../../ledger/debts";
import { ENTERPRISE_DETAIL_NAMES } from "../../ledger/ledger";
import { speaksAgainst } from "./invoiceColumns";

const lookUp = headerDictionary(SYNONYMS);
const preferences = PREFERRED_AMOUNTS.map((amount) => headerDictionary({ amount }));
const plainAmount = headerDictionary({ amount: PLAIN_AMOUNTS });
/** More than the ranks of plain synonyms differ by. */
const STEP = 4;
const MASS = /(^| )(kgs?|g|t|mt|tons?|tonnes?|lbs?|net|gross|кг|г|т|тн|тонн\p{L}*|ц|нетто|брутто)( |$)/u;

export const meaningsOf = remembering(findMeanings);

function findMeanings(header: string): Meanings {
  const { side, period } = balanceOf(header);
  if (side && period)
    return period === "closing" || period === "balance"
      ? [{ field: side, rank: period === "closing" ? 2 * STEP : STEP }]
      : [];
  const undated = header.split(/ (?:на|as of|as at) (?=\d)/)[0];
  // The dictionary also knows a field's own name, and a header without its remark; neither is preferred.
  const preference = preferences.findLastIndex((each) => each(undated).some(({ rank }) => rank === 2)) + 1;
  return lookUp(header)
    .filter(({ field }) => field !== "weight" || !MASS.test(headerKey(header)))
    .map(({ field, rank }) => ({
      field,
      rank: field === "amount" && preference > 0 ? preference * STEP : rank,
    }));
}

/** A table's columns, with what its first rows hold. */
type Columns = { readonly header: string; readonly cells: readonly Cell[]; meanings: Meanings }[];

export function meaningsIn({ headers, lastLine }: Header, grid: Grid, title: Title): Meanings[] {
  const body = grid.head.filter(({ line }) => line > lastLine);
  const columns: Columns = withPeriodsForDays(headers).map((header, at) => ({
    header,
    get cells() {
      return body.map(({ cells }) => cells[at]);
    },
    meanings: meaningsOf(header),
  }));
  for (const column of columns)
    if (holdsLevels(column, columns)) column.meanings = [{ field: "counterparty", rank: 2 }];
  if (grid.hiddenColumns) passOverHidden(columns, grid.hiddenColumns);
  for (const column of columns)
    column.meanings = column.meanings.filter(
      ({ field }) => !speaksAgainst(field, column.header, () => column.cells),
    );
  chooseAmount(columns);
  const undecided = columns.map(({ meanings }) => meanings);
  passOverTurnovers(columns);
  readAsBooks(columns, title);
  breakTie(columns);
  // With no balance to read, a list of counterparties is read by its Debit and Credit.
  if (
    undecided.flat().some(({ field }) => field === "counterparty") &&
    !columns.some((column) => means(column, "receivable", "payable"))
  )
    columns.forEach((column, at) =>
      column.meanings.push(
        ...guesses(undecided[at].filter(({ field }) => field === "receivable" || field === "payable")),
      ),
    );
  return columns.map(({ meanings }) => meanings);
}

type Column = Columns[number];
const means = ({ meanings }: Column, ...fields: Field[]): boolean =>
  meanings.some(({ field }) => fields.includes(field));

function forget(column: Column, ...fields: Field[]): void {
  column.meanings = column.meanings.filter(({ field }) => !fields.includes(field));
}

/** «Организация / Покупатель» is a report's levels, unless another column names the other party. */
function holdsLevels(column: Column, columns: Columns): boolean {
  if (!levelsIn(column.header).includes("counterparty")) return false;
  const levels = levelsOfColumn(column.header, column.cells);
  if (!levels.some(isOfParty)) return levels.length > 0 && column.meanings.length === 0;
  return !columns.some((other) => other !== column && means(other, "debtor", "creditor", "counterparty"));
}

/** A hidden column is read only if the debts cannot be told without it. */
function passOverHidden(columns: Columns, hidden: ReadonlySet<number>): void {
  const visible = columns.flatMap(({ meanings }, at) =>
    hidden.has(at) ? [] : meanings.map(({ field }) => field),
  );
  columns.forEach(
    (column, at) => hidden.has(at) && forget(column, ...visible, ...DETAIL_NAMES, ...ENTERPRISE_DETAIL_NAMES),
  );
}

const VAT = /^(vat|tax|gst|(vat|tax) amount|ндс|сумма ндс)( |$)(?!id|number|no)/;
const WITH_VAT = /^(total|total amount|всего|итого)( (руб|\p{Sc}|[a-z]{3}))?$/u;

function chooseAmount(columns: Columns): void {
  if (columns.some(({ header }) => VAT.test(headerKey(header))))
    for (const column of columns)
      if (WITH_VAT.test(headerKey(column.header))) column.meanings = [{ field: "amount", rank: STEP }];
  const rivals = columns.filter((column) => means(column, "amount"));
  if (rivals.length < 2) return;
  const numeric = rivals.filter(({ cells }) =>
    cells.some((cell) => isFigure(splitSide(cell)?.figure ?? cell)),
  );
  for (const column of numeric.length > 0 ? rivals : [])
    if (!numeric.includes(column) || numeric.some((other) => isRunningSum(column.cells, other.cells)))
      forget(column, "amount");
}

function guesses(meanings: Meanings): Meanings {
  return meanings.map((meaning) => ({ ...meaning, isGuess: true }));
}

/** Two columns may say with equal right what is still owed. */
function breakTie(columns: Columns): void {
  const rivals = columns.filter((column) => means(column, "amount"));
  const rankIn = (meanings: Meanings): number => meanings.find(({ field }) => field === "amount")?.rank ?? -1;
  const bestBy = (rankOf: (column: Column) => number): Columns =>
    rivals.filter((column) => rivals.every((other) => rankOf(other) <= rankOf(column)));
  if (bestBy(({ meanings }) => rankIn(meanings)).length < 2) return;
  const plain = bestBy(({ header }) => rankIn(plainAmount(header)));
  if (plain.length > 1) return;
  for (const column of rivals) forget(column, "amount");
  plain[0].meanings.push(...guesses(plainAmount(plain[0].header)));
}

/** A balance that grows by each row's amount is no debt of that row. */
function isRunningSum(balances: readonly Cell[], amounts: readonly Cell[]): boolean {
  const parser = new NumberParser();
  const unitsOf = (cell: Cell): number => {
    const { evidence } = parser.read(cell, ".");
    const figure = evidence === "," ? parser.read(cell, ",") : parser;
    return figure.state === "number" ? (figure.negative ? -1 : 1) * figure.units(2) : NaN;
  };
  const [balance, amount] = [balances.map(unitsOf), amounts.map(unitsOf)];
  const steps = [...balance.keys()].filter(
    (at) => balance[at - 1] && amount[at] && balance[at] !== amount[at] && !Number.isNaN(balance[at]),
  );
  return 2 * steps.filter((at) => balance[at] === balance[at - 1] + amount[at]).length > steps.length;
}

/** Plain Debit and Credit beside an opening or a closing balance are turnovers. */
function passOverTurnovers(columns: Columns): void {
  const balances = columns.map(({ header }) => balanceOf(header));
  const isDated = ({ period }: (typeof balances)[number], at: number): boolean =>
    (period === "opening" || period === "closing") && !/date|дата/i.test(columns[at].header);
  if (!balances.some(isDated)) return;
  for (const column of columns)
    if (
      /^(debit|credit|дебет|кредит)( |$)/.test(headerKey(column.header)) &&
      !balanceOf(column.header).period
    )
      forget(column, "receivable", "payable", "credit_limit");
}

const PARTY_HEADER =
  /^(contact|client|party|particulars|ledger|customer full name|(vendor|supplier) display name|клиент|субконто)( name)?$/;

/** One party and one amount are books, if the title or the marks Dr and Cr say which way the debts run. */
function readAsBooks(columns: Columns, title: Title): void {
  const has = (...fields: Field[]): boolean => columns.some((column) => means(column, ...fields));
  if ((has("debtor", "debtor_id") && has("creditor", "creditor_id")) || has("good")) return;
  const isBalance = (column: Column): boolean =>
    means(column, "amount") || balanceOf(column.header).period === "closing";
  const rankOf = (column: Column): number =>
    column.meanings.find(({ field }) => field === "amount")?.rank ?? STEP;
  const hasSides =
    has("receivable") || columns.some((column) => means(column, "payable") && !means(column, "amount"));
  const amounts = hasSides ? [] : columns.filter(isBalance);
  const best = amounts.filter((column) => amounts.every((other) => rankOf(other) <= rankOf(column)));
  const side =
    title.side ??
    sideOfAccount(columns) ??
    (best.some(({ cells }) => cells.some(splitSide)) ? "receivable" : null);
  if (hasSides ? !title.side && !title.isTurnoverSheet : !side || best.length === 0) return;
  if (side) for (const column of best) column.meanings = [{ field: side, rank: STEP }];
  // «Аванс» beside «Долг» is owed the other way.
  const advances = best
    .map(({ header }) => headerKey(header))
    .filter((key) => key.includes("долг"))
    .map((key) => key.replace("долг", "аванс"));
  for (const column of columns)
    if (advances.length === 1 && advances.includes(headerKey(column.header)))
      column.meanings = [{ field: side === "payable" ? "receivable" : "payable", rank: STEP }];
  if (has("counterparty")) return;

  const countOfNames = ({ cells }: Column): number =>
    cells.filter((cell) => isFilled(cell) && /\p{L}/u.test(cellText(cell))).length;
  const leading = columns.slice(
    0,
    columns.findIndex(({ header }) => header !== ""),
  );
  const party =
    columns.find(
      (column) => means(column, "debtor", "creditor") || PARTY_HEADER.test(headerKey(column.header)),
    ) ??
    columns.find((column) => means(column, "name")) ??
    leading
      .slice()
      .sort((one, other) => countOfNames(other) - countOfNames(one))
      .at(0) ??
    columns.slice(0, 1).find(({ cells }) => holdsHeadings(cells));
  if (party) party.meanings = [{ field: "counterparty", rank: 2 }];
}

/** A column such as "Receivable Account" says which books these are. */
function sideOfAccount(columns: Columns): Title["side"] {
  const sides = (["receivable", "payable"] as const).filter((side) =>
    columns.some(({ header }) => headerKey(header) === `${side} account`),
  );
  return sides.length === 1 ? sides[0] : null;
}

/** With no column for the party, its name stands over its documents, and again in their total. */
function holdsHeadings(cells: readonly Cell[]): boolean {
  const [heading, ...below] = cells.filter(isFilled).map((cell) => labelOf(cellText(cell)));
  const after = below.findIndex(({ names }) => names !== "document");
  return after > 0 && below[after].subjectKey === heading.key;
}
