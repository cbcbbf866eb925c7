import type { Edit } from "../analysis/whatIf/edit";
import type { Network } from "../flow/network";
import type { ReadingReport } from "../import/reading";
import type { Outcome, Solved } from "../models/outcome";
import type { CirculationPlan } from "../models/plan";
import type { Settings } from "../models/settings";
import { type Catalog, type Medium, tableIn } from "./declaration";
import type { Run } from "./run";
import type { AmountCells, NamedTable } from "./table";

export interface LoadedNetwork {
  readonly network: Network;
  readonly report: ReadingReport;
}

/** One solve of a bare network, from a DIMACS file. It has no enterprises, editions or documents: only its flows. */
export interface NetworkRun<Result extends Outcome<CirculationPlan> = Outcome<CirculationPlan>> {
  readonly loaded: LoadedNetwork;
  readonly settings: Settings;
  /** None of them applies. They stay with the project. */
  readonly edits: readonly Edit[];
  readonly outcome: Result;
}

export type SolvedNetworkRun = NetworkRun<Solved<CirculationPlan>>;

export function isNetworkRun(run: Run | NetworkRun): run is NetworkRun {
  return "network" in run.loaded;
}

/** A node goes by its number in the file. */
export function nodeLabel(node: number): number {
  return node + 1;
}

/** A row for each arc. */
export function flowsTable(
  { loaded, outcome }: SolvedNetworkRun,
  medium: Medium,
  words: Catalog,
): NamedTable {
  const { arcCount, tail, head, lower, upper, cost } = loaded.network;
  const { flow } = outcome.plan;
  const whole = (at: AmountCells["at"]): AmountCells => ({ type: "amount", decimals: 0, at });
  const costOf = (arc: number): number | bigint => {
    const product = flow[arc] * cost[arc];
    return Number.isSafeInteger(product) ? product : BigInt(flow[arc]) * BigInt(cost[arc]);
  };
  const table = tableIn(medium, words, {
    rowCount: arcCount,
    columns: [
      { type: "number", at: (arc) => nodeLabel(tail[arc]), screen: "from", file: "from" },
      { type: "number", at: (arc) => nodeLabel(head[arc]), screen: "to", file: "to" },
      { ...whole((arc) => flow[arc]), tone: "setoff", screen: "flow", file: "flow" },
      { ...whole((arc) => lower[arc]), summed: false, screen: "lower" },
      { ...whole((arc) => upper[arc]), summed: false, screen: "upper" },
      { ...whole((arc) => cost[arc]), summed: false, screen: "unitCost" },
      { ...whole(costOf), screen: "cost" },
    ],
    filters: { carrying: (arc) => flow[arc] !== 0, saturated: (arc) => flow[arc] === upper[arc] },
  });
  return { ...table, name: "flows" };
}
