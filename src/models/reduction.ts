import type { Cut, Network, OptimalFlow } from "../flow/network";
import type { Shortfall, Totals } from "./outcome";
import type { Plan } from "./plan";

/** A model written as a network, with the way back from the solver's answer to the user's terms. */
export interface Reduction {
  readonly network: Network;
  interpret(optimum: OptimalFlow): Interpretation;
  explain(cuts: readonly Cut[]): Shortfall;
}

/** A plan has no totals until it has passed its audit against the input. */
export interface Draft {
  readonly plan: Plan;
  /** Throws a Refusal if the plan breaks a rule, or is not worth what its flow was proved to be. */
  audit(): Totals;
}

export type Interpretation =
  | Draft
  /** The network was a relaxation, and its optimum is no plan. Reduce again with these debtors routed. */
  | { readonly debtorsToRoute: Int32Array };

export const NO_TOTALS: Totals = {
  total: 0,
  cleared: 0,
  remaining: 0,
  borrowed: 0,
  barter: 0,
  pool: 0,
  poolGain: 0,
  transportCost: "0",
  objective: "0",
};
