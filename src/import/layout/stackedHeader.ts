import { cellText, filledWidth, isFilled, type Grid, type HeadRow } from "../grid";
import { listedMeasure } from "../values/measures";
import { isFigure } from "../values/numberParser";
import { balanceOf } from "./balances";
import { type Header, isUnitWord } from "./headers";
import { wordsOf } from "./measureHeaders";
import { recognise } from "./recognise";
import { isOfParty, levelsIn } from "./reportLevels";

const MOST_ROWS = 6;

/**
 * Reports put "Debtor" in a merged cell over "Name" and "Tax id", a row of units under the header, or the names of
 * their levels one under another. Joins the rows below `first` for as long as they are more header than data.
 */
export function headerAt(first: HeadRow, grid: Grid): Header {
  const below = grid.head.filter(({ line }) => line > first.line);
  let stacks = captionsOf(first).map((caption) => (caption ? [caption] : []));
  let lastLine = first.line;
  for (const [place, row] of below.slice(0, MOST_ROWS - 1).entries()) {
    const lower = captionsOf(row);
    if (row.broken || lower.length === 0 || lower.some(isFigure)) break;
    const joined = stacked(stacks, lower);
    const isAddition = (caption: string, column: number): boolean =>
      caption !== "" && !stacks.at(column)?.includes(caption);
    const namesLevels = lower.every(
      (caption, column) => !isAddition(caption, column) || areLevels(joined[column]),
    );
    if (!namesLevels && (place > 1 || !addsSense(stacks, joined, lower, below.slice(place + 1)))) break;
    stacks = joined;
    lastLine = row.line;
  }
  return { headers: stacks.map(textOf), lastLine };
}

function captionsOf({ cells }: HeadRow): string[] {
  return cells.slice(0, filledWidth(cells)).map(cellText);
}

function areLevels(captions: readonly string[]): boolean {
  return captions.length > 1 && levelsIn(captions.join("/")).length > 0;
}

/** "Customer" over "Tax id" may as well span the next column, "Name". */
function areOnlyLevels(captions: readonly string[]): boolean {
  return areLevels(captions) && (captions.length > 2 || !levelsIn(captions.join("/")).some(isOfParty));
}

function textOf(captions: readonly string[]): string {
  return captions.join(areLevels(captions) ? " / " : " ");
}

/** A caption merged across columns stands only in the first, and one merged down stands in each row. */
function stacked(upper: readonly string[][], lower: readonly string[]): string[][] {
  let spanning: string[] = [];
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [own = [], caption = ""] = [upper.at(column), lower.at(column)];
    if (own.length > 0)
      spanning = caption === "" || own.includes(caption) || areOnlyLevels([...own, caption]) ? [] : own;
    if (caption === "" || own.includes(caption)) return own;
    return [...(own.length > 0 ? own : spanning), caption];
  });
}

function addsSense(
  upper: string[][],
  joined: string[][],
  lower: string[],
  data: readonly HeadRow[],
): boolean {
  const [together, above, alone] = [joined.map(textOf), upper.map(textOf), lower].map((headers) =>
    recognise(headers, {}),
  );
  if (together.complete && together.score >= above.score && together.score > alone.score) return true;
  const isUnit = (caption: string): boolean =>
    listedMeasure(caption) !== null || wordsOf(caption).some(isUnitWord);
  const units = lower.filter(isFilled);
  if (above.kind === "goods" && units.every(isUnit) && units.some(listedMeasure)) return true;
  // Debit and Credit say nothing of the period without the row above.
  const sides = lower.flatMap((caption, column) =>
    (balanceOf(caption).side && !balanceOf(caption).period) || /^(долг|аванс)$/i.test(caption)
      ? [textOf(joined[column])]
      : [],
  );
  if (sides.length > 1 && sides.some((header) => balanceOf(header).period)) return true;
  const captionsFigures = (caption: string, column: number): boolean =>
    caption !== "" &&
    !upper.at(column)?.length &&
    data.slice(0, 20).some(({ cells }) => isFigure(cells[column]));
  return (
    !above.complete &&
    !alone.complete &&
    upper.filter((own) => own.length > 0).length > 1 &&
    lower.filter(isFilled).length > 1 &&
    lower.some(captionsFigures)
  );
}
