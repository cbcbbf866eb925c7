import { toCardinal as inEnglish } from "n2words/en-GB";
import { toCardinal as inRussian } from "n2words/ru-RU";
import type { Ledger } from "../../ledger/ledger";
import { formatTrimmed, type Scale } from "../../ledger/money";
import type { Language } from "../../wording/translator";
import type { DocumentContext } from "../documentContext";
import type { AmountInWords } from "./document";

const CARDINALS: Record<Language, (whole: bigint) => string> = { en: inEnglish, ru: inRussian };
const POWERS: Record<Scale, number> = { cents: -2, thousands: 3, millions: 6, billions: 9 };
const MINOR_DIGITS = 2;

type Counting = Pick<Ledger, "decimals" | "scale">;

export function amountInWords(
  label: string,
  units: bigint,
  counting: Counting,
  head: DocumentContext,
): AmountInWords {
  const figure = `${head.format.money(units)} ${head.unit}`.trim();
  return { kind: "amount", label, figure, words: spellAmount(units, counting, head) };
}

/**
 * An amount that is not negative, in the currency itself, whatever the scale of the files. As on a cheque, the
 * part below one is given in digits: as kopecks or cents where that is exact, and otherwise as a fraction.
 */
export function spellAmount(units: bigint, { decimals, scale }: Counting, head: DocumentContext): string {
  const { language, words, currency } = head;
  const power = (scale ? POWERS[scale] : 0) - decimals;
  const exact = formatTrimmed(units * 10n ** BigInt(Math.max(power, 0)), Math.max(-power, 0));
  const [whole, digits = ""] = exact.split(".");
  const fraction = digits.padEnd(MINOR_DIGITS, "0");
  const spelt = CARDINALS[language](BigInt(whole));
  const cardinal = spelt[0].toUpperCase() + spelt.slice(1);

  if (isNamed(currency, head) && fraction.length === MINOR_DIGITS) {
    const { major, minor } = words.money.names[currency];
    return `${cardinal} ${major[nounForm(whole, language)]} ${fraction} ${minor[nounForm(fraction, language)]}`;
  }
  const part = digits && `${words.money.and} ${fraction}/1${"0".repeat(fraction.length)}`;
  return [cardinal, part, currency].filter(Boolean).join(" ");
}

type NamedCurrency = keyof DocumentContext["words"]["money"]["names"];

function isNamed(currency: string | null, { words }: DocumentContext): currency is NamedCurrency {
  return currency !== null && Object.hasOwn(words.money.names, currency);
}

type NounForm = "one" | "few" | "many";

const knownForms = new Map<string, NounForm>();

/** Only the last two digits matter, and whether there are more. A whole amount may not fit a double. */
function nounForm(digits: string, language: Language): NounForm {
  const count = Number(digits.slice(-2)) + (digits.length > 2 ? 100 : 0);
  const key = `${language} ${count}`;
  let form = knownForms.get(key);
  if (!form) {
    const category = new Intl.PluralRules(language).select(count);
    form = category === "one" || category === "few" ? category : "many";
    knownForms.set(key, form);
  }
  return form;
}
