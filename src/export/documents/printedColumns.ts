// How a document prints the columns of a result table.
import type { Ledger } from "../../ledger/ledger";
import { isSummed, textReader } from "../../tables/cells";
import { tableFor, type TableDeclaration } from "../../tables/declaration";
import type { LedgerRun } from "../../tables/finishedRun";
import type { ByRow, Column, Table } from "../../tables/table";
import { CATALOGS } from "../../wording/catalogs";
import type { Letterhead } from "../letterhead";
import { markup, type Markup } from "../markup";
import { figure, summed, type PrintedColumn } from "./listing";

/** This many columns of parties and minor texts fit across a page. With more, the minor texts share one column. */
const SIDE_BY_SIDE = 4;

export function documentTable(declaration: TableDeclaration, run: LedgerRun, head: Letterhead): Table {
  return tableFor(declaration, { run, medium: "document", words: CATALOGS[head.language] });
}

/** A name, with the tax id under it. */
export function printedParty({ enterprises }: Ledger, enterprise: number, { words }: Letterhead): Markup {
  const id = enterprises.taxId[enterprise];
  return markup`${enterprises.name[enterprise]}${id && markup`<small>${words.columns.taxId} ${id}</small>`}`;
}

/** Texts come first, and the amounts that are added up come last. A badge goes under the last party. */
export function printedColumns(
  columns: readonly Column[],
  ledger: Ledger,
  head: Letterhead,
): PrintedColumn[] {
  const parties = columns.filter(({ type }) => type === "enterprise");
  const badges = columns.filter(({ type }) => type === "badge").map(textReader);
  const minor: Column[] = columns.filter((column) => column.type === "text" && column.minor);
  const crowded = parties.length + minor.length > SIDE_BY_SIDE;

  const print = (column: Column): PrintedColumn | PrintedColumn[] => {
    const { header } = column;
    const read = textReader(column);
    switch (column.type) {
      case "enterprise": {
        const remarks = column === parties.at(-1) ? badges : [];
        return {
          header,
          cell: (row) => markup`${printedParty(ledger, column.at(row), head)}${smallLines(remarks, row)}`,
        };
      }
      case "badge":
        return [];
      case "text":
        if (!crowded || !column.minor) return { header, kind: "id", cell: read };
        return column === minor[0] ? folded(minor, head) : [];
      case "amount":
        if (isSummed(column)) return summed(header, column, head);
        return figure(header, (row) => {
          const exact = read(row);
          return exact === "" ? "—" : head.format.decimal(exact);
        });
      case "date":
        return { header, kind: "id", cell: (row) => head.format.date(read(row)) };
      case "share":
        return figure(header, (row) => head.format.percent(column.at(row)));
      case "number":
        return figure(header, read);
      default:
        return { header, cell: read };
    }
  };
  const rank = (column: Column): number => Number(column.type === "amount") + Number(isSummed(column));
  return [...columns].sort((a, b) => rank(a) - rank(b)).flatMap(print);
}

/** Several columns in one, each on a line with its header. */
function folded(columns: readonly Column[], { words }: Letterhead): PrintedColumn {
  const lines = columns.map((column): ByRow<string> => {
    const read = textReader(column);
    return (row) => read(row) && `${column.header}: ${read(row)}`;
  });
  return { header: words.columns.details, cell: (row) => smallLines(lines, row) };
}

/** False if all are blank, as they are in most rows. */
function smallLines(lines: readonly ByRow<string>[], row: number): Markup | false {
  let printed: Markup | false = false;
  for (const line of lines) {
    const text = line(row);
    if (text) printed = markup`${printed}<small>${text}</small>`;
  }
  return printed;
}
