// What a plan has not used of the goods and the money that were on offer.

import { pickRows } from "../ledger/columns";
import { gather, rowsWhere, sumByKey } from "../ledger/grouping";
import { type Ledger, OFFER_COLUMNS, type Offers } from "../ledger/ledger";
import { formatTrimmed } from "../ledger/money";
import type { Totals } from "../models/outcome";
import type { Settings } from "../models/settings";
import { offersAmong, type PlannedLedger } from "./amending/issuedPlan";

/** `offered` is the whole ledger, with those who took no part. Only its offers and credit terms change. */
export function unspentOf(offered: Ledger, { ledger, plan }: PlannedLedger): Ledger {
  if (plan.kind !== "settlement") return offered;
  const { deliveries, loans } = plan;
  const untraded = (side: "supply" | "demand"): Offers => {
    const rows = gather(offersAmong(ledger[side], offered[side]), deliveries[`${side}Row`]);
    const value = less(offered[side].value, sumByKey(rows, deliveries.value, offered[side].count));
    const left = rowsWhere(value.length, (row) => value[row] > 0);
    return pickRows(OFFER_COLUMNS, { ...offered[side], value }, left);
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
