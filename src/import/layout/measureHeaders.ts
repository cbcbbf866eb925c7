// The measure that a header names: «Количество, т», "Price per tonne".
import { listedMeasure, type Measure, measureOf } from "../values/measures";
import { offerSideOf } from "../values/offerSides";
import { headerKey, isUnitWord } from "./headers";

/** A header without its measure, and the measure. */
export interface MeasuredHeader {
  readonly rest: string;
  readonly measure: Measure | null;
}

const NEUTRAL = /^(in|в|total|max|maximum|всего|итого|макс|на|по)$/;
const PER = /^(.*?)(\/|(?<!\p{L})(?:per|за)[\s_])\s*(?:1\s*(?=\p{L})|одн[уо]\s|один\s)?([^,()[\]]+)(.*)$/isu;
const ANY_MEASURE = /^(units?|ед|единицу)( |$)/;

export function wordsOf(header: string): string[] {
  return headerKey(header).split(" ").filter(Boolean);
}

/** For a column of quantities. A remark that is no listed measure and no unit of money is given as an unlisted one. */
export function measureInHeader(header: string): MeasuredHeader {
  const [, start, remark] = /^([^,([]*)(.*)$/s.exec(header) ?? ["", header, ""];
  // «Количество, т» may stand in a merged cell over «Продам» and «Куплю».
  const rest = [start, ...wordsOf(remark).filter(offerSideOf)].join(" ");
  const words = wordsOf(remark).filter((word) => !NEUTRAL.test(word) && !offerSideOf(word));
  // A Latin "m" after an amount stands for millions.
  const listed = words.join() === "m" ? null : listedMeasure(words.join(" "));
  if (listed) return { rest, measure: listed };
  if (words.some((word) => !isUnitWord(word) && !/^\d+$/.test(word)))
    return { rest, measure: measureOf(remark.replace(/[,()[\]]/g, " ").replace(/^\s*(in|в)\s/i, "")) };
  const own = wordsOf(rest);
  for (let from = 1; from < own.length && !/\d/.test(own[from - 1]); from++) {
    const last = own.slice(from).join(" ");
    const measure = last === "m" ? null : listedMeasure(last);
    if (measure) return { rest: own.slice(0, from).join(" "), measure };
  }
  return { rest: words.length > 0 ? header : rest, measure: null };
}

/** Whether a text says "in tonnes". */
export function saysInMeasure(text: string): boolean {
  const words = wordsOf(text);
  return words.some((word, at) => /^(in|в)$/.test(word) && listedMeasure(words.at(at + 1) ?? "") !== null);
}

/** For a column of prices. Null if it does not say "per". Its `measure` is null for "per unit". */
export function perMeasureIn(header: string): MeasuredHeader | null {
  const match = PER.exec(header);
  if (!match) return null;
  const [, before, per, what, after] = match;
  const words = what.trim().split(/[\s_]+/);
  const restFrom = (count: number): string => `${before} ${words.slice(count).join(" ")}${after}`;
  if (ANY_MEASURE.test(headerKey(what))) return { rest: restFrom(1), measure: null };
  for (let count = words.length; count > 0; count--) {
    const measure = listedMeasure(words.slice(0, count).join(" "));
    if (measure) return { rest: restFrom(count), measure };
  }
  // A slash has other uses, as in "w/o VAT".
  if (per === "/" && !/^\d/.test(what)) return null;
  const count = /^\d+$/.test(words[0]) ? 2 : 1;
  return { rest: restFrom(count), measure: measureOf(words.slice(0, count).join(" ")) };
}
