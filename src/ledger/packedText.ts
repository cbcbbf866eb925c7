import type { TextColumn } from "./columns";

const BLOCK_ROWS = 1024;

/** Some rows of text, joined. Row `i` runs from `starts[i]` to `starts[i + 1]`. */
export interface TextBlock {
  readonly text: string;
  readonly starts: Int32Array;
}

/** A growing column of text, joined into long strings: a string for each row would take several times the memory. */
export class PackedText implements TextColumn {
  private readonly blocks: TextBlock[] = [];
  private open: string[] = [];

  get length(): number {
    return this.blocks.length * BLOCK_ROWS + this.open.length;
  }

  push(text: string): void {
    if (this.open.push(text) < BLOCK_ROWS) return;
    this.blocks.push(joined(this.open));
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

  /** The first `count` rows of any column. Those that are packed already are not taken apart. */
  static *blocksOf(column: TextColumn, count: number): Generator<TextBlock> {
    const packed = column instanceof PackedText ? column.blocks.slice(0, Math.floor(count / BLOCK_ROWS)) : [];
    yield* packed;
    for (let first = packed.length * BLOCK_ROWS; first < count; first += BLOCK_ROWS) {
      const length = Math.min(BLOCK_ROWS, count - first);
      yield joined(Array.from({ length }, (_, i) => column.at(first + i) ?? ""));
    }
  }
}

function joined(texts: readonly string[]): TextBlock {
  const starts = new Int32Array(texts.length + 1);
  for (let i = 0; i < texts.length; i++) starts[i + 1] = starts[i] + texts[i].length;
  return { text: texts.join(""), starts };
}
