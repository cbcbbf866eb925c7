// A lot that is far too large for what its enterprise trades in return. Undoing it takes more than a local search.
import { groupBy, sumByKey } from "../../ledger/grouping";
import type { Ledger, Offers } from "../../ledger/ledger";
import { quantitiesOf } from "../../ledger/quantities";
import type { Balanced } from "./leastCash";

/** The share of what an enterprise buys or sells that may be paid in cash. */
const MOST_IN_CASH = 0.25;

/** Each enterprise with more cash than that must do with one less of its dearest lots. Null if there is none. */
export function withoutLopsided(ledger: Ledger, { deliveries, cash }: Balanced): Ledger | null {
  function capped(offers: Offers, rows: Int32Array, sign: number): Offers {
    const { quantity, lot } = quantitiesOf(offers);
    const [traded, worth] = [deliveries.quantity ?? deliveries.value, deliveries.value].map((figures) =>
      sumByKey(rows, figures, offers.count),
    );
    const turnover = sumByKey(offers.enterprise, worth, cash.length);
    const suspects = [...new Set(rows)].filter((row) => {
      const enterprise = offers.enterprise[row];
      return sign * cash[enterprise] > MOST_IN_CASH * turnover[enterprise];
    });
    if (suspects.length === 0) return offers;
    const lotValue = (row: number): number => (worth[row] / traded[row]) * lot[row];
    const less = quantity.slice();
    for (const own of groupBy(suspects, (row) => offers.enterprise[row])) {
      const dearest = own.reduce((most, row) => (lotValue(row) > lotValue(most) ? row : most));
      less[dearest] = traded[dearest] - lot[dearest];
    }
    return { ...offers, quantity: less };
  }
  const supply = capped(ledger.supply, deliveries.supplyRow, 1);
  const demand = capped(ledger.demand, deliveries.demandRow, -1);
  return supply === ledger.supply && demand === ledger.demand ? null : { ...ledger, supply, demand };
}
