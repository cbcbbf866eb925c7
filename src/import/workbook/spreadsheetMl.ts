import type { Cell } from "../grid";
import { LIMITS } from "../limits";
import { epochOf, isoDateCell, numberCell, uncalculatedCell } from "./formats";
import { RowDraft, statedCount, type HeldBook, type HeldSheet } from "./heldBook";
import { rowStyle } from "./sheet";
import { PLAIN_LOOK, type CellStyle, type StoredStyle } from "./styles";
import { isTrue, localName, type Attributes, type XmlListener } from "./xml";

/** Formats that go by a name. Their letters would pass for those of a date. */
const NAMED_FORMATS: Partial<Record<string, string>> = {
  "General Number": "0.0",
  Fixed: "0.00",
  Standard: "0.00",
  Currency: "0.00",
  "Euro Currency": "0.00€",
  Scientific: "0.00",
  Percent: "0.00%",
  "General Date": "d/m/y",
  "Long Date": "d/m/y",
  "Medium Date": "d/m/y",
  "Short Date": "d/m/y",
  "Long Time": "h:mm:ss",
  "Medium Time": "h:mm AM/PM",
  "Short Time": "h:mm",
  "Yes/No": "0.0",
};

/** Gathers the styles of Excel 2003's XML, which stand before its sheets. */
export class SpreadsheetMlStyles implements XmlListener {
  readonly styles = new Map<string, StoredStyle>();
  isDone = false;
  private style: StoredStyle = { formatId: 0, code: undefined, ...PLAIN_LOOK };

  open(name: string, prefixed: Attributes): void {
    if (name === "Worksheet") this.isDone = true;
    if (this.isDone) return;
    const { ID = "", Parent = "Default", Indent, Format } = unprefixed(prefixed);
    if (name === "Style") {
      this.style = { formatId: 0, code: undefined, ...PLAIN_LOOK, ...this.styles.get(Parent) };
      this.styles.set(ID, this.style);
    } else if (name === "Alignment") this.style.indent = Number(Indent) || 0;
    else if (name === "NumberFormat") this.style.code = NAMED_FORMATS[Format ?? ""] ?? Format;
  }
}

/** Reads the sheets of Excel 2003's XML. It has no outline. */
export class SpreadsheetMlListener implements XmlListener {
  private sheet: HeldSheet | null = null;
  private tableStyle: string | undefined;
  private columnStyles: (string | undefined)[] = [];
  private row: Attributes = {};
  private draft: RowDraft;
  private line = 1;
  private column = 0;
  private lastCellIndex = 0;
  private cell: Attributes = {};
  private type: string | undefined;
  private data = "";
  private inData = false;
  private inComment = false;
  private epoch = epochOf(false);

  constructor(
    private readonly book: HeldBook,
    private readonly styles: ReadonlyMap<string, CellStyle>,
  ) {
    this.draft = new RowDraft(book, 1);
  }

  open(name: string, prefixed: Attributes): void {
    if (this.inComment || this.inData) return;
    const attributes = unprefixed(prefixed);
    const index = attributes.Index === undefined ? null : statedCount(attributes.Index);
    if (name === "Data") [this.type, this.inData] = [attributes.Type ?? "String", true];
    else if (name === "Cell") {
      if (index !== null && index <= this.lastCellIndex) throw new RangeError("A cell lies over another");
      [this.cell, this.type, this.data] = [attributes, undefined, ""];
      this.column = index === null ? this.column : index - 1;
      this.lastCellIndex = this.column + 1;
    } else if (name === "Row") {
      this.line = Math.max(this.line, index ?? 0);
      [this.row, this.draft] = [attributes, new RowDraft(this.book, this.line)];
      this.column = this.lastCellIndex = 0;
    } else if (name === "Comment") this.inComment = true;
    else if (name === "Column")
      this.addColumns(index === null ? this.columnStyles.length : index - 1, attributes);
    else if (name === "Date1904") this.epoch = epochOf(true);
    else if (name === "Table") this.tableStyle = attributes.StyleID;
    else if (name === "Worksheet")
      [this.sheet, this.line, this.columnStyles] = [this.book.addSheet(attributes.Name ?? "", false), 1, []];
  }

  text(more: string): void {
    if (this.inData && this.data.length <= LIMITS.cell) this.data += more;
  }

  close(name: string, text: string): void {
    if (name === "Comment") this.inComment = false;
    else if (name === "Data") this.inData = false;
    else if (name === "Cell") this.endCell();
    else if (name === "Row") {
      this.sheet?.add(this.draft, rowStyle(0, isTrue(this.row.Hidden), this.draft.look));
      this.line += 1 + extraCount(this.row.Span);
    } else if (name === "Visible" && text.includes("Hidden") && this.sheet) this.sheet.hidden = true;
  }

  private addColumns(first: number, { Span, Hidden, StyleID }: Attributes): void {
    const end = Math.min(first + 1 + (Number(Span) || 0), LIMITS.columns);
    this.book.count(0, Math.max(0, end - first));
    for (let column = first; column < end; column++) this.columnStyles[column] = StyleID;
    if (isTrue(Hidden)) this.sheet?.hideColumns(first, end - first);
  }

  private endCell(): void {
    const { StyleID, MergeAcross, MergeDown } = this.cell;
    const id = StyleID ?? this.row.StyleID ?? this.columnStyles[this.column] ?? this.tableStyle ?? "Default";
    const style = this.styles.get(id);
    const { column, line } = this;
    const [lastColumn, lastLine] = [column + extraCount(MergeAcross), line + extraCount(MergeDown)];
    this.draft.place(column, this.content(style), style ?? PLAIN_LOOK);
    if (lastColumn > column || lastLine > line)
      this.sheet?.mergeList.push({ column, lastColumn, firstLine: line, lastLine });
    this.column = lastColumn + 1;
  }

  private content(style: CellStyle | undefined): Cell {
    const { type, data } = this;
    const { Formula } = this.cell;
    if (type !== "String" && data.trim() === "")
      return Formula ? uncalculatedCell(Formula.replace(/^=/, "")) : "";
    if (type === "Number") return numberCell(data.trim(), this.epoch, style?.format);
    if (type === "Boolean") return data === "1" ? "TRUE" : "FALSE";
    if (type !== "DateTime") return data;
    const date = isoDateCell(data, this.epoch);
    if (date === "") return "";
    // A time of day is stored on the day before the first.
    return /^1899-12-3\dT0?(\d+:\d\d(:(?!00)\d\d)?)/.exec(data)?.[1] ?? date;
  }
}

/** How many rows or columns follow the first of a range. */
function extraCount(text: string | undefined): number {
  return Number(text) > 0 ? statedCount(text) : 0;
}

function unprefixed(attributes: Attributes): Attributes {
  const plain: Attributes = {};
  for (const name in attributes) plain[localName(name)] = attributes[name];
  return plain;
}
