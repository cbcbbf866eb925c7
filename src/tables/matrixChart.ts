// Who owes whom as a picture, for paper and for a slide. Columns are numbered, as in an input-output table.
import type { i18n } from "i18next";
import { type GroupMatrix, type MatrixView, shadingOf } from "../analysis/groups/groupMatrix";
import { commonScale, type Denomination } from "../wording/commonScale";
import { describeGroupRow } from "../wording/describeGroups";
import { shortName } from "../wording/shortName";
import { type Drawing, type Label, polyline, type Shape } from "./drawing";

const TEXT_SIZE = 10;
const FIGURE_SIZE = 9.5;
/** In ems. */
const DIGIT_WIDTH = 0.6;
const LABELS_WIDTH = 175;
const LONGEST_LABEL = 23;
const WIDEST_CELL = 90;
/** Up to this opacity, the colour of text is legible on any shade, in either theme. */
const DARKEST = 0.62;

export interface MatrixChartData extends Denomination {
  readonly by: string;
  readonly matrix: GroupMatrix;
  readonly view: MatrixView;
}

export function matrixChart(
  { by, matrix, view, ...denomination }: MatrixChartData,
  { width, rowHeight }: { width: number; rowHeight: number },
  translator: i18n,
): Drawing {
  const { sides, cells } = matrix;
  const shading = shadingOf(matrix);
  const { caption, write } = commonScale(shading.largest, denomination, translator);
  const cellWidth = Math.min(WIDEST_CELL, (width - LABELS_WIDTH) / sides.length);
  const left = (creditor: number): number => LABELS_WIDTH + creditor * cellWidth;
  const top = (debtor: number): number => (debtor + 1) * rowHeight;
  const label = (text: string, x: number, row: number, look: Partial<Label>): Label => {
    const y = top(row) + rowHeight / 2 + 3;
    return { kind: "label", text, x, y, anchor: "middle", size: TEXT_SIZE, fill: "text", ...look };
  };

  function cell(debtor: number, creditor: number): Shape[] {
    const units = cells[debtor][creditor][view];
    const shade = shading.of(units);
    const [x, y] = [left(creditor), top(debtor)];
    const [right, bottom] = [x + cellWidth - 1, y + rowHeight - 1];
    const corners = [
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
      { x, y },
    ];
    const fill = view === "cleared" && units > 0 ? "setoff" : "debt";
    const box = polyline(
      corners,
      units === 0 ? { stroke: { colour: "line", width: 0.5 } } : { fill, fillOpacity: DARKEST * shade },
    );
    const figure = write(units);
    const size = Math.min(FIGURE_SIZE, (cellWidth - 3) / (DIGIT_WIDTH * figure.length));
    return units === 0 ? [box] : [box, label(figure, (x + right) / 2, debtor, { size })];
  }

  const shapes = sides.flatMap((side, place): Shape[] => [
    label(String(place + 1), left(place + 0.5), -1, { fill: "text-soft" }),
    label(shortName(describeGroupRow(by, side, translator), LONGEST_LABEL), LABELS_WIDTH - 22, place, {
      anchor: "end",
    }),
    label(String(place + 1), LABELS_WIDTH - 5, place, { anchor: "end", fill: "text-soft" }),
    ...sides.flatMap((_, creditor) => cell(place, creditor)),
  ]);
  if (caption) shapes.push(label(caption, LABELS_WIDTH - 22, -1, { anchor: "end", fill: "text-soft" }));
  return { width, height: top(sides.length), title: translator.t("groups:matrix.title"), shapes, legend: [] };
}
