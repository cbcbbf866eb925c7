// How much is cleared if each enterprise may refuse, by Monte Carlo.
import { splitMix32 } from "../../../base/random";
import { rowsWhere } from "../../../ledger/grouping";
import { inCanonicalNumbers, partly, type StudiedRound, type Study } from "../study";
import { Subrounds } from "../subrounds";

/** Those who have answered already. */
export interface Replies {
  readonly signed: readonly number[];
  readonly refused: readonly number[];
}

export const NO_REPLIES: Replies = { signed: [], refused: [] };

export interface Range {
  /** The chance that an enterprise refuses, as decimal text from 0 to 100. */
  readonly percent: string;
  /** The debt that is cleared if nobody else refuses. */
  readonly most: number;
  /** The debt cleared in each draw so far, in ascending order. A draw with no plan clears nothing. */
  readonly draws: readonly number[];
  /** How many of them have no plan that meets the minimums. */
  readonly withoutPlan: number;
  /** Some have signed or refused already, and count as certain. */
  readonly hasReplies: boolean;
  /** Goods in lots were taken as divisible. */
  readonly isEstimate: boolean;
  /** The 10th, 50th and 90th percentiles of the draws. */
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

export const DRAWS = 100;

/**
 * Each enterprise has its own stream of random numbers, seeded by its identity. So it refuses
 * in the same draws whoever else takes part, and in those and more under a higher chance.
 */
export function* rangeOfRefusals(round: StudiedRound, percent: string, replies: Replies): Study<Range> {
  const subrounds = new Subrounds(round);
  const streams = Array.from(round.seeds, splitMix32);
  const chances = new Float64Array(streams.length).fill(Number(percent) / 100);
  for (const enterprise of inCanonicalNumbers(round, replies.signed)) chances[enterprise] = 0;
  const refused = new Set(inCanonicalNumbers(round, replies.refused));
  for (const enterprise of refused) chances[enterprise] = 1;

  const willing = rowsWhere(chances.length, (row) => !refused.has(row));
  // Estimates are compared with their like.
  const { isEstimate } = subrounds;
  const most =
    (isEstimate ? subrounds.among(willing) : subrounds.asWhatIf(willing)).solved?.totals.cleared ?? 0;
  const hasReplies = replies.signed.length + refused.size > 0;
  const draws: number[] = [];
  let withoutPlan = 0;
  while (draws.length < DRAWS) {
    const { solved } = subrounds.among(rowsWhere(streams.length, (row) => streams[row]() >= chances[row]));
    draws.push(solved?.totals.cleared ?? 0);
    if (!solved) withoutPlan++;
    const range = { percent, most, withoutPlan, hasReplies, isEstimate, ...percentilesOf(draws) };
    yield draws.length < DRAWS ? partly(draws.length / DRAWS, range) : { done: 1, found: range };
  }
}

/** By nearest rank, so that each figure is that of a real plan. */
function percentilesOf(unsorted: readonly number[]): Pick<Range, "draws" | "low" | "median" | "high"> {
  const draws = [...unsorted].sort((a, b) => a - b);
  const [low, median, high] = [10, 50, 90].map((rank) => draws[Math.ceil((rank * draws.length) / 100) - 1]);
  return { draws, low, median, high };
}
