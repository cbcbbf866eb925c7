import type { Scale, Unit } from "../../ledger/money";
import { FIELDS, isDescriptive, type Field, type FieldColumns, type TableKind } from "../fields";
import { detached } from "../grid";
import { currencyOf } from "../values/currencies";

const TEXTS_REMEMBERED = 5000;

/** The files of a folder have the same headers, and each header is looked at in many ways. */
export function remembering<Result>(of: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (text.length > 200) return of(text);
    if (known.size === TEXTS_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(detached(text), of(text));
    return known.get(text) as Result;
  };
}

/** A header without its case, spacing and punctuation. */
export const headerKey = remembering((header) => {
  const words = header
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .toLowerCase()
    .replaceAll("ё", "е");
  return words.replace(/[^\p{L}\p{N}\p{Sc}№#]+/gu, " ").trim();
});

/** The same for files that have the same headers. */
export function headerSignature(headers: readonly string[]): string {
  return `headers:${headers.map(headerKey).join("|")}`;
}

const SCALE_WORDS: [RegExp, Scale][] = [
  [/^(тыс|тысяч(ах|и)?|thousands?|ths|000s?|k)$/, "thousands"],
  [/^(млн|миллион(ах|ы|ов)|millions?|mln|mn|m)$/, "millions"],
  [/^(млрд|миллиард(ах|ы|ов)|billions?|bn)$/, "billions"],
  [/^(коп|копейках|cents?)$/, "cents"],
];

/** «т.р.» and «т. руб.». By itself, «т» is a tonne. */
const THOUSAND_ROUBLES = /(?<!\p{L}|\/)т\.\s?р(?=уб|\P{L}|$)/iu;

/** The unit that a header of amounts names. «руб. коп.» is roubles, written with their kopecks. */
export function unitOf(header: string): Unit {
  // The P of "A/P", for accounts payable, is no rouble.
  const unit = unitByWords(header.replace(/\bA\/P\b/gi, "AP").replace(THOUSAND_ROUBLES, "тыс. р"));
  const hasBoth = /(^| )(руб\p{L}*|р|dollars?|euros?) (и |and )?(коп|копейках|cents?)( |$)/u.test(
    headerKey(header),
  );
  return hasBoth && unit.scale === "cents" ? { ...unit, scale: null } : unit;
}

/** The first currency and the largest scale among a header's words. */
export function unitByWords(header: string): Unit {
  const words = suffixWords(header);
  // Such English words as "all" and "top" are currency codes too, so a code counts in capitals, or as the last word.
  const currencies = words.map((word, i) =>
    /^[a-z]{3}$/.test(word) &&
    !header.includes(word.toUpperCase()) &&
    (i < words.length - 1 || /all|top|try|cup/.test(word))
      ? null
      : currencyOf(word),
  );
  return {
    currency: /бел\S* руб/i.test(header) ? "BYN" : (currencies.find((code) => code !== null) ?? null),
    scale: SCALE_WORDS.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1] ?? null,
  };
}

function suffixWords(header: string): string[] {
  return headerKey(header).split(" ").slice(1);
}

/** Part of the name of a unit of money. */
export function isUnitWord(word: string): boolean {
  return (
    word === "in" ||
    word === "в" ||
    currencyOf(word) !== null ||
    SCALE_WORDS.some(([pattern]) => pattern.test(word))
  );
}

const squeezed = (key: string): string => key.replaceAll(/[ _]/g, "");

/** The fields that a header may mean. A higher rank is a surer match. A guess is one that other columns speak against. */
export type Meanings = { readonly field: Field; readonly rank: number; readonly isGuess?: true }[];

/** Each field's own name is understood too, and outranks its synonyms. */
export function headerDictionary(synonyms: Partial<Record<Field, string[]>>): (header: string) => Meanings {
  const fieldsByHeader = new Map<string, Field[]>();
  for (const [field, headers] of Object.entries(synonyms) as [Field, string[]][])
    for (const header of new Set([field, ...headers].map(squeezed)))
      fieldsByHeader.set(header, [...(fieldsByHeader.get(header) ?? []), field]);
  return (header) => lookUp(header, fieldsByHeader);
}

function lookUp(header: string, fieldsByHeader: ReadonlyMap<string, Field[]>): Meanings {
  if (header.length > 200) return [];
  const words = headerKey(header).split(" ");
  const whole = words.join("");
  while (words.length > 1 && isUnitWord(words[words.length - 1])) words.pop();
  const withoutRemark = squeezed(headerKey(header.split(/[,([]| (?:на|as of|as at) (?=\d)/)[0]));

  for (const [key, rank] of [
    [whole, 2],
    [words.join(""), 2],
    [withoutRemark, 0],
  ] as const) {
    const fields = fieldsByHeader.get(key);
    if (fields) return fields.map((field) => ({ field, rank: rank + Number(squeezed(field) === key) }));
  }
  return [];
}

export interface Match {
  readonly columns: FieldColumns;
  /** The columns that were taken on a guess. */
  readonly guessed: readonly number[];
  /** A field that several columns claim with equal right. */
  readonly rivals: { readonly field: Field; readonly columns: number[] } | null;
}

/** Finds the column of each field of one kind of table. `chosen` holds the user's word; null there means none. */
export function matchColumns(
  kind: TableKind,
  meanings: readonly Meanings[],
  chosen: Partial<Record<Field, number | null>>,
): Match {
  const fields: readonly Field[] = FIELDS[kind];
  const columns: FieldColumns = {};
  let rivals: Match["rivals"] = null;
  for (const field of fields) if (typeof chosen[field] === "number") columns[field] = chosen[field];

  const named = new Set<Field>();
  for (const meaning of meanings) for (const { field } of meaning) named.add(field);
  // A bare "tax id" in a ledger is the counterparty's, so the later fields choose first.
  const sought = fields.filter((field) => named.has(field) && chosen[field] === undefined);
  for (const field of sought.slice().reverse()) {
    const taken = Object.values(columns);
    const ranks = meanings.map((meaning, column) =>
      taken.includes(column) ? -1 : (meaning.find((m) => m.field === field)?.rank ?? -1),
    );
    const best = ranks.reduce((a, b) => Math.max(a, b), 0);
    const claims = [...ranks.keys()].filter((column) => ranks[column] === best);
    // Of several ids or dates the first will do. Several columns of VAT are each only a part of it.
    const takesFirst = field === "id" || (isDescriptive(field) && field !== "vat");
    if (claims.length === 1 || (claims.length > 1 && takesFirst)) columns[field] = claims[0];
    else if (claims.length > 1 && field !== "vat") rivals = { field, columns: claims };
  }
  const guessed = sought.flatMap((field) => {
    const column = columns[field];
    return column !== undefined && meanings[column].some((m) => m.field === field && m.isGuess)
      ? [column]
      : [];
  });
  return { columns, rivals, guessed };
}

/** The captions of a table's columns, from one row or several. */
export interface Header {
  readonly headers: string[];
  readonly lastLine: number;
}
