import { deliveryQuantity, deliveryTransportCost } from "../analysis/deliveryFigures";
import { positionsOf } from "../analysis/positions";
import type { Network } from "../flow/network";
import { debtId } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import { NO_PRICE, type Input, type Ledger } from "../ledger/ledger";
import { formatTrimmed } from "../ledger/money";
import type { Solved } from "../models/outcome";
import type { Deliveries, Loans, RedistributionPlan, SettlementPlan } from "../models/plan";
import { carriedColumns, moneyColumn, withParties, type ByRow } from "./ledgerColumns";
import { MODEL_TABLES } from "./resultFiles";
import { numberColumn, termColumn, textColumn, type Table } from "./table";

/** The tables that describe a plan. Scripts rely on their names and on the order of their first columns. */
export function resultTables(input: Input, { model, plan }: Solved): Table[] {
  if (input.kind === "network") return plan.kind === "circulation" ? [flows(input.network, plan.flow)] : [];
  const { ledger } = input;
  if (plan.kind === "circulation") return [];
  if (plan.kind === "redistribution") return [newDebts(ledger, plan), positions(ledger, plan)];
  const wanted: readonly string[] = MODEL_TABLES[model];
  return [
    offsets(ledger, plan.settled),
    loans(ledger, plan.loans),
    deliveries(ledger, plan.deliveries),
    positions(ledger, plan),
  ].filter(({ name }) => wanted.includes(name));
}

function offsets(ledger: Ledger, settled: Float64Array): Table {
  const { debts } = ledger;
  const own = [
    textColumn("id", (debt) => debtId(debts, debt)),
    ...withParties(
      ledger,
      { debtor: (debt) => debts.debtor[debt], creditor: (debt) => debts.creditor[debt] },
      [
        moneyColumn(ledger, "amount", (debt) => debts.amount[debt]),
        moneyColumn(ledger, "set_off", (debt) => settled[debt]),
        moneyColumn(ledger, "remainder", (debt) => debts.amount[debt] - settled[debt]),
      ],
    ),
  ];
  // A carried column must not shadow one of ours in a script that reads by header.
  const taken = new Set(own.map(({ header }) => header));
  const carried = carriedColumns(debts, (header) => taken.has(header));
  return { name: "offsets", rowCount: debts.count, columns: [...own, ...carried] };
}

function loans(ledger: Ledger, { pool, targeted, cash }: Loans): Table {
  const involved = rowsWhere(pool.length, (index) => pool[index] + targeted[index] + cash[index] > 0);
  const amounts = Object.entries({ pool, targeted, cash }).map(([header, units]) =>
    moneyColumn(ledger, header, (row) => units[involved[row]]),
  );
  const columns = withParties(ledger, { enterprise: (row) => involved[row] }, amounts);
  return { name: "loans", rowCount: involved.length, columns };
}

function deliveries(ledger: Ledger, plan: Deliveries): Table {
  const { supply, demand, goods, priceDecimals } = ledger;
  const parties: Record<string, ByRow> = {
    seller: (row) => supply.enterprise[plan.supplyRow[row]],
    buyer: (row) => demand.enterprise[plan.demandRow[row]],
  };
  const columns = withParties(ledger, parties, [
    textColumn("good", (row) => goods[supply.good[plan.supplyRow[row]]]),
    moneyColumn(ledger, "value", (row) => plan.value[row]),
    numberColumn("price", (row) => {
      const price = supply.price[plan.supplyRow[row]];
      return price === NO_PRICE ? "" : formatTrimmed(price, priceDecimals);
    }),
    numberColumn("quantity", (row) => deliveryQuantity(ledger, plan, row) ?? ""),
    numberColumn("transport_cost", (row) => deliveryTransportCost(ledger, plan, row)),
  ]);
  return { name: "deliveries", rowCount: plan.count, columns };
}

function newDebts(ledger: Ledger, { count, debtor, creditor, amount, before }: RedistributionPlan): Table {
  const columns = withParties(ledger, { debtor: (row) => debtor[row], creditor: (row) => creditor[row] }, [
    moneyColumn(ledger, "amount", (row) => amount[row]),
    moneyColumn(ledger, "before", (row) => before[row]),
    termColumn("new_relationship", (row) => (before[row] === 0 ? "yes" : "no")),
  ]);
  return { name: "new-debts", rowCount: count, columns };
}

function positions(ledger: Ledger, plan: SettlementPlan | RedistributionPlan): Table {
  const { owesBefore, owedBefore, owesAfter, owedAfter } = positionsOf(ledger, plan);
  const figures = {
    owes_before: owesBefore,
    owed_before: owedBefore,
    owes_after: owesAfter,
    owed_after: owedAfter,
  };
  const amounts = Object.entries(figures).map(([header, units]) =>
    moneyColumn(ledger, header, (row) => units[row]),
  );
  const columns = withParties(ledger, { enterprise: (row) => row }, amounts);
  return { name: "positions", rowCount: ledger.enterprises.count, columns };
}

function flows({ arcCount, tail, head }: Network, flow: Float64Array): Table {
  const columns = [
    numberColumn("from", (arc) => String(tail[arc] + 1)),
    numberColumn("to", (arc) => String(head[arc] + 1)),
    numberColumn("flow", (arc) => String(flow[arc])),
  ];
  return { name: "flows", rowCount: arcCount, columns };
}
