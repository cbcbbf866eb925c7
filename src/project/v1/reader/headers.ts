// The kinds of table, the headers that name their fields, and what a row of headers is recognised as.
import type { Scale, Unit } from "../../../ledger/money";
import { currencyOf } from "./cells";

/** The kinds of table, and the fields that a column of each can hold. */
const FIELDS = {
  debts: ["debtor", "creditor", "amount", "id", "weight", "minimum", "currency", "debtor_id", "creditor_id"],
  ledger: [
    "enterprise",
    "counterparty",
    "receivable",
    "payable",
    "currency",
    "enterprise_id",
    "counterparty_id",
  ],
  goods: ["enterprise", "good", "supply", "demand", "price", "weight", "currency", "enterprise_id"],
  limits: ["debtor", "creditor", "limit", "cost", "currency", "debtor_id", "creditor_id"],
  routes: ["from", "to", "cost", "good"],
  enterprises: ["enterprise", "name", "location", "credit_limit", "debt_limit", "currency", "enterprise_id"],
  matrix: [],
} as const;

export type TableKind = keyof typeof FIELDS;

export type Field = (typeof FIELDS)[TableKind][number];

/** The column, from 0, that holds each field. */
export type Columns = Partial<Record<Field, number>>;

/** A table needs one field of each group. A tax id can stand for a name. */
const REQUIRED: Record<TableKind, Field[][]> = {
  debts: [["debtor", "debtor_id"], ["creditor", "creditor_id"], ["amount"]],
  ledger: [
    ["counterparty", "counterparty_id"],
    ["receivable", "payable"],
  ],
  goods: [["enterprise", "enterprise_id"], ["good"], ["supply", "demand"]],
  limits: [["debtor", "debtor_id"], ["creditor", "creditor_id"], ["limit"]],
  routes: [["from"], ["to"], ["cost"]],
  enterprises: [["enterprise", "enterprise_id", "name"]],
  matrix: [],
};

export interface Mapping {
  readonly kind?: TableKind;
  /** By field: a header, or a column's number from 1. Null keeps a field from being recognised. */
  readonly columns?: Partial<Record<string, string | number | null>>;
}

const DEBTOR =
  "debtor|payer|payor|borrower|obligor|owed by|from|buyer|customer|должник|дебитор|плательщик|заемщик|покупатель|кто должен|от кого";
const CREDITOR =
  "creditor|payee|lender|obligee|owed to|to|seller|supplier|vendor|beneficiary|кредитор|получатель|займодавец|взыскатель|поставщик|продавец|кому должен|кому";
const ENTERPRISE =
  "enterprise|company|firm|organisation|organization|entity|participant|предприятие|организация|компания|фирма|участник";
const COUNTERPARTY = "counterparty|counter party|partner|контрагент|партнер";
const TAX_ID = [
  "tax id",
  "taxid",
  "tax number",
  "tin",
  "inn",
  "vat id",
  "vat number",
  "инн",
  "инн кпп",
  "унп",
  "бин",
  "id",
  "code",
  "код",
];

/** `genitives` are the Russian forms that follow "name of" and "tax id of". */
function party(names: string, genitives: string[]): { names: string[]; ids: string[] } {
  const words = names.split("|");
  return {
    names: [
      ...words.flatMap((word) => [
        word,
        `${word} name`,
        `name of ${word}`,
        `${word} наименование`,
        `${word} company`,
        `предприятие ${word}`,
        `организация ${word}`,
      ]),
      ...genitives.flatMap((word) => [`наименование ${word}`, `название ${word}`]),
    ],
    ids: [...words, ...genitives].flatMap((word) =>
      TAX_ID.flatMap((id) => [`${word} ${id}`, `${id} ${word}`]),
    ),
  };
}

const debtor = party(DEBTOR, ["должника", "дебитора", "плательщика", "заемщика", "покупателя"]);
const creditor = party(CREDITOR, ["кредитора", "получателя", "поставщика", "продавца"]);
const enterprise = party(ENTERPRISE, ["предприятия", "организации", "компании", "участника"]);
const counterparty = party(COUNTERPARTY, ["контрагента"]);
const bareTaxId = TAX_ID.slice(0, -3);
const list = (words: string): string[] => words.split("|");

