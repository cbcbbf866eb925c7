import { hashOf } from "../base/textIndex";
import { isDescriptive } from "../import/fields";
import { isNumbers, valueAt, type ColumnValues, type DeclaredColumn } from "../ledger/columns";
import { INVOICE_DETAIL_NAMES, pickDebts } from "../ledger/debts";
import { groupRows, rowNumbers, rowsOf } from "../ledger/grouping";
import {
  ENTERPRISE_DETAIL_NAMES,
  LEDGER_TABLES,
  tablesOf,
  type Input,
  type Ledger,
  type LedgerTableName,
} from "../ledger/ledger";
import { formatTrimmed, formatUnits, sumUnits, type Unit } from "../ledger/money";
import { currencyAt } from "../ledger/ownCurrency";
import { NETWORK_COLUMNS, type ReadInput } from "../project/snapshot/storedLedger";

/** How a saved ledger differs from what this release reads in the same files. Amounts are exact decimal text. */
export type Discrepancy =
  /** The files are refused now, or raise a question. */
  | { readonly code: "unreadable" }
  | { readonly code: "otherNetwork" }
  /** The debts are the same, but columns such as dates or VAT had no meaning then. */
  | { readonly code: "newDetails" }
  | {
      readonly code: "otherLedger";
      readonly tables: readonly LedgerTableName[];
      readonly saved: LedgerSide;
      readonly today: LedgerSide;
    };

export interface LedgerSide extends Unit {
  readonly debts: number;
  readonly total: string;
  /** How many of its debts the other side lacks or has with other values, and the first few of them. */
  readonly unmatched: number;
  readonly examples: readonly UnmatchedDebt[];
}

export interface UnmatchedDebt {
  readonly table: string;
  readonly line: number;
  readonly debtor: string;
  readonly creditor: string;
  readonly amount: string;
}

const EXAMPLES = 3;

/** Compares by value: the order of rows, the numbering of enterprises and the count of decimals do not matter. */
export function findDiscrepancy(saved: ReadInput, today: ReadInput): Discrepancy | null {
  if (saved.input.kind === "network" || today.input.kind === "network")
    return isSameNetwork(saved.input, today.input) ? null : { code: "otherNetwork" };
  const ledgers = [saved.input.ledger, withAttributesOf(saved.input.ledger, today.input.ledger)] as const;
  const names = Object.keys(LEDGER_TABLES) as LedgerTableName[];
  const alike = haveSameLabels(...ledgers);
  const unmatched = names.map((name) =>
    unmatchedRows(
      ledgers.map((ledger) => rowsIn(ledger, name)),
      alike,
    ),
  );
  const tables = names.filter(
    (name, i) => unmatched[i].some((rows) => rows.length > 0) || !ledgers[0][name] !== !ledgers[1][name],
  );
  const [one, other] = ledgers;
  if (!haveSameOtherCurrencies(saved, one, other) && !tables.includes("debts")) tables.unshift("debts");
  if (tables.length === 0 && one.scale === other.scale && one.currency === other.currency) return null;
  const debts = unmatched[names.indexOf("debts")];
  return {
    code: "otherLedger",
    tables,
    saved: sideOf(one, saved, debts[0]),
    today: sideOf(other, today, debts[1]),
  };
}

/** Attributes that were not kept when a round was saved are no misreading. */
function withAttributesOf(saved: Ledger, today: Ledger): Ledger {
  if (saved.enterprises.attributes?.length) return today;
  return { ...today, enterprises: { ...today.enterprises, attributes: [] } };
}

/** Columns such as dates or VAT may have had no meaning when a round was saved. That alone is no misreading. */
export function differsOnlyInDetails(saved: ReadInput, today: ReadInput): boolean {
  const hasDetails = ({ report }: ReadInput): boolean =>
    report.tables.some(({ used, columns }) => used && Object.keys(columns).some(isDescriptive));
  const plain = ({ input, report }: ReadInput): ReadInput => ({
    input: input.kind === "ledger" ? { ...input, ledger: withoutDetails(input.ledger, report) } : input,
    report,
  });
  return hasDetails(today) && !hasDetails(saved) && !findDiscrepancy(plain(saved), plain(today));
}

