import type { SourceFile } from "../base/bytes";
import type { Scale } from "../ledger/money";
import type { Encoding, Separator } from "./answers";

/** A number that a workbook stores as one: no decimal convention applies to it. */
export interface StoredNumber {
  /** With a decimal point and no groups. */
  readonly text: string;
  /** From the cell's format. */
  readonly currency: string | null;
  /** As its format shows it, such as `20%`, where that differs from `text`. */
  readonly shown?: string;
  /** Its format shows it in this scale, though the cell holds the whole figure. */
  readonly shownIn?: Scale;
  /** Its format puts this after it. It means what the text `1200.5 Cr` would. */
  readonly side?: "Dr" | "Cr";
  /** A formula's place holder, which no spreadsheet has worked out. */
  readonly uncalculated?: true;
}

/** How a workbook shows a row. */
export interface RowStyle {
  /** Its outline level, from 0. */
  readonly level: number;
  /** Of its first filled cell. */
  readonly indent: number;
  /** By hand or by a filter. A row inside a folded outline group is not: its group shows its sum. */
  readonly hidden: boolean;
}

export const PLAIN_STYLE: RowStyle = { level: 0, indent: 0, hidden: false };

export type Cell = string | StoredNumber;

/** `broken` marks a line whose quote never closes; its one cell is then the whole line. */
export type OnRow = (cells: readonly Cell[], line: number, broken: boolean, style?: RowStyle) => void;

export interface HeadRow {
  readonly cells: readonly Cell[];
  readonly line: number;
  readonly broken: boolean;
  readonly style?: RowStyle;
}

/** How many of a table's first rows are kept to work out its layout. */
export const HEAD_ROWS = 200;

/** A file or a sheet, cut into rows and cells. */
export interface Grid {
  readonly separator: Separator | null;
  readonly head: readonly HeadRow[];
  /** The table has no more rows than its head, and need not be scanned. */
  readonly headIsAll?: boolean;
  /** Its rows were columns in the file. */
  readonly isTurned?: true;
  readonly hiddenColumns?: ReadonlySet<number>;
  /** Gives every row to `onRow`, yielding now and then the share that is done. */
  scan(onRow: OnRow): AsyncIterable<number>;
}

/** A file as it was given, or one from inside a zip. Its name is the one that messages use. */
export interface Member extends SourceFile {
  /** The name of the file that was given. */
  readonly file: string;
  /** Inside that file. */
  readonly path: string | null;
}

/** A file or a sheet that may hold a table. */
export interface Source {
  readonly name: string;
  readonly file: string;
  /** For a table from a zip, the path inside it, and then the sheet if there is one: `in/north.xlsx/May`. */
  readonly sheet: string | null;
  /** It is all of a file, and no workbook's sheet, even if it has a path in `sheet`. */
  readonly isWholeFile: boolean;
  readonly hidden: boolean;
  readonly bytes: number;
  readonly encoding: Encoding | null;
  /** Nothing told the encoding, and `encoding` serves only to show the rows. */
  readonly isEncodingUnknown?: boolean;
  /** The first line in another encoding, among those that have been scanned. */
  readonly garbledLine?: number;
  /** One for each separator that is still possible. */
  readonly grids: readonly Grid[];
}

export function rawText(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

const APOSTROPHE = 0x27;
const EQUALS = 0x3d;

/** Trims a cell, and takes off what guards it against being run as a formula or turned into a number. */
export function cellText(cell: Cell | undefined): string {
  const text = rawText(cell).trim();
  const first = text === "" ? 0 : text.charCodeAt(0);
  if (first === APOSTROPHE) return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text;
  return first === EQUALS && text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

export function isFilled(cell: Cell | undefined): boolean {
  return rawText(cell).trim() !== "";
}

/** The count of cells up to the last filled one. */
export function filledWidth(cells: readonly Cell[]): number {
  return cells.findLastIndex(isFilled) + 1;
}

/** A copy that stands alone. A substring would keep the whole chunk that it was cut from in memory. */
export function detached(text: string): string {
  return text.length < 13 ? text : [text.slice(0, 1), text.slice(1)].join("");
}

/** The start of a value, to be quoted in a message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 81).replace(/\p{Cc}/gu, " ");
  return detached(line.length > 80 ? `${line.slice(0, 79)}…` : line);
}
