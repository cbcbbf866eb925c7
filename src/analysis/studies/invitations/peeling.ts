// Peeling: drop the members that move least in the plan, and solve again.
import { gather, rowsWhere } from "../../../ledger/grouping";
import type { Ledger } from "../../../ledger/ledger";
import { planLinks } from "../../links";
import { sortByKey } from "../../sorting";
import type { Settlement, Subround, Subrounds } from "../subrounds";

/** A debt that is not settled may yet be, or may be the cover of a loan. It only settles ties. */
const WORTH_OF_OPEN_DEBT = 2 ** -64;

export interface Peeling {
  /** How many are to be left. */
  readonly size: number;
  /** The share that goes at each step. */
  readonly share: number;
  /** By enterprise: 1 if it stays in any case. */
  readonly isPinned: Uint8Array;
  /** Multiplies a member's score, so that another peeling takes another way. */
  readonly jitter?: () => number;
}

/** Yields each smaller subround. All who move nothing go at once. */
export function* peel(subrounds: Subrounds, start: Subround, peeling: Peeling): Generator<Subround, void> {
  const { size, share, isPinned, jitter } = peeling;
  for (let { members, ledger, solved } = start; members.length > size;) {
    const scores = turnovers(ledger, solved).map((moved, place) =>
      isPinned[members[place]] ? Infinity : moved * (jitter?.() ?? 1),
    );
    const active = solved ? rowsWhere(scores.length, (place) => scores[place] >= 0.5).length : Infinity;
    const kept = Math.max(size, Math.min(active, Math.floor((1 - share) * members.length)));
    const next = subrounds.among(gather(members, sortByKey(scores).subarray(members.length - kept)).sort());
    ({ members, ledger, solved } = next);
    yield next;
  }
}

/** By enterprise: all that it pays and receives, other than loans and cash. */
export function turnovers(ledger: Ledger, solved: Settlement): Float64Array {
  const sums = new Float64Array(ledger.enterprises.count);
  const { debtor, creditor, amount } = ledger.debts;
  const add = (from: Int32Array, to: Int32Array, moved: Float64Array, worth: number): void => {
    for (let row = 0; row < moved.length; row++) {
      sums[from[row]] += worth * moved[row];
      sums[to[row]] += worth * moved[row];
    }
  };
  add(debtor, creditor, amount, WORTH_OF_OPEN_DEBT);
  for (const { kind, from, to, moved } of solved ? planLinks(ledger, solved.plan) : [])
    if (kind === "debt" || kind === "delivery") add(from, to, moved, 1);
  return sums;
}

/** A plan that fails the minimums is worse than one that clears nothing. */
export function clearedBy({ solved }: Pick<Subround, "solved">): number {
  return solved?.totals.cleared ?? -1;
}
