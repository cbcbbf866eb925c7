// Version 1 gave no meaning to the details of an invoice or of an enterprise. That alone is no misreading.
import { isDescriptive } from "../../import/fields";
import type { ReadingReport } from "../../import/reading";
import { CURRENT_RULES, type ReadingRules } from "../../import/rules";

export function hasDetails({ tables }: ReadingReport): boolean {
  return tables.some(({ used, columns }) => used && Object.keys(columns).some(isDescriptive));
}

export const RULES_WITHOUT_DETAILS: ReadingRules = {
  ...CURRENT_RULES,
  meaningsIn: (...given) =>
    CURRENT_RULES.meaningsIn(...given).map((meanings) =>
      meanings.filter(({ field }) => !isDescriptive(field)),
    ),
};
