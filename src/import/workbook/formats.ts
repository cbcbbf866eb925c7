import type { Scale } from "../../ledger/money";
import type { Cell, StoredNumber } from "../grid";
import { currencyOf } from "../values/currencies";
import { currencyInLocale } from "./localeCurrencies";

/** Makes a cell of a finite number. `epoch` is the day that the workbook numbers 0, in milliseconds. */
export type NumberFormat = (stored: string, value: number, epoch: number) => Cell;

const GENERAL: NumberFormat = (stored, value) => ({ text: numberText(stored, value), currency: null });

/** The end of the year 9999. */
const LAST_DAY = 2_958_466;
export const SCALES_BY_COMMAS: (Scale | undefined)[] = [undefined, "thousands", "millions", "billions"];

/** The built-in formats that add to a number's meaning. Every date is read alike. */
const BUILT_IN: Partial<Record<number, string>> = {
  9: "0%",
  10: "0.00%",
  14: "d/m/y",
  15: "d/m/y",
  16: "d/m/y",
  17: "d/m/y",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "d/m/y",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
};

/** One of a format's parts, which are for positive numbers, negative ones and zero. */
interface Section {
  /** Without quoted text, colours and padding. */
  readonly bare: string;
  /** The words and signs that it puts beside the digits, but for Dr and Cr. */
  readonly literal: string;
  readonly currency: string | null;
  readonly side: StoredNumber["side"];
}

