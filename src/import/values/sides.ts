import type { Cell } from "../grid";

export type Side = "Dr" | "Cr";

/** An amount that says on which side of the account it stands, as Tally writes it. */
export interface SidedFigure {
  readonly figure: Cell;
  readonly side: Side;
}

export function splitSide(cell: Cell | undefined): SidedFigure | null {
  if (typeof cell === "object") return cell.side ? { figure: cell, side: cell.side } : null;
  const match = cell && cell.length <= 100 ? /^(.*\d\)?)\s*([dc])r\.?\s*$/i.exec(cell) : null;
  return match && { figure: match[1], side: /d/i.test(match[2]) ? "Dr" : "Cr" };
}
