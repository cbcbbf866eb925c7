import type { Merge } from "./sheet";

/** Record types of BIFF5 and BIFF8, as [MS-XLS] names them. */
const RECORD = {
  formula: 0x06,
  eof: 0x0a,
  date1904: 0x22,
  filePass: 0x2f,
  continue: 0x3c,
  codePage: 0x42,
  colInfo: 0x7d,
  wsBool: 0x81,
  boundSheet: 0x85,
  mulRk: 0xbd,
  rString: 0xd6,
  xf: 0xe0,
  mergeCells: 0xe5,
  drawing: 0xec,
  sst: 0xfc,
  labelSst: 0xfd,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  string: 0x207,
  row: 0x208,
  rk: 0x27e,
  format: 0x41e,
  bof: 0x809,
} as const;

const { formula, rString, labelSst, number, label, boolErr, rk, mulRk } = RECORD;
const CELLS = new Set<number>([formula, rString, labelSst, number, label, boolErr, rk, mulRk]);
const { bof, eof, boundSheet, sst, string, format, codePage } = RECORD;
const FOR_VALUES = new Set<number>([
  ...CELLS,
  bof,
  eof,
  boundSheet,
  sst,
  string,
  format,
  codePage,
  RECORD.continue,
]);
const BIFF8 = 0x600;
const BIFF5 = 0x500;

export interface SheetRecords {
  /** By row and column. */
  readonly styleIndexes: (number[] | undefined)[];
  readonly rows: Map<number, { level: number; hidden: boolean }>;
  readonly hiddenColumns: [first: number, count: number][];
  readonly merges: Merge[];
  summaryBelow: boolean;
}

/** What the library does not report of an `.xls` file: how its cells look, and whether it is whole. */
export class XlsRecords {
  /** False for one with a password, or older than Excel 5. */
  isReadable = true;
  isUnicode = true;
  is1904 = false;
  codePage: number | null = null;
  /** The start of its text, where that is in a code page. */
  readonly textSample: number[] = [];
  readonly customFormats = new Set<number>();
  readonly styles: { formatId: number; indent: number }[] = [];
  /** In the order of the stream, which is the library's. */
  readonly sheets: SheetRecords[] = [];
  readonly listed: { offset: number; hidden: boolean }[] = [];

  /**
   * Also blanks the records that hold no values. The library would expand a link over four billion cells, and
   * fail on a name or a comment that it does not understand. A stream that is cut short throws.
   */
  constructor(stream: Uint8Array) {
    const whole = new DataView(stream.buffer, stream.byteOffset, stream.length);
    const starts: number[] = [];
    let depth = 0;
    for (let at = 0; this.isReadable && at + 4 <= stream.length;) {
      const [type, length] = [whole.getUint16(at, true), whole.getUint16(at + 2, true)];
      if (depth === 0 && type !== bof) break;
      const data = new DataView(stream.buffer, stream.byteOffset + at + 4, length);
      if (type === bof && ++depth === 1) this.startStream(data, starts.push(at) === 1);
      else if (type === eof) depth--;
      else if (starts.length === 1) this.readGlobal(type, data);
      else if (depth === 1) this.readInSheet(type, data, this.sheets[this.sheets.length - 1]);
      if (!FOR_VALUES.has(type)) whole.setUint16(at, RECORD.drawing, true);
      at += 4 + length;
    }
    if (starts.length === 0) this.isReadable = false;
    this.listed.sort((a, b) => a.offset - b.offset);
    const isWhole =
      starts.length === this.listed.length + 1 &&
      this.listed.every(({ offset }, i) => offset === starts[i + 1]);
    if (this.isReadable && (depth !== 0 || !isWhole)) throw new RangeError("A sheet is missing");
  }

  private startStream(data: DataView, isFirst: boolean): void {
    const version = data.getUint16(0, true);
    if (isFirst)
      [this.isReadable, this.isUnicode] = [version === BIFF8 || version === BIFF5, version === BIFF8];
    else
      this.sheets.push({
        styleIndexes: [],
        rows: new Map(),
        hiddenColumns: [],
        merges: [],
        summaryBelow: true,
      });
  }

  private readGlobal(type: number, data: DataView): void {
    const word = (at: number): number => data.getUint16(at, true);
    if (type === RECORD.filePass) this.isReadable = false;
    else if (type === RECORD.date1904) this.is1904 = word(0) === 1;
    else if (type === format) this.customFormats.add(word(0));
    else if (type === boundSheet)
      this.listed.push({ offset: data.getUint32(0, true), hidden: (word(4) & 3) > 0 });
    else if (type === codePage) {
      this.codePage = word(0);
      // The library would decode Unicode by the code page that is named. For other text, any one will do.
      data.setUint16(0, this.isUnicode ? 1200 : 1252, true);
    } else if (type === RECORD.xf)
      this.styles.push({ formatId: word(2), indent: this.isUnicode ? word(8) & 15 : 0 });
  }

  private readInSheet(type: number, data: DataView, sheet: SheetRecords): void {
    const word = (at: number): number => data.getUint16(at, true);
    if (CELLS.has(type)) {
      const count = type === mulRk ? (data.byteLength - 6) / 6 : 1;
      if (word(2) + count > 256) throw new RangeError("No such column");
      const indexes = (sheet.styleIndexes[word(0)] ??= []);
      for (let i = 0; i < count; i++) indexes[word(2) + i] = word(4 + 6 * i);
      if ((type === label || type === rString) && !this.isUnicode && this.textSample.length < 2 ** 14) {
        const text = new Uint8Array(data.buffer, data.byteOffset + 8, Math.min(word(6), data.byteLength - 8));
        if (text.some((byte) => byte > 127)) this.textSample.push(...text, 10);
      }
    } else if (type === RECORD.row)
      sheet.rows.set(word(0), { level: word(12) & 7, hidden: (word(12) & 0x20) > 0 });
    else if (type === RECORD.wsBool) sheet.summaryBelow = (word(0) & 0x40) > 0;
    else if (type === RECORD.colInfo && (word(8) & 1 || word(4) === 0))
      sheet.hiddenColumns.push([word(0), Math.min(word(2), 255) - word(0) + 1]);
    else if (type === RECORD.mergeCells)
      for (let at = 2; at + 8 <= data.byteLength; at += 8)
        sheet.merges.push({
          column: word(at + 4),
          lastColumn: word(at + 6),
          firstLine: word(at) + 1,
          lastLine: word(at + 2) + 1,
        });
  }
}
