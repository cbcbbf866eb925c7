// What the words in a report's rows say. Accounting programs differ only in this vocabulary.
import { nameKey } from "../../ledger/identity";

/** A `sure` total has words that no enterprise is called. A `bare` or `loose` one may be Total, or Total Grain. */
type Marker = "sure" | "bare" | "loose" | "part" | "counted" | "percentage";

export interface Label {
  readonly text: string;
  readonly marker: Marker | null;
  /** The text without its marker: the X of "Total for X", "X Total" or "X (2)". */
  readonly subject: string;
  /** Its `nameKey` as a party's name, and that of the subject of a total. */
  readonly key: string;
  readonly subjectKey: string;
  /** What the subject seems to name. */
  readonly names: "account" | "category" | "document" | "code" | "firm" | null;
}

const SURE_TOTAL =
  /^(?:(?:под)?итого?|всего|общий итог|общая сумма|промежуточный итог|(?:grand |sub[- ]?|report )totals?|totals?(?=\s*:|\s+(?:for|of|by)\s))(?:$|\s*[:,.(]\s*|\s+(?:по|за|на|к|в|for|of|by)\s+|\s+(?=(?:раз|с)в[её]рнут))(.*)$/is;
const BARE_TOTAL = /^(?:totals?|sum|сумма|summe|gesamt|разом|ukupno)$/i;
const LOOSE_TOTAL =
  /^(.+?)[\s,:–-]+(?:(?:sub-?)?total|итого?|всего):?$|^(?:(?:sub-?)?totals?|итого|всего)\s+(.+)$/is;
const PART =
  /^[-–—( ]*(?:в том числе|в т\. ?ч\.?|в т ч|из них|из не[её]|of which|thereof|including|incl\.)(?:$|[\s:,]+)(.*)$/is;
const COUNTED = /^(.+?)\s+\(\d+\)$/s;
const PERCENTAGE = /^(?:%|percent(?:age)?(?: of|$)|(?:доля|процент|удельный вес|в %)(?:[ ,]|$))/i;
const MARKERS: [Marker, RegExp][] = [
  ["sure", SURE_TOTAL],
  ["bare", BARE_TOTAL],
  ["part", PART],
  ["percentage", PERCENTAGE],
  ["counted", COUNTED],
  ["loose", LOOSE_TOTAL],
];
/** A quick test that every marker of a total, a part or a heading passes. */
const ANY_MARKER = /tot|sum|итог|всего|сумма|gesamt|разом|ukupno|в т[о. ]|из н|of wh|thereof|incl|\d\)$/i;

const ACCOUNT = /^\d\d(?:\.[\dА-ЯAB]{1,3}){0,2}(?:$|[, ]+(?:расч[её]т|ндс))/i;
const FIRM =
  /(?:^|[\s,"«])(?:ООО|[ОЗПН]?АО|ИП|ТОО|МУП|Ф?ГУП|СПК|КФХ|АНО|LL[CP]|Ltd|Limited|Inc|Corp|PLC|GmbH)(?:$|[\s,."«])/i;
const DOCUMENT =
  /^(?:№|<[^<>]*>$|(?:(?:по|без|основной) )?(?:договор|контракт|соглашени)\p{L}{0,2}(?!\p{L})|(?:дог|сч[её]т|сч|акт|накладная|упд|заказ|реализация|поступление|списание|invoice|inv|bill|contract|order|payment|credit (?:memo|note))(?!\p{L}).*\d)|(?:^| )от \d\d\.\d\d\.\d\d/iu;
/** A document may go by its date alone. */
const DATE =
  /^(?:\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1\d{4}|\d\d?\/\d\d?\/\d\d|\d\d?[ -]\p{L}{3,9}[ -]\d{4})$/u;
/** Such as INV/12. It may number a document or a party. */
const CODE = /^\p{L}{1,4}[-/]\d[\d/-]*$/u;
const CATEGORY =
  /^(?:(?:прочие|other|trade|aged|accounts|sundry) )?(?:покупатели|поставщики|заказчики|подрядчики|дебиторы|кредиторы|прочие|контрагент(?:у|ам|ы)|группе|разделу|странице|расч[её]ты|[дк]\p{L}+орская задолженность|customers|suppliers|vendors|debtors|creditors|receivables?|payables?|current)(?:$| (?:и|с|по) )|(?:^| )(?:days|past due|region|дней|регион|менеджер)(?:$|[ :])/iu;

export function labelOf(text: string): Label {
  const bare = unquoted(text);
  const [marker, pattern] = MARKERS.find(([, each]) => each.test(bare)) ?? [null, null];
  const subject = pattern ? (pattern.exec(bare)?.slice(1).find(Boolean) ?? "") : text;
  const key = nameKey(marker === "counted" ? subject : text);
  return { text, marker, subject, key, subjectKey: marker ? nameKey(subject) : "", names: namedBy(subject) };
}

function namedBy(subject: string): Label["names"] {
  if (ACCOUNT.test(subject)) return "account";
  if (DOCUMENT.test(subject) || DATE.test(subject)) return "document";
  if (CODE.test(subject)) return "code";
  if (FIRM.test(subject)) return "firm";
  return CATEGORY.test(subject) ? "category" : null;
}

function unquoted(text: string): string {
  return text.trim().replace(/^'(.*)'$|^\*+\s*/, "$1");
}

/** Whether a name may be more than a name. It is asked of every row, so most are refused by one search. */
export function hasMarker(text: string): boolean {
  return text.length > 2 && ANY_MARKER.test(text) && MARKERS.some(([, each]) => each.test(unquoted(text)));
}

/** A report may open with its grand total, under its own name. */
export function namesWholeBooks(text: string): boolean {
  return /^(?:(?:aged|accounts|trade) (?:receivable|payable)s?|(?:деби|креди)торская задолженность)$/i.test(
    text,
  );
}

export function namesDocument(text: string): boolean {
  return DOCUMENT.test(text);
}

export function namesContract(text: string): boolean {
  return /^(?:(?:по|без|основной) )?(?:договор|дог\.|контракт|соглашени|contract|agreement)/i.test(text);
}

export function isTotalsLabel(text: string): boolean {
  const bare = unquoted(text);
  return SURE_TOTAL.test(bare) || BARE_TOTAL.test(bare);
}
