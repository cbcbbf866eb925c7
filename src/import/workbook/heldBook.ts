import { isFilled, rawText, type Cell } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { Merge, RowBatch, Sheet, SheetRow } from "./sheet";
import { PLAIN_LOOK, type Look } from "./styles";

/** About what a cell takes in an unpacked `.xlsx`, beside its text. */
const CELL_BYTES = 32;
const BATCH_ROWS = 1000;

/**
 * A workbook that is held in memory. A few bytes of its file can stand for a billion cells, so each cell is counted
 * against the limits before it is made.
 */
export class HeldBook {
  readonly sheets: HeldSheet[] = [];
  private bytes = 0;
  private rows = 0;

  constructor(readonly table: string) {}

  addSheet(name: string | null, hidden: boolean): HeldSheet {
    this.count(0, 100_000);
    const sheet = new HeldSheet(this, name, hidden);
    this.sheets.push(sheet);
    return sheet;
  }

  count(rows: number, bytes: number): void {
    const { table } = this;
    this.rows += rows;
    this.bytes += bytes;
    if (this.rows > LIMITS.rows) throw new ReadError({ code: "tooManyRows", table, limit: LIMITS.rows });
    if (this.bytes > LIMITS.unpackedBytes)
      throw new ReadError({ code: "workbookTooLarge", table, limit: LIMITS.unpackedBytes });
  }
}

/** A row while its cells are being read. */
export class RowDraft {
  readonly cells: Cell[] = [];
  readonly spans: [column: number, lines: number][] = [];
  look: Look = PLAIN_LOOK;
  bytes = 0;
  private hasLook = false;

  constructor(
    private readonly book: HeldBook,
    readonly line: number,
  ) {}

  place(column: number, cell: Cell, look: Look, lines = 1, times = 1): void {
    if (cell === "") return;
    const [{ table }, { line, cells }, { length }] = [this.book, this, rawText(cell)];
    const end = column + times;
    if (end > LIMITS.columns)
      throw new ReadError({ code: "tooManyColumns", table, line, limit: LIMITS.columns });
    if (length > LIMITS.cell) throw new ReadError({ code: "cellTooLong", table, line, limit: LIMITS.cell });
    const bytes = Math.max(0, end - cells.length) * CELL_BYTES + length * times;
    this.book.count(0, bytes);
    this.bytes += bytes;
    while (cells.length < end) cells.push("");
    cells.fill(cell, column, end);
    if (lines > 1) this.spans.push([column, lines]);
    if (!this.hasLook && isFilled(cell)) [this.look, this.hasLook] = [look, true];
  }
}

export class HeldSheet implements Sheet {
  readonly hiddenColumns = new Set<number>();
  readonly mergeList: Merge[] = [];
  bytes = 0;
  private readonly held: { row: SheetRow; times: number }[] = [];
  private count = 0;

  constructor(
    private readonly book: HeldBook,
    readonly name: string | null,
    public hidden: boolean,
  ) {}

  hideColumns(first: number, count: number): void {
    const end = Math.min(first + count, LIMITS.columns);
    this.book.count(0, Math.max(0, end - first));
    for (let column = first; column < end; column++) this.hiddenColumns.add(column);
  }

  /** Of the empty rows that fill a sheet to its end, or a gap in it, one stands for all. */
  add(draft: RowDraft, style: SheetRow["style"], repeats = 1, line = draft.line): void {
    const { cells } = draft;
    const times = cells.length > 0 ? repeats : 1;
    this.book.count(times, draft.bytes * (times - 1) + 2 * CELL_BYTES * times);
    this.bytes += draft.bytes * times + 1;
    this.count += times;
    this.held.push({ row: { cells, line, style }, times });
    for (const [column, lines] of draft.spans)
      this.mergeList.push({ column, firstLine: line, lastLine: line + lines - 1 });
  }

  *rows(): Generator<RowBatch> {
    const batch: SheetRow[] = [];
    let given = 0;
    for (const { row, times } of this.held)
      for (let i = 0; i < times; i++) {
        batch.push(i === 0 ? row : { ...row, line: row.line + i });
        if (++given % BATCH_ROWS === 0) yield [batch.splice(0), given / this.count];
      }
    yield [batch, 1];
  }

  merges(): Promise<Merge[]> {
    return Promise.resolve(this.mergeList.sort((a, b) => a.firstLine - b.firstLine));
  }
}

/** A count that an attribute states, which is 1 where it is absent or makes no sense. */
export function statedCount(text: string | undefined): number {
  const count = Math.floor(Number(text));
  return count >= 1 ? count : 1;
}
