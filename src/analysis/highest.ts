/** The rows with the highest positive scores, best first; the earlier row wins a tie. Meant for a few. */
export function highest(scores: Float64Array, most: number): number[] {
  const best: number[] = [];
  let bar = 0;
  for (let row = 0; row < scores.length; row++) {
    if (scores[row] <= bar) continue;
    best.splice(best.findLastIndex((other) => scores[other] >= scores[row]) + 1, 0, row);
    if (best.length > most) best.pop();
    if (best.length === most) bar = most > 0 ? scores[best[most - 1]] : Infinity;
  }
  return best;
}
