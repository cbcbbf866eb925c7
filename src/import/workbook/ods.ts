import type { SourceFile } from "../../base/bytes";
import type { Scale } from "../../ledger/money";
import type { Cell } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { epochOf, isoDateCell, numberText, shownNumber, uncalculatedCell } from "./formats";
import { HeldBook, RowDraft, statedCount, type HeldSheet } from "./heldBook";
import type { WorkbookParts } from "./parts";
import { rowStyle, type Sheet } from "./sheet";
import { PLAIN_LOOK, type Look } from "./styles";
import { elements, readXml, type Attributes, type XmlListener } from "./xml";

/** The sheets of an OpenDocument spreadsheet. */
export async function odsSheets(file: SourceFile, parts: WorkbookParts): Promise<Sheet[]> {
  if ((await elements(parts.get("meta-inf/manifest.xml"), "encryption-data")).length > 0)
    throw new ReadError({ code: "foreignFormat", table: file.name, format: "workbook" });
  const listener = new OdsListener(new HeldBook(file.name));
  await readXml(parts.get("styles.xml"), listener);
  await readXml(parts.get("content.xml"), listener);
  if (listener.book.sheets.length === 0)
    throw new ReadError({ code: "foreignFormat", table: file.name, format: "document" });
  return listener.book.sheets;
}

interface Style extends Look {
  readonly hidden?: boolean;
  readonly dataStyle?: string;
}

/** How a number is shown. */
interface DataStyle {
  shownIn?: Scale;
  region?: string;
}

const SCALES: Partial<Record<string, Scale>> = { 1e3: "thousands", 1e6: "millions", 1e9: "billions" };
const POINTS: Partial<Record<string, number>> = { cm: 28.35, mm: 2.835, in: 72, pt: 1 };
/** One step of Excel's indent, as LibreOffice converts it. */
const INDENT_POINTS = 10;
/** Comments and drawings have paragraphs and tables of their own. */
const FOREIGN = new Set([
  "annotation",
  "note",
  "frame",
  "shapes",
  "custom-shape",
  "tracked-changes",
  "dde-links",
]);

/** Gathers the styles that the cells refer to. */
class OdsStyles {
  readonly styles = new Map<string | undefined, Style>();
  readonly dataStyles = new Map<string | undefined, DataStyle>();
  private name = "";
  private dataStyle: DataStyle = {};

  open(element: string, attributes: Attributes): void {
    const change = (more: Partial<Style>): void =>
      void this.styles.set(this.name, { ...PLAIN_LOOK, ...this.styles.get(this.name), ...more });
    const { "fo:margin-left": margin, "style:data-style-name": dataStyle } = attributes;
    if (element === "style") {
      this.name = attributes["style:name"] ?? "";
      this.styles.set(this.name, this.styles.get(attributes["style:parent-style-name"]) ?? PLAIN_LOOK);
      if (dataStyle) change({ dataStyle });
    } else if (element.endsWith("-style")) {
      this.name = "";
      this.dataStyles.set(attributes["style:name"] ?? "", (this.dataStyle = {}));
    } else if (element === "number")
      this.dataStyle.shownIn = SCALES[attributes["number:display-factor"] ?? ""];
    else if (element === "currency-symbol") this.dataStyle.region = attributes["number:country"];
    else if (element === "table-properties") change({ hidden: attributes["table:display"] === "false" });
    else if (element === "paragraph-properties" && margin)
      change({ indent: Math.round((parseFloat(margin) * (POINTS[margin.slice(-2)] ?? 0)) / INDENT_POINTS) });
  }
}

export class OdsListener implements XmlListener {
  private readonly known = new OdsStyles();
  private inSpreadsheet = false;
  private foreignDepth = 0;
  private epoch = epochOf(false);
  private sheet: HeldSheet | null = null;
  private columnStyles: (string | undefined)[] = [];
  /** For each outline group around the row, whether it is folded. */
  private readonly groups: boolean[] = [];
  private row: Attributes = {};
  private draft: RowDraft;
  private line = 1;
  private column = 0;
  private cell: Attributes = {};
  /** Null until the cell has a paragraph. */
  private shown: string | null = null;
  private inParagraph = false;

  constructor(readonly book: HeldBook) {
    this.draft = new RowDraft(book, 1);
  }

