import { EXCLUSION_REASONS, type Exclusions } from "../analysis/participation";
import { INVOICE_DETAIL_NAMES } from "../ledger/debts";
import { rowNumbers } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { ownUnits } from "../ledger/ownCurrency";
import { atRows } from "./cells";
import {
  fileHeaders,
  type PlacedColumn,
  type ResultTable,
  type TableContents,
  type TableContext,
} from "./declaration";
import { filedDetails, shownCarried, shownDetails } from "./detailColumns";
import { correctedColumn, idCells, money, partyColumns, taxIdColumns } from "./ledgerColumns";
import { OwnCurrencies } from "./ownCurrency";
import { stack } from "./stack";
import type { ByRow } from "./table";

/** A row for each debt that takes no part in the round, with the reason. */
export const excluded: ResultTable<"excluded"> = {
  name: "excluded",
  hasRows: (run) => run.exclusions.debt.length + run.ledger.otherCurrencies.length > 0,
  contents(context) {
    const loaded = context.run.loaded.ledger;
    const others = loaded.otherCurrencies.map((other) => {
      const { count, amount } = other.debts;
      const reason = new Uint8Array(count).fill(EXCLUSION_REASONS.indexOf("other-currency"));
      return rowsOf(other, { debt: rowNumbers(count), amount, reason }, context);
    });
    return stack(context, [rowsOf(loaded, context.run.exclusions, context), ...others]);
  },
};

/** On the screen these follow the reason. The VAT of a debt that is partly out would mislead. */
const LESSER_DETAILS = INVOICE_DETAIL_NAMES.filter(
  (name) => !["document", "due", "excluded", "vat"].includes(name),
);

function rowsOf(
  ledger: Ledger,
  { debt, amount, reason }: Omit<Exclusions, "undated">,
  { run, words }: TableContext,
): TableContents {
  const { debts, enterprises, currency } = ledger;
  const loaded = run.loaded.ledger;
  const isOwn = ledger === loaded;
  const parties = {
    debtor: (row: number) => debts.debtor[debt[row]],
    creditor: (row: number) => debts.creditor[debt[row]],
  };
  const ofDebts = (columns: PlacedColumn[]): PlacedColumn[] => columns.map((column) => atRows(column, debt));
  const remark: ByRow<string> = (row) =>
    debts.excluded?.at(debt[row]) ||
    [parties.debtor(row), parties.creditor(row)]
      .flatMap((party) =>
        enterprises.excluded?.at(party)
          ? `${enterprises.name[party]}: ${enterprises.excluded.at(party) ?? ""}`
          : [],
      )
      .join("; ");
  const own = OwnCurrencies.of(ledger, debts, (row) => debt[row]);
  const units = money(ledger, (row) => amount[row], "debt");

  const first: PlacedColumn[] = [
    ...ofDebts([{ ...idCells(ledger, isOwn ? "" : `${currency ?? ""}-`), screen: "id", file: "id" }]),
    ...partyColumns(ledger, parties),
    ...ofDebts(shownDetails(ledger, words, ["document", "due"])),
    // On the screen a column is added up, so another currency has its own.
    {
      ...units,
      summed: isOwn,
      screen: isOwn ? (own?.valueHeader("amount", words) ?? "amount") : "otherAmount",
      file: "amount",
    },
    { type: "term", labels: EXCLUSION_REASONS, at: (row) => reason[row], file: "reason" },
    {
      type: "label",
      labels: [currency ?? ""],
      at: () => 0,
      screen: !isOwn && "currency",
      file: loaded.otherCurrencies.length > 0 && "currency",
    },
    {
      type: "badge",
      labels: EXCLUSION_REASONS.map((name) => words.page.filters[name]),
      at: (row) => reason[row],
      screen: "reason",
    },
    {
      type: "text",
      values: { at: remark },
      screen: (debts.excluded ?? enterprises.excluded) !== null && "remark",
    },
    ...taxIdColumns(ledger, parties),
  ];
  const details = [
    ...filedDetails(ledger, words, fileHeaders(first)),
    correctedColumn(ledger, words),
    ...shownDetails(ledger, words, LESSER_DETAILS),
    ...shownCarried(ledger),
  ];
  // A debt is either outside in full, or by the part that is not confirmed.
  const ownAmount: ByRow = (row) =>
    ownUnits(debts, debt[row]) -
    (amount[row] < debts.amount[debt[row]] ? ownUnits(debts, debt[row], "confirmed") : 0);
  const originals = own ? own.columns(words, ownAmount) : [];
  const filters = EXCLUSION_REASONS.map(
    (name, index) => [name, reason.includes(index) && ((row: number) => reason[row] === index)] as const,
  );
  return {
    rowCount: debt.length,
    columns: [...first, ...ofDebts(details), ...originals],
    filters: Object.fromEntries(filters),
  };
}
