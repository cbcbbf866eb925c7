import { currencyOf } from "../values/currencies";

/** For each sign that currencies share: a currency, then the Windows locale ids and the regions that mean it. */
const SHARED: Partial<Record<string, string[]>> = {
  USD: [
    "CAD 1009 c0c ca",
    "AUD c09 au",
    "NZD 1409 481 nz",
    "SGD 4809 1004 sg",
    "HKD c04 3c09 hk",
    "TWD 404 tw",
    "MXN 80a mx",
    "ARS 2c0a ar",
    "CLP 340a cl",
    "COP 240a co",
    "UYU 380a uy",
    "DOP 1c0a do",
    "JMD 2009 jm",
    "TTD 2c09 tt",
    "BZD 2809 bz",
    "BND 83e bn",
  ],
  JPY: ["CNY 804 cn"],
  RUB: ["BYN 423 by"],
  INR: ["PKR 420 pk", "LKR 45b lk", "NPR 461 np"],
  kr: ["SEK 41d se", "NOK 414 814 no", "DKK 406 dk", "ISK 40f is"],
};

/** The currency of `[$sign-locale]`. The locale is an id such as `1009`, or a tag such as `en-CA`. */
export function currencyInLocale(sign: string, locale: string): string | null {
  const currency = currencyOf(sign);
  // A code or `US$` says it all, wherever it is written.
  if (currency === null || /[a-z]{3}|us/i.test(sign)) return currency;
  const place = /^[\da-f]+$/i.test(locale)
    ? (parseInt(locale, 16) & 0xffff).toString(16)
    : locale.slice(locale.lastIndexOf("-") + 1).toLowerCase();
  return SHARED[currency]?.find((entry) => entry.split(" ").includes(place))?.slice(0, 3) ?? currency;
}
