/*
 * Format 1 saved files and answers but no ledger, and its plans are flows by arc. This folder reads those files as its
 * release did, mistakes included. It must never change, and shares no code with today's reader.
 */
import { haveSameBytes, readBytes, type SourceFile } from "../../../base/bytes";
import { isOutOfMemory } from "../../../base/outOfMemory";
import type { Input } from "../../../ledger/ledger";
import { formatUnits, type Scale } from "../../../ledger/money";
import { ProjectError } from "../../problems";
import { answersFor, type Answers } from "./answers";
import { filledWidth, isFigure, isFilled, namedCurrency } from "./cells";
import { isDimacs, readDimacs } from "./dimacs";
import { Draft, Precision, type Assumptions } from "./draft";
import { unitOf, type Columns, type Field, type TableKind } from "./headers";
import { findLayout, type Layout } from "./layout";
import { Row, Tally, type Habits, type Table } from "./row";
import { holdsDebts, TableScan } from "./scan";
import { openText, textGrids } from "./text";
import { sheetsOf, type Sheet } from "./workbook";

/** How one table was read, as later formats store it with the ledger. */
interface TableSummary {
  /** By its place among the files. */
  readonly file: number;
  readonly sheet: string | null;
  readonly kind: TableKind | "network";
  readonly used: boolean;
  readonly headerLine: number;
  readonly headers: string[];
  readonly columns: Columns;
  readonly owner: { name: string; from: "answer" } | null;
  readonly accepted: number;
  readonly setAside: number;
  readonly rejected: number;
  readonly total: string | null;
}

interface Reading {
  readonly input: Input;
  readonly tables: TableSummary[];
}

type FoundTable = Table & Pick<TableSummary, "file" | "sheet" | "used">;

/** Throws a `ProjectError` for files that format 1 refused or had a question about. */
export async function readV1Files(files: readonly SourceFile[], answers: Answers): Promise<Reading> {
  try {
    return await read(files, answers);
  } catch (error) {
    throw isOutOfMemory(error) ? error : new ProjectError({ code: "unreadableInputs" });
  }
}

async function read(given: readonly SourceFile[], answers: Answers): Promise<Reading> {
  const files = await distinctFiles(given, answers);
  const tables: FoundTable[] = [];
  for (const source of files) {
    const file = given.indexOf(source);
    const { encoding, separator } = answersFor(answers, source.name, null);
    const isZip = String.fromCharCode(...(await readBytes(source, 0, 4))) === "PK\x03\x04";
    const text = isZip ? null : await openText(source, encoding);
    if (text && isDimacs(text)) {
      if (files.length > 1) throw new Error("A network among other files");
      const network = await readDimacs(text);
      const counts = { accepted: network.arcCount, setAside: 0, rejected: 0, total: null };
      const layout = { headerLine: 0, headers: [], columns: {}, owner: null };
      return {
        input: { kind: "network", network },
        tables: [{ file, sheet: null, kind: "network", used: true, ...layout, ...counts }],
      };
    }
    const sheets: Sheet[] = text
      ? [{ sheet: null, hidden: false, grids: textGrids(text, separator) }]
      : await sheetsOf(source);
    for (const { sheet, hidden, grids } of sheets) {
      const said = answersFor(answers, source.name, sheet);
      const layout = findLayout(grids, said, answers.remembered);
      const used = !(said.leaveOut ?? (sheet !== null && (hidden || !isTable(layout, sheets.length === 1))));
      if (used && (!layout.complete || layout.contested)) throw new Error("Unclear columns");
      tables.push({ ...layout, file, sheet, used, index: tables.length, answers: said });
    }
  }
  return readLedger(tables, answers);
}

/** Leaves out each file that repeats an earlier one byte for byte. */
async function distinctFiles(files: readonly SourceFile[], answers: Answers): Promise<SourceFile[]> {
  const distinct: SourceFile[] = [];
  const ownerOf = ({ name }: SourceFile): string | undefined => answersFor(answers, name, null).owner;
  for (const file of files) {
    let repeats = false;
    for (const other of distinct)
      repeats ||= ownerOf(other) === ownerOf(file) && (await haveSameBytes(file, other));
    if (!repeats) distinct.push(file);
  }
  return distinct;
}

/** A cover sheet or a page of notes has no row that could be a debt. */
function isTable({ grid: { head }, complete }: Layout, isOnlySheet: boolean): boolean {
  if (head.every(({ cells }) => filledWidth(cells) === 0)) return false;
  const withFigures = head.filter(({ cells }) => cells.some(isFigure));
  return (
    isOnlySheet ||
    complete ||
    withFigures.length > 2 ||
    withFigures.some(({ cells }) => cells.filter(isFilled).length >= 3)
  );
}

