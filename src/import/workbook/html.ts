import type { Handler } from "htmlparser2";
import type { SourceFile } from "../../base/bytes";
import { damaged } from "../../base/unzip";
import { isFilled, rawText, type Cell, type StoredNumber } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { epochOf } from "./formats";
import { HeldBook, RowDraft, statedCount, type HeldSheet } from "./heldBook";
import { contextOf, isHidden, PAGE, type Context } from "./htmlContext";
import { exactCell, exactValueOf, type ExactValue } from "./htmlValues";
import { rowStyle, type Sheet } from "./sheet";
import type { Attributes } from "./xml";

/**
 * Reads a web page as one sheet, as Excel does: its tables one under another, and other text as rows of one cell.
 * A cell is text, unless a spreadsheet has put its exact value beside it.
 */
export async function htmlSheets(
  file: SourceFile,
  pieces: AsyncIterable<[string, number]>,
): Promise<Sheet[]> {
  const { Parser } = await import("./htmlParser");
  const book = new HeldBook(file.name);
  const page = new PageListener(file, book);
  const parser = new Parser(page, { recognizeSelfClosing: true });
  for await (const [text] of pieces) parser.write(text);
  // A download that broke off would lose its last rows unnoticed.
  if (page.isInTable) throw damaged(file);
  parser.end();
  if (!page.hasTable) throw new ReadError({ code: "foreignFormat", table: file.name, format: "markup" });
  return book.sheets;
}

const BLOCKS = /^(br|p|div|li|h\d|caption|center)$/;
/** The parser slows with each element that is left open. */
const MAX_DEPTH = 20_000;

interface Row {
  readonly draft: RowDraft;
  readonly level: number;
  readonly hidden: boolean;
}

interface OpenCell {
  text: string;
  /** That of its first visible character. */
  look: Context | null;
  endsInSuperscript: boolean;
  readonly exact: ExactValue | null;
  /** The number in a table that only frames it. */
  framed?: StoredNumber;
  readonly hidden: boolean;
  readonly columns: number;
  readonly lines: number;
}

interface Table {
  /** Those of a table inside another wait here until it is known whether it only frames one cell's text. */
  readonly rows: Row[];
  /** By column: the count of rows up to the last that a cell from above covers. */
  covered: number[];
  rowCount: number;
  column: number;
  row: Row | null;
  cell: OpenCell | null;
}

class PageListener implements Partial<Handler> {
  hasTable = false;
  private readonly sheet: HeldSheet;
  private readonly contexts: Context[] = [PAGE];
  private readonly tables: Table[] = [];
  private readonly classes = new Map<string, string>();
  private styleSheet: string | null = null;
  private loose = "";
  private line = 1;
  private savedByExcel = false;
  private epoch = epochOf(false);

  constructor(
    private readonly file: SourceFile,
    private readonly book: HeldBook,
  ) {
    this.sheet = book.addSheet(null, false);
  }

  get isInTable(): boolean {
    return this.tables.length > 0;
  }

  onopentag(name: string, attributes: Attributes): void {
    const names = attributes.class?.split(/\s+/) ?? [];
    const css = [attributes.style ?? "", ...names.map((one) => this.classes.get(one) ?? "")].join(";");
    const context = contextOf(
      { name, attributes, css },
      this.contexts[this.contexts.length - 1],
      this.savedByExcel,
    );
    if (this.contexts.push(context) > MAX_DEPTH) throw damaged(this.file);
    const table = this.tables.at(-1);
    if (name === "style") this.styleSheet = "";
    else if (name === "meta")
      this.savedByExcel ||= /^(Excel\.Sheet|Microsoft Excel)/i.test(attributes.content ?? "");
    else if (name === "x:date1904") this.epoch = epochOf(true);
    else if (context.unseen) return;
    else if (name === "table") this.startTable();
    else if (table && name === "tr") this.startRow(table, css, context.hidden);
    else if (table && (name === "td" || name === "th")) this.startCell(table, attributes, css, context);
    else if (table && name === "col") {
      if (isHidden(css)) this.sheet.hideColumns(table.column, statedCount(attributes.span));
      table.column += statedCount(attributes.span);
    } else if (BLOCKS.test(name)) this.breakLine();
  }

  ontext(more: string): void {
    const context = this.contexts[this.contexts.length - 1];
    const cell = this.tables.at(-1)?.cell;
    if (this.styleSheet !== null && this.styleSheet.length < LIMITS.line) this.styleSheet += more;
    if (context.unseen) return;
    const text = more.replace(/[ \t\r\n\f]+/g, " ");
    if (!cell) this.loose += this.loose.length > LIMITS.line || context.hidden ? "" : text;
    else if (cell.text.length <= LIMITS.line) addText(cell, text, context);
  }

  /** Excel keeps a workbook's settings in a comment. */
  oncomment(text: string): void {
    if (text.includes("<x:Date1904")) this.epoch = epochOf(true);
  }

  onclosetag(name: string): void {
    const { unseen } = this.contexts.length > 1 ? (this.contexts.pop() ?? PAGE) : PAGE;
    const table = this.tables.at(-1);
    if (name === "style") this.readStyleSheet();
    else if (unseen) return;
    else if (table && name === "table") this.endTable(table);
    else if (table && name === "tr") this.endRow(table);
    else if (table && (name === "td" || name === "th")) this.endCell(table);
    else if (table && /^t(head|body|foot)$/.test(name)) table.covered = [];
    else if (name !== "br" && BLOCKS.test(name)) this.breakLine();
  }

