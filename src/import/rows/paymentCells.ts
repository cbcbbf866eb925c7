import { excerpt } from "../grid";
import { isFigure } from "../values/numberParser";
import { flagIn, statusIn } from "../values/statuses";
import { REQUIRED } from "./figures";
import type { Row } from "./row";

/** Reads how much of the current row has been paid, and takes that off its amount. */
export class PaymentCells {
  private paid = 0;
  private readonly column: number;

  /** Null for a table that has nothing to say of payments. */
  static of(row: Row): PaymentCells | null {
    const { paid, left, unknown } = row.table.qualifiers;
    return paid.length + unknown.length > 0 || left !== null ? new PaymentCells(row) : null;
  }

  private constructor(private readonly row: Row) {
    const { paid, left, unknown } = row.table.qualifiers;
    this.column = left ?? paid.at(0) ?? unknown[0];
  }

  /** Before the row is asked whether it stands. `amounts` are signed, and a payment can belong to only one. */
  read(amount: number, otherAmount = 0): void {
    const { row } = this;
    const { paid, left, arePaymentsNegative } = row.table.qualifiers;
    const whole = Math.abs(amount) + Math.abs(otherAmount);
    this.paid = left === null || whole === 0 ? 0 : whole - Math.abs(row.figures.signedMoney(left, REQUIRED));
    for (const column of paid) {
      const text = row.text(column);
      // A word in place of a figure has been read as a status.
      if (!/^[-(]?\d/.test(text) && !isFigure(text) && (flagIn(text) !== null || statusIn(text))) continue;
      const units = row.figures.signedMoney(column, 0);
      if (units < 0 && amount + otherAmount > 0 && !arePaymentsNegative) row.reject("unclearPayment", column);
      this.paid += Math.abs(units);
    }
    if (this.paid < 0 || (this.paid > 0 && amount !== 0 && otherAmount !== 0))
      row.reject("unclearPayment", this.column);
    this.noteUnknown(whole);
  }

  /** Once the row stands: what is left of its amount. Nobody is made a debtor by paying too much. */
  deductFrom(whole: number): number {
    const { row, paid, column } = this;
    const { tally } = row;
    if (tally.unknown) tally.unknown.units += Math.min(whole, sumOf(row, row.table.qualifiers.unknown));
    if (paid === 0) return whole;
    if (paid > whole) tally.remove("overpaid", paid - whole, row.line, column);
    if (whole > 0) tally.remove("lessPaid", Math.min(paid, whole), row.line, column);
    if (paid < whole) row.change("lessPaid", column);
    return Math.max(0, whole - paid);
  }

  private noteUnknown(whole: number): void {
    const { row } = this;
    if (row.tally.unknown || whole === 0) return;
    const column = row.table.qualifiers.unknown.find((each) => row.figures.peek(each));
    if (column !== undefined)
      row.tally.unknown = { line: row.line, value: excerpt(row.text(column)), units: 0 };
  }
}

/** How much of the current row its figures say is paid. It leaves no trace in the tally. */
export function paidAtAGlance(row: Row): "none" | "some" | "all" {
  const { paid, left } = row.table.qualifiers;
  if (paid.length === 0 && left === null) return "none";
  const whole = sumOf(row, row.table.amounts);
  const units = left === null ? sumOf(row, paid) : whole - sumOf(row, [left]);
  return units <= 0 ? "none" : units < whole ? "some" : "all";
}

function sumOf({ figures }: Row, columns: readonly number[]): number {
  return columns.reduce((sum, column) => sum + Math.abs(figures.peek(column) ?? 0), 0);
}
