// The rows and cells that a file is cut into, and what one cell may hold: a figure, a currency or a name.

/** A number that a workbook stores as one, with a decimal point and no groups. The currency is its format's. */
interface StoredNumber {
  readonly text: string;
  readonly currency: string | null;
}

export type Cell = string | StoredNumber;

export interface Line {
  readonly cells: readonly Cell[];
  readonly line: number;
  /** Its quote never closes, and its one cell is the whole line. */
  readonly broken: boolean;
}

/** How many of a table's first rows are kept to work out its layout. */
export const HEAD_ROWS = 200;

/** A sheet, or a text file cut at one separator. */
export interface Grid {
  readonly separator: string | null;
  readonly head: readonly Line[];
  scan(onLine: (line: Line) => void): Promise<void>;
}

/** Format 1 refused input past these. They keep a forged project from exhausting memory. */
export const LIMITS = {
  rows: 20_000_000,
  enterprises: 4_000_000,
  unpackedBytes: 2 ** 29,
  cell: 32_767,
  columns: 16_384,
  line: 1_000_000,
} as const;

export function rawText(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

/** Trims a cell, and takes off what guards it against being run as a formula or turned into a number. */
export function cellText(cell: Cell | undefined): string {
  const text = rawText(cell).trim();
  if (text.startsWith("'")) return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text;
  return text.startsWith('="') && text.endsWith('"') ? text.slice(2, -1) : text;
}

export function isFilled(cell: Cell | undefined): boolean {
  return rawText(cell).trim() !== "";
}

/** The count of cells up to the last filled one. */
export function filledWidth(cells: readonly Cell[]): number {
  return cells.findLastIndex(isFilled) + 1;
}

/** A copy that stands alone. A substring would keep the whole chunk that it was cut from in memory. */
export function detached(text: string): string {
  return text.length < 13 ? text : [text.slice(0, 1), text.slice(1)].join("");
}

/** Names that Unicode has only one way to write, and no more than one way to put in lower case. */
const PLAIN_LETTERS = /^[ -~А-яЁё«»]*$/;

/** What is left of a name without its case, spacing, Unicode form and kind of quotation mark. */
export function nameKey(name: string): string {
  const quoted = name.replace(/''|<<|>>|['`´«»„“”‟‘’‚‛‹›″′ʼ]/g, '"');
  const folded = PLAIN_LETTERS.test(name)
    ? quoted
    : quoted
        .replace(/\p{Cf}/gu, "")
        .normalize("NFKC")
        .toUpperCase()
        .replace(/\s/g, " ");
  return folded
    .toLowerCase()
    .replace(/ +(?=[ -/:-@])|(?<=[!-/:-@]) +/g, "")
    .trim();
}

/** Signs, words and numeric codes, in lower case and without dots or spaces. */
const SPELLINGS: Record<string, string> = {
  RUB: "₽ р p руб рубль рубля рублей рубли рублях российскийрубль rur ruble rubles rouble roubles 643 810",
  USD: "$ us$ $us долл доллар доллара долларов доллары долларах доллсша долларсша долларовсша dollar dollars usdollar usdollars 840",
  EUR: "€ евро euro euros 978",
  GBP: "£ фунт фунта фунтов pound pounds 826",
  CNY: "юань юаня юаней юани yuan rmb cn¥ 元 156",
  JPY: "¥ ￥ yen 円 392",
  KZT: "₸ тг тенге tenge 398",
  UAH: "₴ грн гривна гривен 980",
  BYN: "br белруб 933",
  UZS: "сум 860",
  KGS: "сом 417",
  INR: "₹ rs rupee rupees 356",
  CHF: "fr sfr 756",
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

/** The ISO code for a sign, word or code. Null when the text is none of these. */
export function currencyOf(text: string): string | null {
  return CODES.get(text) ?? CODES.get(text.toLowerCase().replace(/[.\s]/g, "")) ?? null;
}

/** A currency column or the user may name any unit, known or not. */
export function namedCurrency(text: string): string {
  return currencyOf(text) ?? text.toUpperCase();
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

export type DecimalMark = "." | ",";

export interface Figure {
  readonly state: "number" | "blank" | "dash" | "unreadable";
  readonly negative: boolean;
  readonly whole: number;
  /** The first nine decimals, as an integer. */
  readonly fraction: number;
  /** Whether anything but zeros follows those nine. */
  readonly tail: boolean;
  readonly currency: string | null;
  /** The decimal mark that the cell proves, whichever was assumed. `1,250` fits either. */
  readonly evidence: DecimalMark | "either" | null;
}

const BLANK: Figure = {
  state: "blank",
  negative: false,
  whole: 0,
  fraction: 0,
  tail: false,
  currency: null,
  evidence: null,
};
const UNREADABLE: Figure = { ...BLANK, state: "unreadable" };

const FRACTION_DIGITS = 9;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
export const MAX_DECIMALS = 6;
/** Before, digits and marks, exponent, after. The dot of "Rs.100" is no decimal point. */
const SHAPE = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?)(?:[eEеЕ]([+-]?\d{1,3}))?(\D*)$/u;
const GROUPED = /^(?:\d*|[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*|[1-9]\d?([., '])(?:\d\d\2)+\d{3})$/;

export function readFigure(cell: Cell | undefined, mark: DecimalMark): Figure {
  if (typeof cell === "object")
    return { ...readFigure(cell.text, "."), currency: cell.currency, evidence: null };
  const text = cellText(cell)
    .replace(/\p{Cf}/gu, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s/g, " ")
    .replace(/[’ʼ`´]/g, "'")
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, "-");
  if (text === "") return BLANK;
  if (text.includes("-") && (/^-+$/.test(text) || currencyOf(text.replace("-", ""))))
    return { ...BLANK, state: "dash" };
  const match = text.length <= 100 ? SHAPE.exec(text) : null;
  if (!match) return UNREADABLE;
  const [, before, body, exponent = "", after] = match;
  const affixes = readAffixes(before, after);
  const evidence = markShown(body, exponent);
  const [grouped, fraction = ""] = evidence ? body.split(evidence === "either" ? mark : evidence) : [body];
  if (
    !affixes ||
    !GROUPED.test(grouped) ||
    /\D/.test(fraction) ||
    grouped.length + fraction.length + 1 < body.length
  )
    return UNREADABLE;

  const whole = grouped.replace(/\D/g, "");
  const shifted = whole.length + Number(exponent);
  const point = Math.max(0, shifted);
  const digits = ("0".repeat(point - shifted) + whole + fraction).padEnd(point + FRACTION_DIGITS, "0");
  return {
    state: evidence === null || evidence === "either" || evidence === mark ? "number" : "unreadable",
    negative: affixes.negative,
    whole: Number(digits.slice(0, point)),
    fraction: Number(digits.slice(point, point + FRACTION_DIGITS)),
    tail: /[1-9]/.test(digits.slice(point + FRACTION_DIGITS)),
    currency: affixes.currency,
    evidence,
  };
}

/** Null for anything but a sign and one currency. */
function readAffixes(before: string, after: string): Pick<Figure, "negative" | "currency"> | null {
  if (before === "" && after === "") return BLANK;
  // "100,-" is a round sum, not a negative one.
  const affixes = `${before.replace(/^'|\+/, "")}0${after.replace(/^[.,]-*(?= |$)/, "")}`;
  const unsigned = affixes.replace(/\((.*0.*)\)|-/, "$1");
  const negative = unsigned !== affixes;
  const words = unsigned.split("0").filter((word) => word.trim() !== "");
  if (words.length === 0) return { negative, currency: null };
  const [currency, second = currency] = words.map(currencyOf);
  return currency !== null && currency === second ? { negative, currency } : null;
}

function markShown(body: string, exponent: string): Figure["evidence"] {
  const at = Math.max(body.lastIndexOf("."), body.lastIndexOf(","));
  if (at < 0) return null;
  const last = body[at] as DecimalMark;
  if (body.indexOf(last) < at) return last === "." ? "," : ".";
  return exponent === "" && /^[1-9]\d{0,2}[.,]\d{3}$/.test(body) ? "either" : last;
}

/** Whether a cell is a number under either decimal mark. */
export function isFigure(cell: Cell | undefined): boolean {
  const { state, evidence } = readFigure(cell, ".");
  return state === "number" || evidence !== null;
}

/** In units of `10^-decimals`, with halves rounded away from zero. */
export function unitsOf({ negative, whole, fraction }: Figure, decimals: number): number {
  const size = whole * POWERS[decimals] + Math.round(fraction / POWERS[FRACTION_DIGITS - decimals]);
  return negative ? 0 - size : size;
}

export function isExact({ tail, fraction }: Figure, decimals: number): boolean {
  return !tail && fraction % POWERS[FRACTION_DIGITS - decimals] === 0;
}

/** The decimals that it takes to hold the number, once it is rounded to `MAX_DECIMALS`. */
export function decimalsOf({ fraction }: Figure): number {
  const rounded = Math.round(fraction / POWERS[FRACTION_DIGITS - MAX_DECIMALS]);
  let decimals = 0;
  while (rounded % POWERS[MAX_DECIMALS - decimals] !== 0) decimals++;
  return decimals;
}
