import { converter } from "../../ledger/exchangeRate";
import { type Cell, filledWidth, type HeadRow, type OnRow } from "../grid";
import { holdsDebts, type InputTable } from "../layout/inputTable";
import { judgeColumns, type JudgedTable } from "../layout/qualifiers/judgeColumns";
import { LaterRows } from "../layout/qualifiers/sample";
import type { ExchangeRates } from "../quotes";
import { Overview } from "../rows/overview";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { LineClassifier } from "../rows/lineClassifier";
import { PREVIEW_ROWS, Row, type WhyNotTaken } from "../rows/row";
import { type Conventions, conventionsOf, type RowSettings } from "../rows/settings";
import { Tally } from "../rows/tally";
import { findTree, type Tree } from "../structure/findTree";
import { FlatClassifier } from "../structure/flatClassifier";
import { surveyOf } from "../structure/survey";
import { TreeClassifier } from "../structure/treeClassifier";
import { endedRowRecorder } from "./endedRows";
import { Entries } from "./entries";
import { withDoubts } from "./rowDoubts";
import { entriesOf, type RowEntries } from "./rowEntries";

/** A table, with what its rows say and what became of each. */
export interface ReadTable extends JudgedTable {
  readonly entries: Entries;
  readonly tally: Tally;
  /** The debts in each currency but the round's own. Its tally counts their rows, if they have an exchange rate. */
  readonly otherCurrencies: ReadonlyMap<string, { readonly entries: Entries; readonly tally: Tally }>;
  readonly conventions: Conventions;
  /** The currency that its blanks were taken for, since the round clears it and no row names it. */
  readonly homeCurrency: string | undefined;
  /** Those of its tally's units. */
  readonly decimals: number;
  /** Those of its other currencies. */
  readonly otherDecimals: number;
  readonly exchangeRates: ExchangeRates | undefined;
  /** It is a report with groups or totals, and no plain list. */
  readonly hasStructure: boolean;
  /** Only its first rows have been read. */
  readonly isSample: boolean;
}

/** The units that its rows come to in the settlement currency. Each other currency is converted as one sum. */
export function totalValue({
  tally,
  otherCurrencies,
  decimals,
  otherDecimals,
  exchangeRates,
}: ReadTable): number {
  return [...otherCurrencies].reduce((sum, [currency, other]) => {
    const rate = exchangeRates?.get(currency);
    return rate ? sum + Number(converter(rate, otherDecimals, decimals)(other.tally.total)) : sum;
  }, tally.total);
}

/** What the round asks of each table. */
export interface TableSettings extends Omit<RowSettings, "conventions" | "overview"> {
  /** Whether other tables hold debts that its paid rows could end. */
  readonly notesEnded: boolean;
  /** How many more rows the round may have. */
  readonly rowsLeft: number;
  /** A scan ends, as a longer sample, once its rows show more decimals than it assumes. */
  readonly mayStopShort: boolean;
}

type OnFraction = (done: number) => void;
/** Gives false if `stops`, which it asks now and then, has ended it. */
type Scan = (onRow: OnRow, stops?: () => boolean) => Promise<boolean>;

/** Any row of a report may need correcting, so its preview is longer. */
const REPORT_PREVIEW_ROWS = 500;
/** Rows that fail under a wrong decimal mark hide their currency, so conventions may take two scans to learn. */
const MOST_CORRECTIONS = 2;

/**
 * Reads one table by itself. Its conventions depend on every row, and rows are not kept. So a scan assumes those of
 * an `earlier` one, and is repeated if the rows show others. It also assumes a plain list: a table that shows
 * structure is surveyed, and then read by its tree. Its columns are judged by its first rows, and again if later rows
 * are unlike them. Revisions and postings take one more scan. Without `onFraction`, a long table is only sampled.
 */
