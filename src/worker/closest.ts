import { highest } from "../analysis/sorting";

const MOST_SUGGESTIONS = 8;

/** The rows that a picker suggests. `matchAt` gives a row's text if it matches, and a shorter one is the closer match. */
export function closest(count: number, matchAt: (row: number) => string | undefined): number[] {
  const closeness = new Float64Array(count).map((_, row) => {
    const match = matchAt(row);
    return match === undefined ? 0 : 1 / (1 + match.length);
  });
  return highest(closeness, MOST_SUGGESTIONS);
}
