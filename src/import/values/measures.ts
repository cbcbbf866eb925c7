// What goods are counted in, however it is spelt.
import { type Cell, cellText } from "../grid";

export interface Measure {
  /** The same for every spelling. */
  readonly key: string;
  /** What results show. */
  readonly symbol: string;
  /** Whether a part of one can be delivered. Null for a measure that is not listed here. */
  readonly isDivisible: boolean | null;
}

/** The English symbol, the Russian one, and the spellings as `spellingOf` leaves them. */
type Listing = readonly [english: string, russian: string, spellings: string];

const DIVISIBLE: readonly Listing[] = [
  ["t", "т", "t|mt|tn|(metric)?ton(ne)?s?|т|тн|тон|тонн(а|ы|у|е|ах)?"],
  ["kg", "кг", "kgs?|kilos?|kilogram(me)?s?|кг|килограмм?(а|ы|ов|ах)?"],
  ["g", "г", "g|gram(me)?s?|г|гр|грамм?(а|ы|ов|ах)?"],
  ["q", "ц", "q|quintals?|centners?|ц|центнер(а|ы|ов|ах)?"],
  ["lb", "фунт", "lbs?"],
  ["l", "л", "l|ltr|lit(re|er)s?|л|литр(а|ы|ов|ах)?"],
  ["dal", "дал", "dal|дал|декалитр(а|ы|ов|ах)?"],
  ["gal", "галлон", "gal|gallons?|галлон(а|ы|ов|ах)?"],
  ["bbl", "барр.", "bbl|barrels?|барр|баррел(ь|я|и|ей|ях)"],
  ["m", "м", "m|met(re|er)s?|м|метр(а|ы|ов|ах)?|пм|погм|мп"],
  ["km", "км", "km|kilomet(re|er)s?|км|километр(а|ы|ов|ах)?"],
  ["ft", "фут", "ft|foot|feet"],
  ["m2", "м²", "m2|sqm|squaremet(re|er)s?|м2|квм|мкв|квметр(а|ы|ов|ах)?"],
  ["m3", "м³", "m3|cbm|cum|cubicmet(re|er)s?|м3|кубм|мкуб|куб(а|ы|ов|ах)?|кубо?метр(а|ы|ов|ах)?"],
  ["ha", "га", "ha|hectares?|га|гектар(а|ы|ов|ах)?"],
  ["kWh", "кВт·ч", "kwh|квтч(ас)?"],
  ["MWh", "МВт·ч", "mwh|мвтч(ас)?"],
  ["GWh", "ГВт·ч", "gwh|гвтч(ас)?"],
  ["Gcal", "Гкал", "gcal|гкал"],
  ["h", "ч", "h|hrs?|hours?|ч|час(а|ы|ов|ах)?"],
];

const COUNTED: readonly Listing[] = [
  ["pcs", "шт.", "pcs?|pieces?|ea|each|units?|items?|шт|штук(а|и|у|ах)?|ед|единиц(а|ы|у|ах)?"],
  ["wagon", "вагон", "wagg?ons?|ваг|вагон(а|ы|ов|ах)?"],
  ["head", "гол.", "heads?|гол|голов(а|ы|у|ах)?"],
  ["set", "компл.", "sets?|компл|кт|комплект(а|ы|ов|ах)?"],
  ["pair", "пар", "pairs?|пар(а|ы|у|ах)?"],
  ["pack", "упак.", "packs?|уп|упак|упаков(ка|ки|ку|ок|ках)"],
  ["bag", "мешок", "bags?|sacks?|меш|меш(ок|ка|ки|ков|ках)"],
  ["box", "ящик", "box(es)?|ящ|ящик(а|и|ов|ах)?"],
  ["roll", "рулон", "rolls?|рул|рулон(а|ы|ов|ах)?"],
  ["pallet", "поддон", "pallets?|поддон(а|ы|ов|ах)?"],
];

const MULTIPLES: readonly Listing[] = [
  ["thousand", "тыс.", "thousands?|ths|1?000|тыс|тысяч(а|и|у|ах)?"],
  ["million", "млн", "millions?|mln|млн|миллион(а|ы|ов|ах)?"],
];

const LISTED = [...DIVISIBLE, ...COUNTED].flatMap((listing) => {
  const [english, russian, spellings] = listing;
  return [
    { english, russian, pattern: new RegExp(`^(${spellings})$`), isDivisible: DIVISIBLE.includes(listing) },
    ...MULTIPLES.map((multiple) => ({
      english: `${multiple[0]} ${english}`,
      russian: `${multiple[1]} ${russian}`,
      pattern: new RegExp(`^(${multiple[2]})(of)?(${spellings})$`),
      isDivisible: true,
    })),
  ];
});

function spellingOf(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Null for a text that is not a listed measure. */
export function listedMeasure(text: string): Measure | null {
  const spelling = spellingOf(text);
  const found = LISTED.find(({ pattern }) => pattern.test(spelling));
  if (!found) return null;
  const { english, russian, isDivisible } = found;
  return { key: english, symbol: /[а-я]/.test(spelling) ? russian : english, isDivisible };
}

/** Any word can be a measure. Null for a blank or a dash. */
export function measureOf(text: string): Measure | null {
  const spelling = spellingOf(text);
  if (spelling === "") return null;
  // Without its ending, so that «бочка» and «за бочку» are one.
  const key = spelling.replace(/(?<=\p{L}{3})(e?s|e|[аяыиуюь]|[ая]х|ов)$/u, "");
  return listedMeasure(text) ?? { key, symbol: text.trim(), isDivisible: null };
}

/** A blank fits any measure. */
export function mayBeOne(one: Measure | null | undefined, other: Measure | null | undefined): boolean {
  return !one || !other || one.key === other.key;
}

/** Parts "20 t" or «4 000 руб./т» into the figure and its measure. Null unless the cell ends with a listed one. */
export function splitMeasure(cell: Cell | undefined): { figure: Cell; measure: Measure } | null {
  const text = typeof cell === "object" ? (cell.shown ?? "") : cellText(cell);
  const match =
    text.length > 100
      ? null
      : (/^(.*\d.*?)(?:\/|\sза\s|\sper\s)(.+)$/iu.exec(text) ?? /^(\P{L}*\d)\s*(\p{L}.*)$/u.exec(text));
  const measure = match && listedMeasure(match[2]);
  return match && measure && { figure: typeof cell === "object" ? cell : match[1].trim(), measure };
}
