/*
 * Whose refusal costs most: the exact fall in the objective if one enterprise alone stays out.
 *
 * Only those are solved for whose bound (lossBounds.ts) is above the last loss on the list. While there are many, they
 * are left out in groups, which tightens the bounds of a whole group with one solve.
 */
import { objectiveOf } from "../../../models/outcome";
import { OBJECTIVE_DECIMALS } from "../../../models/proof";
import type { ProvedSettlement } from "../../why/planLines";
import { inCanonicalNumbers, partly, type StudiedRound, type Study } from "../study";
import { type Settlement, sizeOf, Subrounds } from "../subrounds";
import { type Bound, lossBounds } from "./lossBounds";
import type { Replies } from "./range";
import { silenced } from "./silenced";

export interface Refusal {
  readonly enterprise: number;
  /** In the objective. It has `OBJECTIVE_DECIMALS` more than the ledger. With no plan left, it is all of that. */
  readonly loss: bigint;
  /** How much less debt is cleared. */
  readonly uncleared: number;
  /** False where the others cannot meet their minimums. */
  readonly leavesPlan: boolean;
}

export interface Critical {
  /** The debt that is cleared if nobody else refuses. Null if there is no plan. */
  readonly cleared: number | null;
  /** The dearest first. */
  readonly refusals: readonly Refusal[];
  /** Every loss is exact. This says that no other enterprise's is higher. */
  readonly isComplete: boolean;
  /** Goods in lots were taken as divisible, so the losses are not exact after all. */
  readonly isEstimate?: true;
}

export const NOBODY_CRITICAL: Critical = { cleared: null, refusals: [], isComplete: true };

/** A round whose enterprises are all alike could need a solve for each. The search ends after this many, or this much work. */
const SOLVES_IN_ANY_CASE = 100;
const MOST_WORK = 20_000_000;
/** Each pass has this many times as many groups. A group must have at least this many members to be worth its bounds. */
const SPLIT = 4;

/** Those who have signed are not asked about, and those who have refused are out already. */
export function* dearestRefusals(round: StudiedRound, count: number, replies: Replies): Study<Critical> {
  const subrounds = new Subrounds(round);
  const ledger = silenced(subrounds.ledger, inCanonicalNumbers(round, replies.refused));
  const solved = subrounds.solve(ledger);
  if (!solved) {
    yield { done: 1, found: NOBODY_CRITICAL };
    return;
  }
  const best: ProvedSettlement = { ledger, terms: subrounds.terms, ...solved };
  const without = (out: Iterable<number>): Settlement => subrounds.solve(silenced(ledger, out), solved);

  const everyone = Array.from(round.given.keys());
  const bounds = lossBounds(best, (without(everyone) ?? solved).plan);
  for (const enterprise of inCanonicalNumbers(round, replies.signed)) bounds[enterprise] = 0n;
  let refusals: Refusal[] = [];
  const mayBeListed = (enterprise: number): boolean => {
    const bound = bounds[enterprise];
    const bar = refusals.at(count - 1);
    return bound === null || (bar?.leavesPlan !== false && bound * solved.proof.step > (bar?.loss ?? 0n));
  };

  function appraise(enterprise: number): void {
    const left = without([enterprise]);
    const [before, after] = [solved, left].map((each) => (each ? objectiveOf(each, ledger.decimals) : 0n));
    const uncleared = (solved?.totals.cleared ?? 0) - (left?.totals.cleared ?? 0);
    const refusal = {
      enterprise: round.given[enterprise],
      loss: before - after,
      uncleared,
      leavesPlan: !!left,
    };
    bounds[enterprise] = 0n;
    if (refusal.loss > 0n || !left) refusals = [...refusals, refusal].sort(dearerFirst).slice(0, count);
  }

  function tighten(group: readonly number[]): void {
    const left = without(group);
    const tighter = left && lossBounds(best, left.plan);
    if (tighter) for (const member of group) bounds[member] = lower(bounds[member], tighter[member]);
  }

  const mostWork = Math.max(MOST_WORK, (SOLVES_IN_ANY_CASE + count) * sizeOf(ledger));
  const found = (isComplete: boolean): Critical => ({
    cleared: solved.totals.cleared,
    refusals,
    isComplete,
    ...(subrounds.isEstimate && { isEstimate: true }),
  });
  let open = everyone;
  for (let groups = SPLIT; subrounds.work < mostWork; groups *= SPLIT) {
    open = open.filter(mayBeListed).sort((a, b) => higherFirst(bounds[a], bounds[b]));
    if (open.length === 0) break;
    // The likeliest come first, so that the bar rises. The others are dealt out, to keep the large ones apart.
    const alone = open.length < count + SPLIT * groups ? open : open.slice(0, count);
    const rest = open.slice(alone.length);
    const tasks = [
      ...alone.map((enterprise) => [enterprise]),
      ...Array.from({ length: groups }, (_, group) => rest.filter((_, place) => place % groups === group)),
    ];
    for (const task of tasks) {
      const members = subrounds.work < mostWork ? task.filter(mayBeListed) : [];
      if (members.length === 0) continue;
      if (members.length === 1) appraise(members[0]);
      else tighten(members);
      const left = open.filter(mayBeListed).length;
      yield partly(1 - Math.log1p(left) / Math.log1p(everyone.length), found(false));
    }
  }
  yield { done: 1, found: found(!open.some(mayBeListed)) };
}

/** Whether each loss is just the debt that is no longer cleared. */
export function isPlain(refusals: readonly Refusal[]): boolean {
  return refusals.every(
    ({ loss, uncleared }) => loss === BigInt(uncleared) * 10n ** BigInt(OBJECTIVE_DECIMALS),
  );
}

function dearerFirst(one: Refusal, other: Refusal): number {
  return Number(one.leavesPlan) - Number(other.leavesPlan) || Number(other.loss - one.loss);
}

function higherFirst(one: Bound, other: Bound): number {
  return one === null || other === null ? Number(other === null) - Number(one === null) : Number(other - one);
}

function lower(one: Bound, other: Bound): Bound {
  return higherFirst(one, other) < 0 ? other : one;
}
