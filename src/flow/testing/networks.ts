import fc from "fast-check";
import { allocateNetwork, type Network } from "../network";

export type ArcRow = [tail: number, head: number, lower: number, upper: number, cost: number];

export function networkOf(supply: number[], arcs: ArcRow[]): Network {
  const network = allocateNetwork(supply.length, arcs.length);
  network.supply.set(supply);
  (["tail", "head", "lower", "upper", "cost"] as const).forEach((column, place) =>
    network[column].set(arcs.map((arc) => arc[place])),
  );
  return network;
}

/**
 * Networks with loops and parallel arcs. Supplies come from a hidden flow, then a small change may make it
 * infeasible.
 */
export function randomNetworks(widestCost: number, maxNodes: number) {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  return whole(1, maxNodes).chain((nodes) => {
    const node = whole(0, nodes - 1);
    const arc = fc.tuple(
      node,
      node,
      whole(-3, 5),
      whole(0, 20),
      whole(0, 20),
      whole(-widestCost, widestCost),
      fc.oneof(whole(0, 1), whole(-widestCost, widestCost)),
    );
    const arcs = fc.array(arc, { maxLength: 5 * nodes, size: "max" });
    return fc.tuple(arcs, node, node, whole(0, 25)).map(([rows, from, to, nudge]) => {
      const supply = new Array<number>(nodes).fill(0);
      for (const [tail, head, lower, hidden] of [...rows, [from, to, nudge, 0] as const]) {
        supply[tail] += lower + hidden;
        supply[head] -= lower + hidden;
      }
      const arcRows = rows.map(([tail, head, lower, hidden, spare, cost]): ArcRow => [
        tail,
        head,
        lower,
        lower + hidden + spare,
        cost,
      ]);
      return { ...networkOf(supply, arcRows), tieBreaks: [Float64Array.from(rows, (row) => row[6])] };
    });
  });
}

/** Seeded debts between any two of `size` nodes, each with a weight up to `heaviest`. */
export function mixedDebts(size: number, count: number, heaviest: number, seed: number): ArcRow[] {
  const upTo = (max: number) => fc.noBias(fc.integer({ min: 0, max }));
  const debts = fc.tuple(upTo(size - 1), upTo(size - 1), upTo(9999), upTo(heaviest - 1));
  return fc
    .sample(debts, { numRuns: count, seed })
    .map(([from, to, amount, weight]) => [from, to, 0, 1 + amount, -1 - weight]);
}
