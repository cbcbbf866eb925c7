import type { ReactElement } from "react";
import { STROKES, type Stroke } from "./strokes";

/** An SVG path in the style of its kind. */
export function Line({ stroke, path }: { stroke: Stroke; path: string }): ReactElement {
  const { colour, dashes, halo } = STROKES[stroke];
  return (
    <g fill="none" stroke={`var(${colour})`}>
      {halo && <path d={path} strokeWidth={8} opacity={0.16} />}
      <path d={path} strokeWidth={2.5} strokeDasharray={dashes.join(" ")} />
    </g>
  );
}
