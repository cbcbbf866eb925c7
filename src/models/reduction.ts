import type { Cut, Hint, Network, OptimalFlow } from "../flow/network";
import type { Ledger } from "../ledger/ledger";
import type { ProvedPlan } from "./checkPlan";
import type { Shortfall } from "./outcome";
import type { Plan } from "./plan";
import type { Terms } from "./terms";

/** `near` is the best plan of a similar round, in this ledger's rows. It need not fit: it only saves time. */
export type Reduce = (ledger: Ledger, terms: Terms, near: ProvedPlan | null) => Reduction;

/**
 * A model written as a network, with the mapping from the solver's answer back to a plan. Nothing that is
 * saved depends on the network, so its nodes, its arcs and their order may change freely.
 */
export interface Reduction<Found = Plan> {
  readonly network: Network;
  readonly hint?: Hint;
  /** Returns `tighten` if the network was a relaxation, and its optimum is not a feasible plan. */
  interpret(optimum: OptimalFlow): ProvedPlan<Found> | { readonly tighten: () => Reduction<Found> };
  explain(cuts: readonly Cut[]): Shortfall;
}
