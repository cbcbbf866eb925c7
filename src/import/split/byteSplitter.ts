// Splits lines before they are decoded. Most of a register is its parties' names, and each is then decoded only once.
import type { Encoding, Separator } from "../answers";
import { detached, UNNUMBERED, type OnRow, type RowKey } from "../grid";
import { WASM_BASE64 } from "./compiledSplitter";

type Address = "BLOCK" | "FIRST_CELLS" | "KEY_COLUMNS" | "KEY_NUMBERS" | "TEXT";

/** See wasm/index.ts. */
interface Exports extends Record<Address | "MAX_BLOCK_BYTES" | "MAX_KEYS", { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  openDictionary(): number;
  findCells(length: number, separator: number): number;
  numberKeys(rows: number, keys: number): number;
  copyColumn(rows: number, column: number): number;
}

export const LINE_FEED = 0x0a;
/** Each column is decoded by itself, which would not pay in a matrix. */
const MAX_COLUMNS = 64;
/** In shorter lines, a name is sooner decoded again than fetched from wherever in memory it was kept. */
const LONG_LINE_BYTES = 64;

let compiled: WebAssembly.Module | undefined;

export class ByteSplitter {
  private readonly wasm: Exports;
  private readonly decoder: TextDecoder;
  private readonly keys: readonly RowKey[];
  private readonly keyColumns: readonly number[];
  /** Two for each key, by its number. */
  private readonly keyCells: string[] = [];
  private keepsKeyCells: boolean | undefined;
  private isFull: boolean;

  /** In `encoding`, a byte below 128 must always be its ASCII character. */
  constructor(
    private readonly separator: Separator,
    encoding: Encoding,
    private readonly onRow: OnRow,
    keys: readonly RowKey[],
  ) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(WASM_BASE64), (byte) => byte.charCodeAt(0)));
    this.wasm = new WebAssembly.Instance(compiled).exports as unknown as Exports;
    this.decoder = new TextDecoder(encoding, { ignoreBOM: true });
    this.keys = keys.slice(0, this.wasm.MAX_KEYS.value);
    this.keyColumns = this.keys.flatMap(({ columns }) => columns.map((column) => column ?? -1));
    this.isFull = !this.wasm.openDictionary();
    if (!this.isFull) this.integersAt("KEY_COLUMNS").set(this.keyColumns);
  }

  /**
   * Gives the rows of a block that starts at `line`, and returns their count. It declines a block with 0, and always
   * does so unless each of its lines is one whole, well-quoted row that needs no cleaning.
   */
  split(block: Uint8Array, line: number): number {
    const { wasm, keys } = this;
    if (this.isFull || block.at(-1) !== LINE_FEED || block.length > wasm.MAX_BLOCK_BYTES.value) return 0;
    new Uint8Array(wasm.memory.buffer).set(block, wasm.BLOCK.value);
    const count = wasm.findCells(block.length, this.separator.charCodeAt(0));
    const rows = this.emptyRows(count);
    if (!rows) return 0;
    this.keepsKeyCells ??= block.length >= LONG_LINE_BYTES * count;
    const numbers = this.numberKeys(count);
    if (!numbers) return 0;
    this.fill(rows, numbers);
    for (let i = 0; i < count; i++) {
      for (let key = 0; key < keys.length; key++) keys[key].number = numbers[i * keys.length + key];
      this.onRow(rows[i], line + i, false);
    }
    for (const key of keys) key.number = UNNUMBERED;
    return count;
  }

  private emptyRows(count: number): string[][] | null {
    const firstCells = this.integersAt("FIRST_CELLS");
    const rows: string[][] = [];
    for (let i = 0; i < count; i++) {
      const width = firstCells[i + 1] - firstCells[i];
      if (width > MAX_COLUMNS) return null;
      rows.push(new Array<string>(width));
    }
    return count > 0 ? rows : null;
  }

  private numberKeys(count: number): Int32Array | null {
    const newText = this.wasm.numberKeys(count, this.keys.length);
    this.isFull = newText < 0;
    if (this.isFull) return null;
    if (this.keepsKeyCells)
      for (const cell of this.decoded(newText).slice(0, -1)) this.keyCells.push(detached(cell));
    return this.integersAt("KEY_NUMBERS");
  }

  /** By columns, so that those of figures and dates become strings of one byte a character. */
  private fill(rows: readonly string[][], numbers: Int32Array): void {
    const { keys, keyCells } = this;
    const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
    for (let column = 0; column < width; column++) {
      const part = this.keepsKeyCells ? this.keyColumns.indexOf(column) : -1;
      const cells = part < 0 ? this.decoded(this.wasm.copyColumn(rows.length, column)) : null;
      for (let i = 0; i < rows.length; i++)
        if (column < rows[i].length)
          rows[i][column] = cells
            ? cells[i]
            : keyCells[2 * numbers[i * keys.length + (part >> 1)] + (part & 1)];
    }
  }

  private decoded(length: number): string[] {
    const text = new Uint8Array(this.wasm.memory.buffer, this.wasm.TEXT.value, length);
    // Unless it streams, Node's decoder reads Windows-1252 as Latin-1.
    return this.decoder.decode(text, { stream: this.decoder.encoding !== "utf-8" }).split("\n");
  }

  private integersAt(name: Address): Int32Array {
    return new Int32Array(this.wasm.memory.buffer, this.wasm[name].value);
  }
}
