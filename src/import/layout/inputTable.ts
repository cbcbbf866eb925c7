import { isOfParty } from "./reportLevels";
import { nameKey } from "../../ledger/identity";
import { answersFor, type Answers, type TableAnswers } from "../answers";
import { isKindOfDebts } from "../fields";
import { filledWidth, isFilled, type Source } from "../grid";
import type { Question } from "../messages";
import { isRemaindersFile } from "../ownFiles";
import type { Party } from "../party";
import { findLayout, layoutQuestion, type TableLayout } from "./layout";
import { withTradeColumns } from "./quantities";
import { type ColumnRoles, rolesOf } from "./roles";
import { isFigure } from "../values/numberParser";

/** A source with its layout and the user's answers about it. */
export interface InputTable extends ColumnRoles {
  /** Its place among all the tables that the files hold. */
  readonly index: number;
  readonly source: Source;
  readonly layout: TableLayout;
  readonly answers: TableAnswers;
  /** Whose books these are, where no column says. */
  readonly owner: (Party & { readonly from: "title" | "answer" }) | null;
  readonly leftOut: "leftOut" | "hiddenSheet" | "noTable" | "badFileSkipped" | null;
  /** What must be settled before its rows can be read. */
  readonly question: Question | null;
}

export function holdsDebts({ layout }: InputTable): boolean {
  return isKindOfDebts(layout.kind);
}

/** The tables of debts from an earlier round. Where closing it has carried them, a file of its remainders only repeats them. */
export function tablesCarried<Table extends InputTable>(tables: readonly Table[]): Table[] {
  const byClosing = tables.filter((table) => holdsDebts(table) && table.answers.earlier === "carried");
  return byClosing.length > 0
    ? byClosing
    : tables.filter(({ source }) => isRemaindersFile((source.isWholeFile && source.sheet) || source.file));
}

/** Finds a source's layout, and whether it is to be read, asked about or left out. */
export function tableOf(source: Source, all: Answers, isOnlySheet: boolean): Omit<InputTable, "index"> {
  const said = answersFor(all, source.file, source.sheet);
  const layout = withTradeColumns(withLevelColumns(findLayout(source, said, all.remembered), said), said);
  // In a turnover sheet, a balance in red is one on the other side.
  const answers: TableAnswers = layout.title.isTurnoverSheet
    ? { ...said, negative: said.negative ?? "reverse" }
    : said;
  const { enterprise, enterprise_id } = layout.columns;
  const needsOwner = layout.kind === "ledger" && (enterprise ?? enterprise_id) === undefined;
  const owner = needsOwner ? ownerOf(layout, answers) : null;
  const table = { source, layout, answers, owner, ...rolesOf(layout), leftOut: null, question: null };
  if (answers.leaveOut) return { ...table, leftOut: "leftOut" };
  if (source.sheet !== null && !source.isWholeFile && answers.leaveOut === undefined) {
    if (source.hidden) return { ...table, leftOut: "hiddenSheet" };
    if (isEmpty(layout) || (!isOnlySheet && !layout.complete && !holdsFigures(layout)))
      return { ...table, leftOut: "noTable" };
  }

  const question =
    encodingQuestion(source, answers) ??
    layoutQuestion(source.name, layout, answers) ??
    (needsOwner && !owner
      ? { code: "owner", table: source.name, suggested: layout.title.owner?.name ?? "" }
      : null);
  return { ...table, question };
}

/** A level that names a firm or a tax id is given a column past the last, which the report's structure fills in. */
function withLevelColumns(layout: TableLayout, { structure }: TableAnswers): TableLayout {
  const { levels, columns, headers } = layout;
  if (structure === "flat" || !levels.some(isOfParty)) return layout;
  const added = {
    ...(levels.includes("enterprise") && { enterprise: headers.length }),
    ...(levels.includes("taxId") && { counterparty_id: headers.length + 1 }),
  };
  return { ...layout, columns: { ...added, ...columns } };
}

export function encodingQuestion(source: Source, answers: TableAnswers): Question | null {
  const { name: table, encoding, garbledLine: line } = source;
  if (answers.encoding || !encoding) return null;
  if (source.isEncodingUnknown) return { code: "unknownEncoding", table };
  return line === undefined ? null : { code: "mixedEncodings", table, line, encoding };
}

function ownerOf({ title }: TableLayout, answers: TableAnswers): InputTable["owner"] {
  const name = answers.owner?.trim();
  const titled = title.isOwnerSure ? title.owner : null;
  if (!name) return titled && { ...titled, from: "title" };
  return {
    name,
    taxId: titled && nameKey(titled.name) === nameKey(name) ? titled.taxId : "",
    from: "answer",
  };
}

function isEmpty({ grid }: TableLayout): boolean {
  return grid.head.every(({ cells }) => filledWidth(cells) === 0);
}

/** A cover sheet or a page of notes has no row that could be a debt. */
function holdsFigures({ grid }: TableLayout): boolean {
  return (
    grid.head.some(({ cells }) => cells.filter(isFilled).length >= 3 && cells.some(isFigure)) ||
    grid.head.filter(({ cells }) => cells.some(isFigure)).length > 2
  );
}
