import type { Side } from "../flow/network";
import { parseUnits } from "../ledger/money";
import type { Model } from "./model";
import type { Plan } from "./plan";
import { OBJECTIVE_DECIMALS, type Proof } from "./proof";
import type { Refused } from "./solveError";

export type Outcome<Found = Plan> = Solved<Found> | Infeasible | Refused;

/**
 * A plan that has passed its audit and is proved optimal. No other plan leaves this folder. With goods in lots, it is
 * proved so around its deliveries, and against a bound: see `provedShare`.
 */
export interface Solved<Found = Plan> {
  readonly status: "optimal";
  readonly model: Model;
  /** The result of the verifier and the audit. */
  readonly verified: true;
  readonly plan: Found;
  readonly totals: Totals;
  readonly proof: Proof;
  readonly seconds: Seconds;
}

export interface Infeasible {
  readonly status: "infeasible";
  readonly model: Model;
  /** The verifier has confirmed the cut behind the shortfall. */
  readonly verified: true;
  readonly shortfall: Shortfall;
  readonly seconds: Seconds;
}

export interface Seconds {
  readonly solve: number;
  readonly verify: number;
}

/** In the ledger's units. A bare circulation has an objective alone. */
export interface Totals {
  readonly total: number;
  /** Under redistribution this is negative when the limits force more debt than there was. */
  readonly cleared: number;
  readonly remaining: number;
  readonly borrowed: number;
  /** The part of `borrowed` that comes from the pool. The rest is targeted credit. */
  readonly fromPool: number;
  /** The part of `borrowed` that is above the borrowers' remaining claims. */
  readonly uncovered: number;
  readonly ownFunds: number;
  readonly barter: number;
  /** The pool that was on offer. */
  readonly pool: number;
  /** Each further unit of pool adds at most this to the objective, and each unit less takes at least this. */
  readonly poolGain: number;
  /** Exact decimal text, since these two can pass 2^53 units. */
  readonly transportCost: string;
  readonly objective: string;
  /** Only with goods in lots. */
  readonly lots?: LotTotals;
}

export interface LotTotals {
  /** All the balancing payments. */
  readonly balancing: number;
  /** No plan with as little cash has a higher objective. Exact decimal text. */
  readonly bound: string;
}

export const NO_TOTALS: Totals = {
  total: 0,
  cleared: 0,
  remaining: 0,
  borrowed: 0,
  fromPool: 0,
  uncovered: 0,
  ownFunds: 0,
  barter: 0,
  pool: 0,
  poolGain: 0,
  transportCost: "0",
  objective: "0",
};

/** A group that must settle `required` with the rest, and can settle only `available`. */
export interface Shortfall {
  readonly code: "minimums" | "limits" | "bounds";
  /** Whether too much has to leave the group ("surplus") or too little can reach it. */
  readonly side: Side;
  /** Enterprises, or the nodes of a bare network. */
  readonly members: Int32Array;
  /** Exact decimal text. */
  readonly required: string;
  readonly available: string;
  readonly missing: string;
  /** The minimums or limits that cause it, largest first; at most a few. */
  readonly causes: readonly ShortfallCause[];
  readonly causeCount: number;
}

export interface ShortfallCause {
  readonly kind: "minimum" | "pair-limit" | "debt-limit" | "arc";
  /** Enterprises or nodes. A debt limit has no `to`. */
  readonly from: number;
  readonly to: number | null;
  readonly amount: string;
}

/** With `OBJECTIVE_DECIMALS` more than the ledger's `decimals`. */
export function objectiveOf({ totals: { objective } }: Pick<Solved, "totals">, decimals: number): bigint {
  const size = parseUnits(objective.replace("-", ""), decimals + OBJECTIVE_DECIMALS)?.units ?? 0n;
  return objective.startsWith("-") ? -size : size;
}

/** Null for a plan that is proved the best. Otherwise the least that it is worth of the best, from 0 to 1. */
export function provedShare({ objective, lots }: Totals): number | null {
  if (!lots || lots.bound === objective) return null;
  return Math.max(0, Number(objective)) / Number(lots.bound) || 0;
}
