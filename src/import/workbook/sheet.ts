import type { PackedText } from "../../ledger/packedText";
import type { Cell, OnRow } from "../grid";
import { LIMITS } from "../limits";
import { numberCell, type NumberFormat } from "./formats";
import { RichText, type Attributes, type XmlListener } from "./xml";

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: PackedText;
  readonly formats: readonly NumberFormat[];
  readonly epoch: number;
}

/** Turns a sheet's elements into rows. A malformed sheet throws. */
export class SheetListener implements XmlListener {
  private cells: Cell[] = [];
  private line = 0;
  private attributes: Attributes = {};
  private value = "";
  private formula: string | null = null;
  private readonly inline = new RichText();

  constructor(
    private readonly book: Book,
    private readonly onRow: OnRow,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === "c") {
      this.attributes = attributes;
      this.value = "";
      this.formula = null;
    } else if (name === "row") {
      this.cells = [];
      this.line = Number(attributes.r) || this.line + 1;
    } else this.inline.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") this.value = text;
    else if (name === "f") this.formula = text;
    else if (name === "c") this.place(this.cell());
    else if (name === "row") this.onRow(this.cells, this.line, false);
    else this.inline.close(name, text);
  }

  private cell(): Cell {
    const { t: type = "n", s: style } = this.attributes;
    if (type === "inlineStr") return this.inline.take();
    // A formula that was never calculated must not pass for an empty cell.
    if (this.value === "") return this.formula === null || type === "str" ? "" : `=${this.formula}`;
    if (type === "n") return numberCell(this.value, this.book.epoch, this.book.formats[Number(style ?? 0)]);
    if (type === "b") return this.value === "1" ? "TRUE" : "FALSE";
    if (type !== "s") return this.value;
    if (!(Number(this.value) < this.book.strings.length)) throw new RangeError("No such shared string");
    return this.book.strings.at(Number(this.value));
  }

  private place(cell: Cell): void {
    if (cell === "" && this.attributes.r) return;
    const column = this.attributes.r ? columnOf(this.attributes.r) : this.cells.length;
    if (column < 0 || column >= LIMITS.columns) throw new RangeError("No such column");
    while (this.cells.length < column) this.cells.push("");
    this.cells[column] = cell;
  }
}

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}
