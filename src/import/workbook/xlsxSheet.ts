import type { PackedText } from "../../ledger/packedText";
import { unpackUnchecked, type ZipEntry } from "../../base/unzip";
import { isFilled, type Cell } from "../grid";
import { LIMITS } from "../limits";
import { FoldedRows } from "./foldedRows";
import { isoDateCell, numberCell, uncalculatedCell } from "./formats";
import { rowStyle, type Merge, type RowBatch, type Sheet, type SheetRow } from "./sheet";
import { PLAIN_ROWS } from "./shortcuts";
import { PLAIN_LOOK, type CellStyle, type Look } from "./styles";
import { asDamage, isTrue, partText, RichText, scanXml, type Attributes, type XmlListener } from "./xml";

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: PackedText;
  readonly styles: readonly CellStyle[];
  readonly epoch: number;
  /** Its writer left the formulas for a spreadsheet to work out, and stored 0 for each. */
  readonly awaitsCalculation: boolean;
}

export function xlsxSheet(part: ZipEntry, book: Book, name: string, hidden: boolean): Sheet {
  const hiddenColumns = new Set<number>();
  async function* rows(): AsyncGenerator<RowBatch> {
    const ready: SheetRow[] = [];
    const folded = new FoldedRows((row) => ready.push(row));
    const listener = new SheetListener(book, folded, hiddenColumns);
    for await (const done of scanXml(part, listener)) yield [ready.splice(0), done];
    folded.flush();
    yield [ready, 1];
  }
  const merges = (): Promise<Merge[]> => readMerges(part);
  return { name, hidden, bytes: part.bytes, hiddenColumns, rows, merges };
}

const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?ref\s*=\s*["']([A-Z]+)(\d+):([A-Z]+)(\d+)/g;

/** They are listed after the rows. A search of the text gets there many times sooner than a parser would. */
async function readMerges(part: ZipEntry): Promise<Merge[]> {
  const merges: Merge[] = [];
  let unfinished = "";
  try {
    for await (const [piece] of partText(part, unpackUnchecked(part))) {
      const text = unfinished + piece;
      const end = text.lastIndexOf(">") + 1;
      unfinished = text.slice(Math.max(end, text.length - 1000));
      if (!text.includes("mergeCell")) continue;
      for (const [, left, top, right, bottom] of text.slice(0, end).matchAll(MERGE))
        merges.push({
          column: columnOf(left),
          lastColumn: columnOf(right),
          firstLine: Number(top),
          lastLine: Number(bottom),
        });
    }
  } catch (error) {
    throw asDamage(error, part.file);
  }
  return merges.sort((a, b) => a.firstLine - b.firstLine);
}

/** Turns a sheet's elements into rows. A malformed sheet throws. */
class SheetListener implements XmlListener {
  readonly shortcut = PLAIN_ROWS;
  private cells: Cell[] = [];
  private line = 0;
  private row: Attributes = {};
  private look: Look | null = null;
  private attributes: Attributes = {};
  private value = "";
  private formula: string | null = null;
  private readonly inline = new RichText();
  private columnsSeen = 0;

  constructor(
    private readonly book: Book,
    private readonly rows: FoldedRows,
    private readonly hiddenColumns: Set<number>,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === "c") {
      this.attributes = attributes;
      this.value = "";
      this.formula = null;
    } else if (name === "v") return;
    else if (name === "row") {
      this.cells = [];
      this.row = attributes;
      this.look = null;
      this.line = Number(attributes.r) || this.line + 1;
    } else if (name === "col") this.noteColumns(attributes);
    else if (name === "outlinePr") this.rows.summaryBelow = isTrue(attributes.summaryBelow ?? "1");
    else this.inline.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") this.value = text;
    else if (name === "f") this.formula = text;
    else if (name === "c") this.place(this.cell());
    else if (name === "row") this.endRow();
    else this.inline.close(name, text);
  }

  private noteColumns({ min, max, hidden, width }: Attributes): void {
    if (!(isTrue(hidden) || Number(width) === 0)) return;
    const end = Math.min(Number(max), LIMITS.columns);
    // Ranges do not overlap, so no sound sheet has more.
    for (let i = Math.max(0, Number(min) - 1); i < end && this.columnsSeen++ < LIMITS.columns; i++)
      this.hiddenColumns.add(i);
  }

  private endRow(): void {
    const { outlineLevel, hidden, ht } = this.row;
    const style = rowStyle(
      Number(outlineLevel ?? 0) || 0,
      isTrue(hidden) || ht === "0",
      this.look ?? PLAIN_LOOK,
    );
    this.rows.push({ cells: this.cells, line: this.line, style });
  }

  private cell(): Cell {
    const { book, value, formula } = this;
    const { t: type = "n" } = this.attributes;
    if (type === "inlineStr") return this.inline.take();
    if (value === "") {
      if (formula === null || type === "str") return "";
      return uncalculatedCell(formula);
    }
    if (type === "n") {
      if (formula !== null && book.awaitsCalculation && Number(value) === 0)
        return { text: "0", currency: null, uncalculated: true };
      return numberCell(value, book.epoch, this.style()?.format);
    }
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type === "d" && isoDateCell(value, book.epoch) === "") return "";
    if (type !== "s") return value;
    if (!(Number(value) < book.strings.length)) throw new RangeError("No such shared string");
    return book.strings.at(Number(value));
  }

  private style(): CellStyle | undefined {
    return this.book.styles[Number(this.attributes.s ?? 0)];
  }

  private place(cell: Cell): void {
    if (cell === "" && this.attributes.r) return;
    const column = this.attributes.r ? columnOf(this.attributes.r) : this.cells.length;
    if (column < 0 || column >= LIMITS.columns) throw new RangeError("No such column");
    while (this.cells.length < column) this.cells.push("");
    this.cells[column] = cell;
    if (!this.look && isFilled(cell)) this.look = this.style() ?? PLAIN_LOOK;
  }
}

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}
