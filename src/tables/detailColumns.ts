// The columns that describe a debt: the details of its invoice, and the input's other columns.
import {
  hasType,
  INVOICE_DETAIL_NAMES,
  type CarriedColumn,
  type Debts,
  type InvoiceDetail,
} from "../ledger/debts";
import type { Ledger } from "../ledger/ledger";
import type { Catalog, PlacedColumn } from "./declaration";
import { dayCells, inputHeader, money } from "./ledgerColumns";
import type { ByRow, ColumnCells } from "./table";

/** The details that were given, even if only as empty columns. */
export function detailsOf(debts: Debts): InvoiceDetail[] {
  return INVOICE_DETAIL_NAMES.filter((name) => debts[name] !== null || sourcesOf(debts, name).length > 0);
}

/** The columns of the input that a detail was read from. Each table may have its own header for it. */
function sourcesOf({ carried }: Debts, name: InvoiceDetail): CarriedColumn[] {
  return carried.filter(({ detail }) => detail === name);
}

/** An amount as it was written does not hold beside a debt's value in another currency. */
function writtenIn(debts: Debts, { detail, values }: CarriedColumn, debt: number): string {
  return detail === "vat" && debts.currency?.[debt] && debts.ownVat?.[debt] ? "" : (values.at(debt) ?? "");
}

/** A detail of each debt as a real value, whichever column it came from. */
export function detailCells(ledger: Ledger, name: InvoiceDetail): ColumnCells {
  const { debts } = ledger;
  const sources = sourcesOf(debts, name);
  const written: ByRow<string> = (debt) =>
    sources.reduce((text, column) => text || writtenIn(debts, column, debt), "");
  if (hasType(name, "text")) return { type: "text", values: debts[name] ?? [] };
  if (hasType(name, "date")) return { ...dayCells(debts[name] ?? new Int32Array()), written };
  const units = debts[name];
  return {
    ...money(ledger, (debt) => units?.[debt] || (/^0[.,]?0*$/.test(written(debt)) ? 0 : NaN)),
    written,
  };
}

/** For people: one column for each detail, under our own header. */
export function shownDetails(
  ledger: Ledger,
  words: Catalog,
  names: readonly InvoiceDetail[],
): PlacedColumn[] {
  return detailsOf(ledger.debts)
    .filter((name) => names.includes(name) && (ledger.debts[name] !== null || !hasType(name, "text")))
    .map((name) => {
      const head = { id: name, header: words.invoices.columns[name] };
      return { ...detailCells(ledger, name), screen: head, document: head };
    });
}

/** For people: the columns that have no meaning to Scontra. */
export function shownCarried({ debts }: Ledger): PlacedColumn[] {
  return debts.carried.flatMap(({ header, values, detail }, i) => {
    const head = { id: `carried${i}`, header };
    return detail ? [] : { type: "text", values, screen: head, document: head };
  });
}

/** For files: each column of the input in its place and under its header, then the details that no column held. */
export function filedDetails(ledger: Ledger, words: Catalog, ours: readonly string[]): PlacedColumn[] {
  const { debts } = ledger;
  const added = detailsOf(debts).filter((name) => sourcesOf(debts, name).length === 0);
  const taken = [...ours, ...added];
  return [
    ...debts.carried.map((column) => ({
      ...carriedCells(ledger, column),
      file: inputHeader(column.header, taken),
    })),
    ...added.map((name) => ({
      ...detailCells(ledger, name),
      file: { id: name, header: words.invoices.columns[name] },
    })),
  ];
}

/** A detail's first column also holds its value for the debts from books, which have no column of their own. */
function carriedCells(ledger: Ledger, column: CarriedColumn): ColumnCells {
  const { detail, values } = column;
  if (!detail) return { type: "text", values };
  const [first, ...others] = sourcesOf(ledger.debts, detail);
  const written: ByRow<string> = (debt) => writtenIn(ledger.debts, column, debt);
  const isHere: ByRow<boolean> = (debt) =>
    column === first ? others.every((other) => !other.values.at(debt)) : !!values.at(debt);
  const cells = detailCells(ledger, detail);
  if (cells.type === "text")
    return {
      type: "text",
      values: { at: (debt) => written(debt) || (isHere(debt) ? cells.values.at(debt) : "") },
    };
  return { ...cells, written, at: (debt: number) => (isHere(debt) ? Number(cells.at(debt)) : NaN) };
}
