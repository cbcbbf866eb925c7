import type { i18n } from "i18next";
import { localDecimal } from "./numbers";

/** Such as "1 USD = 0.9187 EUR". `rate` is decimal text. */
export function describeExchangeRate(
  currency: string,
  rate: string,
  settlement: string | null,
  { language }: i18n,
  isShortened = false,
): string {
  return `1 ${currency} ${isShortened ? "≈" : "="} ${localDecimal(rate, language)} ${settlement ?? ""}`;
}
