/*
 * Where the remaining debt starts and where it ends. It starts with those who owe more than they are owed: the others
 * could pay, if they were paid. Each such shortfall is followed down the chains, split in proportion to the debts at
 * every step, so that what all the starts hold up adds up to all that remains, but for any closed circles.
 */
import { gather, groupRows, rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import type { Plan } from "../models/plan";
import type { Shown } from "./groups/groupFilter";
import { named, type Named } from "./overview";
import { debtsAfter, type Positions } from "./positions";
import { highest } from "./sorting";

const MOST_NAMED = 6;
/** Without circles one pass is exact. Each further pass follows the money once more around them. */
const MOST_PASSES = 40;

export interface StuckDebt {
  /** `lacks` is what it owes beyond its claims. `holdsUp` is an estimate, and includes its own debts' share. */
  readonly starts: readonly { readonly who: Named; readonly lacks: number; readonly holdsUp: number }[];
  /** `waits` is what it is owed beyond its debts. */
  readonly ends: readonly { readonly who: Named; readonly waits: number }[];
}

/** Follows the chains once. The result names the first among any enterprises. */
export function stuckDebt(
  ledger: Ledger,
  plan: Plan,
  positions: Positions,
): (isShown?: Shown["enterprise"]) => StuckDebt {
  const { owesAfter, owedAfter } = positions;
  const lacks = owesAfter.map((owes, row) => owes - owedAfter[row]);
  const length = chainLengths(ledger, plan, positions);
  const holdsUp = lacks.map((units, row) => Math.round(units * length[row]));
  return (isShown) => ({
    starts: highest(holdsUp, MOST_NAMED, isShown).map((row) => ({
      who: named(ledger, row),
      lacks: lacks[row],
      holdsUp: holdsUp[row],
    })),
    ends: highest(
      lacks.map((units) => -units),
      MOST_NAMED,
      isShown,
    ).map((row) => ({ who: named(ledger, row), waits: -lacks[row] })),
  });
}

/** By enterprise: how many debts a unit that it pays goes on to clear, on average. */
function chainLengths(
  { debts, enterprises }: Ledger,
  plan: Plan,
  { owesAfter, owedAfter }: Positions,
): Float64Array {
  const { debtor, creditor, amount } = debtsAfter(debts, plan);
  const { first, rows } = groupRows(debtor, enterprises.count);
  const order = creditorsFirst(enterprises.count, { debtor, creditor, amount });
  const [amounts, payees] = [gather(amount, rows), gather(creditor, rows)];
  const passedOn = owesAfter.map((owes, row) => (owes < owedAfter[row] ? owes / owedAfter[row] : 1));
  const length = new Float64Array(enterprises.count);
  for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass++) {
    moved = false;
    for (const payer of order) {
      let onward = 0;
      for (let at = first[payer]; at < first[payer + 1]; at++)
        onward += amounts[at] * passedOn[payees[at]] * length[payees[at]];
      const mean = owesAfter[payer] > 0 ? 1 + onward / owesAfter[payer] : 0;
      moved ||= mean > length[payer] * (1 + 1e-9);
      length[payer] = mean;
    }
  }
  return length;
}

/** Each enterprise after all that it owes to, as far as circles allow. */
function creditorsFirst(
  count: number,
  { debtor, creditor, amount }: ReturnType<typeof debtsAfter>,
): number[] {
  const open = new Int32Array(count);
  debtor.forEach((payer, debt) => (open[payer] += Math.sign(amount[debt])));
  const { first, rows } = groupRows(creditor, count);
  const order = [...rowsWhere(count, (row) => open[row] === 0)];
  for (const payee of order)
    for (const debt of rows.subarray(first[payee], first[payee + 1]))
      if (amount[debt] > 0 && --open[debtor[debt]] === 0) order.push(debtor[debt]);
  return order.concat([...rowsWhere(count, (row) => open[row] > 0)]);
}
