import type { i18n } from "i18next";
import type { Ledger } from "../ledger/ledger";
import { SCALES } from "../ledger/money";

const POWERS = ["ones", "thousands", "millions", "billions", "trillions"] as const;
/** The largest figure has up to this many digits before the point. */
const MOST_DIGITS = 4;

/** Rounded figures in one unit, so that a dense table lines up and need not repeat "M" in every cell. */
export interface CommonScale {
  /** Such as "In millions". Empty where the figures stand as they are. */
  readonly caption: string;
  readonly write: (units: number) => string;
}

export type Denomination = Pick<Ledger, "decimals" | "scale">;

export function commonScale(
  largest: number,
  { decimals, scale }: Denomination,
  translator: i18n,
): CommonScale {
  const digits = Math.floor(Math.log10(Math.max(1, largest / 10 ** decimals))) + 1;
  // The files' own amounts may be in thousands already.
  const own = scale ? SCALES.indexOf(scale) : 0;
  const power = Math.min(Math.max(0, Math.ceil((digits - MOST_DIGITS) / 3)), POWERS.length - 1 - own);
  const places = digits - 3 * power > 2 ? 1 : 2;
  const numbers = new Intl.NumberFormat(translator.language, {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
  const name = POWERS[own + power];
  return {
    caption: name === "ones" ? "" : translator.t(`groups:scale.${name}`),
    write(units) {
      const value = units / 10 ** (decimals + 3 * power);
      const least = 10 ** -places;
      return value > 0 && value < least / 2 ? `<${numbers.format(least)}` : numbers.format(value);
    },
  };
}
