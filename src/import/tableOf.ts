import { nameKey } from "../ledger/identity";
import { answersFor, type Answers, type TableAnswers } from "./answers";
import { filledWidth, isFilled, type Source } from "./grid";
import { findLayout, layoutQuestion, type TableLayout } from "./map/layout";
import type { ReadingRules } from "./rules";
import type { InputTable } from "./validate/table";
import { isFigure } from "./values/numberParser";

/** Finds a source's layout, and whether it is to be read, asked about or left out. */
export function tableOf(
  source: Source,
  all: Answers,
  rules: ReadingRules,
  isOnlySheet: boolean,
): Omit<InputTable, "index"> {
  const said = answersFor(all, source.file, source.sheet);
  const layout = findLayout(source, said, { rules, remembered: all.remembered });
  // In a turnover sheet, a balance in red is one on the other side.
  const answers: TableAnswers = layout.title.isTurnoverSheet
    ? { ...said, negative: said.negative ?? "reverse" }
    : said;
  const { enterprise, enterprise_id } = layout.columns;
  const needsOwner = layout.kind === "ledger" && (enterprise ?? enterprise_id) === undefined;
  const owner = needsOwner ? ownerOf(layout, answers) : null;
  const table = { source, layout, answers, rules, owner, leftOut: null, question: null };
  if (answers.leaveOut) return { ...table, leftOut: "leftOut" };
  if (source.sheet !== null && !source.isWholeFile && answers.leaveOut === undefined) {
    if (source.hidden) return { ...table, leftOut: "hiddenSheet" };
    if (isEmpty(layout) || (!isOnlySheet && !layout.complete && !holdsFigures(layout)))
      return { ...table, leftOut: "noTable" };
  }

  const question =
    layoutQuestion(source.name, layout, answers) ??
    (needsOwner && !owner
      ? { code: "owner", table: source.name, suggested: layout.title.owner?.name ?? "" }
      : null);
  return { ...table, question };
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
