import type { i18n } from "i18next";
import { LARGEST_BORROWERS, type Concentration } from "../analysis/exposure";
import type { Unit } from "../ledger/money";
import type { Totals } from "../models/outcome";
import type { Format } from "./format";

/** Which text tells how much debt credit clears. The ratio is the same at any scale, so only the currency matters. */
export function ratioKey({ currency }: Pick<Unit, "currency">): "perRouble" | "perUnit" {
  return currency === "RUB" ? "perRouble" : "perUnit";
}

/** The page and the report say this in the same words. */
export function describeSplit(
  { borrowed, fromPool }: Totals,
  format: Format,
  { t }: Pick<i18n, "t">,
): string {
  return t("credit:split", { pool: format.amount(fromPool), targeted: format.amount(borrowed - fromPool) });
}

/** How well the loans are covered, and how much rides on a few borrowers. */
export function describeRisk(
  { borrowed, uncovered }: Totals,
  { borrowers, withoutClaims, largest, largestShare, groupShare }: Concentration,
  format: Format,
  { t }: Pick<i18n, "t">,
): string[] {
  if (!largest) return [];
  const covered = borrowed - uncovered;
  const sentences = [
    t("credit:risk.covered", {
      covered: format.amount(covered),
      borrowed: format.amount(borrowed),
      share: format.percent(covered / borrowed),
    }),
    covered > 0 && t("credit:risk.caveat"),
    withoutClaims > 0 && t("credit:risk.withoutClaims", { without: withoutClaims, borrowers }),
    t(borrowers === 1 ? "credit:risk.single" : "credit:risk.largest", {
      name: largest.name,
      share: format.percent(largestShare),
    }),
    borrowers > LARGEST_BORROWERS && t("credit:risk.group", { share: format.percent(groupShare) }),
  ];
  return sentences.filter((sentence) => sentence !== false);
}
