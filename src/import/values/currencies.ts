/** Signs, words and numeric codes, in lower case and without dots or spaces. */
const SPELLINGS: Record<string, string> = {
  RUB: "₽ р p руб рубль рубля рублей рубли рублях российскийрубль rur ruble rubles rouble roubles 643 810",
  USD: "$ us$ $us долл доллар доллара долларов доллары долларах доллсша долларсша долларовсша dollar dollars usdollar usdollars 840",
  EUR: "€ евро euro euros 978",
  GBP: "фунтстерлингов £ фунт фунта фунтов pound pounds 826",
  CNY: "китайскийюань юань юаня юаней юани yuan rmb cn¥ 元 156",
  JPY: "иена иен японскаяиена японскихиен ¥ ￥ yen 円 392",
  KZT: "казахстанскийтенге ₸ тг тенге tenge 398",
  UAH: "₴ грн гривна гривен 980",
  BYN: "белорусскийрубль br белруб 933",
  UZS: "сум 860",
  KGS: "сом 417",
  INR: "₹ rs rupee rupees 356",
  CHF: "швейцарскийфранк fr sfr 756",
  PLN: "zł zl",
  CZK: "kč",
  HUF: "ft",
  RON: "lei",
  BGN: "лв",
  RSD: "дин din",
  BAM: "km км",
  TRY: "₺ tl",
  AMD: "֏",
  GEL: "₾",
  AZN: "₼",
  ILS: "₪",
  KRW: "₩",
  NGN: "₦",
  VND: "₫",
  THB: "฿",
  BRL: "r$",
  CAD: "c$ ca$",
  AUD: "a$ au$",
  HKD: "hk$",
  kr: "kr",
};

const CODES = new Map([
  ...Intl.supportedValuesOf("currency").map((code) => [code.toLowerCase(), code] as const),
  ...Object.entries(SPELLINGS).flatMap(([code, words]) =>
    words.split(" ").map((word) => [word, code] as const),
  ),
]);

/** ISO 4217's code for no currency. It stands for a home currency that nobody has named. */
export const UNNAMED_CURRENCY = "XXX";

/** That of most users. It is only offered, and never assumed. */
export const LIKELY_HOME_CURRENCY = "RUB";

/** The ISO code for a sign, word or code. Null when the text is none of these. */
export function currencyOf(text: string): string | null {
  return CODES.get(text) ?? CODES.get(text.toLowerCase().replace(/[.\s]/g, "")) ?? null;
}

/** A currency, or a pair such as USD/RUB or EURUSD. Null when the text is neither. */
export function currencyPairIn(text: string): readonly [currency: string, quotedIn?: string] | null {
  const single =
    currencyOf(text) ?? currencyOf(/^(?:.*\()?([A-Z]{3})(?:\)|\s+[-–—(].*)$/.exec(text)?.[1] ?? "");
  const [first, second] = /^([A-Z]{3})\s*[/_-]?\s*([A-Z]{3})$/.exec(text)?.slice(1).map(currencyOf) ?? [];
  return first && second ? [first, second] : single ? [single] : null;
}

/** A currency column or the user may name any unit, known or not. */
export function namedCurrency(text: string): string {
  return currencyOf(text) ?? text.normalize("NFKC").toUpperCase();
}

/** Signs that several currencies share: the one that a sign is taken for, and the others that it may mean. */
const SHARED_SIGNS: Partial<Record<string, string[]>> = {
  USD: ["CAD", "AUD", "NZD", "HKD", "SGD", "MXN", "ARS", "CLP", "COP"],
  JPY: ["CNY"],
  RUB: ["BYN"],
  kr: ["SEK", "NOK", "DKK", "ISK"],
};

export function signAgrees(sign: string, currency: string): boolean {
  return sign === currency || (SHARED_SIGNS[sign]?.includes(currency) ?? false);
}
