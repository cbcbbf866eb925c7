// A spreadsheet that saves a web page puts each cell's exact value beside the rounded text that it shows.
import type { Cell } from "../grid";
import { isDateText, readDate } from "../values/dates";
import { isFigure } from "../values/numberParser";
import { dateCell, epochOf, numberText, SCALES_BY_COMMAS, shownNumber } from "./formats";
import type { Attributes } from "./xml";

export type ExactValue =
  | { readonly text: string }
  /** `format` is in the language of the program that wrote it, and may be empty. */
  | { readonly number: string; readonly format: string };

const EXCEL_FORMAT = /mso-number-format\s*:\s*(?:"((?:\\.|[^"\\])*)|'([^']*)|((?:\\.|[^;\\])*))/;
/** A column that is too narrow shows hashes, and a format may show nothing. */
const NOT_SHOWN = /^#*$/;
const DATE_FORMAT = /yy|dd|mmm|d\W*m|m\W*d|гг|дд|jj|aa|date/i;
/** Each group separator after the last digit divides by 1,000. */
const SCALING = /[0#?]([,.\u00a0]+)(?![0#?,.\u00a0])/;

/** What Excel, LibreOffice or Google Sheets says that a cell holds. `css` is the cell's style. */
export function exactValueOf(attributes: Attributes, css: string): ExactValue | null {
  const { "x:num": number, "x:str": text, sdval, sdnum = "" } = attributes;
  if (number) return { number, format: excelFormat(css) };
  if (text) return { text: text.replace(/^'/, "") };
  // LibreOffice writes its own decimal mark, and two languages before the format.
  if (sdval) return { number: sdval.replace(",", "."), format: sdnum.split(";").slice(2).join(";") };
  const { 2: sheetsText, 3: sheetsNumber } = fieldsOf(attributes["data-sheets-value"]);
  if (typeof sheetsNumber !== "number") return typeof sheetsText === "string" ? { text: sheetsText } : null;
  const { 2: format } = fieldsOf(attributes["data-sheets-numberformat"]);
  return { number: String(sheetsNumber), format: typeof format === "string" ? format : "" };
}

function excelFormat(css: string): string {
  const escaped = EXCEL_FORMAT.exec(css)?.slice(1).find(Boolean) ?? "";
  return escaped.replace(/\\(\d[\dA-F]{3}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code, 16)) : code,
  );
}

/** Google Sheets writes JSON with numbered fields. */
function fieldsOf(json: string | undefined): Partial<Record<number, unknown>> {
  try {
    return json ? { ...(JSON.parse(json) as object) } : {};
  } catch {
    return {};
  }
}

/**
 * The exact value, unless the shown text contradicts it: a program that fills in a saved page as its template changes
 * the text, and leaves the old value beside it.
 */
export function exactCell(exact: ExactValue, text: string, epoch: number): Cell {
  const shown = text.trim();
  if ("text" in exact) return showsText(shown, exact.text) ? exact.text : text;
  const value = Number(exact.number);
  if (!Number.isFinite(value) || exact.number.trim() === "") return text;
  const format = exact.format.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  if (DATE_FORMAT.test(format) || (!isFigure(shown) && isDateText(shown)))
    return exactDate(value, shown, epoch) ?? text;

  const stated = SCALING.exec(format)?.[1].length ?? 0;
  // A figure that is rounded to 0 would fit any scale.
  const scales = /[1-9]/.test(shown) ? [stated, ...SCALES_BY_COMMAS.keys()] : [stated, 0];
  const scale = scales.find((commas) => NOT_SHOWN.test(shown) || showsNumber(shown, value / 1000 ** commas));
  if (scale === undefined) return text;
  return shownNumber(numberText(exact.number, value), shown, { shownIn: SCALES_BY_COMMAS[scale] });
}

function showsText(shown: string, text: string): boolean {
  const [part, whole] = [shown, text].map((one) => one.replace(/\s|(…|\.\.\.)$/g, ""));
  return NOT_SHOWN.test(part) || whole.includes(part);
}

/** Whether the digits are those of `value`, rounded. The last separator may be a decimal mark, or part two groups. */
function showsNumber(shown: string, value: number): boolean {
  if (shown.length > 100 || /\d:\d/.test(shown)) return false;
  const [figure, exponent = "0"] = shown.split(/(?<=\d)E(?=[+-]?\d)/i);
  const digits = figure.replace(/\D/g, "");
  const decimals = /[.,](\d+)\D*$/.exec(figure)?.[1].length ?? 0;
  const size = (Math.abs(value) * (shown.includes("%") ? 100 : 1)) / 10 ** parseInt(exponent);
  return digits !== "" && [0, decimals].some((places) => Math.abs(size * 10 ** places - Number(digits)) < 1);
}

/** A page need not name its date system, so a date that is shown in full decides between the two. */
function exactDate(value: number, shown: string, epoch: number): string | null {
  if (value === 0 || !isDateText(shown)) return dateCell(value, epoch);
  const days = Object.values(readDate(shown));
  const dates = [false, true].map((is1904) => dateCell(value, epochOf(is1904)));
  return dates.find((date) => date && days.includes(readDate(date).dmy)) ?? null;
}
