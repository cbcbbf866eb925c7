import type { Cut, Network } from "../flow/network";
import { weighCut } from "../flow/verify";
import { rowsWhere } from "../ledger/grouping";
import { formatUnits } from "../ledger/money";
import type { Shortfall, ShortfallCause } from "./outcome";

const CAUSES_SHOWN = 10;

export type Cause = Omit<ShortfallCause, "amount"> & { readonly units: number };

export interface Blame {
  readonly code: Shortfall["code"];
  /** The nodes below this number are the ones that the user knows. */
  readonly knownNodes: number;
  readonly decimals: number;
  readonly causes: Cause[];
}

export function shortfallOf(
  network: Network,
  cut: Cut,
  { code, knownNodes, decimals, causes }: Blame,
): Shortfall {
  const { required, available } = weighCut(network, cut);
  return {
    code,
    side: cut.side,
    members: rowsWhere(knownNodes, (node) => cut.inside[node] === 1),
    required: formatUnits(required, decimals),
    available: formatUnits(available, decimals),
    missing: formatUnits(required - available, decimals),
    causeCount: causes.length,
    causes: causes
      .sort((left, right) => right.units - left.units)
      .slice(0, CAUSES_SHOWN)
      .map(({ units, ...cause }) => ({ ...cause, amount: formatUnits(units, decimals) })),
  };
}

/** Whether flow from `tail` to `head` crosses the cut in the direction that eases it. */
export function relieves({ inside, side }: Cut, tail: number, head: number): boolean {
  return side === "surplus" ? inside[tail] > inside[head] : inside[tail] < inside[head];
}
