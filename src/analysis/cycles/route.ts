import type { CycleList } from "./cycleList";

/** Who pays whom. A chain stops at whoever keeps the cash, and one of own funds starts with their owner. */
export interface CycleRoute {
  readonly nodes: readonly number[];
  /** It goes on beyond these nodes. */
  readonly isCut: boolean;
}

export function routeOf(list: CycleList, cycle: number, most: number): CycleRoute {
  const first = Number(list.uses(cycle, "ownFunds"));
  const length = list.length(cycle) - first;
  return {
    nodes: Array.from({ length: Math.min(length, most) }, (_, step) => list.node(cycle, first + step)),
    isCut: length > most,
  };
}

export function routeInWords({ nodes, isCut }: CycleRoute, name: (node: number) => string): string {
  return [...nodes.map(name), ...(isCut ? ["…"] : [])].join(" → ");
}
