import { serialOf } from "../../ledger/dates";
import { fixedPoint, holdsFigures, textReader } from "../../tables/cells";
import type { Column } from "../../tables/table";
import { bytesIn } from "../../base/chunks";
import { escapeMarkup } from "../markup";
import { hasTooManyDigits, looksLikeFormula } from "../spreadsheets";
import { isPlainFigure, type Utf8Buffer } from "../utf8Buffer";

/** Indexes into the list of cell styles below. A number with `n` decimals has the style `number + n`. */
const STYLE = { header: 1, numberHeader: 2, quoted: 3, longNumber: 4, date: 5, number: 6 };
/** A transport cost has the ledger's six decimals and a rate's four. */
const MOST_DECIMALS = 10;
/** The spreadsheet shows it in the form of its user. */
const LOCAL_DATE_FORMAT = 14;
const FIRST_OWN_FORMAT = 164;

const numberFormats = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) => ({
  id: FIRST_OWN_FORMAT + decimals,
  code: decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`,
}));

const list = (tag: string, items: string[]): string =>
  `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const font = (weight: string): string => `<font>${weight}<sz val="10"/><name val="Arial"/></font>`;
const style = ({ format = 0, font = 0, fill = 0, align = "general", quoted = 0 }): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" quotePrefix="${quoted}" ` +
  `applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${align}" indent="${align === "right" ? 1 : 0}"/></xf>`;

export const STYLES = [
  list(
    "numFmts",
    numberFormats.map(({ id, code }) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`),
  ),
  list("fonts", [font(""), font("<b/>")]),
  // Excel reserves the first two fills.
  list("fills", [
    ...["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    fill("E4E7EE"),
    fill("FDF4DD"),
  ]),
  list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
  list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  list("cellXfs", [
    style({}),
    style({ font: 1, fill: 2, quoted: 1 }),
    style({ font: 1, fill: 2, align: "right" }),
    style({ quoted: 1 }),
    style({ fill: 3, align: "right" }),
    style({ format: LOCAL_DATE_FORMAT, align: "left" }),
    ...numberFormats.map(({ id }) => style({ format: id, align: "right" })),
  ]),
  list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
].join("");

/** What XML cannot hold, and an underscore that would be read as the start of such an escape. */
const UNWRITABLE = /[^\t\n -\uFFFD]|_(?=x[\dA-Fa-f]{4}_)/g;

function textElement(text: string): string {
  const safe = escapeMarkup(text).replace(
    UNWRITABLE,
    (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  return `<t>${safe}</t>`;
}

function stringCell(text: string, style: number): string {
  return `<c t="inlineStr"${style ? ` s="${style}"` : ""}><is>${textElement(text)}</is></c>`;
}

/** The labels of a workbook, such as names. Each comes up in many rows, and is written once. */
export class SharedStrings {
  private readonly numbers = new Map<string, number>();

  numberOf(text: string): number {
    const number = this.numbers.get(text) ?? this.numbers.size;
    this.numbers.set(text, number);
    return number;
  }

  *items(): Generator<string> {
    for (const text of this.numbers.keys()) yield `<si>${textElement(text)}</si>`;
  }
}

export function headerCell(text: string, overNumbers: boolean): string {
  return stringCell(text, overNumbers ? STYLE.numberHeader : STYLE.header);
}

/** A string is never run. The quoted style keeps it a string when someone edits the cell. */
function textCell(text: string): string {
  return text === "" ? "<c/>" : stringCell(text, looksLikeFormula(text) ? STYLE.quoted : 0);
}

/** A figure that a spreadsheet would round is written in full, as text on a yellow background. */
function numberCell(exact: string, asText: (exact: string) => string): string {
  if (hasTooManyDigits(exact)) return stringCell(asText(exact), STYLE.longNumber);
  const point = exact.indexOf(".");
  return `${numberOpening(point < 0 ? 0 : exact.length - point - 1)}${exact}</v></c>`;
}

function numberOpening(decimals: number): string {
  return `<c s="${STYLE.number + Math.min(decimals, MOST_DECIMALS)}"><v>`;
}

/** What a text needs escaped or quoted, and the empty text. */
const NEEDS_CARE = /^$|^[=+\-@]|[&<>"'_]|[^ -\uFFFD]/;
const [SHARED_OPENING, DATE_OPENING, VALUE_CLOSING, TEXT_OPENING, TEXT_CLOSING] = [
  '<c t="s"><v>',
  `<c s="${STYLE.date}"><v>`,
  "</v></c>",
  '<c t="inlineStr"><is><t>',
  "</t></is></c>",
].map(bytesIn);
const UNSEEN = -1;
const NOT_SHARED = -2;

/** Puts each cell of a column into `buffer` as what it is. A value that could not be read keeps its text. */
export function cellPutter(
  column: Column,
  asText: (exact: string) => string,
  shared: SharedStrings | null,
  buffer: Utf8Buffer,
): (row: number) => void {
  const read = textReader(column);

  function putValue(opening: Uint8Array, units: number, decimals = 0): void {
    buffer.put(opening);
    buffer.figure(units, decimals);
    buffer.put(VALUE_CLOSING);
  }

  function putText(text: string): void {
    if (NEEDS_CARE.test(text)) {
      buffer.text(textCell(text));
    } else {
      buffer.put(TEXT_OPENING);
      buffer.text(text);
      buffer.put(TEXT_CLOSING);
    }
  }

  if (shared && "labels" in column) {
    const numberOf = (text: string): number =>
      text === "" || looksLikeFormula(text) ? NOT_SHARED : shared.numberOf(text);
    const numbers = new Int32Array(column.labels.length).fill(UNSEEN);
    return (row) => {
      const label = column.at(row);
      if (numbers[label] === UNSEEN) numbers[label] = numberOf(read(row));
      if (numbers[label] >= 0) putValue(SHARED_OPENING, numbers[label]);
      else putText(read(row));
    };
  }
  if (column.type === "date")
    return (row) =>
      column.at(row) > 0 ? putValue(DATE_OPENING, serialOf(column.at(row))) : putText(read(row));
  if (!holdsFigures(column)) return (row) => putText(read(row));

  function putAnyFigure(row: number): void {
    const exact = read(row);
    if (exact === "") putText(column.written?.(row) ?? "");
    else buffer.text(numberCell(exact, asText));
  }

  const figures = fixedPoint(column);
  if (!figures) return putAnyFigure;
  const opening = bytesIn(numberOpening(figures.decimals));
  return (row) => {
    const units = figures.at(row);
    if (isPlainFigure(units)) putValue(opening, units, figures.decimals);
    else putAnyFigure(row);
  };
}
