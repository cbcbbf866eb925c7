import { EVERYTHING, type Shown } from "../analysis/groups/groupFilter";
import { gather, sumByKey } from "../ledger/grouping";
import type { Offers } from "../ledger/ledger";
import type { TableDeclaration } from "./declaration";
import { planIn, type SolvedRun } from "./run";
import { good, money } from "./ledgerColumns";

type GoodTotals = Record<"offered" | "wanted" | "delivered" | "received", Float64Array>;

/** Of the enterprises that are shown. All together receive just what they deliver. */
export function totalsByGood(run: SolvedRun, shown: Shown = EVERYTHING): GoodTotals {
  const { supply, demand, goods } = run.ledger;
  const { supplyRow, demandRow, value } = planIn(run, "settlement").deliveries;
  const sum = (rows: Pick<Offers, "good" | "enterprise" | "value">): Float64Array =>
    sumByKey(
      rows.good,
      rows.value.map((units, row) => (shown.enterprise(rows.enterprise[row]) ? units : 0)),
      goods.length,
    );
  const moved = (offers: Offers, rows: Int32Array): Float64Array =>
    sum({ good: gather(offers.good, rows), enterprise: gather(offers.enterprise, rows), value });
  return {
    offered: sum(supply),
    wanted: sum(demand),
    delivered: moved(supply, supplyRow),
    received: moved(demand, demandRow),
  };
}

/** How much of each good was offered, wanted and delivered. */
export const goods = (shown?: Shown): TableDeclaration => ({
  contents({ run }) {
    const { ledger } = run;
    const { offered, wanted, delivered, received } = totalsByGood(run, shown);
    return {
      rowCount: offered.length,
      columns: [
        { ...good(ledger, (row) => row), screen: "good" },
        { ...money(ledger, (row) => offered[row]), screen: "supply" },
        { ...money(ledger, (row) => wanted[row]), screen: "demand" },
        { ...money(ledger, (row) => delivered[row], "barter"), screen: "delivered" },
        { ...money(ledger, (row) => offered[row] - delivered[row]), screen: "unsold" },
        { ...money(ledger, (row) => wanted[row] - received[row]), screen: "unmet" },
      ],
      filters: {
        unsold: (row) => offered[row] > delivered[row],
        unmet: (row) => wanted[row] > received[row],
      },
      shownBy: () => (row) => offered[row] + wanted[row] > 0,
    };
  },
});
