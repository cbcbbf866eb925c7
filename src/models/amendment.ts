/*
 * An amendment is the best plan that lies nearest to an issued one. Each line of the plan becomes two arcs: one up to
 * its issued amount, where a unit undoes a change, and one for the rest, where a unit makes one. The sum of absolute
 * changes is then a further set of costs, like any other tie-break.
 */
import { allocateNetwork, type Network } from "../flow/network";
import type { ArcRange } from "./networkBuilder";
import type { Plan } from "./plan";
import { isBest, type Criterion } from "./proof";
import { audit } from "./solveError";

/** `reduce`: no line may pass its issued amount. `most`: the best plan outright. */
export const GOALS = ["reduce", "most"] as const;
export type Goal = (typeof GOALS)[number];

/** The rule that chose a plan among equally good ones. */
export type TieRule = "even" | "any" | Goal;

export interface Amendment {
  readonly goal: Goal;
  /** What the issued plan gave to the rows that still take part. It need not balance. */
  readonly issued: Plan;
}

export function issuedAs<Kind extends Plan["kind"]>(
  kind: Kind,
  amendment: Amendment | null,
): Extract<Plan, { kind: Kind }> | null {
  audit(!amendment || amendment.issued.kind === kind, "the issued plan is of another model");
  return (amendment?.issued ?? null) as Extract<Plan, { kind: Kind }> | null;
}

/** Arcs whose changes a tie-break counts. */
export interface IssuedArcs {
  readonly criterion: Criterion;
  readonly arcs: ArcRange;
  /** By the arc's place in the range. */
  readonly issued: (place: number) => number;
}

export interface SplitNetwork {
  readonly network: Network;
  /** Gives the flow on the arcs as they were before the split. */
  readonly join: (flow: Float64Array) => Float64Array;
}

/** `criteria` names the network's cost and its tie-breaks. With no amendment, the network stays as it is. */
export function splitAtIssued(
  whole: Network,
  criteria: readonly Criterion[],
  lines: readonly IssuedArcs[],
  amendment: Amendment | null,
): SplitNetwork {
  if (!amendment) return { network: whole, join: (flow) => flow };
  const { arcCount, lower, upper, tieBreaks = [] } = whole;
  const forEachLine = (visit: (arc: number, issued: number, rank: number) => void): void => {
    for (const { criterion, arcs, issued } of lines) {
      const rank = criteria.indexOf(criterion) - 1;
      for (let arc = arcs.start; arc < arcs.end; arc++)
        visit(arc, Math.min(issued(arc - arcs.start), upper[arc]), rank);
    }
  };
  const mayRise = (arc: number, issued: number): boolean => amendment.goal === "most" && issued < upper[arc];

  // Most lines were issued at one of their bounds, and need no second arc.
  const split: number[] = [];
  forEachLine((arc, issued) => mayRise(arc, issued) && issued > lower[arc] && split.push(arc));
  const network = {
    ...allocateNetwork(whole.nodeCount, arcCount + split.length),
    supply: whole.supply,
    tieBreaks: tieBreaks.map(() => new Float64Array(arcCount + split.length)),
  };
  const copy = (from: Float64Array | Int32Array, to: Float64Array | Int32Array): void => {
    to.set(from);
    split.forEach((arc, twin) => (to[arcCount + twin] = from[arc]));
  };
  for (const column of ["tail", "head", "cost"] as const) copy(whole[column], network[column]);
  tieBreaks.forEach((cost, rank) => copy(cost, network.tieBreaks[rank]));
  network.lower.set(lower);
  network.upper.set(upper);

  let twin = arcCount;
  forEachLine((arc, issued, rank) => {
    const change = network.tieBreaks[rank];
    if (mayRise(arc, issued) && issued <= lower[arc]) {
      change[arc] = 1;
      return;
    }
    change[arc] = -1;
    network.upper[arc] = issued;
    if (!mayRise(arc, issued)) return;
    change[twin] = 1;
    network.upper[twin++] = upper[arc] - issued;
  });

  function join(flow: Float64Array): Float64Array {
    const joined = flow.slice(0, arcCount);
    split.forEach((arc, place) => (joined[arc] += flow[arcCount + place]));
    return joined;
  }
  return { network, join };
}

/**
 * Whether a line could not do better by moving within its bounds. `margin` is given what a unit gains under the
 * tie-break that counts changes: 1 below the issued amount, and -1 above it.
 */
export type LineCheck = (
  margin: (gain: number) => number,
  line: Readonly<Record<"amount" | "least" | "most" | "issued", number>>,
) => boolean;

export function lineCheckUnder(amendment: Amendment | null): LineCheck {
  if (!amendment) return (margin, { amount, least, most }) => isBest(margin(0), amount, least, most);
  return (margin, { amount, least, most, issued }) => {
    const mayRise = amount < most && (amendment.goal === "most" || amount < issued);
    const wouldRise = mayRise && margin(amount < issued ? 1 : -1) > 0;
    return !wouldRise && !(amount > least && margin(amount <= issued ? 1 : -1) < 0);
  };
}
