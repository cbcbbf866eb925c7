// The scales, rules and labels of a chart.
import { type Label, polyline, type Polyline, type Shape, type Size, type Stroke } from "./drawing";

export interface Frame extends Size {
  /** Of the text, and of the margins that hold it. */
  readonly scale: number;
}

export interface Axis {
  /** In ascending order. */
  readonly ticks: readonly number[];
  readonly label: (tick: number) => string;
}

export interface Axes {
  readonly toX: (value: number) => number;
  readonly toY: (value: number) => number;
  readonly top: number;
  readonly bottom: number;
  readonly shapes: readonly Shape[];
}

export const TEXT_SIZE = 12;
const MARGINS = { top: 24, right: 16, bottom: 22, label: 8 };

/** `share` is how far along a value lies, from 0 to 1. The levels span the height, but for a `band` below them. */
export function axesFor(
  across: Axis & { readonly share: (value: number) => number },
  levels: Axis,
  frame: Frame,
  band = 0,
): Axes {
  const { scale } = frame;
  const size = TEXT_SIZE * scale;
  const widest = ({ ticks, label }: Axis): number =>
    Math.max(...ticks.map((tick) => textWidth(label(tick), size)));
  const [low, high] = [levels.ticks[0], levels.ticks[levels.ticks.length - 1]];
  const [left, right] = [widest(levels) + MARGINS.label, frame.width - MARGINS.right * scale];
  const [top, bottom] = [MARGINS.top * scale, frame.height - MARGINS.bottom * scale];
  const floor = bottom - band * scale;
  const toX = (value: number): number => left + (right - left) * Math.min(across.share(value), 1);
  const toY = (value: number): number => floor - ((floor - top) * (value - low)) / (high - low);

  const rule = (y: number, colour: Stroke["colour"]): Polyline =>
    polyline(
      [left, right].map((x) => ({ x, y })),
      { stroke: { colour, width: 1 } },
    );
  const label = (text: string, x: number, y: number, anchor: Label["anchor"]): Label => {
    return { kind: "label", text, x, y, anchor, size, fill: "text-soft" };
  };
  const acrossLabels = thinned(across.ticks, toX, widest(across) + size / 2).map((tick) =>
    label(
      across.label(tick),
      Math.min(toX(tick), frame.width - widest(across) / 2),
      bottom + 1.4 * size,
      "middle",
    ),
  );
  const levelLabels = thinned(levels.ticks, toY, 1.2 * size).map((tick) =>
    label(levels.label(tick), left - MARGINS.label, toY(tick) + 0.35 * size, "end"),
  );
  const rules = [...levels.ticks.map((tick) => rule(toY(tick), "line")), rule(bottom, "line-strong")];
  return { toX, toY, top, bottom, shapes: [...rules, ...levelLabels, ...acrossLabels] };
}

/** A few multiples of 1, 2 or 5 times a power of ten, which take in the whole range. */
export function roundTicks(low: number, high: number): number[] {
  // A flat curve still needs some height.
  const span = high - low || high / 10 || 1;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = power * ([1, 2, 5].find((factor) => span / (factor * power) < 6) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil((low + span) / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Every tick, or every second one and so on, so that each label has its `room`. */
function thinned(ticks: readonly number[], place: (tick: number) => number, room: number): number[] {
  const every = Math.ceil(room / Math.abs(place(ticks[1]) - place(ticks[0])));
  return ticks.filter((_, i) => i === 0 || i % every === 0);
}

/** An estimate on the wide side: the font is not known here. */
export function textWidth(text: string, size: number): number {
  return (0.58 * text.length + 0.4) * size;
}
