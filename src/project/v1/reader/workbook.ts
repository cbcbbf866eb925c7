// The sheets of an `.xlsx` file. They are streamed, and never held whole.
import { SaxesParser } from "saxes";
import type { SourceFile } from "../../../base/bytes";
import { listZip, unpack, type ZipEntry } from "../../../base/unzip";
import { PackedText } from "../../../ledger/packedText";
import { currencyOf, HEAD_ROWS, LIMITS, type Cell, type Grid, type Line } from "./cells";

export interface Sheet {
  /** Null for a text file. */
  readonly sheet: string | null;
  readonly hidden: boolean;
  readonly grids: readonly Grid[];
}

/** What the sheets share. */
interface Book {
  readonly strings: PackedText;
  readonly formats: readonly NumberFormat[];
  /** The day that the workbook numbers 0, in milliseconds. */
  readonly epoch: number;
}

export async function sheetsOf(file: SourceFile): Promise<Sheet[]> {
  const parts = await listZip(file);
  const index = parts.get("xl/workbook.xml");
  if (!index || [...parts.values()].reduce((sum, { bytes }) => sum + bytes, 0) > LIMITS.unpackedBytes)
    throw new Error("No workbook, or too large a one");
  if ((await elements(index, "fileVersion")).at(0)?.appName === "Scontra")
    throw new Error("A workbook of results");

  const links = await elements(parts.get("xl/_rels/workbook.xml.rels"), "Relationship");
  const partOf = (link: Attributes | undefined): ZipEntry | undefined =>
    parts.get(`xl/${link?.Target ?? ""}`.toLowerCase().replace("xl//", ""));
  const partOfType = (type: string): ZipEntry | undefined =>
    partOf(links.find((link) => link.Type?.endsWith(type)));
  const date1904 = (await elements(index, "workbookPr")).at(0)?.date1904;
  const book: Book = {
    strings: await readStrings(partOfType("/sharedStrings")),
    formats: await readFormats(partOfType("/styles")),
    epoch: date1904 === "1" || date1904 === "true" ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
  };

  const sheets = new Map<ZipEntry, Sheet>();
  for (const { name: sheet = "", state = "visible", ...rest } of await elements(index, "sheet")) {
    const id = Object.entries(rest).find(([attribute]) => attribute.endsWith(":id"))?.[1];
    const part = partOf(links.find((link) => link.Id === id));
    if (!part || sheets.has(part)) throw new Error("A sheet has no part of its own");
    const head: Line[] = [];
    const keep = sheetListener(book, (line) => head.length < HEAD_ROWS && head.push(line));
    await readXml(part, keep, () => head.length === HEAD_ROWS);
    const grid: Grid = {
      separator: null,
      head,
      scan: (onLine) => readXml(part, sheetListener(book, onLine)),
    };
    sheets.set(part, { sheet, hidden: state !== "visible", grids: [grid] });
  }
  return [...sheets.values()];
}

function sheetListener({ strings, formats, epoch }: Book, onLine: (line: Line) => void): XmlListener {
  const inline = new RichText();
  let cells: Cell[] = [];
  let line = 0;
  let attributes: Attributes = {};
  let value = "";
  let formula: string | null = null;

  function content(): Cell {
    const { t: type = "n", s: style } = attributes;
    if (type === "inlineStr") return inline.take();
    // A formula that was never calculated must not pass for an empty cell.
    if (value === "") return formula === null || type === "str" ? "" : `=${formula}`;
    if (type === "n") return numberCell(value, epoch, formats[Number(style ?? 0)]);
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type !== "s") return value;
    if (!(Number(value) < strings.length)) throw new Error("No such shared string");
    return strings.at(Number(value));
  }

  function place(cell: Cell): void {
    if (cell === "" && attributes.r) return;
    const column = attributes.r ? columnOf(attributes.r) : cells.length;
    if (column < 0 || column >= LIMITS.columns) throw new Error("No such column");
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }

  return {
    open(name, given) {
      if (name === "c") [attributes, value, formula] = [given, "", null];
      else if (name === "row") [cells, line] = [[], Number(given.r) || line + 1];
      else inline.open(name);
    },
    close(name, text) {
      if (name === "v") value = text;
      else if (name === "f") formula = text;
      else if (name === "c") place(content());
      else if (name === "row") onLine({ cells, line, broken: false });
      else inline.close(name, text);
    },
  };
}

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** What a number's format adds to its meaning. */
interface NumberFormat {
  readonly date: boolean;
  /** A format of zeros keeps the leading zeros of a tax id. */
  readonly width: number;
  readonly currency: string | null;
}

const GENERAL: NumberFormat = { date: false, width: 0, currency: null };

/** The end of the year 9999. */
const LAST_DAY = 2_958_466;

/** The format of each cell style. */
async function readFormats(styles: ZipEntry | undefined): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await readXml(styles, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (name === "numFmt") custom.set(id, formatOf(formatCode));
      else if (name === "cellXfs") inCellStyles = true;
      else if (name === "xf" && inCellStyles)
        formats.push(custom.get(id) ?? { ...GENERAL, date: id >= 14 && id <= 22 });
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}

function formatOf(code: string): NumberFormat {
  const [positive] = code.split(";");
  const bare = positive.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  const literal = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*]./g, "$1")
    .replace(/["\\#0?,()\s-]/g, "");
  return {
    date: /[dmy]/i.test(bare),
    width: /^0+$/.test(positive) ? positive.length : 0,
    currency: currencyOf(literal),
  };
}

function numberCell(stored: string, epoch: number, format = GENERAL): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  if (format.date && value >= 0 && value < LAST_DAY)
    return new Date(epoch + Math.round(value * 86_400) * 1000)
      .toISOString()
      .replace(/T00:00:00.*|\.000Z/, "")
      .replace("T", " ");
  // Past 15 digits, a fraction is the noise of binary arithmetic, which the spreadsheet itself never shows.
  const text = /^\d+$/.test(stored)
    ? stored.padStart(format.width, "0")
    : String(Math.abs(value) < 1e13 ? Number(value.toPrecision(15)) : value);
  return { text, currency: format.currency };
}

async function readStrings(part: ZipEntry | undefined): Promise<PackedText> {
  const strings = new PackedText();
  const rich = new RichText();
  await readXml(part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** Gathers the runs of a rich-text string, without their phonetic hints. */
class RichText {
  private text = "";
  private beforeHint = "";

  open(name: string): void {
    if (name === "rPh") this.beforeHint = this.text;
  }

  close(name: string, text: string): void {
    if (name === "t" && this.text.length <= LIMITS.cell) this.text += text;
    else if (name === "rPh") this.text = this.beforeHint;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

type Attributes = Partial<Record<string, string>>;

/** Hears elements by their names without a prefix. `text` is what stands directly before the closing tag. */
interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

/** A part that is absent is taken as empty. */
async function readXml(
  part: ZipEntry | undefined,
  listener: XmlListener,
  isEnough?: () => boolean,
): Promise<void> {
  if (!part) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const decoder = new TextDecoder();
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  let depth = 0;
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > 64) throw new Error("Elements are nested too deep");
    text = "";
    listener.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(localName(name), text);
  });
  for await (const bytes of unpack(part)) {
    if (isEnough?.()) return;
    parser.write(decoder.decode(bytes, { stream: true }));
  }
  parser.close();
}

async function elements(part: ZipEntry | undefined, wanted: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await readXml(part, {
    open(name, attributes) {
      if (name === wanted && found.push(attributes) > 10_000) throw new Error("Too many sheets");
    },
  });
  return found;
}
