import { answersFor, type Answers } from "./answers";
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
  const answers = answersFor(all, source.file, source.sheet);
  const layout = findLayout(source, answers, { rules, remembered: all.remembered });
  const table = { source, layout, answers, rules, leftOut: null, question: null };
  if (answers.leaveOut) return { ...table, leftOut: "leftOut" };
  if (source.sheet !== null && answers.leaveOut === undefined) {
    if (source.hidden) return { ...table, leftOut: "hiddenSheet" };
    if (isEmpty(layout) || (!isOnlySheet && !layout.complete && !holdsFigures(layout)))
      return { ...table, leftOut: "noTable" };
  }

  const { enterprise, enterprise_id } = layout.columns;
  const lacksOwner =
    layout.kind === "ledger" && (enterprise ?? enterprise_id) === undefined && !answers.owner?.trim();
  const question =
    layoutQuestion(source.name, layout, answers) ??
    (lacksOwner ? { code: "owner", table: source.name, suggested: "" } : null);
  return { ...table, question };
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
