import { gather } from "../../ledger/grouping";
import type { PlannedLedger } from "../amending/issuedPlan";
import { groupDebts } from "./groupDebts";
import type { Shown } from "./groupFilter";
import type { Grouping } from "./grouping";
import type { GroupRow } from "./groupTotals";

export const MATRIX_VIEWS = ["before", "cleared", "after"] as const;
export type MatrixView = (typeof MATRIX_VIEWS)[number];

/** Redistribution can make `cleared` negative. */
export type MatrixCell = Readonly<Record<MatrixView, number>>;

/** Who owes whom. */
export interface GroupMatrix {
  /** The debtors from the top, and the same as creditors from the left. */
  readonly sides: readonly Pick<GroupRow, "groups" | "name">[];
  /** By debtor, then by creditor. */
  readonly cells: readonly (readonly MatrixCell[])[];
}

const NO_DEBT: MatrixCell = { before: 0, cleared: 0, after: 0 };

/** Each group must be in one of the `sides`. */
export function groupMatrix(
  planned: PlannedLedger,
  { names, groupOf }: Grouping,
  sides: readonly (readonly number[])[],
  isShown?: Shown["pair"],
): GroupMatrix {
  const sideOf = new Int32Array(names.length);
  for (const [side, groups] of sides.entries()) for (const group of groups) sideOf[group] = side;
  const cells = sides.map(() => sides.map(() => NO_DEBT));
  const pairs = groupDebts(planned, gather(sideOf, groupOf), sides.length, isShown);
  for (const { debtor, creditor, before, after } of pairs)
    cells[debtor][creditor] = { before, cleared: before - after, after };
  return {
    sides: sides.map((groups) => ({ groups, name: groups.length === 1 ? names[groups[0]] : null })),
    cells,
  };
}

export interface Shading {
  /** The amount of the darkest shade. */
  readonly largest: number;
  /** From 0 to 1. Only zero has no shade at all. */
  readonly of: (units: number) => number;
}

const LIGHTEST = 0.06;

/**
 * All three views have one scale, so that the matrix is seen to pale. A square root keeps the middling cells apart.
 * Folded groups set no scale, since their sums would outweigh all the others.
 */
export function shadingOf({ sides, cells }: GroupMatrix): Shading {
  const isOne = (_: unknown, side: number): boolean => sides[side].name !== null;
  const largestOf = (some: readonly MatrixCell[]): number =>
    some.reduce((most, { before, after }) => Math.max(most, before, after), 0);
  const largest =
    largestOf(cells.filter(isOne).flatMap((row) => row.filter(isOne))) || largestOf(cells.flat());
  return {
    largest,
    of: (units) => units && LIGHTEST + (1 - LIGHTEST) * Math.sqrt(Math.min(1, Math.abs(units) / largest)),
  };
}
