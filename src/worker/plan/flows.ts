import { planIn } from "../session";
import type { TableDefinition } from "../table/source";
import { PlanColumns } from "./planColumns";

export const flows: TableDefinition = (context) => {
  const make = new PlanColumns(context);
  const { input } = make.run;
  if (input.kind !== "network") throw new Error("Flows belong to a bare network");
  const { arcCount, tail, head, lower, upper, cost } = input.network;
  const { flow } = planIn(make.run, "circulation");
  return {
    rowCount: arcCount,
    columns: [
      { ...make.head("from"), type: "number", at: (arc) => tail[arc] + 1 },
      { ...make.head("to"), type: "number", at: (arc) => head[arc] + 1 },
      make.money("flow", (arc) => flow[arc], "setoff"),
      { ...make.money("lower", (arc) => lower[arc]), summed: false },
      { ...make.money("upper", (arc) => upper[arc]), summed: false },
      { ...make.money("unitCost", (arc) => cost[arc]), summed: false },
      make.money("cost", (arc) => {
        const product = flow[arc] * cost[arc];
        return Number.isSafeInteger(product) ? product : BigInt(flow[arc]) * BigInt(cost[arc]);
      }),
    ],
    filters: [
      make.filter("carrying", (arc) => flow[arc] !== 0),
      make.filter("saturated", (arc) => flow[arc] === upper[arc]),
    ],
  };
};
