import { isFilled, nameKey, rawText } from "./cells";
import type { Row } from "./row";

/** Words that no enterprise is called. */
const SURE_LABEL =
  /^\s*((под)?итого?|всего|общий итог|общая сумма|(grand |sub[- ]?)totals?|totals?(?=\s*:))(\s*$|\s*[:,.(]|\s+(по|за|на|к|в|for|of|by)\s)/i;
const BARE_LABEL = /^\s*(totals?|sum|сумма|summe|gesamt|разом|ukupno)\s*$/i;
const LOOSE_LABEL = /^\s*(totals?|итого|всего)\s|\s(total|итог)\s*$/i;
const ANY_LABEL = /tot|sum|итог|всего|сумма|gesamt|разом|ukupno/i;

export function isTotalsLabel(text: string): boolean {
  return SURE_LABEL.test(text) || BARE_LABEL.test(text);
}

/** Tells rows of totals from the rows of an enterprise that is really named Total. */
export class Totals {
  /** The column sums and the count of rows when the last totals row was met. */
  private sumsThen: Float64Array;
  private rowsThen = 0;

  constructor(
    private readonly row: Row,
    private readonly keys: readonly number[],
    private readonly amounts: readonly number[],
  ) {
    this.sumsThen = new Float64Array(row.sums.length);
  }

  /** Whether the row is one of totals. */
  take(): boolean {
    const { row } = this;
    const isSuspect = (text: string): boolean => ANY_LABEL.test(text) || text.trim() === "";
    if (!this.keys.some((column) => isSuspect(rawText(row.cells[column]))) || !this.isTotals()) return false;
    // Its figures show the decimal mark, up to the first that is wrong.
    for (const column of this.amounts) if (!this.agrees(column)) break;
    this.sumsThen = row.sums.slice();
    this.rowsThen = row.tally.accepted;
    return true;
  }

  private isTotals(): boolean {
    const { row } = this;
    const names = this.keys.map((column) => row.text(column)).filter((name) => !/^[-–—xх]?$/i.test(name));
    if (names.some((name) => SURE_LABEL.test(name))) return true;
    const lacksParty = names.length < this.keys.length;
    if (lacksParty && names.length === 0 && row.cells.some((cell) => isTotalsLabel(rawText(cell))))
      return true;

    const label = names.find((name) => BARE_LABEL.test(name) || LOOSE_LABEL.test(name));
    if (label === undefined) return names.length === 0 && this.addsUp(2);
    const isKnown = (name: string): boolean => row.draft.parties.find(name) !== undefined;
    const bare = BARE_LABEL.test(label);
    const repeated = names.length > 1 && names.every((name) => nameKey(name) === nameKey(label));
    if (lacksParty || repeated) return (bare && !isKnown(label)) || this.addsUp(1);
    return !names.some(isKnown) && this.addsUp(bare && names.length === 1 ? 1 : 2);
  }

  /** Whether the row has amounts, each the sum of at least `rows` above it. */
  private addsUp(rows: number): boolean {
    const { row } = this;
    const stated = this.amounts.filter((column) => isFilled(row.cells[column]));
    return (
      row.tally.accepted >= rows &&
      stated.length > 0 &&
      stated.every((column) => row.peek(column) !== null && this.agrees(column, rows))
    );
  }

  /** Whether a cell is the sum of its column: of all of it, or of the rows since the last totals. */
  private agrees(column: number, rows = 0): boolean {
    const { row } = this;
    const stated = row.peek(column);
    if (stated === null) return true;
    const slack = row.tally.rounded;
    const gap = stated - row.sums[column];
    return (
      Math.abs(gap) <= slack ||
      (row.tally.accepted - this.rowsThen >= rows && Math.abs(gap + this.sumsThen[column]) <= slack)
    );
  }
}
