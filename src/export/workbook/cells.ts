import { type Day, serialOf } from "../../ledger/dates";
import { textReader, holdsFigures } from "../../tables/cells";
import type { Column, ByRow } from "../../tables/table";
import { escapeMarkup } from "../markup";
import { hasTooManyDigits, looksLikeFormula } from "../spreadsheets";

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
  private readonly cells = new Map<string, string>();

  cellOf(text: string): string {
    if (text === "") return "<c/>";
    const style = looksLikeFormula(text) ? ` s="${STYLE.quoted}"` : "";
    const cell = this.cells.get(text) ?? `<c t="s"${style}><v>${this.cells.size}</v></c>`;
    this.cells.set(text, cell);
    return cell;
  }

  *items(): Generator<string> {
    for (const text of this.cells.keys()) yield `<si>${textElement(text)}</si>`;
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
  if (exact === "") return "<c/>";
  if (hasTooManyDigits(exact)) return stringCell(asText(exact), STYLE.longNumber);
  const point = exact.indexOf(".");
  const decimals = point < 0 ? 0 : Math.min(exact.length - point - 1, MOST_DECIMALS);
  return `<c s="${STYLE.number + decimals}"><v>${exact}</v></c>`;
}

function dateCell(day: Day): string {
  return `<c s="${STYLE.date}"><v>${serialOf(day)}</v></c>`;
}

/** Writes each cell of a column as what it is. A value that could not be read keeps its text. */
export function cellWriter(
  column: Column,
  asText: (exact: string) => string,
  shared: SharedStrings | null,
): ByRow<string> {
  const read = textReader(column);
  if (shared && "labels" in column) {
    const cells = new Array<string | undefined>(column.labels.length);
    return (row) => (cells[column.at(row)] ??= shared.cellOf(read(row)));
  }
  if (column.type === "date")
    return (row) => (column.at(row) > 0 ? dateCell(column.at(row)) : textCell(read(row)));
  if (!holdsFigures(column)) return (row) => textCell(read(row));
  return (row) => {
    const exact = read(row);
    return exact === "" ? textCell(column.written?.(row) ?? "") : numberCell(exact, asText);
  };
}