  open(name: string, attributes: Attributes): void {
    if (this.foreignDepth > 0 || FOREIGN.has(name)) this.foreignDepth++;
    else if (name === "spreadsheet") this.inSpreadsheet = true;
    else if (!this.inSpreadsheet) this.known.open(name, attributes);
    else if (name === "table-cell" || name === "covered-table-cell")
      [this.cell, this.shown] = [attributes, null];
    else if (name === "p")
      [this.shown, this.inParagraph] = [this.shown === null ? "" : `${this.shown}\n`, true];
    else if (name === "s")
      this.text(" ".repeat(Math.min(statedCount(attributes["text:c"]), LIMITS.cell + 1)));
    else if (name === "tab") this.text("\t");
    else if (name === "line-break") this.text("\n");
    else if (name === "table-row")
      [this.row, this.draft, this.column] = [attributes, new RowDraft(this.book, this.line), 0];
    else if (name === "table-row-group") this.groups.push(attributes["table:display"] === "false");
    else if (name === "table-column") this.addColumns(attributes);
    else if (name === "null-date")
      this.epoch = Date.parse(attributes["table:date-value"]?.slice(0, 10) ?? "") || this.epoch;
    else if (name === "table") {
      const hidden = this.known.styles.get(attributes["table:style-name"])?.hidden ?? false;
      this.sheet = this.book.addSheet(attributes["table:name"] ?? "", hidden);
      [this.line, this.columnStyles] = [1, []];
    }
  }

  text(more: string): void {
    if (
      this.inParagraph &&
      this.foreignDepth === 0 &&
      this.shown !== null &&
      this.shown.length <= LIMITS.cell
    )
      this.shown += more;
  }

  close(name: string): void {
    if (this.foreignDepth > 0) this.foreignDepth--;
    else if (!this.inSpreadsheet) return;
    else if (name === "p") this.inParagraph = false;
    else if (name === "table-cell") this.endCell();
    // It lies under a merged cell, and may still hold the value that it had before.
    else if (name === "covered-table-cell")
      this.column += statedCount(this.cell["table:number-columns-repeated"]);
    else if (name === "table-row") this.endRow();
    else if (name === "table-row-group") this.groups.pop();
  }

  private addColumns(attributes: Attributes): void {
    const first = this.columnStyles.length;
    const count = Math.min(statedCount(attributes["table:number-columns-repeated"]), LIMITS.columns - first);
    for (let i = 0; i < count; i++) this.columnStyles.push(attributes["table:default-cell-style-name"]);
    if ((attributes["table:visibility"] ?? "visible") !== "visible") this.sheet?.hideColumns(first, count);
  }

  private endCell(): void {
    const { cell, column, known } = this;
    const name =
      cell["table:style-name"] ?? this.row["table:default-cell-style-name"] ?? this.columnStyles[column];
    const style: Style = known.styles.get(name) ?? PLAIN_LOOK;
    const times = statedCount(cell["table:number-columns-repeated"]);
    const content = cellOf(cell, this.shown, known.dataStyles.get(style.dataStyle) ?? {}, this.epoch);
    this.draft.place(column, content, style, statedCount(cell["table:number-rows-spanned"]), times);
    this.column += times;
  }

  private endRow(): void {
    const { "table:visibility": visibility, "table:number-rows-repeated": repeated } = this.row;
    const hidden = visibility === "filter" || (visibility === "collapse" && !this.groups.includes(true));
    this.sheet?.add(this.draft, rowStyle(this.groups.length, hidden, this.draft.look), statedCount(repeated));
    this.line += statedCount(repeated);
  }
}

function cellOf(cell: Attributes, shown: string | null, style: DataStyle, epoch: number): Cell {
  const { "office:value-type": type, "office:value": stored, "table:formula": formula } = cell;
  if (cell["calcext:value-type"] === "error") return shown ?? "#N/A";
  if (type === "date") return isoDateCell(cell["office:date-value"] ?? shown ?? "", epoch);
  if (type === "boolean") return cell["office:boolean-value"] === "true" ? "TRUE" : "FALSE";
  if (type !== "string" && stored && Number.isFinite(Number(stored)))
    return shownNumber(numberText(stored, Number(stored)), (shown ?? "").trim(), {
      ...style,
      code: cell["office:currency"],
    });
  if (formula && shown === null && type !== "string") return uncalculatedCell(formula.replace(/^\w*:?=/, ""));
  return shown ?? cell["office:string-value"] ?? cell["office:time-value"] ?? "";
}
