import type { ReactElement } from "react";
import type { Stroke } from "../../analysis/network/arrows";

export interface StrokeStyle {
  /** The name of a colour token. */
  readonly colour: string;
  /** Lengths of line and gap in turn; empty for a solid line. */
  readonly dashes: readonly number[];
  readonly halo?: true;
}

/** One style for each kind of arrow, in the network, its legend and the ring. No two differ in colour alone. */
export const STROKES: Record<Stroke, StrokeStyle> = {
  debt: { colour: "--debt", dashes: [] },
  setoff: { colour: "--setoff", dashes: [], halo: true },
  loan: { colour: "--loan", dashes: [10, 5] },
  delivery: { colour: "--barter", dashes: [3, 3] },
  balancing: { colour: "--barter", dashes: [8, 3, 2, 3] },
  newDebt: { colour: "--accent", dashes: [10, 4, 2, 4] },
  asked: { colour: "--accent", dashes: [], halo: true },
  more: { colour: "--setoff", dashes: [12, 3] },
  less: { colour: "--danger", dashes: [4, 4] },
  usedUp: { colour: "--danger", dashes: [12, 3] },
};

/** An SVG path in the style of its kind. */
export function StrokePath({ stroke, path }: { stroke: Stroke; path: string }): ReactElement {
  const { colour, dashes, halo } = STROKES[stroke];
  return (
    <g fill="none" stroke={`var(${colour})`}>
      {halo && <path d={path} strokeWidth={8} opacity={0.16} />}
      <path d={path} strokeWidth={2.5} strokeDasharray={dashes.join(" ")} />
    </g>
  );
}