/** Headers as `headerKey` leaves them. Each field's own name is understood too, and outranks these. */
const SYNONYMS: Record<Field, string[]> = {
  debtor: debtor.names,
  creditor: creditor.names,
  enterprise: enterprise.names,
  counterparty: counterparty.names,
  debtor_id: debtor.ids,
  creditor_id: creditor.ids,
  enterprise_id: [...enterprise.ids, ...bareTaxId],
  counterparty_id: [...counterparty.ids, ...bareTaxId],
  amount: list(
    "sum|value|debt|amt|balance|outstanding|owed|total|amount due|amount owed|debt amount|total amount|invoice amount|outstanding amount|amount outstanding|balance due|outstanding balance|сумма|долг|задолженность|остаток|сальдо|сумма долга|сумма задолженности|размер долга|размер задолженности|остаток долга|остаток задолженности|сумма обязательства|сумма к оплате|к оплате",
  ),
  id: list(
    "no|nr|number|#|debt id|debt no|ref|reference|№|номер|№ п п|n п п|№ пп|номер долга|идентификатор|ид",
  ),
  weight: list("priority|effect|financial effect|вес|приоритет|эффект|финансовый эффект"),
  minimum: list("min|minimum amount|min amount|минимум|мин|минимальная сумма|мин сумма|обязательная часть"),
  currency: list("ccy|curr|cur|currency code|валюта|код валюты|валюта долга"),
  receivable: list(
    "receivables|accounts receivable|owed to us|owes us|they owe|debit|дебиторская задолженность|дебиторская|дебиторка|дз|нам должны|долг контрагента|дебет|сальдо дебет|сальдо на конец периода дебет|конечное сальдо дебет|задолженность дебиторская|closing balance debit|к получению",
  ),
  payable: list(
    "payables|accounts payable|we owe|owed by us|credit|кредиторская задолженность|кредиторская|кредиторка|кз|мы должны|наш долг|кредит|сальдо кредит|сальдо на конец периода кредит|конечное сальдо кредит|задолженность кредиторская|closing balance credit|к оплате",
  ),
  name: list("full name|display name|title|название|наименование|полное наименование"),
  location: list(
    "place|city|town|region|site|местоположение|местонахождение|расположение|место|город|регион|населенный пункт",
  ),
  credit_limit: list(
    "credit|credit line|loan limit|targeted credit|кредитный лимит|лимит кредита|лимит кредитования|целевой кредит|кредит",
  ),
  debt_limit: list(
    "max debt|maximum debt|debt cap|лимит долга|лимит задолженности|долговой лимит|предельный долг",
  ),
  good: list("goods|product|item|commodity|товар|продукция|продукт|номенклатура|наименование товара"),
  supply: list("offer|offers|offered|sells|for sale|предложение|предлагает|продажа|поставка"),
  demand: list("need|needs|wanted|wants|buys|спрос|потребность|покупка|закупка"),
  price: list("unit price|price per unit|цена|цена за единицу"),
  from: list("origin|source|from location|откуда|из|от|пункт отправления"),
  to: list("destination|target|to location|куда|в|до|пункт назначения"),
  cost: list("unit cost|transport cost|tariff|стоимость|затраты|издержки|тариф|стоимость перевозки"),
  limit: list("cap|maximum|max|pair limit|лимит|предел|максимум"),
};

/** A header without its case, spacing and punctuation. */
export function headerKey(header: string): string {
  const words = header
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .toLowerCase()
    .replaceAll("ё", "е");
  return words.replace(/[^\p{L}\p{N}\p{Sc}№#]+/gu, " ").trim();
}

/** The same for files that have the same headers. */
export function headerSignature(headers: readonly string[]): string {
  return `headers:${headers.map(headerKey).join("|")}`;
}

const SCALES: [RegExp, Scale][] = [
  [/^(тыс|тысяч(ах|и)?|thousands?|ths|000s?|k)$/, "thousands"],
  [/^(млн|миллион(ах|ы|ов)|millions?|mln|mn|m)$/, "millions"],
  [/^(млрд|миллиард(ах|ы|ов)|billions?|bn)$/, "billions"],
  [/^(коп|копейках|cents?)$/, "cents"],
];

/** The unit that a header of amounts names. */
export function unitOf(header: string): Unit {
  const words = headerKey(header).split(" ").slice(1);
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
    scale: SCALES.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1] ?? null,
  };
}

function isUnitWord(word: string): boolean {
  return (
    word === "in" ||
    word === "в" ||
    currencyOf(word) !== null ||
    SCALES.some(([pattern]) => pattern.test(word))
  );
}

