// What the words in a cell say about the payment of its row, in the languages of the usual accounting programs.

/** `part` is paid in part, and `open` is not paid at all. */
export type PaymentState = "paid" | "void" | "part" | "open";

export interface Status {
  readonly state: PaymentState;
  /** The words leave no room for another meaning. */
  readonly isCertain: boolean;
}

/** Lower case, with single spaces between words, and no accents on Latin letters. */
export function plainWords(text: string): string {
  return text
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/[^\p{L}\p{N}%?]+/gu, " ")
    .trim();
}

const PAID =
  "paid|settled|(оплачен|уплачен|погашен|сплачен)[аоыі]?|төленді|bezahlt|beglichen|ausgeglichen|payee?|reglee?|pagad[oa]|cobrad[oa]|pagat[oa]|saldat[oa]|pag[oa]|betaald|betal[dt]|(za|o)płacon[aeoy]|(zaplacen|uhrazen|placen)[aoy]?|odendi";
const VOID =
  "void(ed)?|cancell?ed|deleted|written off|(аннулирован|отменен|удален|списан)[аоы]?|storniert|annulee?|anulad[oa]|annullat[oa]|anulowan[aeoy]";
/** Of a contract or an order, these say nothing about a debt. */
const CLOSED = "closed|cleared|закрыт[аоы]?";
const IN_FULL =
  "fully|in full|full|полностью|в полном объеме|100 ?%|vollstandig|voll|integralement|totalmente";
const DATE = String.raw`(on |от |am |le )?(\d\d? \d\d? \d{2,4}|\d{4} \d\d \d\d)( г)?`;
const whole = (words: string): RegExp =>
  new RegExp(`^((${IN_FULL}) )?(${words})( (${IN_FULL}))?( ${DATE})?$`, "u");

const IS_PAID = whole(PAID);
const IS_VOID = whole(VOID);
const IS_CLOSED = whole(CLOSED);
/** "Paid by cheque" and «Оплачено п/п 15», but not "Paid parking". */
const PAID_SOMEHOW = new RegExp(
  String.raw`^((already|уже|invoice|счет|долг) )?(${PAID})( ?\?|$| (\d|(by|via|on|with|in cash|п ?п|пл|по|от|налич\p{L}*|\p{L}*зачетом)( |$)))`,
  "u",
);
const PART = String.raw`part(ly|ial|ially)?|in part|частичн\p{L}*|не полностью|частково|teil(weise)?|partiel\p{L}*|par[cz]ial\p{L}*|czesciowo|castecne|deels|gedeeltelijk|delimicno|kısmen`;
const PAYMENT = String.raw`${PAID}|payment|оплата|погашение|zahlung|paiement`;
const IS_PART_PAID = new RegExp(
  `^(${PART}) ?(${PAYMENT})( |$)|^(${PAYMENT}) (${PART})( |$)|^(not fully paid|underpaid)$`,
  "u",
);
const IS_PART = new RegExp(`^(${PART})$`, "u");
const IS_OPEN = new RegExp(
  `^(un|not |не ?|nicht |non |no |im|nie ?|ne|on)(${PAID})|^(open|overdue|due|outstanding|awaiting payment|просроч|к оплате|ожидает оплаты|offen|pendiente)`,
  "u",
);
/** Only under a header of statuses are these likely to end a debt. */
const MAY_BE_PAID = /^(fully |полностью )?(paid|settled|closed|cleared|оплачен|погашен|закрыт)|^in payment$/;
const MAY_BE_VOID =
  /^(fully |полностью )?(void|cancel|deleted|reversed|written off|refunded|draft|аннулирован|отмен|удален|списан|сторн|черновик|не проведен)/;

/** A quick test that every text passes which `statusAnywhere` knows. */
const MAY_HOLD_STATUS =
  /pa[iy]|settl|[пП]лач|гаш|плат|төл|zahl|glich|r[eé]gl|pag|cobr|sald|betal|betaal|p[lł]a[cć]|uhra|[oö]dend|void|cancel|delet|writ|ан+ул|отмен|удал|спис|storn|an+ul/i;
const LONGEST_STATUS = 60;

/** What a cell says under any header. */
export function statusAnywhere(text: string): Status | null {
  if (text.length > LONGEST_STATUS || !MAY_HOLD_STATUS.test(text)) return null;
  const words = plainWords(text);
  // "Payee" is also a role.
  if (/^payee$/i.test(text)) return null;
  if (IS_PART_PAID.test(words)) return { state: "part", isCertain: false };
  if (IS_PAID.test(words)) return { state: "paid", isCertain: true };
  if (IS_VOID.test(words)) return { state: "void", isCertain: true };
  if (PAID_SOMEHOW.test(words)) return { state: "paid", isCertain: false };
  return IS_OPEN.test(words) ? { state: "open", isCertain: true } : null;
}

/** What a cell says in a column of statuses. */
export function statusIn(text: string): Status | null {
  const known = statusAnywhere(text);
  if (known) return known;
  const words = plainWords(text);
  if (IS_PART.test(words) || (MAY_BE_PAID.test(words) && /part|частичн/.test(words)))
    return { state: "part", isCertain: false };
  if (IS_OPEN.test(words)) return { state: "open", isCertain: true };
  if (MAY_BE_PAID.test(words)) return { state: "paid", isCertain: IS_CLOSED.test(words) };
  return MAY_BE_VOID.test(words) ? { state: "void", isCertain: false } : null;
}

const YES = /^(yes|y|true|x|х|v|1|да|д|истина|так|ja|oui|s[ií]|sim|tak|ano|da|[+✓✔☑✅])$/i;
const NO = /^(no|n|false|нет|н|ложь|ні|nein|non|nie|ne|não|n\/?a|none)$/i;

/** Null for a text that is neither yes nor no. */
export function flagIn(text: string): boolean | null {
  return YES.test(text) ? true : NO.test(text) ? false : null;
}
