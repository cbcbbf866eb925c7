// How a document prints the columns of a result table.
import { formatUnits } from "../../ledger/money";
import { isSummed, textReader } from "../../tables/cells";
import { tableFor, type TableDeclaration } from "../../tables/declaration";
import type { SolvedRun } from "../../tables/run";
import type { ByRow, Column, Table } from "../../tables/table";
import { CATALOGS } from "../../wording/catalogs";
import type { DocumentContext } from "../documentContext";
import { annotated, type Cell, type PrintedColumn } from "./document";
import { figure, summed } from "./listing";

export function documentTable(declaration: TableDeclaration, run: SolvedRun, head: DocumentContext): Table {
  return tableFor(declaration, { run, medium: "document", words: CATALOGS[head.language] });
}

/** Texts come first, and the amounts that are added up come last. A badge goes under the last name or text. */
export function printedColumns(
  columns: readonly Column[],
  party: (enterprise: number) => Cell,
  head: DocumentContext,
): PrintedColumn[] {
  const badges = columns.filter(({ type }) => type === "badge").map(textReader);
  const rank = (column: Column): number => Number(column.type === "amount") + Number(isSummed(column));
  const shown = columns.filter(({ type }) => type !== "badge").sort((a, b) => rank(a) - rank(b));
  const host =
    shown.findLast(({ type }) => type === "enterprise") ?? shown.findLast(({ type }) => type === "text");
  return shown.map((column) => {
    const printed = printedColumn(column, party, head);
    return column === host && badges.length > 0 ? withBadges(printed, badges) : printed;
  });
}

function printedColumn(
  column: Column,
  party: (enterprise: number) => Cell,
  head: DocumentContext,
): PrintedColumn {
  const { header } = column;
  const { format } = head;
  const read = textReader(column);
  switch (column.type) {
    case "enterprise":
      return { header, cell: (row) => party(column.at(row)) };
    case "text":
      return { header, kind: column.id === "id" ? "id" : undefined, cell: read };
    case "date":
      return { header, kind: "date", cell: (row) => format.date(read(row)) };
    case "amount":
      if (isSummed(column)) return summed(header, column, head);
      if (column.asMoney === "rounded")
        return figure(header, (row) => head.money(roundedTo(head.decimals, column.at(row), column.decimals)));
      if (column.asMoney) return figure(header, (row) => head.money(read(row)));
      return figure(header, (row) => {
        const exact = read(row);
        return exact === "" ? "—" : format.decimal(exact);
      });
    case "share":
      return figure(header, (row) => format.percent(column.at(row)));
    case "number":
      return figure(header, read);
    default:
      return { header, cell: read };
  }
}

/** Half up, from `units` that have more decimals. */
function roundedTo(wanted: number, units: number | bigint, decimals: number): string {
  const step = 10n ** BigInt(decimals - wanted);
  return formatUnits((2n * BigInt(units) + step) / (2n * step), wanted);
}

function withBadges(column: PrintedColumn, badges: readonly ByRow<string>[]): PrintedColumn {
  const cell: ByRow<Cell> = (row) => {
    const own = column.cell(row);
    const added = badges.map((read) => read(row)).filter(Boolean);
    if (added.length === 0) return own;
    const { text, remarks } = annotated(own);
    return { text, remarks: [...remarks, ...added] };
  };
  return { ...column, cell };
}
