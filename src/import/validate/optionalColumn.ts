import { GrowingColumn } from "../../ledger/growingColumn";

/** A column that takes no room while every row holds the usual value. */
export class OptionalColumn {
  private readonly values = new GrowingColumn(Float64Array);

  constructor(private readonly usual: number) {}

  set(row: number, value: number): void {
    if (value === this.usual) return;
    this.fillTo(row);
    this.values.push(value);
  }

  take(rows: number): Float64Array | null {
    if (this.values.length === 0) return null;
    this.fillTo(rows);
    return this.values.take();
  }

  private fillTo(row: number): void {
    while (this.values.length < row) this.values.push(this.usual);
  }
}
