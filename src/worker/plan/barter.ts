import { deliveryQuantity } from "../../analysis/deliveryFigures";
import { sumByKey } from "../../ledger/grouping";
import { NO_PRICE } from "../../ledger/ledger";
import { parseUnits, RATE_DECIMALS } from "../../ledger/money";
import { ledgerIn, perRun, planIn } from "../session";
import type { Column, TableDefinition } from "../table/source";
import { PlanColumns, when } from "./planColumns";

const QUANTITY_DECIMALS = 4;

export const deliveries: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { ledger } = make;
  const { supply, demand, decimals } = ledger;
  const plan = planIn(make.run, "settlement").deliveries;
  const { supplyRow, demandRow, value, routeCost } = plan;
  const price = (row: number): number => supply.price[supplyRow[row]];
  const quantity = (row: number): number | bigint =>
    parseUnits(deliveryQuantity(ledger, plan, row) ?? "", QUANTITY_DECIMALS)?.units ?? NaN;
  const transport = (row: number): bigint => BigInt(value[row]) * BigInt(routeCost[row]);
  return {
    rowCount: plan.count,
    columns: [
      make.enterprise("seller", (row) => supply.enterprise[supplyRow[row]]),
      make.enterprise("buyer", (row) => demand.enterprise[demandRow[row]]),
      { ...make.head("good"), type: "label", labels: ledger.goods, at: (row) => supply.good[supplyRow[row]] },
      make.money("value", (row) => value[row], "barter"),
      ...when<Column>(
        supply.price.some((each) => each !== NO_PRICE),
        {
          ...make.money("price", (row) => (price(row) === NO_PRICE ? NaN : price(row))),
          decimals: ledger.priceDecimals,
          summed: false,
        },
        { ...make.money("quantity", quantity), decimals: QUANTITY_DECIMALS, keep: 0, summed: false },
      ),
      ...when(ledger.routes, {
        ...make.money("transport", transport),
        decimals: decimals + RATE_DECIMALS,
        keep: decimals,
      }),
    ],
  };
};

const goodsOf = perRun((run) => {
  const { supply, demand, goods } = ledgerIn(run);
  const { supplyRow, value } = planIn(run, "settlement").deliveries;
  return {
    offered: sumByKey(supply.good, supply.value, goods.length),
    wanted: sumByKey(demand.good, demand.value, goods.length),
    delivered: sumByKey(
      supplyRow.map((row) => supply.good[row]),
      value,
      goods.length,
    ),
  };
});

export const goods: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { offered, wanted, delivered } = goodsOf(make.run);
  return {
    rowCount: offered.length,
    columns: [
      { ...make.head("good"), type: "label", labels: make.ledger.goods, at: (good) => good },
      make.money("supply", (good) => offered[good]),
      make.money("demand", (good) => wanted[good]),
      make.money("delivered", (good) => delivered[good], "barter"),
      make.money("unsold", (good) => offered[good] - delivered[good]),
      make.money("unmet", (good) => wanted[good] - delivered[good]),
    ],
    filters: [
      make.filter("unsold", (good) => offered[good] > delivered[good]),
      make.filter("unmet", (good) => wanted[good] > delivered[good]),
    ],
  };
};
