// No figure comes from these. They only show a rate that is upside down, lacks its `per`, or is in another currency.
import type { Fraction } from "../../ledger/exchangeRate";

/** Roughly how many units a US dollar buys. */
const PER_DOLLAR: Partial<Record<string, number>> = {
  ...{ USD: 1, EUR: 1, GBP: 0.8, CHF: 0.9, CAD: 1.4, AUD: 1.5, AZN: 1.7, GEL: 2.7, BYN: 3, AED: 3.7, PLN: 4 },
  ...{ CNY: 7, HKD: 8, SEK: 10, CZK: 23, UAH: 40, INR: 85, KGS: 85, RUB: 85, RSD: 110, JPY: 140, HUF: 360 },
  ...{ AMD: 400, KZT: 480, KRW: 1400, UZS: 12_000, IDR: 16_000, VND: 25_000 },
};

/** Far more than years of drift, and less than a missing "per 100". */
const MOST_DRIFT = 50;

/** Whether a price is wildly unlike the usual one. That of a currency which is not listed never is. */
export function isOddPrice(
  currency: string,
  quotedIn: string,
  { numerator, denominator }: Fraction,
): boolean {
  const usual = (PER_DOLLAR[quotedIn] ?? NaN) / (PER_DOLLAR[currency] ?? NaN);
  return Math.abs(Math.log(Number(numerator) / Number(denominator) / usual)) > Math.log(MOST_DRIFT);
}
