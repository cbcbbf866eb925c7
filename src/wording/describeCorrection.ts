import type { i18n } from "i18next";
import type { Correction, StatedDebt } from "../import/corrections";
import { localDate } from "./dates";
import { localDecimal } from "./numbers";

/** One line that says what the files gave, and what holds instead. Amounts name their currency, unless it is the round's. */
export function describeCorrection(
  { before, after, unit }: Correction,
  settlement: string | null,
  translator: i18n,
): string {
  const t = translator.getFixedT(null, "register");
  const { language } = translator;
  const currency = unit.currency && unit.currency !== settlement ? ` ${unit.currency}` : "";
  const money = (amount: string): string => localDecimal(amount, language) + currency;
  const describe = ({ debtor, creditor, amount, document, date, due }: StatedDebt): string =>
    [
      `${debtor.name} → ${creditor.name}`,
      document,
      localDate(date, language),
      due !== before?.due || due !== after.due
        ? due && t("correction.due", { date: localDate(due, language) })
        : "",
      money(amount),
    ]
      .filter(Boolean)
      .join(", ");
  if (!before) return t("correction.added", { debt: describe(after) });
  if (!/[1-9]/.test(after.amount)) return t("correction.struckOut", { debt: describe(before) });
  const isAmountOnly = describe({ ...before, amount: after.amount }) === describe(after);
  return t("correction.changed", {
    before: describe(before),
    after: isAmountOnly ? money(after.amount) : describe(after),
  });
}
