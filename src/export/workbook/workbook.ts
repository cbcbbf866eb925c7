import type { CycleList } from "../../analysis/cycles/cycleList";
import { hasGroups } from "../../analysis/groups/grouping";
import { RESULTS_MAKER } from "../../import/ownFiles";
import { wholeRound } from "../../ledger/ledger";
import { statedRates } from "../../ledger/ownCurrency";
import type { Model } from "../../models/model";
import { cycleSteps } from "../../tables/cycles";
import { groupSheets } from "../../tables/groups";
import { type SolvedRun, wholeTotalsOf } from "../../tables/run";
import { tieRuleOf } from "../../tables/editions";
import { headlineOf } from "../../tables/headline";
import type { Column, NamedTable } from "../../tables/table";
import { CATALOGS } from "../../wording/catalogs";
import type { Chunks, OnWritten, OutputFile } from "../../base/chunks";
import { describeProved } from "../../wording/describeProved";
import { describeExchangeRate } from "../../wording/describeExchange";
import type { DocumentContext } from "../documentContext";
import { fileTable, planTables } from "../resultFiles";
import { xlsxChunks } from "./xlsx";

/** A larger round has millions of steps in its cycles, far more than the rows of all the other sheets. */
const MOST_DEBTS_WITH_CYCLES = 100_000;

export function workbookHasCycles({ ledger }: SolvedRun): boolean {
  return ledger.debts.count <= MOST_DEBTS_WITH_CYCLES;
}

/** A summary and every result table, in the reader's language. */
export function workbookFile(
  run: SolvedRun,
  cycles: CycleList | undefined,
  head: DocumentContext,
  onWritten?: OnWritten,
): OutputFile {
  const options = { words: CATALOGS[head.language], cycles };
  const further = [
    ...(hasGroups(run.loaded.ledger) ? groupSheets(run, head.particulars.groupBy, head.translator) : []),
    ...(cycles ? [cycleSteps] : []),
  ];
  const results = [...planTables(run, options), ...further.map((table) => fileTable(table, run, options))];
  return resultsWorkbook(summary(run, cycles, head), results, head, onWritten);
}

export function resultsWorkbook(
  summary: NamedTable,
  results: readonly NamedTable[],
  head: DocumentContext,
  onWritten?: OnWritten,
): OutputFile {
  const tables = [summary, ...results.map((table) => translated(table, head))];
  return { name: "results.xlsx", chunks: workbookChunks(tables, head, onWritten) };
}

/** The reader recognises our workbooks by their application name, and so does not mistake their rows for debts. */
export function workbookChunks(
  tables: readonly NamedTable[],
  { language }: DocumentContext,
  onWritten?: OnWritten,
): Chunks {
  return xlsxChunks(tables, { language, maker: RESULTS_MAKER, onWritten });
}

function translated(table: NamedTable, { words: { workbook } }: DocumentContext): NamedTable {
  const inWords = (dictionary: Partial<Record<string, string>>, key: string): string =>
    dictionary[key] ?? key;
  const translate = (column: Column): Column =>
    column.type === "term"
      ? { ...column, labels: column.labels.map((term) => inWords(workbook.terms, term)) }
      : column;
  return { ...table, name: inWords(workbook.sheets, table.name), columns: table.columns.map(translate) };
}

interface SummaryRow {
  readonly item: string;
  readonly units?: number | bigint;
  readonly text?: string;
}

/** As the headline, so that what is left out cannot look like a gain. */
function summary(run: SolvedRun, cycles: CycleList | undefined, head: DocumentContext): NamedTable {
  const { ledger, outcome, effects } = run;
  const { workbook } = head.words;
  const figures = [
    ...headlineOf(outcome.model, wholeTotalsOf(run), wholeRound(ledger)).figures.map(({ label, units }) => ({
      item: head.t(label),
      units,
    })),
    ...(effects.debtsLeftOut > 0 ? [{ item: workbook.leftOut, units: effects.amountLeftOut }] : []),
  ].map((figure) => ({ ...figure, text: head.unit }));
  const rates = Object.entries(statedRates(ledger)).map(([currency, rate]) => ({
    item: CATALOGS[head.language].exchange.columns.rate,
    text: describeExchangeRate(currency, rate, ledger.currency, head.translator),
  }));
  const proved = outcome.totals.lots
    ? [{ item: workbook.note, text: describeProved(outcome.totals, tieRuleOf(run), head.translator).text }]
    : [];
  const note = cycles?.state === "complete" ? "" : workbook[cycles ? "someCycles" : "noCycles"];
  return summarySheet(
    summaryRows(outcome.model, [...figures, ...rates, ...proved], head, note),
    ledger.decimals,
    head,
  );
}

/** The figures of a plan, between its particulars and the notes. */
export function summaryRows(
  model: Model,
  figures: readonly SummaryRow[],
  head: DocumentContext,
  note = "",
): SummaryRow[] {
  const { words, printed } = head;
  const notes = [
    head.whatIf,
    head.editionMark,
    head.fictional && words.fictional,
    note,
    words.workbook.longFigures,
  ];
  return [
    ...(["title", "round", "date", "place"] as const)
      .filter((name) => printed[name])
      .map((name) => ({ item: words.particulars[name], text: printed[name] })),
    { item: words.model, text: head.t(`page:models.${model}.title`) },
    ...figures,
    ...notes.flatMap((text) => (text ? { item: words.workbook.note, text } : [])),
  ];
}

export function summarySheet(
  rows: readonly SummaryRow[],
  decimals: number,
  { words }: DocumentContext,
): NamedTable {
  const columns: Column[] = [
    { id: "item", header: words.workbook.item, type: "text", values: rows.map(({ item }) => item) },
    {
      id: "amount",
      header: words.columns.amount,
      type: "amount",
      decimals,
      at: (row) => rows[row].units ?? NaN,
    },
    { id: "text", header: words.workbook.details, type: "text", values: rows.map(({ text = "" }) => text) },
  ];
  return { name: words.workbook.summary, rowCount: rows.length, columns };
}
