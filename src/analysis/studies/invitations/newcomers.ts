// Who would add the most to those who have agreed. The likeliest outsiders are each solved for.
import { joinNumbers } from "../../../ledger/grouping";
import { highest } from "../../sorting";
import { partly, type StudiedRound, type Study } from "../study";
import { sizeOf, Subrounds } from "../subrounds";
import { clearedBy } from "./peeling";
import { fieldOf, type Pins } from "./pins";
import { prospectsOf } from "./prospects";

export interface Newcomer {
  readonly enterprise: number;
  /** How much more debt is cleared if it alone joins. */
  readonly gain: number;
}

export interface Newcomers {
  /** By those who have agreed. */
  readonly cleared: number;
  /** The best first. */
  readonly newcomers: readonly Newcomer[];
}

const NAMED = 5;
const FEWEST_TRIED = 20;
const MOST_TRIED = 500;
const MOST_WORK = 2_000_000;

export function* bestNewcomers(round: StudiedRound, pins: Pins): Study<Newcomers> {
  const subrounds = new Subrounds(round);
  const { agreed, isOpen } = fieldOf(round, pins);
  const start = subrounds.among(agreed);
  const cleared = Math.max(clearedBy(start), 0);
  const tries = Math.min(Math.max(Math.floor(MOST_WORK / sizeOf(start.ledger)), FEWEST_TRIED), MOST_TRIED);
  const likely = highest(prospectsOf(subrounds, agreed), tries, (enterprise) => isOpen[enterprise] === 1);
  let newcomers: Newcomer[] = [];
  for (const [tried, enterprise] of likely.entries()) {
    yield partly(tried / likely.length, { cleared, newcomers });
    const joined = subrounds.among(joinNumbers(Int32Array, [agreed, Int32Array.of(enterprise)]).sort());
    const newcomer = { enterprise: round.given[enterprise], gain: clearedBy(joined) - cleared };
    if (newcomer.gain > 0)
      newcomers = [...newcomers, newcomer].sort((a, b) => b.gain - a.gain).slice(0, NAMED);
  }
  yield { done: 1, found: { cleared, newcomers } };
}