/** A register's details stay as the text of carried columns. Books give one debt for a pair, not one for a document. */
function withoutDetails(ledger: Ledger, report: ReadInput["report"]): Ledger {
  const { debts, enterprises, otherCurrencies } = ledger;
  const isFromBooks = (debt: number): boolean =>
    report.tables.at(debts.sourceTable?.[debt] ?? 0)?.kind === "ledger";
  const amount = debts.amount.slice();
  const firstOfPair = new Map<string, number>();
  const kept = rowNumbers(debts.count).filter((debt) => {
    if (!isFromBooks(debt)) return true;
    const pair = `${debts.debtor[debt]} ${debts.creditor[debt]}`;
    const first = firstOfPair.get(pair);
    if (first === undefined) firstOfPair.set(pair, debt);
    else amount[first] += amount[debt];
    return first === undefined;
  });
  const carried = debts.carried.map(({ header, values }) => ({
    header,
    values: { at: (debt: number) => (isFromBooks(debt) ? "" : values.at(debt)) },
  }));
  const blank = (names: readonly string[]): object => Object.fromEntries(names.map((name) => [name, null]));
  return {
    ...ledger,
    debts: pickDebts(
      { ...debts, ...blank(INVOICE_DETAIL_NAMES), amount, carried, confirmed: null, unconfirmed: null },
      kept,
    ),
    enterprises: { ...enterprises, ...blank(ENTERPRISE_DETAIL_NAMES) },
    matches: null,
    otherCurrencies: otherCurrencies.map((other) => withoutDetails(other, report)),
  };
}

function haveSameOtherCurrencies({ report }: ReadInput, one: Ledger, other: Ledger): boolean {
  const inputOf = (ledger: Ledger): ReadInput => ({ input: { kind: "ledger", ledger }, report });
  const others = other.otherCurrencies;
  return (
    one.otherCurrencies.length === others.length &&
    one.otherCurrencies.every((ledger, i) => !findDiscrepancy(inputOf(ledger), inputOf(others[i])))
  );
}

function isSameNetwork(one: Input, other: Input): boolean {
  if (one.kind !== "network" || other.kind !== "network") return false;
  return NETWORK_COLUMNS.every((name) => isSameList(one.network[name], other.network[name]));
}

function sideOf(ledger: Ledger, { report }: ReadInput, unmatched: readonly number[]): LedgerSide {
  const { debts, enterprises, decimals, scale, currency } = ledger;
  const examples = unmatched.slice(0, EXAMPLES).map((debt) => ({
    table: report.tables.at(debts.sourceTable?.[debt] ?? 0)?.name ?? "",
    line: debts.sourceLine?.[debt] ?? 0,
    debtor: enterprises.key[debts.debtor[debt]],
    creditor: enterprises.key[debts.creditor[debt]],
    amount: formatUnits(debts.amount[debt], decimals),
  }));
  const total = formatUnits(sumUnits(debts.amount), decimals);
  return { scale, currency, debts: debts.count, total, unmatched: unmatched.length, examples };
}

/** One table of one ledger, without the columns that only give a row's position. */
interface Rows {
  readonly ledger: Ledger;
  readonly count: number;
  readonly columns: readonly DeclaredColumn[];
}

function rowsIn(ledger: Ledger, name: LedgerTableName): Rows {
  const { count = 0, columns = [] } = tablesOf(ledger).find((table) => table.name === name) ?? {};
  const own =
    name === "debts" ? ledger.debts.carried : name === "enterprises" ? ledger.enterprises.attributes : [];
  const carried = (own ?? []).map(({ header, values }): DeclaredColumn => ({
    name: `"${header}"`,
    spec: { type: "text", blank: "" },
    values,
  }));
  const stated = columns.filter(({ name, spec }) => spec.type !== "position" && name !== "mergedNames");
  return { ledger, count, columns: [...stated, ...carried] };
}

