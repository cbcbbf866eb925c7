import type { TextColumn } from "./columns";

const BLOCK_ROWS = 1024;

/** A growing column of text, joined into long strings: a string for each row would take several times the memory. */
export class PackedText implements TextColumn {
  private readonly blocks: { text: string; starts: Int32Array }[] = [];
  private open: string[] = [];

  get length(): number {
    return this.blocks.length * BLOCK_ROWS + this.open.length;
  }

  push(text: string): void {
    if (this.open.push(text) < BLOCK_ROWS) return;
    const starts = new Int32Array(BLOCK_ROWS + 1);
    for (let i = 0; i < BLOCK_ROWS; i++) starts[i + 1] = starts[i] + this.open[i].length;
    this.blocks.push({ text: narrowed(this.open.join("")), starts });
    this.open = [];
  }

  /** Leaves the rows that were skipped empty. */
  set(row: number, text: string): void {
    while (this.length < row) this.push("");
    this.push(text);
  }

  /** Empty past the last row. */
  at(row: number): string {
    const [index, i] = [Math.floor(row / BLOCK_ROWS), row % BLOCK_ROWS];
    if (index >= this.blocks.length) return this.open[row - this.blocks.length * BLOCK_ROWS] ?? "";
    const { text, starts } = this.blocks[index];
    return text.slice(starts[i], starts[i + 1]);
  }
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** Numbers and dates that were cut from Russian text take two bytes a character, until they are decoded afresh. */
function narrowed(text: string): string {
  return /[\u0100-\uffff]/.test(text) ? text : decoder.decode(encoder.encode(text));
}
