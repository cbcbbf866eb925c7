import { formatExchangeRate } from "../../ledger/exchangeRate";
import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { CATALOGS } from "../../wording/catalogs";
import type { DocumentContext } from "../documentContext";
import { paragraph, type Section } from "./document";
import { figure, listing } from "./listing";

/** The rates of the currencies that some debts are in, and how they apply. Empty if none is converted. */
export function exchangeSections(
  { debts, debtCurrencies = [], currency }: Ledger,
  listed: readonly Int32Array[],
  head: DocumentContext,
): Section[] {
  const used = rowsWhere(
    debtCurrencies.length,
    (place) => place > 0 && listed.some((rows) => rows.some((debt) => debts.currency?.[debt] === place)),
  );
  if (used.length === 0) return [];
  const settlement = currency ?? "";
  const words = CATALOGS[head.language].exchange;
  const t = head.translator.getFixedT(null, "exchange");
  const table = listing(head, used, [
    { header: words.columns.currency, cell: (place) => debtCurrencies[place].currency },
    figure(t("document.price", { settlement }), (place) =>
      head.format.decimal(formatExchangeRate(debtCurrencies[place])),
    ),
  ]);
  return [
    { heading: words.title, blocks: [paragraph(t("document.clause", { settlement })), table], whole: true },
  ];
}
