import { detached } from "../../grid";
import { isOtherSide } from "../../layout/qualifiers/sideColumns";
import type { Row } from "../row";
import type { RowSign } from "./rowSign";

const MARKS_REMEMBERED = 200;

export function sideSigns(row: Row): RowSign[] {
  const { table } = row;
  const isNegative = (): boolean => table.amounts.some((column) => (row.figures.peek(column) ?? 0) < 0);
  return table.qualifiers.sides.map((side) => {
    const known = new Map<string, boolean>();
    function isMarked(text: string): boolean {
      if (side.holds === "titles") return isOtherSide(table, side, text);
      const isOther = known.get(text) ?? isOtherSide(table, side, text);
      if (known.size < MARKS_REMEMBERED) known.set(detached(text), isOther);
      return isOther;
    }
    const isShown = (): boolean =>
      // Two marks of one thing must not turn a row round twice, or be counted twice.
      !row.isTurnedRound && isMarked(row.text(side.column)) && !(side.repeatsSign && isNegative());
    return { code: "side", column: side.column, isShown };
  });
}
