// Carries a plan from one selection of a round's rows to another.
import { originalRow } from "../../ledger/debts";
import { gather, rowsWhere } from "../../ledger/grouping";
import type { Ledger, Offers } from "../../ledger/ledger";
import { deliveriesOf, deliveryRows, type Plan } from "../../models/plan";

/** A plan, with the ledger of what takes part in it. */
export interface PlannedLedger {
  readonly ledger: Ledger;
  readonly plan: Plan;
}

/** What an issued plan gave to the rows of `staying`, which must all be among its own. */
export function issuedTo(staying: Ledger, { ledger, plan }: PlannedLedger): Plan {
  if (plan.kind === "redistribution") return plan;
  let found = 0;
  const debts = rowsWhere(ledger.debts.count, (debt) => {
    const stays =
      found < staying.debts.count && originalRow(staying.debts, found) === originalRow(ledger.debts, debt);
    if (stays) found++;
    return stays;
  });
  const [supply, demand] = (["supply", "demand"] as const).map(
    (side) => new Map(Array.from(offersAmong(staying[side], ledger[side]), (among, row) => [among, row])),
  );
  const deliveries = deliveryRows(plan.deliveries).flatMap((row) => {
    const [supplyRow, demandRow] = [supply.get(row.supplyRow), demand.get(row.demandRow)];
    return supplyRow === undefined || demandRow === undefined ? [] : { ...row, supplyRow, demandRow };
  });
  // Balancing payments stay as they are: enterprises keep their numbers.
  return { ...plan, settled: gather(plan.settled, debts), deliveries: deliveriesOf(deliveries) };
}

/** For each of some offers, its row among `all`. An enterprise's offers all stay or all go, and keep their order. */
export function offersAmong(some: Offers, all: Offers): Int32Array {
  const stays = new Set(some.enterprise);
  return rowsWhere(all.count, (row) => stays.has(all.enterprise[row]));
}