  onend(): void {
    this.breakLine();
  }

  /** Only rules for one class are followed, which is all that reports use. */
  private readStyleSheet(): void {
    for (const rule of (this.styleSheet ?? "").replace(/@media[^{]*{([^{}]*{[^{}]*})*/g, "").split("}")) {
      const [selectors, css = ""] = rule.split("{");
      for (const selector of selectors.split(",")) {
        const name = /^(?:<!--)?\s*\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
        if (name) this.classes.set(name, css);
      }
    }
    this.styleSheet = null;
  }

  private breakLine(): void {
    const cell = this.tables.at(-1)?.cell;
    if (cell) cell.text += cell.text.length <= LIMITS.line ? "\n" : "";
    else {
      const draft = new RowDraft(this.book, this.line);
      draft.place(0, this.loose.trim(), PAGE);
      this.loose = "";
      if (draft.cells.length > 0) this.emit({ draft, level: 0, hidden: false });
    }
  }

  private startTable(): void {
    this.breakLine();
    this.hasTable = true;
    this.tables.push({ rows: [], covered: [], rowCount: 0, column: 0, row: null, cell: null });
  }

  private endTable(table: Table): void {
    this.endRow(table);
    this.tables.pop();
    const outer = this.tables.at(-1)?.cell;
    const filled = table.rows.flatMap(({ draft, hidden }) =>
      draft.cells.filter(isFilled).map((cell) => ({ cell, hidden })),
    );
    if (outer && filled.length <= 1) {
      for (const { cell, hidden } of filled) if (!hidden || outer.hidden) addFramed(outer, cell);
    } else {
      for (const row of table.rows) this.emit(row);
      this.emit({ draft: new RowDraft(this.book, this.line), level: 0, hidden: false });
    }
  }

  private startRow(table: Table, css: string, hidden: boolean): Row {
    this.endRow(table);
    this.breakLine();
    table.column = 0;
    table.rowCount++;
    const level = Number(/mso-outline-level:\s*(\d+)/.exec(css)?.[1] ?? 0);
    return (table.row = { draft: new RowDraft(this.book, this.line), level, hidden });
  }

  private endRow(table: Table): void {
    this.endCell(table);
    if (table.row && this.tables.length > 1) {
      this.book.count(1, 100);
      table.rows.push(table.row);
    } else if (table.row) this.emit(table.row);
    table.row = null;
  }

  private startCell(table: Table, attributes: Attributes, css: string, { hidden }: Context): void {
    const { colspan, rowspan } = attributes;
    this.endCell(table);
    const row = table.row ?? this.startRow(table, "", false);
    while (table.covered[table.column] >= table.rowCount) table.column++;
    const columns = statedCount(colspan);
    if (hidden && !row.hidden) this.sheet.hideColumns(table.column, columns);
    table.cell = {
      text: "",
      look: null,
      endsInSuperscript: false,
      exact: exactValueOf(attributes, css),
      hidden,
      columns,
      lines: rowspan === "0" ? LIMITS.rows : statedCount(rowspan),
    };
  }

  private endCell(table: Table): void {
    const { cell, row, column } = table;
    if (!cell || !row) return;
    const text = cell.text
      .replace(/ +/g, " ")
      .replace(/ ?\n[ \n]*/g, "\n")
      .replace(/^[ \n]|[ \n]$/g, "");
    const shown = text.trim() === "" ? "" : text.replaceAll("\u00a0", " ");
    const plain = cell.framed?.text === shown ? cell.framed : shown;
    const content = cell.exact ? exactCell(cell.exact, shown, this.epoch) : plain;
    row.draft.place(column, content, cell.look ?? PAGE, cell.lines);
    const end = Math.min(column + cell.columns, LIMITS.columns);
    if (cell.lines > 1) {
      this.book.count(0, Math.max(0, end - column) * Math.min(cell.lines, 1000));
      for (let i = column; i < end; i++) table.covered[i] = table.rowCount + cell.lines - 1;
    }
    table.column += cell.columns;
    table.cell = null;
  }

  private emit({ draft, level, hidden }: Row): void {
    this.sheet.add(draft, rowStyle(level, hidden && level === 0, draft.look), 1, this.line++);
  }
}

function addText(cell: OpenCell, text: string, context: Context): void {
  if (text.trim() === "") {
    cell.text += text;
    return;
  }
  // Hidden figures before all that is shown are a key for sorting, in a page that only passes for Excel's.
  if (context.clipped && !cell.look && !/\p{L}/u.test(text)) return;
  // A footnote's number must not become an amount's last digit, nor a struck-out figure its first.
  cell.text += context.struck
    ? `~${text}~`
    : context.superscript && !cell.endsInSuperscript
      ? `^${text}`
      : text;
  cell.endsInSuperscript = context.superscript;
  cell.look ??= context;
}

function addFramed(cell: OpenCell, content: Cell): void {
  cell.text += rawText(content);
  if (typeof content === "object") cell.framed = content;
}
