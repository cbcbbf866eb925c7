import type { DecimalMark } from "../answers";
import { cellText, type Cell } from "../grid";
import { currencyOf } from "./currencies";

const FRACTION_DIGITS = 9;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
export const MAX_DECIMALS = 6;

const GROUP_CODES = [" ", "\u00a0", "\u202f", "'", ",", "."].map((sign) => sign.charCodeAt(0));
const MINUS = /[-\u2010-\u2015\u2212\ufe63]/g;
/** Before, digits and marks, exponent, after. The dot of "Rs.100" is no decimal point. */
const SHAPE = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?)(?:[eEеЕ]([+-]?\d{1,3}))?(\D*)$/u;
const FITS_EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^(?:\d*|[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*|[1-9]\d?([., '])(?:\d\d\2)+\d{3})$/;

/** The number in a cell. One instance is filled again for each cell, so that a million of them leave no garbage. */
export class NumberParser {
  state: "number" | "blank" | "dash" | "unreadable" = "blank";
  negative = false;
  whole = 0;
  /** The first nine decimals, as an integer. */
  fraction = 0;
  /** The decimals after those nine, without the zeros that trail. */
  tail = "";
  currency: string | null = null;
  /** The decimal mark that the cell proves, whichever was assumed. `1,250` fits either. */
  evidence: DecimalMark | "either" | null = null;

  read(cell: Cell | undefined, mark: DecimalMark): this {
    this.negative = false;
    this.tail = "";
    this.currency = this.evidence = null;
    if (typeof cell === "object") {
      this.read(cell.text, ".");
      this.currency = cell.currency;
      this.evidence = null;
    } else if (!cell) this.state = "blank";
    else if (this.readPlain(cell, mark)) this.state = "number";
    // A table is read under the wrong mark until its cells have shown the right one.
    else if (this.readPlain(cell, mark === "." ? "," : ".")) this.state = "unreadable";
    else this.state = this.readDressed(cell, mark);
    return this;
  }

  /** The size in units of `10^-decimals`, with halves rounded up. */
  units(decimals: number): number {
    return this.whole * POWERS[decimals] + Math.round(this.fraction / POWERS[FRACTION_DIGITS - decimals]);
  }

  /** The size as a plain decimal, with every digit. */
  digits(): string {
    return `${this.whole}.${String(this.fraction).padStart(FRACTION_DIGITS, "0")}${this.tail}`;
  }

  isExact(decimals: number): boolean {
    return !this.tail && Number.isInteger(this.fraction / POWERS[FRACTION_DIGITS - decimals]);
  }

  /** The decimals that it takes to hold the number, once it is rounded to `MAX_DECIMALS`. */
  decimals(): number {
    if (this.fraction === 0) return 0;
    const rounded = Math.round(this.fraction / POWERS[FRACTION_DIGITS - MAX_DECIMALS]);
    let decimals = 0;
    while (!Number.isInteger(rounded / POWERS[MAX_DECIMALS - decimals])) decimals++;
    return decimals;
  }

  /** The quick way for the usual forms: `1250.5`, `1 250,50` and `1,250.50`. */
  private readPlain(text: string, mark: DecimalMark): boolean {
    const markCode = mark.charCodeAt(0);
    let digits = 0;
    let run = 0;
    let group = 0;
    let whole = -1;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 48 && code <= 57) {
        digits = digits * 10 + code - 48;
        run++;
        continue;
      }
      if (whole >= 0 || (group !== 0 && run !== 3)) return false;
      if (code === markCode) {
        whole = digits;
        digits = 0;
      } else if (
        group === 0 ? GROUP_CODES.includes(code) && run <= 3 && digits >= 10 ** (run - 1) : code === group
      )
        group = code;
      else return false;
      run = 0;
    }
    // Without decimals, a dot or a comma between groups is evidence, which the long way weighs.
    const ended =
      whole >= 0
        ? run > 0 && run <= FRACTION_DIGITS && !(run === 3 && FITS_EITHER.test(text))
        : group === 0 || (run === 3 && group !== 44 && group !== 46);
    if (!ended || text.length > 15) return false;
    this.whole = whole >= 0 ? whole : digits;
    this.fraction = whole >= 0 ? digits * POWERS[FRACTION_DIGITS - run] : 0;
    this.evidence = whole >= 0 ? mark : null;
    return true;
  }

  private readDressed(cell: string, mark: DecimalMark): NumberParser["state"] {
    const text = cellText(cell)
      .replace(/\p{Cf}/gu, "")
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
      .replace(/\s/g, " ")
      .replace(/[’ʼ`´]/g, "'")
      .replace(MINUS, "-");
    if (text === "") return "blank";
    if (/^-+$/.test(text) || (text.includes("-") && currencyOf(text.replace("-", "")))) return "dash";
    const match = text.length <= 100 ? SHAPE.exec(text) : null;
    if (!match) return "unreadable";
    const [, before, body, exponent = "", after] = match;
    return this.readAffixes(before, after) && this.readDigits(body, exponent, mark) ? "number" : "unreadable";
  }

  private readAffixes(before: string, after: string): boolean {
    if (before === "" && after === "") return true;
    // "100,-" is a round sum, not a negative one.
    const affixes = `${before.replace(/^'|\+/, "")}0${after.replace(/^[.,]-*(?= |$)/, "")}`;
    const unsigned = affixes.replace(/\((.*0.*)\)|-/, "$1");
    this.negative = unsigned !== affixes;
    const words = unsigned.split("0").filter((word) => word.trim() !== "");
    if (words.length === 0) return true;
    const [first, second = first] = words.map(currencyOf);
    this.currency = second;
    return first !== null && first === second;
  }

  private readDigits(body: string, exponent: string, mark: DecimalMark): boolean {
    const at = Math.max(body.lastIndexOf("."), body.lastIndexOf(","));
    let evidence: NumberParser["evidence"] = null;
    if (at >= 0) {
      const last = body[at] as DecimalMark;
      if (body.indexOf(last) < at) evidence = last === "." ? "," : ".";
      else evidence = exponent === "" && FITS_EITHER.test(body) ? "either" : last;
    }
    const [grouped, fraction = ""] = evidence ? body.split(evidence === "either" ? mark : evidence) : [body];
    if (!GROUPED.test(grouped) || /\D/.test(fraction) || grouped.length + fraction.length + 1 < body.length)
      return false;
    this.evidence = evidence;
    this.setDigits(grouped.replace(/\D/g, ""), fraction, Number(exponent));
    return evidence === null || evidence === "either" || evidence === mark;
  }

  private setDigits(whole: string, fraction: string, exponent: number): void {
    const point = Math.max(0, whole.length + exponent);
    const digits = ("0".repeat(point - whole.length - exponent) + whole + fraction).padEnd(
      point + FRACTION_DIGITS,
      "0",
    );
    this.whole = Number(digits.slice(0, point));
    this.fraction = Number(digits.slice(point, point + FRACTION_DIGITS));
    this.tail = digits.slice(point + FRACTION_DIGITS).replace(/0+$/, "");
  }
}

const probe = new NumberParser();

/** Whether a cell is a number under either decimal mark. */
export function isFigure(cell: Cell | undefined): boolean {
  return probe.read(cell, ".").state === "number" || probe.evidence !== null;
}
