import { sumByKey } from "../ledger/grouping";
import type { TableDeclaration } from "./declaration";
import { perRun, planIn } from "./run";
import { good, money } from "./ledgerColumns";

export const totalsByGood = perRun((run) => {
  const { supply, demand, goods } = run.ledger;
  const { supplyRow, value } = planIn(run, "settlement").deliveries;
  const goodDelivered = supplyRow.map((row) => supply.good[row]);
  return {
    offered: sumByKey(supply.good, supply.value, goods.length),
    wanted: sumByKey(demand.good, demand.value, goods.length),
    delivered: sumByKey(goodDelivered, value, goods.length),
  };
});

/** How much of each good was offered, wanted and delivered. */
export const goods: TableDeclaration = {
  contents({ run }) {
    const { ledger } = run;
    const { offered, wanted, delivered } = totalsByGood(run);
    return {
      rowCount: offered.length,
      columns: [
        { ...good(ledger, (row) => row), screen: "good" },
        { ...money(ledger, (row) => offered[row]), screen: "supply" },
        { ...money(ledger, (row) => wanted[row]), screen: "demand" },
        { ...money(ledger, (row) => delivered[row], "barter"), screen: "delivered" },
        { ...money(ledger, (row) => offered[row] - delivered[row]), screen: "unsold" },
        { ...money(ledger, (row) => wanted[row] - delivered[row]), screen: "unmet" },
      ],
      filters: {
        unsold: (row) => offered[row] > delivered[row],
        unmet: (row) => wanted[row] > delivered[row],
      },
    };
  },
};
