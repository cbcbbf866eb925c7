import { EVERYTHING, type Shown } from "../analysis/groups/groupFilter";
import { REASONS, untradedByGood } from "../analysis/untraded";
import { gather, sumByKey } from "../ledger/grouping";
import type { Offers } from "../ledger/ledger";
import { isInLots } from "../ledger/quantities";
import { MODELS } from "../models/model";
import { SETTINGS } from "../models/settings";
import type { PlacedColumn, TableDeclaration } from "./declaration";
import { tieRuleOf } from "./editions";
import { perRun, planIn, type SolvedRun } from "./run";
import { good, measure, money, price, quantity } from "./ledgerColumns";

type GoodTotals = Record<"offered" | "wanted" | "delivered" | "received", Float64Array>;

/** Of the enterprises that are shown. All together receive just what they deliver. */
export function totalsByGood(
  run: SolvedRun,
  shown: Shown = EVERYTHING,
  column: "value" | "quantity" = "value",
): GoodTotals {
  const { supply, demand, goods } = run.ledger;
  const { deliveries } = planIn(run, "settlement");
  const { supplyRow, demandRow } = deliveries;
  const sum = (rows: Pick<Offers, "good" | "enterprise">, amounts?: Float64Array | null): Float64Array =>
    sumByKey(
      rows.good,
      (amounts ?? new Float64Array(rows.good.length)).map((units, row) =>
        shown.enterprise(rows.enterprise[row]) ? units : 0,
      ),
      goods.length,
    );
  const moved = (offers: Offers, rows: Int32Array): Float64Array =>
    sum({ good: gather(offers.good, rows), enterprise: gather(offers.enterprise, rows) }, deliveries[column]);
  return {
    offered: sum(supply, supply[column]),
    wanted: sum(demand, demand[column]),
    delivered: moved(supply, supplyRow),
    received: moved(demand, demandRow),
  };
}

/** Of the whole round, whichever groups are shown. */
const untradedIn = perRun((run) =>
  untradedByGood(run.ledger, planIn(run, "settlement").deliveries, {
    priority: SETTINGS.alpha.appliesTo(MODELS[run.outcome.model]) ? Number(run.settings.alpha) : 1,
    isHeldBack: tieRuleOf(run) === "reduce",
  }),
);

/** How much of each good was offered, wanted and delivered. */
export const goods = (shown?: Shown): TableDeclaration => ({
  contents({ run, words }) {
    const { ledger } = run;
    const { offered, wanted, delivered, received } = totalsByGood(
      run,
      shown,
      isInLots(ledger) ? "quantity" : "value",
    );
    const inMoney = (): PlacedColumn[] => [
      { ...money(ledger, (row) => offered[row]), screen: "supply" },
      { ...money(ledger, (row) => wanted[row]), screen: "demand" },
      { ...money(ledger, (row) => delivered[row], "barter"), screen: "delivered" },
      { ...money(ledger, (row) => offered[row] - delivered[row]), screen: "unsold" },
      { ...money(ledger, (row) => wanted[row] - received[row]), screen: "unmet" },
    ];
    const inLots = (): PlacedColumn[] => {
      const values = totalsByGood(run, shown).delivered;
      const untraded = untradedIn(run);
      return [
        { ...measure(ledger, (row) => row), screen: "measure" },
        { ...quantity((row) => offered[row]), screen: "supply" },
        { ...quantity((row) => wanted[row]), screen: "demand" },
        { ...quantity((row) => delivered[row]), screen: "traded" },
        { ...money(ledger, (row) => values[row], "barter"), screen: "value" },
        { ...price(ledger, (row) => untraded[row].lowestPrice), keep: 0, screen: "lowestPrice" },
        { ...price(ledger, (row) => untraded[row].highestPrice), keep: 0, screen: "highestPrice" },
        {
          type: "label",
          labels: REASONS.map((reason) => words.lots.reasons[reason]),
          at: (row) => REASONS.indexOf(untraded[row].reason),
          screen: "whyLeft",
        },
      ];
    };
    return {
      rowCount: offered.length,
      columns: [
        { ...good(ledger, (row) => row), screen: "good" },
        ...(isInLots(ledger) ? inLots() : inMoney()),
      ],
      filters: {
        unsold: (row) => offered[row] > delivered[row],
        unmet: (row) => wanted[row] > received[row],
      },
      shownBy: () => (row) => offered[row] + wanted[row] > 0,
    };
  },
});
