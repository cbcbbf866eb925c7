import type { CycleList } from "../../analysis/cycles/cycleList";
import { formatUnits } from "../../ledger/money";
import type { OnShare, OutputFile } from "../chunks";
import { cyclesTable } from "../cyclesTable";
import { ledgerRound, type FinishedRound, type LedgerRound } from "../finishedRound";
import { headlineFigures } from "../headline";
import type { Letterhead } from "../letterhead";
import { resultTables } from "../resultTables";
import { numberColumn, textColumn, type Column, type Table } from "../table";
import { xlsxChunks } from "./xlsx";

/** A larger round has millions of steps in its cycles, which would dwarf the other sheets. */
const MOST_DEBTS_WITH_CYCLES = 100_000;

export function workbookHasCycles({ input }: FinishedRound): boolean {
  return input.kind === "ledger" && input.ledger.debts.count <= MOST_DEBTS_WITH_CYCLES;
}

/** A summary and every result table, in the reader's language. */
export function workbookFile(
  round: FinishedRound,
  cycles: CycleList | null,
  head: Letterhead,
  onShare?: OnShare,
): OutputFile {
  const results = [...resultTables(round.input, round.outcome), ...(cycles ? [cyclesTable(cycles)] : [])];
  const tables = [summary(round, cycles, head), ...results.map((table) => translated(table, head))];
  // The reader knows the book by its maker, and so does not take its cycles and deliveries for debts.
  const chunks = xlsxChunks(tables, { language: head.language, maker: "Scontra", onShare });
  return { name: "results.xlsx", chunks };
}

function translated({ name, rowCount, columns }: Table, { words }: Letterhead): Table {
  const inWords = (dictionary: Partial<Record<string, string>>, key: string): string =>
    dictionary[key] ?? key;
  const translate = (column: Column): Column => ({
    ...column,
    header: column.carried ? column.header : inWords(words.workbook.columns, column.header),
    cell: column.kind === "term" ? (row) => inWords(words.workbook.terms, column.cell(row)) : column.cell,
  });
  return { name: inWords(words.workbook.sheets, name), rowCount, columns: columns.map(translate) };
}

interface Line {
  readonly item: string;
  readonly figure?: string;
  readonly text?: string;
}

function summary(finished: FinishedRound, cycles: CycleList | null, head: Letterhead): Table {
  const { words, particulars } = head;
  const { model, totals } = finished.outcome;
  const round = ledgerRound(finished);
  const notes = [
    head.fictional && words.fictional,
    round && cycles?.state !== "complete" && words.workbook[cycles ? "someCycles" : "noCycles"],
    words.workbook.longFigures,
  ];
  const lines: Line[] = [
    ...(["title", "round", "date", "place"] as const)
      .filter((name) => particulars[name])
      .map((name) => ({ item: words.particulars[name], text: particulars[name] })),
    { item: words.model, text: head.t(`page:models.${model}.title`) },
    ...(round ? figuresOf(round, head) : [{ item: head.t("page:headline.cost"), figure: totals.objective }]),
    ...notes.flatMap((text) => (text ? { item: words.workbook.note, text } : [])),
  ];
  const columns = [
    textColumn(words.workbook.item, (row) => lines[row].item),
    numberColumn(words.columns.amount, (row) => lines[row].figure ?? ""),
    textColumn(words.workbook.details, (row) => lines[row].text ?? ""),
  ];
  return { name: words.workbook.summary, rowCount: lines.length, columns };
}

function figuresOf(round: LedgerRound, head: Letterhead): Line[] {
  return headlineFigures(round, head).map(({ label, units }) => ({
    item: label,
    figure: formatUnits(units, round.ledger.decimals),
    text: head.unit,
  }));
}
