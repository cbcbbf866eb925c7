/*
 * The solver's kernel, in AssemblyScript: TypeScript with machine types, which the build compiles to WebAssembly.
 * It has no closures and no destructuring, and its objects are `@unmanaged`: see memory.ts. ../solveFlow.ts defines
 * the terms and the method. It is three times as fast as JavaScript on a small real network, and 1.4 to 2.6 times on
 * later solves of a million debts; the price is a copy of the network.
 */
import { findCuts } from "./cut";
import { solveByCore } from "./cyclicCore";
import { numberByNeighbourhood, renumber, restore } from "./locality";
import { allocate, Column, releaseAll } from "./memory";
import { Network } from "./network";
import { solveInStages } from "./stages";

export { acceptFlow, acceptOptimum, checkNetwork } from "./check";
export { numberByNeighbourhood } from "./locality";
export { sortArcs } from "./sortArcs";

/** Frees what the last solve has left. */
export function reset(): void {
  releaseAll();
}

/** Doubles, since an address may not fit a signed integer. */
export function reserve(bytes: f64): f64 {
  return f64(allocate(u64(bytes)));
}

export function networkAt(
  nodeCount: i32,
  arcCount: i32,
  stageCount: i32,
  supply: Column<f64>,
  tail: Column<i32>,
  head: Column<i32>,
  lower: Column<f64>,
  upper: Column<f64>,
  costs: Column<f64>,
  flow: Column<f64>,
  potentials: Column<f64>,
): Network {
  return new Network(
    nodeCount,
    arcCount,
    stageCount,
    supply,
    tail,
    head,
    lower,
    upper,
    costs,
    flow,
    potentials,
  );
}

/** The network must have passed `checkNetwork`. Fills its flow and potentials and returns true, or else fills the two cuts. */
export function solve(
  network: Network,
  patience: i32,
  withDeficit: Column<u8>,
  withSurplus: Column<u8>,
): bool {
  const nodeCount = network.nodeCount;
  const numberOf = Column.blank<i32>(nodeCount);
  const isRenumbered = numberByNeighbourhood(
    nodeCount,
    network.arcCount,
    network.tail,
    network.head,
    numberOf,
  );
  if (isRenumbered) renumber(network, numberOf);
  const isFeasible = solveByCore(network, patience) || solveInStages(network, patience);
  if (!isFeasible) findCuts(network, withDeficit, withSurplus);
  if (isRenumbered) {
    for (let stage = 0; stage < network.stageCount; stage++)
      restore(network.potential(stage), numberOf, nodeCount);
    restore(withDeficit, numberOf, nodeCount);
    restore(withSurplus, numberOf, nodeCount);
  }
  return isFeasible;
}
