import type { CycleList } from "../../analysis/cycles/cycleList";
import type { TableContext, TableDefinition, TableSource } from "../table/source";
import { cyclesIn } from "./roundCycles";

const NAMES_IN_ROUTE = 4;

function cycles({ session, translator }: TableContext): TableSource {
  const t = translator.getFixedT(null, "explore");
  const { list, listed } = cyclesIn(session);
  const { decimals, enterprises } = list.ledger;
  const names = (node: number): string => enterprises.name.at(node) ?? t("bank");
  const filters =
    list.plan.kind === "redistribution"
      ? (["setoff", "newDebt"] as const)
      : (["setoff", "loan", "delivery"] as const);
  return {
    rowCount: listed,
    columns: [
      { id: "cycle", header: t("cycles.column.number"), type: "number", at: (cycle) => cycle + 1 },
      {
        id: "route",
        header: t("cycles.column.route"),
        type: "text",
        values: { at: (cycle) => route(list, cycle, names) },
      },
      { id: "steps", header: t("cycles.column.steps"), type: "number", at: (cycle) => list.length(cycle) },
      {
        id: "amount",
        header: t("cycles.column.amount"),
        type: "amount",
        decimals,
        summed: false,
        at: (cycle) => list.amount(cycle),
      },
    ],
    filters: filters.map((id) => ({
      id,
      label: t(`cycles.filter.${id}`),
      keeps: (cycle) => (id === "setoff" ? list.usesOnly(cycle, "debt") : list.uses(cycle, id)),
    })),
    concerns: (cycle, enterprise) => list.passesThrough(cycle, (node) => node === enterprise),
    mentions: (pattern) => {
      const found = Uint8Array.from({ length: enterprises.count + 1 }, (_, node) =>
        Number(pattern.test(names(node))),
      );
      const isFound = (node: number): boolean => found[node] === 1;
      return (cycle) => list.passesThrough(cycle, isFound);
    },
  };
}

function route(list: CycleList, cycle: number, names: (node: number) => string): string {
  const length = Math.min(list.length(cycle), NAMES_IN_ROUTE);
  const first = Array.from({ length }, (_, step) => names(list.node(cycle, step)));
  return [...first, ...(length < list.length(cycle) ? ["…"] : [])].join(" → ");
}

export const EXPLORE_TABLES = { cycles } satisfies Record<string, TableDefinition>;
