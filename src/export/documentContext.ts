// What the documents and the workbook all start with: the particulars and the unit.
import type { i18n, TFunction } from "i18next";
import { remembering } from "../import/layout/headers";
import { currencyDecimals, formatUnits } from "../ledger/money";
import type { Catalog } from "../tables/declaration";
import { editionOf } from "../tables/editions";
import type { SolvedRun } from "../tables/run";
import { CATALOGS } from "../wording/catalogs";
import { spellUnit } from "../wording/describeSolving";
import { createFormat, type Format } from "../wording/format";
import type { Language } from "../wording/translator";
import { printedCurrency } from "./currency";
import { effectiveDate, isDate, type Particulars } from "./particulars";

export interface Heading {
  readonly particulars: Particulars;
  /** The round is a sample, and every document says so. */
  readonly fictional: boolean;
  /** Labels stand in place of names, and the report says so. */
  readonly isAnonymous?: boolean;
}

/** What all the documents of a round share. */
export interface DocumentContext extends Heading {
  /** The particulars that head a document, ready to print. */
  readonly printed: Readonly<Record<"title" | "round" | "date" | "place" | "effective", string>>;
  /** Null for a plan that is not issued. */
  readonly edition: number | null;
  /** Such as "Edition 2". Empty for a plan that is not issued. */
  readonly editionMark: string;
  /** The mark of a plan that is tried beside an issued one, or that counts on a trial purchase. Else empty. */
  readonly whatIf: string;
  readonly language: Language;
  /** Texts without values are read straight from the catalog: 100,000 statements ask for millions of them. */
  readonly words: Catalog["documents"];
  readonly t: TFunction<["documents", "page", "explore", "decisions", "credit", "why"]>;
  readonly translator: i18n;
  readonly format: Format;
  /** Those of the currency. An amount is printed with more only if it has more. */
  readonly decimals: number;
  /** Prints an amount that is given as exact decimal text, as `format.money` does one in units. */
  readonly money: (exact: string) => string;
  /** An ISO code, or the user's own word. */
  readonly currency: string | null;
  /** Such as "thousand RUB". Empty when there is neither a scale nor a currency. */
  readonly unit: string;
  /** The label of `unit`, which depends on whether it names a currency. */
  readonly unitLabel: string;
}

export function documentContext(run: SolvedRun | null, heading: Heading, translator: i18n): DocumentContext {
  const language = translator.language as Language;
  const words = CATALOGS[language].documents;
  const { particulars, fictional } = heading;
  const { title, round, date, place } = particulars;
  const { scale = null, currency: inFiles = null } = run?.ledger ?? {};
  const { code, name } = printedCurrency(particulars.currency, inFiles);
  const edition = run && editionOf(run);
  const counted = run?.ledger.decimals ?? 0;
  const decimals =
    scale !== null ? counted : code ? currencyDecimals(code) : Math.min(counted, currencyDecimals(null));
  const format = createFormat(language, counted);
  const money = (exact: string): string => format.decimal(withDecimals(exact, decimals));
  return {
    language,
    words,
    t: translator.getFixedT(null, ["documents", "page", "explore", "decisions", "credit", "why"]),
    translator,
    format: {
      ...format,
      date: remembering(format.date),
      money: (units) => money(formatUnits(units, counted)),
    },
    decimals,
    money,
    currency: code,
    unit: spellUnit({ scale, currency: name ?? (code === "RUB" ? words.roubles : code) }, translator),
    unitLabel: code ? words.currency : words.unit,
    edition,
    editionMark: edition === null ? "" : `${words.editions.edition} ${edition}`,
    whatIf: run?.ledger.endsWithPurchase
      ? words.editions.imagined
      : run?.standing?.isIssued === false
        ? words.editions.whatIf
        : "",
    fictional,
    isAnonymous: heading.isAnonymous,
    particulars,
    printed: {
      title: title.trim(),
      round: round.trim(),
      date: longDate(date, language),
      place: place.trim(),
      effective: longDate(effectiveDate(particulars), language),
    },
  };
}

/** Adds or drops zeros at the end. It never rounds. */
function withDecimals(exact: string, decimals: number): string {
  if (decimals > 0 && exact.at(-decimals - 1) === ".") return exact;
  const [whole, fraction = ""] = exact.split(".");
  const digits = fraction.replace(/0+$/, "").padEnd(decimals, "0");
  return digits ? `${whole}.${digits}` : whole;
}

/** The month is spelt out, since 01/02 is read both ways. */
export function longDate(date: string, language: Language): string {
  if (!isDate(date)) return date;
  const locale = language === "en" ? "en-GB" : language;
  return new Date(date).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
}
