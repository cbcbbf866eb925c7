// The details and other columns of the debts that remain, written so that the next round reads the same values.
import { mayQualify } from "../import/layout/qualifiers/judgeColumns";
import { AS_TEXT, isCarriedAsText } from "../import/ownFiles";
import { FIELDS, isDescriptive, type Field } from "../import/fields";
import { HEAD_ROWS } from "../import/grid";
import { meaningsOf } from "../import/layout/meanings";
import { readDate } from "../import/values/dates";
import { isFigure } from "../import/values/numberParser";
import { splitSide } from "../import/values/sides";
import type { CarriedColumn, Debts, InvoiceDetail } from "../ledger/debts";
import type { Ledger } from "../ledger/ledger";
import { verbatim, type PlacedColumn } from "./declaration";
import { detailCells, detailsOf } from "./detailColumns";
import type { ByRow, ColumnCells } from "./table";

/** By loaded debt: how much of it is settled, and the VAT in that. */
export type Settled = Record<"amount" | "vat", Float64Array>;

/** The debts of one currency, and the rows of those that are still owed. */
export interface StillOwed {
  readonly debts: Debts;
  readonly rows: Int32Array;
}

/**
 * The reader takes each detail from one column. So the column that it will choose holds the detail of every debt,
 * and where it would choose none or a wrong one, a column under the detail's own name is added. `all` are the debts of
 * every currency, which share one file and so must agree on those columns.
 */
export function carriedForward(
  ledger: Ledger,
  settled: Settled,
  ours: readonly string[],
  all: readonly StillOwed[],
): PlacedColumn[] {
  const { carried } = ledger.debts;
  const shared = all.reduce<CarriedColumn[]>(
    (known, { debts }) => [...known, ...debts.carried.filter(({ header }) => !columnOf(header, known))],
    [],
  );
  const holders = new Map(
    all.flatMap(({ debts }) => detailsOf(debts)).map((name) => [name, chosenFor(name, shared)]),
  );
  const added = [...holders].flatMap(([name, holder]) => (holder?.detail === name ? [] : name));
  const isAdded = (header: string): boolean =>
    added.some((name) => rankOf(header, name) >= rankOf(name, name));
  const headerOf = (name: InvoiceDetail): string =>
    added.includes(name) ? name : (holders.get(name)?.header ?? name);
  const holderOf = (name: InvoiceDetail): CarriedColumn | undefined =>
    added.includes(name) ? undefined : columnOf(headerOf(name), carried);

  return [
    ...carried.map((column): PlacedColumn => {
      const { header, values, detail } = column;
      const file = verbatim(
        isAdded(header) || wouldPassForField(column, all, ours) || wouldQualify(column, all)
          ? AS_TEXT + header
          : header,
      );
      if (!detail) return { type: "text", values, file };
      const cells = remainingCells(ledger, detail, settled, column);
      return {
        ...(holderOf(detail) === column ? cells : onlyWhere(cells, (debt) => !!values.at(debt))),
        file,
      };
    }),
    ...detailsOf(ledger.debts)
      .filter((name) => !holderOf(name))
      .map((name) => ({ ...remainingCells(ledger, name, settled), file: verbatim(headerOf(name)) })),
  ];
}

function columnOf(header: string, columns: readonly CarriedColumn[]): CarriedColumn | undefined {
  return columns.find((column) => column.header === header);
}

function remainingCells(
  ledger: Ledger,
  name: InvoiceDetail,
  settled: Settled,
  own?: CarriedColumn,
): ColumnCells {
  const cells = detailCells(ledger, name);
  const written = cells.written ?? ((): string => "");
  switch (cells.type) {
    case "text":
      return { type: "text", values: { at: (debt) => own?.values.at(debt) || cells.values.at(debt) } };
    case "amount":
      return {
        ...cells,
        at: (debt) => Number(cells.at(debt)) - settled.vat[debt],
        // The text of a debt that was not touched may still be the VAT of a larger invoice.
        written: (debt) => (Number.isNaN(cells.at(debt)) ? written(debt) : ""),
      };
    default:
      return {
        ...cells,
        written: (debt) => (dependsOnOrder(written(debt)) && cells.at(debt) > 0 ? "" : written(debt)),
      };
  }
}

/** The rows that showed the order of day and month may be gone next time, so such a date is written as YYYY-MM-DD. */
function dependsOnOrder(text: string): boolean {
  if (!/^\d\d?[-/]/.test(text)) return false;
  const { dmy, mdy } = readDate(text);
  return dmy !== mdy;
}

function onlyWhere(cells: ColumnCells, isHere: ByRow<boolean>): ColumnCells {
  if (cells.type === "text")
    return { ...cells, values: { at: (debt) => (isHere(debt) ? cells.values.at(debt) : "") } };
  return {
    ...cells,
    at: (debt: number) => (isHere(debt) ? Number(cells.at(debt)) : NaN),
    written: (debt) => (isHere(debt) ? (cells.written?.(debt) ?? "") : ""),
  };
}

function rankOf(header: string, field: Field): number {
  return meaningsOf(header).find((meaning) => meaning.field === field)?.rank ?? -1;
}

/** Of columns with equal right the reader takes the first, but for VAT it takes none. */
function chosenFor(name: InvoiceDetail, carried: readonly CarriedColumn[]): CarriedColumn | null {
  const best = Math.max(0, ...carried.map(({ header }) => rankOf(header, name)));
  const chosen = carried.filter(({ header }) => rankOf(header, name) === best);
  return chosen.length > 1 && name === "vat" ? null : (chosen.at(0) ?? null);
}

/** The cells under a header in the file, through all its currencies. */
function* textsUnder(header: string, all: readonly StillOwed[]): Generator<string> {
  for (const { debts, rows } of all)
    for (const column of debts.carried)
      if (column.header === header) for (const row of rows) yield column.values.at(row) ?? "";
}

/** Whether the reader would mistake a carried column for who owes how much, since none of ours takes precedence. */
function wouldPassForField(
  { header }: CarriedColumn,
  all: readonly StillOwed[],
  ours: readonly string[],
): boolean {
  const head = all.map(({ debts, rows }) => ({ debts, rows: rows.subarray(0, HEAD_ROWS) }));
  const holdsFigure = (text: string): boolean => isFigure(splitSide(text)?.figure ?? text);
  return FIELDS.debts.some((field) => {
    const rank = rankOf(header, field);
    if (rank < 0 || isDescriptive(field) || ours.some((our) => rankOf(our, field) > rank)) return false;
    // Of several amounts, the reader passes over those that hold no number.
    return field !== "amount" || [...textsUnder(header, head)].some(holdsFigure);
  });
}

/** What is paid, a side or a revision has had its effect on the amounts that remain, and must not have it twice. */
function wouldQualify({ header, detail }: CarriedColumn, all: readonly StillOwed[]): boolean {
  function* texts(): Generator<string> {
    let above = "";
    for (const text of textsUnder(header, all)) if (text && text !== above) yield (above = text);
  }
  return !detail && !isCarriedAsText(header) && mayQualify(header, texts());
}
