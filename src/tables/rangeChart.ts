// The draws of refusals as a histogram, for the page, the slides and the report.
import type { i18n } from "i18next";
import type { Range } from "../analysis/studies/refusals/range";
import type { Format } from "../wording/format";
import { axesFor, type Frame, roundTicks, TEXT_SIZE, textWidth } from "./axes";
import { type Drawing, type Label, type Paint, polyline, type Polyline } from "./drawing";

const BARS = 50;

/** Its scale starts at nothing, so that a narrow range looks narrow. */
export function rangeChart(range: Range, frame: Frame, format: Format, translator: i18n): Drawing {
  const { most, draws, low, high } = range;
  const t = translator.getFixedT(null, "decisions");
  const size = TEXT_SIZE * frame.scale;
  const end = Math.max(most, ...draws, 1);
  const counts = new Array<number>(BARS).fill(0);
  for (const cleared of draws) counts[Math.min(Math.floor((BARS * cleared) / end), BARS - 1)]++;
  const { toX, toY, top, bottom, shapes } = axesFor(
    {
      ticks: roundTicks(0, end).filter((tick) => tick <= end),
      label: format.compact,
      share: (units) => units / end,
    },
    { ticks: roundTicks(0, 1.15 * Math.max(...counts)), label: format.count },
    frame,
  );
  const box = (left: number, right: number, y: number, paint: Paint): Polyline =>
    polyline(
      [
        { x: left, y: bottom },
        { x: left, y },
        { x: right, y },
        { x: right, y: bottom },
      ],
      paint,
    );
  const label = (text: string, x: number, y: number, fill: Label["fill"]): Label => {
    const half = textWidth(text, size) / 2;
    const middle = Math.max(toX(0) + half, Math.min(x, frame.width - half));
    return { kind: "label", text, x: middle, y, anchor: "middle", size, fill, isBold: fill === "accent" };
  };

  const bars = counts.flatMap((count, bar) =>
    count > 0
      ? box(toX((bar * end) / BARS) + 0.5, toX(((bar + 1) * end) / BARS) - 0.5, toY(count), {
          fill: "setoff",
        })
      : [],
  );
  const band = box(toX(low), toX(high), top, {
    fill: "accent",
    fillOpacity: 0.14,
  });
  const ceiling = polyline(
    [top - 1.6 * size, bottom].map((y) => ({ x: toX(most), y })),
    { stroke: { colour: "debt", width: 1, dash: [3, 4] } },
  );
  const span = t("refusals.span", { low: format.compact(low), high: format.compact(high) });
  const nobody = t("refusals.ceiling", { amount: format.compact(most) });
  return {
    width: frame.width,
    height: frame.height,
    title: t("refusals.chart"),
    shapes: [
      ...shapes,
      band,
      ...bars,
      ceiling,
      { ...label(nobody, 0, top - size, "text-soft"), x: toX(most) - size / 3, anchor: "end" as const },
      label(span, (toX(low) + toX(high)) / 2, top + 1.1 * size, "accent"),
    ],
    legend: [],
  };
}
