import type { NetworkPart } from "./networkPart";
import type { Point } from "./spread";

export type Grouping = "location" | "trade" | "none";

/** Nodes are counted from 0, in the order of `locations`. */
export interface GroupingRequest {
  /** Empty where it is not known. */
  readonly locations: readonly string[];
  readonly ties: readonly { readonly from: number; readonly to: number; readonly amount: number }[];
}

export interface GroupBox {
  readonly members: readonly number[];
  /** It holds those who fit no other group. */
  readonly isRest: boolean;
  readonly centre: Point;
  readonly width: number;
  readonly height: number;
  /** Where the arrows to and from other groups meet the box. */
  readonly hub: Point;
}

export interface GroupedLayout {
  readonly boxes: readonly GroupBox[];
  readonly points: readonly Point[];
}

/** A picture of fewer enterprises is clear without groups. */
const FEWEST_GROUPED = 30;

/** The ways in which a picture can be grouped, the best first. Locations will do if most enterprises share one. */
export function groupingsFor({ nodes, shown }: NetworkPart): Grouping[] {
  if (shown < FEWEST_GROUPED) return ["none"];
  const shared = nodes
    .map(({ location }) => location)
    .filter((location, i, all) => location && (all.indexOf(location) < i || all.lastIndexOf(location) > i));
  const byLocation = 2 * shared.length > shown && new Set(shared).size > 1;
  return byLocation ? ["location", "trade", "none"] : ["trade", "none"];
}