async function readLedger(tables: readonly FoundTable[], answers: Answers): Promise<Reading> {
  // Debts come first, so that their spelling of a name is the one kept.
  const turnOf = (table: Table): number => (holdsDebts(table) ? 0 : table.kind === "goods" ? 1 : 2);
  const used = tables.filter((table) => table.used).sort((a, b) => turnOf(a) - turnOf(b));
  const { draft, rows } = await readRows(used, answers);
  if (rows.some(raisesQuestion)) throw new Error("An open question");
  if (!rows.some(({ tally }) => tally.hasRows)) throw new Error("Nothing to read");
  const ledger = draft.toLedger({ scale: commonScale(used), currency: currencyToClear(rows, answers) });

  const summaries = tables.map((table): TableSummary => {
    const { file, sheet, kind, used, headerLine, columns } = table;
    const { accepted, setAside, rejected, total } =
      rows.find((row) => row.table === table)?.tally ?? new Tally();
    const owner = table.answers.owner?.trim();
    const hasOwner =
      kind === "ledger" && owner && (columns.enterprise ?? columns.enterprise_id) === undefined;
    return {
      ...{ file, sheet, kind, used, headerLine, columns, accepted, setAside, rejected },
      headers: [...table.headers],
      owner: hasOwner ? { name: owner, from: "answer" } : null,
      total: used && turnOf(table) < 2 ? formatUnits(BigInt(total), ledger.decimals) : null,
    };
  });
  return { input: { kind: "ledger", ledger }, tables: summaries };
}

interface Pass {
  readonly draft: Draft;
  /** By table. */
  readonly rows: readonly Row[];
}

/**
 * The decimal mark, the precision and who a bare name is all depend on every row, and rows are not kept. So a pass
 * reads under assumptions and tests them, and is repeated if they fail. The first rows of each table suggest the first.
 */
async function readRows(tables: readonly Table[], answers: Answers): Promise<Pass> {
  const afresh = (money?: number, prices?: number): Assumptions => ({
    money: new Precision(money),
    prices: new Precision(prices),
    otherMoney: new Precision(),
  });

  async function readOnce(habits: readonly Habits[], assumed: Assumptions, isWhole: boolean): Promise<Pass> {
    const draft = new Draft(answers, assumed);
    const rows = tables.map((table, i) => new Row(table, draft, habits[i]));
    for (const row of rows) {
      const { onLine } = new TableScan(row);
      if (isWhole) await row.table.grid.scan(onLine);
      else row.table.grid.head.forEach(onLine);
    }
    draft.holdTotals();
    return { draft, rows };
  }

  async function settle(habits: readonly Habits[], assumed: Assumptions, isWhole: boolean): Promise<Pass> {
    for (let passes = 1; ; passes++) {
      const pass = await readOnce(habits, assumed, isWhole);
      const { misread, idsByName } = pass.draft.parties;
      const shown = pass.rows.map(habitsShown);
      // Rows that fail under a wrong mark hide their currency, so habits may take two passes to learn.
      if (passes <= 2 && JSON.stringify(shown) !== JSON.stringify(habits))
        [habits, assumed] = [shown, afresh()];
      else if (misread && !assumed.idsByName) assumed = { ...afresh(), idsByName };
      else {
        const before = [assumed.money, assumed.prices, assumed.otherMoney];
        const [money, prices, otherMoney] = before.map((precision) => precision?.revised() ?? null);
        if (!money || !prices) throw new Error("The total is too large");
        if ([money, prices, otherMoney].every((next, i) => next?.decimals === before[i]?.decimals))
          return pass;
        assumed = { ...assumed, money, prices, otherMoney };
      }
    }
  }

  const usual = tables.map(({ answers }): Habits => ({
    mark: answers.decimal ?? ".",
    mixesCurrencies: false,
  }));
  const { draft, rows } = await settle(usual, afresh(), false);
  const { money, prices } = draft.assumed;
  return settle(
    rows.map(({ habits }) => habits),
    afresh(money.decimals, prices.decimals),
    true,
  );
}

function habitsShown({ table, tally, habits }: Row): Habits {
  return {
    mark: table.answers.decimal ?? [...tally.marks].find((mark) => mark !== "either") ?? habits.mark,
    mixesCurrencies: tally.unmarked && tally.currencies.size > 1,
  };
}

function raisesQuestion({ table: { answers, grid }, tally }: Row): boolean {
  const { marks, hasNegatives, rejected } = tally;
  const isMarkUnclear =
    (marks.has(".") && marks.has(",")) || (marks.has("either") && marks.size === 1 && grid.separator !== ",");
  return (
    (isMarkUnclear && !answers.decimal) ||
    (hasNegatives && !answers.negative) ||
    (rejected > 0 && !answers.skipBadRows)
  );
}

function currencyToClear(rows: readonly Row[], answers: Answers): string | null {
  const currencies = [...new Set(rows.flatMap(({ tally }) => [...tally.currencies]))];
  const chosen = answers.currency ? namedCurrency(answers.currency) : null;
  if (chosen === null ? currencies.length > 1 : currencies.length > 0 && !currencies.includes(chosen))
    throw new Error("An unclear currency");
  return chosen ?? currencies.at(0) ?? null;
}

const MONEY_FIELDS: readonly Field[] = [
  "amount",
  "receivable",
  "payable",
  "supply",
  "demand",
  "limit",
  "credit_limit",
  "debt_limit",
  "minimum",
];

function commonScale(tables: readonly Table[]): Scale | null {
  const units = tables.flatMap((table) =>
    MONEY_FIELDS.flatMap((field) => table.columns[field] ?? []).map((column) => ({
      table,
      ...unitOf(table.headers[column]),
    })),
  );
  const common = units.find(({ scale }) => scale)?.scale ?? null;
  // A table often names its unit once, for all its columns.
  const agreeing = new Set(units.filter(({ scale }) => scale === common).map(({ table }) => table));
  if (
    units.some(
      ({ table, scale, currency }) => scale !== common && (scale || currency || !agreeing.has(table)),
    )
  )
    throw new Error("Amounts in different scales");
  return common;
}
