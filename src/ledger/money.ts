/** Amounts are whole numbers of a ledger's smallest unit. Up to this size a double holds them exactly. */
export const MAX_UNITS = Number.MAX_SAFE_INTEGER;

/** Weights, costs and priorities ("rates") are whole numbers of ten-thousandths. */
export const RATE_DECIMALS = 4;
export const RATE_ONE = 10 ** RATE_DECIMALS;

/** Figures are never converted, so whatever shows them must name their scale. */
export const SCALES = ["cents", "thousands", "millions", "billions"] as const;
export type Scale = (typeof SCALES)[number];

/** What amounts are counted in, such as thousands of RUB. Each part is null where the files name none. */
export interface Unit {
  readonly scale: Scale | null;
  readonly currency: string | null;
}

/** The ISO code of amounts that are counted in the currency itself. Null for any other unit. */
export function plainCurrency({ scale, currency }: Unit): string | null {
  return scale === null && /^[A-Z]{3}$/.test(currency ?? "") ? currency : null;
}

/** From ISO 4217. `Intl` differs between its versions, and a plan must not. */
const NO_MINOR_UNIT = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF".split(" ");
const IN_THOUSANDTHS = "BHD IQD JOD KWD LYD OMR TND".split(" ");

/** The decimals of a currency's smallest coin. Most have two, as has one that is not known. */
export function currencyDecimals(currency: string | null): number {
  return NO_MINOR_UNIT.includes(currency ?? "") ? 0 : IN_THOUSANDTHS.includes(currency ?? "") ? 3 : 2;
}

/** Writes `units / 10^decimals` exactly, with a decimal point and no grouping. */
export function formatUnits(units: number | bigint, decimals: number): string {
  const digits = String(units < 0 ? -units : units).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const magnitude = decimals === 0 ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
  return units < 0 ? `-${magnitude}` : magnitude;
}

/** Like `formatUnits`, without the zeros that trail after the first `keep` decimals. */
export function formatTrimmed(units: number | bigint, decimals: number, keep = 0): string {
  let whole = BigInt(units);
  let places = decimals;
  for (; places > keep && whole % 10n === 0n; places--) whole /= 10n;
  return formatUnits(whole, places);
}

export interface ParsedUnits {
  readonly units: bigint;
  /** False when digits beyond the wanted decimals were cut off. */
  readonly exact: boolean;
}

/** Reads a plain non-negative decimal such as `12.5`, rounding down. Returns null for anything else. */
export function parseUnits(text: string, decimals: number): ParsedUnits | null {
  const match = /^(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text);
  if (!match) return null;
  const [, whole, fraction = ""] = match;
  return {
    units: BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0")),
    exact: !/[1-9]/.test(fraction.slice(decimals)),
  };
}

/** The sum of amounts, exact as long as it stays within `MAX_UNITS`. */
export function sumUnits(amounts: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < amounts.length; i++) sum += amounts[i];
  return sum;
}

/** `units * part / whole`, exact and rounded half up. None of the three is negative. */
export function inProportion(units: number, part: number, whole: number): number {
  if (part === whole) return units;
  if (units === 0 || part === 0) return 0;
  const twice = 2 * units * part + whole;
  if (twice <= MAX_UNITS) return (twice - (twice % (2 * whole))) / (2 * whole);
  return Number((2n * BigInt(units) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}
