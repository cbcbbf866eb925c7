import type { Shortfall, ShortfallCause } from "../models/outcome";

const MEMBERS_NAMED = 6;

/** An enterprise's name, or a bare node's number as its file gives it. */
export type Label = string | number;

/** A shortfall with names, which can be described without the ledger. */
export interface NamedShortfall extends Omit<Shortfall, "members" | "causes"> {
  /** The first few. */
  readonly members: readonly Label[];
  readonly memberCount: number;
  readonly causes: readonly (Omit<ShortfallCause, "from" | "to"> & { from: Label; to: Label | null })[];
}

export function nameShortfall(shortfall: Shortfall, label: (member: number) => Label): NamedShortfall {
  return {
    ...shortfall,
    members: Array.from(shortfall.members.subarray(0, MEMBERS_NAMED), label),
    memberCount: shortfall.members.length,
    causes: shortfall.causes.map(({ from, to, ...cause }) => ({
      ...cause,
      from: label(from),
      to: to === null ? null : label(to),
    })),
  };
}