export async function numberFormat(id: number, custom: string | undefined): Promise<NumberFormat> {
  const code = custom ?? BUILT_IN[id] ?? "";
  const parts = code.match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [""];
  const positive = sectionOf(parts[0]);
  const { bare, literal, currency } = positive;
  if (/[hs]/i.test(bare) && /:/.test(bare) && !/[dy]/i.test(bare)) return timeFormat(code);
  if (/\[h+\]/i.test(parts[0])) return timeFormat(code);
  if (/[dmy]/i.test(bare))
    return (stored, value, epoch) => dateCell(value, epoch) ?? GENERAL(stored, value, epoch);

  // A format of zeros keeps the leading zeros of an id.
  const mask = parts[0].replace(/["\\]/g, "");
  const width = /^0+(-0+)*$/.test(mask) ? mask.replaceAll("-", "").length : 0;
  const shownIn = SCALES_BY_COMMAS[/[0#?](,+)(?![,0#?])/.exec(bare)?.[1].length ?? 0];
  const sideOf = sideRule(parts);
  // How digits are grouped depends on the reader's language, so a plain amount has no one way to be shown.
  const isPlain =
    currency !== null || (literal === "" && !/%|[0#][-\s)]+[0#]/.test(mask.replace(/#\s#/g, "")));
  const show = isPlain || shownIn ? null : await formatter(code);
  return (stored, value) => {
    const digits = numberText(stored, value);
    const text = width > 1 && /^\d+$/.test(digits) ? digits.padStart(width, "0") : digits;
    const side = sideOf?.(value);
    if (side)
      return {
        text: text.replace(/^-/, side.dropsMinus ? "" : "-"),
        currency,
        side: side.side,
        ...(shownIn && { shownIn }),
      };
    if (shownIn) return { text, currency, shownIn };
    const shown = show?.(value);
    return shown && shown !== text ? { text, currency, shown } : { text, currency };
  };
}

function sectionOf(code: string): Section {
  const words = code.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General/gi, "$1").replace(/["\\]/g, "");
  const { side, rest } = withoutSideMark(words);
  const literal = rest.replace(/[#0?,()\s@-]|E\+/g, "").replace(/^\.+|\.+$/g, "");
  const locale = /\[\$[^\]-]+-([^\]]+)\]/.exec(code)?.[1];
  return {
    bare: code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""),
    literal,
    currency: locale ? currencyInLocale(literal, locale) : currencyOf(literal),
    side,
  };
}

/** Takes Dr or Cr out of a format, or out of a number as it is shown. */
function withoutSideMark(text: string): { side: StoredNumber["side"]; rest: string } {
  const found = /(?<!\p{L})([dc])r(?!\p{L})\.?/iu.exec(text);
  if (!found) return { side: undefined, rest: text };
  return { side: found[1].toLowerCase() === "d" ? "Dr" : "Cr", rest: text.replace(found[0], "") };
}

/** Under `0 "Dr";0 "Cr"`, −5 is shown as `5 Cr`. With its minus as well, it would be turned round twice. */
function sideRule(
  parts: string[],
): ((value: number) => { side: "Dr" | "Cr"; dropsMinus: boolean } | null) | null {
  const sides = parts.map((part) => sectionOf(part).side);
  if (!sides.some(Boolean)) return null;
  // Sections with conditions, as for Indian digit groups, go by size and not by sign.
  const limits = parts.map((part) => /\[([<>]=?|=)(-?[\d.]+)\]/.exec(part));
  const hasLimits = limits.some(Boolean);
  return (value) => {
    const bySign = value < 0 && parts.length > 1 ? 1 : 0;
    const at = hasLimits
      ? limits.findIndex((limit) => !limit || holds(value, limit[1], Number(limit[2])))
      : bySign;
    const side = sides[at];
    return side
      ? {
          side,
          dropsMinus:
            side !== sides[0] ||
            (at > 0 && !hasLimits && !/[-(]/.test(parts[at].replace(/\[[^\]]*\]|_./g, ""))),
        }
      : null;
  };
}

function holds(value: number, relation: string, limit: number): boolean {
  return relation.includes(value === limit ? "=" : value < limit ? "<" : ">");
}

/** A time is text, like a date, so that it cannot pass for an amount. */
async function timeFormat(code: string): Promise<NumberFormat> {
  const show = await formatter(code);
  const isDuration = /\[[hms]+\]/i.test(code);
  return (stored, value, epoch) =>
    (value < 1 || isDuration ? show(value) : null) ?? dateText(value, epoch) ?? GENERAL(stored, value, epoch);
}

async function formatter(code: string): Promise<(value: number) => string | null> {
  const { formatNumber } = await import("./sheetJs");
  return (value) => formatNumber(code, value);
}

export function numberCell(stored: string, epoch: number, format = GENERAL): Cell {
  const value = Number(stored);
  return Number.isFinite(value) ? format(stored, value, epoch) : stored;
}

/** A number whose file also holds it as it is shown, which tells what its format adds. */
export function shownNumber(
  digits: string,
  shown: string,
  { shownIn, region, code }: { shownIn?: Scale; region?: string; code?: string },
): StoredNumber {
  const { side, rest } = withoutSideMark(shown);
  const literal = rest.replace(/E[+-]\d|[\d,.'()\s−#-]/g, "");
  const currency =
    currencyOf(code ?? "") ?? (region ? currencyInLocale(literal, `-${region}`) : currencyOf(literal));
  const padded = shown.replaceAll("-", "");
  const isPadded = /^0\d+(-\d+)*$/.test(shown) && padded.replace(/^0+(?=\d)/, "") === digits;
  const text = isPadded ? padded : side && !/[-−(]/.test(shown) ? digits.replace(/^-/, "") : digits;
  const isPlain = currency !== null || shownIn !== undefined || (literal === "" && !/\d-\d/.test(shown));
  return { text, currency, ...(side && { side }), ...(shownIn && { shownIn }), ...(!isPlain && { shown }) };
}

/** Past 15 digits, a fraction is the noise of binary arithmetic, which the spreadsheet itself never shows. */
export function numberText(stored: string, value: number): string {
  if (/^(\d+|[1-9]\d{0,10}\.\d{0,3}[1-9])$/.test(stored)) return stored;
  return String(Math.abs(value) < 1e13 ? Number(value.toPrecision(15)) : value);
}

/** A formula that points at an empty cell gives 0, which a date format shows as the day of the epoch. */
export function dateCell(value: number, epoch: number): string | null {
  return value === 0 ? "" : dateText(value, epoch);
}

/** The same for a date that is stored in ISO form. Excel writes the 0 of its 1900 system as 31 December 1899. */
export function isoDateCell(iso: string, epoch: number): string {
  const text = isoDateText(iso);
  return text === dateText(0, epoch) || text === "1899-12-31" ? "" : text;
}

/** Null for a number that is no day. */
function dateText(value: number, epoch: number): string | null {
  if (value < 0 || value >= LAST_DAY) return null;
  const date = new Date(epoch + Math.round(value * 86_400) * 1000);
  if (!Number.isInteger(value) || date.getUTCFullYear() > 9999) return isoDateText(date.toISOString());
  // Several times as fast, for the usual date with no time.
  const twoDigits = (part: number): string => (part < 10 ? `0${part}` : String(part));
  return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

function isoDateText(iso: string): string {
  return iso.replace(/T00:00:00.*|\.\d+Z?$/, "").replace("T", " ");
}

export function epochOf(is1904: boolean): number {
  return is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}

/** A formula that was never calculated must not pass for an empty cell. */
export function uncalculatedCell(formula: string): StoredNumber {
  return { text: `=${formula}`, currency: null, uncalculated: true };
}
