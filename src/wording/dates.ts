import { dayOf, isoDate, parseIsoDate, UNCLEAR_DAY } from "../ledger/dates";

const formats = new Map<string, Intl.DateTimeFormat>();

/** `YYYY-MM-DD` in the reader's short form; any other text stays. English names the month, since 01/02 is read both ways. */
export function localDate(iso: string, language: string): string {
  if (!/^\d{4}-\d\d-\d\d$/.test(iso) || parseIsoDate(iso) === UNCLEAR_DAY) return iso;
  const format =
    formats.get(language) ??
    (language === "en"
      ? new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" })
      : new Intl.DateTimeFormat(language, {
          day: "2-digit",
          month: "2-digit",
          year: "numeric",
          timeZone: "UTC",
        }));
  formats.set(language, format);
  return format.format(new Date(iso)).replaceAll(" ", "\u00a0");
}

/** As `YYYY-MM-DD`, by the user's own clock and time zone. */
export function today(): string {
  const now = new Date();
  return isoDate(dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}
