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
