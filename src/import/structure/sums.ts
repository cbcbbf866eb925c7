import { HIDDEN, hasFlag, type Survey } from "./survey";

/** A figure that a row states, and what the rows that it covers add up to. In units. */
export interface Mismatch {
  readonly row: number;
  readonly stated: number;
  readonly summed: number;
}

/**
 * How closely a row is compared with a sum. To be taken for a subtotal by arithmetic alone, it must `equal` it in
 * every column. Of a row that `heads` others by its level, the amounts must agree. One that says it is a `total`
 * answers only for the cells that it fills.
 */
export type Comparison = "equal" | "heads" | "total";

/** Fewer rows may well add up to the row above them by chance. */
export const FEWEST_UNDER_NAMELESS_TOTAL = 4;

/** The running sums of some rows: of all of them, and of the visible ones, which is what SUBTOTAL gives. */
export class Sums {
  rows = 0;
  private readonly values: number[];

  constructor(private readonly survey: Survey) {
    this.values = new Array<number>(2 * survey.columns.length).fill(0);
  }

  add(row: number): void {
    const { survey, values } = this;
    const { columns } = survey;
    const isVisible = !hasFlag(survey, row, HIDDEN);
    for (let at = 0; at < columns.length; at++) {
      const figure = columns[at].figures[row] || 0;
      values[at] += figure;
      if (isVisible) values[columns.length + at] += figure;
    }
    this.rows++;
  }

  remove({ values, rows }: Sums): void {
    values.forEach((value, at) => (this.values[at] -= value));
    this.rows -= rows;
  }

  /** The sums of the rows that were added after `earlier` was copied; with none, a copy. */
  since(earlier?: Sums): Sums {
    const sums = new Sums(this.survey);
    this.values.forEach((value, at) => (sums.values[at] = value - (earlier?.values[at] ?? 0)));
    sums.rows = this.rows - (earlier?.rows ?? 0);
    return sums;
  }

  agreesWith(row: number, comparison: Comparison): boolean {
    const visible = this.survey.columns.length;
    if (this.differingColumn(row, comparison, 0) < 0) return true;
    return comparison !== "equal" && this.differingColumn(row, comparison, visible) < 0;
  }

  mismatchWith(row: number, comparison: Comparison): Mismatch | null {
    if (this.agreesWith(row, comparison)) return null;
    const at = this.differingColumn(row, comparison, 0);
    return { row, stated: this.survey.columns[at].figures[row] || 0, summed: this.values[at] };
  }

  private differingColumn(row: number, comparison: Comparison, offset: number): number {
    const { columns, slack } = this.survey;
    const gapIn = (at: number): number => (columns[at].figures[row] || 0) - this.values[offset + at];
    return columns.findIndex(({ holds, figures, opposite }, at) => {
      if (comparison !== "equal") {
        const blankIsZero = comparison === "heads" && holds === "amount";
        if (holds === "other" || (Number.isNaN(figures[row]) && !blankIsZero)) return false;
      }
      if (Math.abs(gapIn(at)) <= slack) return false;
      if (opposite < 0 || Math.abs(gapIn(at) - gapIn(opposite)) > slack) return true;
      // The balances are netted. Only where turnovers vouch for the candidate may both sides be left.
      const hasBothSides = Boolean(figures[row]) === Boolean(columns[opposite].figures[row]);
      return hasBothSides && !columns.some((column) => column.holds === "side");
    });
  }
}

/** The size of a row's amounts, in units. */
export function sizeOf({ columns }: Survey, row: number): number {
  return columns.reduce(
    (sum, { holds, figures }) => sum + (holds === "amount" ? Math.abs(figures[row] || 0) : 0),
    0,
  );
}

export function isZero({ columns }: Survey, row: number): boolean {
  return columns.every(({ figures }) => !figures[row]);
}
