import { formatExchangeRate } from "../../ledger/exchangeRate";
import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { describeExchangeRate } from "../../wording/describeExchange";
import type { DocumentContext } from "../documentContext";
import { paragraph, type Section } from "./document";

/** The rates of the currencies that some debts are in, and how they apply. Empty if none is converted. */
export function exchangeSections(
  { debts, debtCurrencies = [], currency }: Ledger,
  listed: readonly Int32Array[],
  { translator }: DocumentContext,
): Section[] {
  const used = rowsWhere(
    debtCurrencies.length,
    (place) => place > 0 && listed.some((rows) => rows.some((debt) => debts.currency?.[debt] === place)),
  );
  if (used.length === 0) return [];
  const t = translator.getFixedT(null, "exchange");
  const rates = Array.from(used, (place) => {
    const rate = debtCurrencies[place];
    return paragraph(describeExchangeRate(rate.currency, formatExchangeRate(rate), currency, translator));
  });
  const clause = paragraph(t("clause", { settlement: currency ?? "" }));
  return [{ heading: t("title"), blocks: [clause, ...rates], whole: true }];
}
