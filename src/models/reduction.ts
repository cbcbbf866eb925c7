import type { Cut, Network, OptimalFlow } from "../flow/network";
import type { ProvedPlan } from "./checkPlan";
import type { Shortfall } from "./outcome";

/**
 * A model written as a network, with the mapping from the solver's answer back to a plan. Nothing that is
 * saved depends on the network, so its nodes, its arcs and their order may change freely.
 */
export interface Reduction {
  readonly network: Network;
  /** Returns `tighten` if the network was a relaxation, and its optimum is not a feasible plan. */
  interpret(optimum: OptimalFlow): ProvedPlan | { readonly tighten: () => Reduction };
  explain(cuts: readonly Cut[]): Shortfall;
}
