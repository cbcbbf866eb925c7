// The headers of a table of exchange rates. They are kept apart, since "code" and "units" mean other things elsewhere.
import type { Field } from "../fields";
import { cellText, type Grid } from "../grid";
import { currencyOf, currencyPairIn } from "../values/currencies";
import { type Header, headerDictionary, headerKey, type Meanings, unitByWords } from "./headers";

const list = (words: string): string[] => words.split("|");

const lookUp = headerDictionary({
  currency: list(
    "ccy|curr|cur|code|currency code|currency name|iso|iso code|char code|letter code|alphabetic code|symbol|pair|currency pair|from|from currency|base|base currency|foreign currency|валюта|код|код валюты|букв код|буквенный код|символьный код|наименование валюты|название валюты|валютная пара|пара|иностранная валюта",
  ),
  per: list(
    "unit|units|nominal|quantity|qty|per units|number of units|multiplier|единиц|единица|единицы|номинал|количество|кол во|количество единиц|за|за единиц|кратность",
  ),
  quoted_in: list(
    "to|to currency|quote|quote currency|counter currency|валюта котировки|валюта курса|в валюте|к валюте",
  ),
});

const RATE =
  /^((exchange|fx|conversion|spot|official|closing|mid|agreed|reference|ecb|central bank) )?rates?( (?!date|type|source|change)|$)|^(fx|spot)$|^((обменный|официальный|валютный|согласованный|учетный) )?курс( |$)/;
/** "USD per unit", and the other way round, "Units per EUR". */
const PRICE_OF_UNIT = /^\S+ (per unit|за единицу)$/;
const UNITS_FOR_ONE = /(?:^| )(?:per|за|for(?= 1 | one )) (?:1 |one |один )?(\S+)/g;
const ONE_EQUALS = /(?<![\d.,])(?:1\s*([\p{L}\p{Sc}]+)|([\p{L}\p{Sc}]+)\s?1)\s*=/u;
/** A bank's own prices, which give way to the official rate beside them. */
const DEALING =
  /^(курс )?(покупк[аи]|продаж[аи])( |$)|^(rate |we |bank )?(buy|sell|buying|selling|bid|ask)( |$)/;
/** Those that describe a rate, and so may stand beside one. */
const HARMLESS: readonly Field[] = ["currency", "date", "name", "id", "from", "to", "status"];

/** What the columns mean in a table of rates. Null if the `usual` meanings show that it is about something else. */
export function asRates(
  { headers, lastLine }: Header,
  { head }: Grid,
  usual: readonly Meanings[],
  isSaid: boolean,
): Meanings[] | null {
  const isRate = (header: string): boolean => {
    const key = headerKey(header);
    return (
      RATE.test(key) || (PRICE_OF_UNIT.test(key) && baseIn(`in ${header}`) !== null) || isInverted(header)
    );
  };
  if (!isSaid && !headers.some(isRate)) return null;
  const body = head.filter(({ line }) => line > lastLine);
  const meanings = headers.map((header, column): Meanings => {
    if (DEALING.test(headerKey(header))) return [{ field: "rate", rank: 0 }];
    if (isRate(header)) return [{ field: "rate", rank: 1 }];
    const codes = body.map(({ cells }) => cellText(cells[column])).filter((text) => currencyPairIn(text));
    // A bank's table also has a column of numeric codes, and one of names.
    const rank = codes.length + codes.filter((text) => /^[A-Z]{3}/.test(text)).length;
    const holdsCurrencies = codes.length > 0 || usual[column].some(({ field }) => field === "currency");
    return lookUp(header).flatMap((meaning) =>
      meaning.field !== "currency" ? meaning : holdsCurrencies ? { ...meaning, rank } : [],
    );
  });
  const isForeign = (column: number): boolean =>
    meanings[column].length === 0 && usual[column].some(({ field }) => !HARMLESS.includes(field));
  return isSaid || !headers.some((_, column) => isForeign(column)) ? meanings : null;
}

/** Its figures are the units that one of the currency in its header buys. */
export function isInverted(header: string): boolean {
  const key = headerKey(header);
  const isOfRates = RATE.test(key) || /^((foreign )?currency|units|единиц|per|за|1|\S+ ?1$)( |$)/.test(key);
  return isOfRates && boughtWith(header) !== null;
}

/** The currency of "per euro" or of "1 EUR =". */
function boughtWith(text: string): string | null {
  const words = [...headerKey(text).matchAll(UNITS_FOR_ONE)].map(([, word]) => word);
  const equated = ONE_EQUALS.exec(text)?.slice(1).filter(Boolean) ?? [];
  return [...words, ...equated].map((word) => currencyAmong(word.toLowerCase(), text)).find(Boolean) ?? null;
}

/** Such English words as "all" are codes too, so a code counts in capitals, or as the last word. */
function currencyAmong(word: string, text: string): string | null {
  const isCode =
    !/^[a-z]{3}$/.test(word) || text.includes(word.toUpperCase()) || headerKey(text).endsWith(word);
  return isCode && !/\d/.test(word) ? currencyOf(word) : null;
}

/** The currency of which a title says that one unit buys the figures below. */
export function invertedInTitle(title: string): string | null {
  return /euro (foreign exchange )?reference (exchange )?rates/.test(headerKey(title))
    ? "EUR"
    : boughtWith(title);
}

/** Banks give what one unit of a "base currency" buys, and ledgers give prices in it. So it tells no direction. */
export function speaksOfBase(text: string): boolean {
  return /(^| )(based?|баз(а|ов\p{L}+)|against|ecb|ецб|european central bank)( |$)/u.test(headerKey(text));
}

/** The currency that such a text names. */
export function namedBase(text: string): string | null {
  return (
    unitByWords(`in ${text}`).currency ?? (/ecb|ецб|european central/.test(headerKey(text)) ? "EUR" : null)
  );
}

/** As in "EUR per unit", which leaves no doubt of the direction. */
export function isPriceOfUnit(header: string): boolean {
  return PRICE_OF_UNIT.test(headerKey(header));
}

/** The units that a header says all its rates are for. */
export function unitsIn(header: string): string {
  return /(?:^| )(?:per|for|за) (10+)(?: |$)/.exec(headerKey(header))?.[1] ?? "1";
}

const ROUBLE_RATES = /(^| )(к рублю|цб рф|банка? россии|bank of russia)( |$)/;

/** The currency that the header of rates names. */
export function baseIn(header: string): string | null {
  return boughtWith(header) ?? unitByWords(`in ${header}`).currency ?? baseInTitle(header);
}

/** A title may name other currencies too, so only set phrases count. */
export function baseInTitle(title: string): string | null {
  const key = headerKey(title);
  const named = /(?:^| )(?:rates?|курс\p{L}*)(?: \p{L}+){0,2} (?:in|в) (\S+)/u.exec(key)?.[1] ?? "";
  const isCode = !/^[a-z]{3}$/.test(named) || title.includes(named.toUpperCase());
  return (isCode && !/\d/.test(named) ? currencyOf(named) : null) ?? (ROUBLE_RATES.test(key) ? "RUB" : null);
}