export async function readTable(
  given: InputTable,
  settings: TableSettings,
  earlier: ReadTable | null,
  onFraction: OnFraction | null,
): Promise<ReadTable> {
  const { grid } = given.layout;
  const isShort = grid.headIsAll === true;
  const isSample = !isShort && !onFraction;
  const scan: Scan = async (onRow, stops) => {
    if (isShort || !onFraction)
      for (const { cells, line, broken, style } of grid.head) onRow(cells, line, broken, style);
    else
      for await (const done of grid.scan(onRow)) {
        if (done < 1 && stops?.()) return false;
        onFraction(done);
      }
    return true;
  };
  let conventions = earlier?.conventions ?? conventionsOf(given, new Tally());
  let hasStructure = earlier?.hasStructure ?? false;
  let table = judgeColumns(given, [], conventions.mark);
  let later = isShort || isSample ? null : new LaterRows(given, table.qualifiers.spare);
  let laterRows: readonly HeadRow[] = [];
  let known: Overview | null = null;
  let tree: Tree | null = null;
  for (let corrections = 0; ;) {
    const overview: Required<RowSettings>["overview"] = { gathered: new Overview(), known };
    const cursor = (previewRows?: number): Row =>
      new Row(table, { ...settings, conventions, overview }, previewRows);
    if (hasStructure && !known) tree = findTree(await surveyOf(cursor(), scan));
    const { isStopped, ...found } = await readRows(
      cursor(tree ? REPORT_PREVIEW_ROWS : PREVIEW_ROWS),
      tree,
      settings,
      scan,
      later,
    );
    const shown = conventionsOf(table, found.tally, conventions.mark);
    const isSettled = corrections >= MOST_CORRECTIONS || isSame(shown, conventions);
    hasStructure ||= found.showsStructure;
    const read = {
      ...table,
      ...found,
      conventions,
      homeCurrency: settings.homeCurrency,
      decimals: settings.decimals.money,
      otherDecimals: settings.decimals.otherMoney,
      exchangeRates: settings.exchangeRates,
      hasStructure,
      isSample: isSample || isStopped,
    };
    // A tree cannot be found from the first rows alone.
    if (isSample && hasStructure) return { ...read, conventions: shown };
    if (known || isStopped) return read;

    const isNews = !isSettled || (later?.rows.length ?? 0) > 0;
    [laterRows, later] = [later?.rows ?? laterRows, null];
    if (!isSettled) conventions = shown;
    const judged = isNews ? judgeColumns(given, laterRows, conventions.mark) : table;
    const isJudged =
      isSame(judged.qualifiers, table.qualifiers) && isSame(judged.layout.columns, table.layout.columns);
    table = judged;
    if (isSettled && isJudged && !found.showsStructure) {
      if (isSample || overview.gathered.isEmpty) return { ...read, layout: table.layout };
      known = overview.gathered;
    } else if (!isSettled && !found.showsStructure) corrections++;
  }
}

function isSame(one: object, other: object): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

async function readRows(
  row: Row,
  tree: Tree | null,
  { notesEnded, rowsLeft, mayStopShort }: TableSettings,
  scan: Scan,
  later: LaterRows | null,
): Promise<
  Pick<ReadTable, "entries" | "tally" | "otherCurrencies"> & { showsStructure: boolean; isStopped: boolean }
> {
  const { table, settings, tally } = row;
  const { kind, headers } = table.layout;
  const { entries, read } = entriesOf(row);
  const readData = withDoubts(row, read);
  const recordEnded =
    kind === "ledger" || (notesEnded && kind === "debts") ? endedRowRecorder(row, entries) : null;
  const lines = new LineClassifier(row);
  const structure = tree ? new TreeClassifier(row, tree) : new FlatClassifier(row);
  const flat = structure instanceof FlatClassifier ? structure : null;
  const others = new Map<string, RowEntries>();
  /** Whether a blank line or totals came after the last row of data. */
  let afterGap = false;
  let rows = 0;

  function readInCurrency(currency: string): WhyNotTaken {
    const decimals = { ...settings.decimals, money: settings.decimals.otherMoney };
    const other = others.get(currency) ?? entriesOf(new Row(table, { ...settings, currency, decimals }));
    others.set(currency, other);
    other.row.follow(row);
    const fate = other.read();
    if (settings.exchangeRates?.has(currency)) row.adopt(other.row);
    return fate;
  }

  /** `cells` are as written: the structure may have added to the row's. */
  function readRow(cells: readonly Cell[]): WhyNotTaken {
    later?.see(cells, row.line);
    if (cells.length > headers.length && filledWidth(cells) > headers.length)
      row.change("sideCellSkipped", filledWidth(cells) - 1);
    const known = entries.parties.length;
    const whyNot = readData();
    if (whyNot || !row.isTaken || entries.parties.length > known) flat?.weighNames();
    const fate = row.otherCurrency !== null && holdsDebts(table) ? readInCurrency(row.otherCurrency) : whyNot;
    if (fate === "paidOrVoid" || fate === "zero") recordEnded?.();
    return (
      (row.otherCurrency === null ? fate : whyNot) ?? (row.isRejected ? lines.reconsider(afterGap) : null)
    );
  }

  const onRow: OnRow = (cells, line, broken, style) => {
    if (++rows > rowsLeft)
      throw new ReadError({ code: "tooManyRows", table: table.source.name, limit: LIMITS.rows });
    row.begin(cells, line, style);
    const outcome = lines.classify(broken) ?? structure.classify() ?? readRow(cells);
    if (outcome === "blank" || outcome === "totals" || outcome === "subtotal") afterGap = true;
    else if (!outcome && !row.isRejected) afterGap = false;
    row.end(outcome);
  };
  const isStopped = !(await scan(
    onRow,
    () => mayStopShort && tally.money.decimals > settings.decimals.money,
  ));
  const otherCurrencies = new Map(
    [...others].map(([currency, other]) => [currency, { entries: other.entries, tally: other.row.tally }]),
  );
  return { entries, tally, otherCurrencies, isStopped, showsStructure: flat?.showsStructure ?? false };
}
