import { splitDate } from "./dates";
import { inLatin } from "./names";

const NO_NUMBER = /^(б\/?н|без номера|n\/?a|none)$/i;
/** Words for the kind of document. A credit note and a buyer's receipt are other documents, with numbers of their own. */
const KIND_WORDS = new Set(
  inLatin(
    "invoice inv bill doc document voucher sales tax no nr num number ref rechnung factura facture faktura " +
      "счет сч фактура сф на оплату накладная накл товарная тн упд акт реализация товаров услуг документ док номер",
  ).split(" "),
);
/** Those that are single letters. */
const ABBREVIATIONS = /№|^[сc]\s?[/.-]\s?ф|(?<= )(и|n)(?= )/giu;
const PLAIN = /^[1-9]\d*$/;
const MAY_HOLD_DATE = / |^\d+[./-]\d+[./-]\d+$/;

/**
 * What is compared of a document's number: its letters and digits, without case, leading zeros, the alphabet of twin
 * letters and a word for its kind. Punctuation counts only between digits, so 1/14 is 1-14, but neither 11/4 nor 114.
 */
export function numberKey(text: string): string {
  if (text === "" || PLAIN.test(text)) return text;
  const number = MAY_HOLD_DATE.test(text) ? splitDate(text).document.trim() : text;
  if (NO_NUMBER.test(number)) return "";
  const plain = number.replace(ABBREVIATIONS, " ").normalize("NFKC").toLowerCase();
  const parts = inLatin(plain).match(/\p{L}+|\d+/gu) ?? [];
  // 1C pads its prefix with zeros, as in 0000-000012.
  const start = parts.findIndex(
    (part, place) => !KIND_WORDS.has(part) && !(/^0+$/.test(part) && parts[place + 1]),
  );
  return (start < 0 ? [] : parts.slice(start)).reduce(
    (key, part) =>
      isDigit(part[0]) ? key + (isDigit(key.at(-1)) ? "/" : "") + part.replace(/^0+(?=\d)/, "") : key + part,
    "",
  );
}

function isDigit(sign = ""): boolean {
  return sign >= "0" && sign <= "9";
}

/** Whether one key is the other with a prefix that a program has put before it, as ТД-101 and 101 are. */
export function differsByPrefix(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return isDigit(short[0]) && long.endsWith(short) && /^\p{L}+(0\/)?$/u.test(long.slice(0, -short.length));
}

const BROUGHT_FORWARD =
  /^((opening|beginning|previous) balance|balance (brought|carried|forward|b\/?f|as (of|at))|brought forward|(сальдо|остаток|долг|задолженность) (на |начальн|входящ)|(входящ|начальн)\p{L}+ (сальдо|остаток))/iu;

/** Such a row is no document. It holds all that was owed before. */
export function namesBalance(text: string): boolean {
  return text.length > 8 && BROUGHT_FORWARD.test(text);
}
