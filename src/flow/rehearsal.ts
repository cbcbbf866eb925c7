/*
 * An engine compiles a WebAssembly function well only once it has run for a while, and a call that is under way stays
 * slow. Much of a large solve is a few long calls. So the first is preceded by a small one, whose answer is not used.
 */
import { allocateNetwork, type Network } from "./network";

/** A smaller solve would not win the time back. */
const LEAST_ARCS = 300_000;
const [NODES, ARCS] = [4001, 40_000];

let isRehearsed = false;

/** Null if there has been one, or none is needed. */
export function rehearsalFor({ arcCount }: Network): Network | null {
  if (isRehearsed || arcCount < LEAST_ARCS) return null;
  isRehearsed = true;
  const network = allocateNetwork(NODES, ARCS);
  // Remainders of squares are as well mixed as random numbers.
  for (let arc = 0; arc < ARCS; arc++) {
    const mixed = (arc * arc) % 1_000_003;
    network.tail[arc] = arc % NODES;
    network.head[arc] = mixed % NODES;
    network.upper[arc] = 1 + (mixed % 997);
  }
  network.cost.fill(-1);
  return network;
}