/** Whether equal numbers mean equal things in both, which avoids converting every row to text. */
function haveSameLabels(one: Ledger, other: Ledger): boolean {
  const labels = (ledger: Ledger): ArrayLike<unknown>[] => [
    [ledger.decimals, ledger.priceDecimals],
    ledger.enterprises.key,
    ledger.enterprises.taxId,
    ledger.goods,
    ledger.measures ?? [],
    ledger.locations,
    currencyLabels(ledger),
    ledger.debtCurrencies?.map(({ decimals }) => decimals) ?? [],
  ];
  const others = labels(other);
  return labels(one).every((list, i) => isSameList(list, others[i]));
}

function currencyLabels({ debtCurrencies = [] }: Ledger): string[] {
  return debtCurrencies.map(
    ({ currency, numerator, denominator }) => `${currency} ${numerator}/${denominator}`,
  );
}

function isSameList(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}

function isIdentical(one: Rows, other: Rows): boolean {
  const isSame = (left: ColumnValues | null, right: ColumnValues | null): boolean => {
    if (!left || !right) return left === right;
    if (isNumbers(left) && isNumbers(right)) return isSameList(left, right);
    for (let row = 0; row < one.count; row++) if (left.at(row) !== right.at(row)) return false;
    return true;
  };
  return (
    one.count === other.count &&
    one.columns.length === other.columns.length &&
    one.columns.every(
      ({ name, values }, i) => name === other.columns[i].name && isSame(values, other.columns[i].values),
    )
  );
}

/** For each side, the rows that the other lacks. They are compared in small groups, to keep few texts in memory. */
function unmatchedRows(sides: readonly Rows[], haveSameLabels: boolean): number[][] {
  if (haveSameLabels && isIdentical(sides[0], sides[1])) return [[], []];
  const groupCount = 1 + Math.max(sides[0].count, sides[1].count);
  const [left, right] = sides.map((side) =>
    groupRows(
      rowNumbers(side.count).map((row) => hashOf(rowText(side, row)) % groupCount),
      groupCount,
    ),
  );
  const unmatched: number[][] = [[], []];
  for (let group = 0; group < groupCount; group++) {
    const waiting = new Map<string, number[]>();
    for (const row of rowsOf(left, group).slice().reverse()) {
      const text = rowText(sides[0], row);
      if (!waiting.get(text)?.push(row)) waiting.set(text, [row]);
    }
    for (const row of rowsOf(right, group))
      if (waiting.get(rowText(sides[1], row))?.pop() === undefined) unmatched[1].push(row);
    for (const rows of waiting.values()) for (const row of rows) unmatched[0].push(row);
  }
  return unmatched.map((rows) => rows.sort((a, b) => a - b));
}

function rowText({ ledger, columns }: Rows, row: number): string {
  const cells = columns.flatMap((column) => {
    const value = valueAt(column, row);
    return value === column.spec.blank ? [] : [column.name, meaningOf(value, column, ledger, row)];
  });
  return JSON.stringify(cells);
}

function meaningOf(value: number | string, { spec }: DeclaredColumn, ledger: Ledger, row: number): unknown {
  if (typeof value === "string" || value === spec.special) return String(value);
  switch (spec.type) {
    case "money":
      return formatTrimmed(value, ledger.decimals);
    case "ownMoney":
      return formatTrimmed(value, currencyAt(ledger, ledger.debts, row).decimals);
    case "currency":
      return currencyLabels(ledger)[value];
    case "price":
      return formatTrimmed(value, ledger.priceDecimals);
    case "enterprise":
      return [ledger.enterprises.key[value], ledger.enterprises.taxId[value]];
    case "good":
      return [ledger.goods[value], ledger.measures?.[value] ?? ""];
    case "location":
      return ledger.locations[value];
    default:
      return value;
  }
}
