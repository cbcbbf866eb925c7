/*
 * Upper bounds on what each enterprise's refusal costs, from one plan without several of them.
 *
 * The change from the best plan to that one is a circulation. Cut into cycles, any of them can be made without the
 * others, since each line then stays between its two amounts (conformal decomposition). The cycles through one
 * enterprise take it out of the plan, so its refusal costs at most what they do. Without everybody, these are the
 * cycles of the plan itself. The fewer are left out, the nearer the bounds are to the losses.
 */
import { cutCycles } from "../../../flow/cycles/cutCycles";
import { GrowingColumn } from "../../../ledger/growingColumn";
import type { SettlementPlan } from "../../../models/plan";
import { type LineGroup, planLines, type ProvedSettlement } from "../../why/planLines";

/** In the steps of the best plan's prices. Null where nothing is known. */
export type Bound = bigint | null;

/** Cycles round a long ring can have quadratically many steps. Those that are left then count as one. */
const STEPS_PER_ARC = 64;
const STEPS_IN_ANY_CASE = 2 ** 20;

/** By enterprise. They hold for those that are left out of `without`, which is over the same rows as `best`. */
export function lossBounds(best: ProvedSettlement, without: SettlementPlan): Bound[] {
  const { count } = best.ledger.enterprises;
  const change = changeBetween(best, without);
  const { tail, head, loss, breaksMinimum } = change;
  const bounds: Bound[] = new Array<Bound>(change.nodeCount).fill(0n);
  const add = (node: number, more: Bound): void => {
    const bound = bounds[node];
    bounds[node] = bound === null || more === null ? null : bound + more;
  };

  const uncut = change.flow.slice();
  let stepsLeft = STEPS_IN_ANY_CASE + STEPS_PER_ARC * uncut.length;
  for (const { arcs, amount } of cutCycles({ ...change, flow: uncut.slice() })) {
    if ((stepsLeft -= arcs.length) < 0) break;
    let perUnit = 0;
    for (const arc of arcs) {
      perUnit += loss[arc];
      uncut[arc] -= amount;
    }
    const cost = BigInt(Math.max(perUnit, 0)) * BigInt(amount);
    // A minimum falls away with either party, and binds everyone else.
    const broken = arcs.filter((arc) => breaksMinimum[arc] === 1);
    for (const arc of arcs) {
      const node = tail[arc];
      add(node, broken.every((debt) => tail[debt] === node || head[debt] === node) ? cost : null);
    }
  }
  uncut.forEach((amount, arc) => amount > 0 && add(tail[arc], null));

  // Under secured lending, an enterprise's debts are its creditors' cover, whose nodes come next.
  const { debtor, creditor } = best.ledger.debts;
  if (best.terms.secured === "yes")
    debtor.forEach((owing, debt) => add(owing, bounds[count + creditor[debt]]));
  return bounds.slice(0, count);
}

interface Change {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly flow: Float64Array;
  /** What a unit along the arc takes from the objective. */
  readonly loss: Float64Array;
  readonly breaksMinimum: Uint8Array;
}

/** A line that rises is an arc from payer to payee, and one that falls leads back. */
function changeBetween(best: ProvedSettlement, plan: SettlementPlan): Change {
  const [before, after] = [planLines(best), planLines({ ...best, plan })];
  const [tail, head] = [new GrowingColumn(Int32Array), new GrowingColumn(Int32Array)];
  const [flow, loss] = [new GrowingColumn(Float64Array), new GrowingColumn(Float64Array)];
  const breaksMinimum = new GrowingColumn(Uint8Array);
  const addLines = ({ from, to, gain, amount, least }: LineGroup, riseOf: (row: number) => number): void => {
    for (let row = 0; row < from.length; row++) {
      const rise = riseOf(row);
      if (rise === 0) continue;
      tail.push(rise > 0 ? from[row] : to[row]);
      head.push(rise > 0 ? to[row] : from[row]);
      flow.push(Math.abs(rise));
      loss.push(-Math.sign(rise) * gain(row));
      breaksMinimum.push(Number(amount(row) + rise < least(row)));
    }
  };
  before.groups.forEach((old, i) => {
    const now = after.groups[i];
    // Each plan has its own rows of deliveries.
    const hasOwnRows = old.kind === "delivery";
    addLines(old, (row) => (hasOwnRows ? 0 : now.amount(row)) - old.amount(row));
    if (hasOwnRows) addLines(now, now.amount);
  });
  return {
    nodeCount: before.price.length,
    tail: tail.take(),
    head: head.take(),
    flow: flow.take(),
    loss: loss.take(),
    breaksMinimum: breaksMinimum.take(),
  };
}
