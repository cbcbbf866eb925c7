import type { ResultTable } from "./declaration";
import { planIn } from "./finishedRun";
import type { AmountCells } from "./table";

/** A row for each arc of a bare network. */
export const flows: ResultTable<"flows"> = {
  name: "flows",
  models: (model) => model === "circulation",
  contents({ run }) {
    if (run.input.kind !== "network") throw new Error("Flows belong to a bare network");
    const { arcCount, tail, head, lower, upper, cost } = run.input.network;
    const { flow } = planIn(run, "circulation");
    const whole = (at: AmountCells["at"]): AmountCells => ({ type: "amount", decimals: 0, at });
    const costOf = (arc: number): number | bigint => {
      const product = flow[arc] * cost[arc];
      return Number.isSafeInteger(product) ? product : BigInt(flow[arc]) * BigInt(cost[arc]);
    };
    return {
      rowCount: arcCount,
      columns: [
        { type: "number", at: (arc) => tail[arc] + 1, screen: "from", file: "from" },
        { type: "number", at: (arc) => head[arc] + 1, screen: "to", file: "to" },
        { ...whole((arc) => flow[arc]), tone: "setoff", screen: "flow", file: "flow" },
        { ...whole((arc) => lower[arc]), summed: false, screen: "lower" },
        { ...whole((arc) => upper[arc]), summed: false, screen: "upper" },
        { ...whole((arc) => cost[arc]), summed: false, screen: "unitCost" },
        { ...whole(costOf), screen: "cost" },
      ],
      filters: { carrying: (arc) => flow[arc] !== 0, saturated: (arc) => flow[arc] === upper[arc] },
    };
  },
};
