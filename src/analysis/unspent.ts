// What a plan has not used of the goods and the money that were on offer.

import { pickRows } from "../ledger/columns";
import { gather, rowsWhere, sumByKey } from "../ledger/grouping";
import { type Ledger, OFFER_COLUMNS, type Offers } from "../ledger/ledger";
import { formatTrimmed, inProportion } from "../ledger/money";
import type { Totals } from "../models/outcome";
import type { Settings } from "../models/settings";
import { offersAmong, type PlannedLedger } from "./amending/issuedPlan";

/** `offered` is the whole ledger, with those who took no part. Only its offers and credit terms change. */
export function unspentOf(offered: Ledger, { ledger, plan }: PlannedLedger): Ledger {
  if (plan.kind !== "settlement") return offered;
  const { deliveries, loans } = plan;
  const untraded = (side: "supply" | "demand"): Offers => {
    const rows = gather(offersAmong(ledger[side], offered[side]), deliveries[`${side}Row`]);
    const { count, value, quantity } = offered[side];
    const traded = (amounts: Float64Array = new Float64Array(rows.length)): Float64Array =>
      sumByKey(rows, amounts, count);
    if (!quantity) {
      const rest = less(value, traded(deliveries.value));
      return pickRows(
        OFFER_COLUMNS,
        { ...offered[side], value: rest },
        rowsWhere(count, (row) => rest[row] > 0),
      );
    }
    const rest = less(quantity, traded(deliveries.quantity));
    const worth = value.map((units, row) => inProportion(units, rest[row], quantity[row]));
    return pickRows(
      OFFER_COLUMNS,
      { ...offered[side], quantity: rest, value: worth },
      rowsWhere(count, (row) => rest[row] > 0),
    );
  };
  const { creditLimit, poolLimit, ownFunds } = offered.enterprises;
  return {
    ...offered,
    supply: untraded("supply"),
    demand: untraded("demand"),
    enterprises: {
      ...offered.enterprises,
      creditLimit: less(creditLimit, loans.targeted),
      poolLimit: poolLimit && less(poolLimit, loans.pool),
      ownFunds: ownFunds && less(ownFunds, loans.ownFunds),
    },
  };
}

/** A pool in percent is a rule for each round. An amount is money, and what was lent of it is gone. */
export function unspentPool({ pool }: Settings, totals: Totals, decimals: number): string {
  return pool.endsWith("%") || totals.fromPool === 0
    ? pool
    : formatTrimmed(totals.pool - totals.fromPool, decimals);
}

function less(amounts: Float64Array, used: Float64Array): Float64Array {
  return amounts.map((amount, row) => amount - used[row]);
}
