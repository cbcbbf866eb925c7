/*
 * The list of a given length that clears most. Densest k-subgraph is a special case, so no quick method can promise
 * the best. This is an iterated local search: from the curve's nearest lists, it takes in likely outsiders, peels
 * back to the length, and keeps the result if it is no worse. It is seeded, so one round always gives one list.
 */
import { type Random, splitMix32 } from "../../../base/random";
import { gather, joinNumbers, rowsWhere } from "../../../ledger/grouping";
import { objectiveOf } from "../../../models/outcome";
import { enterpriseFigures } from "../../enterpriseFigures";
import { sortByKey } from "../../sorting";
import { partly, type StudiedRound, type Study } from "../study";
import { sizeOf, type Subround, Subrounds } from "../subrounds";
import type { InvitationCurve } from "./curve";
import { clearedBy, peel, turnovers } from "./peeling";
import { fieldOf, type Pins } from "./pins";
import { prospectsOf } from "./prospects";
import { ShortCycles } from "./shortCycles";

export interface InvitationList {
  /** Those who set off most come first. There are fewer than were asked for where more would add nothing. */
  readonly members: Int32Array;
  /** By member: the part of its own debts that is settled. */
  readonly setOff: Float64Array;
  /** Exact, and proved the best among these. Null if they cannot meet their minimums. */
  readonly cleared: number | null;
}

export interface Invitation {
  readonly curve: InvitationCurve;
  readonly list: InvitationList;
}

const MOST_WORK = 1_500_000;
/** Looking over a round for outsiders is this many times as quick as solving it. */
const LOOKS_PER_SOLVE = 20;
/** The search ends when so many exchanges in a row have gained nothing. */
const PATIENCE = 150;
/** How many outsiders an exchange takes in, for each member. */
const INTAKES = [0.1, 0.25, 0.03, 0.5];
const PEELING_STEPS = 4;
/** On average, by the last exchange. */
const MOST_DROPPED = 3;

/** `curve` must be of the same round and pins. Only the last step has the list. */
export function* invitationList(
  round: StudiedRound,
  pins: Pins,
  curve: InvitationCurve,
  wanted: number,
): Study<InvitationList | null> {
  const subrounds = new Subrounds(round);
  const { agreed, isPinned, isOpen } = fieldOf(round, pins);
  const size = Math.max(wanted, agreed.length);
  const cycles = new ShortCycles(round.ledger.debts, isOpen);
  const random = splitMix32(size);
  let best = subrounds.among(agreed);

  /** Returns whether that has gained. */
  function peelFrom(members: Int32Array, jitter?: Random): boolean {
    const before = clearedBy(best);
    const share = 1 - (size / members.length) ** (1 / PEELING_STEPS);
    const start = subrounds.among(members);
    const last = [...peel(subrounds, start, { size, share, isPinned, jitter })].at(-1) ?? start;
    if (clearedBy(last) >= before) best = last;
    return clearedBy(last) > before;
  }

  const { points } = curve;
  for (const point of [points.findLast((each) => each.size <= size), points.find((each) => each.size > size)])
    if (point) peelFrom(point.members);
  peelFrom(cycles.grow(agreed, size));

  const limit = subrounds.work + MOST_WORK;
  for (let tries = 0, idle = 0; idle < PATIENCE && subrounds.work < limit; tries++) {
    if (curve.most > 0 && clearedBy(best) >= curve.most && !subrounds.isEstimate) break;
    yield partly(Math.max(1 - (limit - subrounds.work) / MOST_WORK, idle / PATIENCE), null);
    // The longer nothing is gained, the more is left to chance, and the more members make way.
    const stuck = idle / PATIENCE;
    const jitter = (): number => 1 + 4 * stuck * random();
    const leaves = (stuck * MOST_DROPPED) / size;
    const kept = best.members.filter((member) => isPinned[member] === 1 || random() >= leaves);
    const wider = size + Math.round(size * INTAKES[tries % INTAKES.length] + 2 * random());
    const withHighest = (scores: Float64Array): Int32Array => {
      for (const member of best.members) scores[member] = 0;
      return widened(kept, scores, wider, isOpen);
    };
    const byProspects = (): Int32Array =>
      withHighest(prospectsOf(subrounds, kept).map((score) => score && score * jitter()));
    const byCycles = (): Int32Array => cycles.grow(kept, wider, jitter);
    const byChance = (): Int32Array => withHighest(Float64Array.from(isOpen, random));
    const ways = [
      byProspects,
      byCycles,
      byProspects,
      byProspects,
      isOpen.length < 10 * wider ? byChance : byCycles,
    ];
    subrounds.work += sizeOf(round.ledger) / LOOKS_PER_SOLVE;
    idle = peelFrom(ways[tries % ways.length](), jitter) ? 0 : idle + 1;
  }

  // Under priorities, equally good plans clear different sums, so the last word is with the plan that would be shown.
  const [chosen] = [best, points.findLast((each) => each.size <= size) ?? best]
    .map(({ members }) => withoutIdle(subrounds, members, isPinned))
    .sort((a, b) => clearedBy(b) - clearedBy(a) || a.members.length - b.members.length);
  yield { done: 1, found: listOf(round, chosen) };
}

/** With the outsiders of highest score, up to `size`. */
function widened(members: Int32Array, scores: Float64Array, size: number, isOpen: Uint8Array): Int32Array {
  const outsiders = rowsWhere(scores.length, (row) => scores[row] > 0 && isOpen[row] === 1);
  const order = sortByKey(gather(scores, outsiders)).reverse();
  return joinNumbers(Int32Array, [
    members,
    gather(outsiders, order.subarray(0, size - members.length)),
  ]).sort();
}

/** An idle member can still matter, as the cover of a loan. The subround is that of a what-if, in the round's own numbers. */
function withoutIdle(subrounds: Subrounds, members: Int32Array, isPinned: Uint8Array): Subround {
  const all = { members, ...subrounds.asWhatIf(members) };
  const moved = turnovers(all.ledger, all.solved);
  const active = members.filter((member) => isPinned[member] || moved[member] >= 1);
  if (active.length === members.length) return all;
  const fewer = { members: active, ...subrounds.asWhatIf(active) };
  const worth = ({ solved, ledger }: Subround): bigint | null =>
    solved && objectiveOf(solved, ledger.decimals);
  return worth(fewer) === worth(all) || clearedBy(fewer) >= clearedBy(all) ? fewer : all;
}

function listOf({ given }: StudiedRound, { members, ledger, solved }: Subround): InvitationList {
  const paid = solved ? enterpriseFigures(ledger, solved.plan).paid : new Float64Array(given.length);
  const ranked = gather(members, sortByKey(gather(paid, members).map((units) => -units)));
  return {
    members: gather(given, ranked),
    setOff: gather(paid, ranked),
    cleared: solved?.totals.cleared ?? null,
  };
}

/**
 * A list is first sought without regard to who has agreed, and stands if they are all on it. So it does not change
 * while the answers of those invited come in.
 */
export function holdsAll({ members }: InvitationList, agreed: readonly number[]): boolean {
  const listed = new Set(members);
  return agreed.every((enterprise) => listed.has(enterprise));
}