const squeezed = (key: string): string => key.replaceAll(/[ _]/g, "");

const FIELDS_BY_HEADER = new Map<string, Field[]>();
for (const [field, synonyms] of Object.entries(SYNONYMS) as [Field, string[]][])
  for (const header of new Set([field, ...synonyms].map(squeezed)))
    FIELDS_BY_HEADER.set(header, [...(FIELDS_BY_HEADER.get(header) ?? []), field]);

/** The fields that a header may mean. A higher rank is a surer match. */
type Meanings = { readonly field: Field; readonly rank: number }[];

export function meaningsOf(header: string): Meanings {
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
    const fields = FIELDS_BY_HEADER.get(key);
    if (fields) return fields.map((field) => ({ field, rank: rank + Number(squeezed(field) === key) }));
  }
  return [];
}

export interface Recognition {
  readonly kind: TableKind;
  readonly columns: Columns;
  /** A field that several columns claim with equal right. */
  readonly contested: Field | null;
  /** Whether the row names every field that its kind needs, if some of them twice. */
  readonly complete: boolean;
  /** The count of fields found, with a bonus for being complete. */
  readonly score: number;
}

/** The kind of table that a row of headers fits best. A tie goes to the kind that is listed first. */
export function recognise(headers: readonly string[], mapping: Mapping): Recognition {
  const meanings = headers.map(meaningsOf);
  const chosen = chosenColumns(headers, mapping);
  const kinds = mapping.kind
    ? [mapping.kind]
    : (Object.keys(FIELDS) as TableKind[]).filter((kind) => kind !== "matrix");
  const fits = kinds.map((kind): Recognition => {
    const { columns, contested } = matchColumns(FIELDS[kind], meanings, chosen);
    const found = FIELDS[kind].filter((field) => field in columns || field === contested);
    if (kind === "enterprises" && !mapping.kind && !listsEnterprises(headers, meanings, found.length))
      return { kind, columns, contested, complete: false, score: 0 };
    const complete =
      REQUIRED[kind].every((group) => group.some((field) => found.includes(field))) &&
      FIELDS[kind].every((field) => !mapping.columns?.[field] || field in columns);
    return { kind, columns, contested, complete, score: found.length + (complete ? 100 : 0) };
  });
  return fits.reduce((best, fit) => (fit.score > best.score ? fit : best));
}

function matchColumns(
  fields: readonly Field[],
  meanings: readonly Meanings[],
  chosen: Partial<Record<Field, number | null>>,
): Pick<Recognition, "columns" | "contested"> {
  const columns: Columns = {};
  let contested: Field | null = null;
  for (const field of fields) if (typeof chosen[field] === "number") columns[field] = chosen[field];

  // A bare "tax id" in a ledger is the counterparty's, so the later fields choose first.
  for (const field of [...fields].reverse().filter((field) => chosen[field] === undefined)) {
    const taken = Object.values(columns);
    const ranks = meanings.map((meaning, column) =>
      taken.includes(column) ? -1 : (meaning.find((m) => m.field === field)?.rank ?? -1),
    );
    const best = ranks.reduce((a, b) => Math.max(a, b), 0);
    const claims = [...ranks.keys()].filter((column) => ranks[column] === best);
    // Nothing is calculated from an id, so the first will do.
    if (claims.length === 1 || (claims.length > 1 && field === "id")) columns[field] = claims[0];
    else if (claims.length > 1) contested = field;
  }
  return { columns, contested };
}

const OF_DEALINGS: Field[] = ["amount", "counterparty", "debtor", "creditor", "good", "supply", "demand"];

/** One column is all that a table of enterprises needs, so any table that was not understood would pass for one. */
function listsEnterprises(
  headers: readonly string[],
  meanings: readonly Meanings[],
  fieldsFound: number,
): boolean {
  if (meanings.flat().some(({ field }) => OF_DEALINGS.includes(field))) return false;
  return fieldsFound > 1 || (headers.length === 1 && !/[,;|\t]/.test(headers[0]));
}

function chosenColumns(headers: readonly string[], mapping: Mapping): Partial<Record<Field, number | null>> {
  const entries = Object.entries(mapping.columns ?? {}).map(([field, column]): [string, number | null] => {
    const index =
      typeof column === "string"
        ? headers.findIndex((header) => headerKey(header) === headerKey(column))
        : (column ?? 0) - 1;
    return [field, index >= 0 && index < headers.length ? index : null];
  });
  return Object.fromEntries(entries);
}
