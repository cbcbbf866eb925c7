// Exchange rates are exact fractions, so that a cross rate loses nothing.
import { formatTrimmed, parseUnits } from "./money";

/** In lowest terms, and above zero. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The price of one unit of a currency in the settlement currency. */
export interface ExchangeRate extends Fraction {
  readonly currency: string;
}

export const PARITY: Fraction = { numerator: 1n, denominator: 1n };

/** Enough for an amount of ten digits to give its value again. */
const SHOWN_DIGITS = 12;

function inLowestTerms(numerator: bigint, denominator: bigint): Fraction {
  let [divisor, rest] = [numerator, denominator];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** `rate` for `per` units, both as plain decimals. Null unless both are above zero. */
export function fractionOf(rate: string, per = "1"): Fraction | null {
  const decimals = Math.max(rate.length, per.length);
  const [numerator, denominator] = [rate, per].map((text) => parseUnits(text, decimals)?.units);
  return numerator && denominator ? inLowestTerms(numerator, denominator) : null;
}

export function times(one: Fraction, other: Fraction): Fraction {
  return inLowestTerms(one.numerator * other.numerator, one.denominator * other.denominator);
}

export function inverse({ numerator, denominator }: Fraction): Fraction {
  return { numerator: denominator, denominator: numerator };
}

export function areEqual(one: Fraction, other: Fraction): boolean {
  return one.numerator === other.numerator && one.denominator === other.denominator;
}

/** Gives the value, in units of `10^-to`, of units of `10^-from`. It rounds half up. */
export function converter(rate: Fraction, from: number, to: number): (units: number | bigint) => bigint {
  const [numerator, denominator] = [
    rate.numerator * 10n ** BigInt(to),
    rate.denominator * 10n ** BigInt(from),
  ];
  return (units) => (2n * BigInt(units) * numerator + denominator) / (2n * denominator);
}

/** As a plain decimal. One that does not end, as most cross rates do not, is rounded. */
export function formatExchangeRate(rate: Fraction, digits = SHOWN_DIGITS): string {
  let decimals = 0;
  while (String((rate.numerator * 10n ** BigInt(decimals)) / rate.denominator).length < digits) decimals++;
  return formatTrimmed(converter(rate, 0, decimals)(1), decimals);
}
