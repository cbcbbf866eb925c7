// A purchase that is paid by set-off is a new debt of weight 0, from buyer to seller.
import { ARRAY_TYPES, buildTable, isNumbers, type ColumnValues, type TextColumn } from "../../ledger/columns";
import { DEBT_COLUMNS, type Debts } from "../../ledger/debts";
import { rowNumbers } from "../../ledger/grouping";
import { type Ledger, wholeRound } from "../../ledger/ledger";

export interface Purchase {
  readonly buyer: number;
  readonly seller: number;
  readonly amount: number;
}

/** Result files show it under this id. */
const PURCHASE_ID = "what-if";

/** The purchase becomes the last debt. `original` must be a row that no debt that was read has. */
export function withPurchase(
  ledger: Ledger,
  { buyer, seller, amount }: Purchase,
  original: number,
  weight = 0,
): Ledger {
  const { count } = ledger.debts;
  const debts: Debts = { ...ledger.debts, original: ledger.debts.original ?? rowNumbers(count) };
  const added: Partial<Record<string, number | string>> = {
    id: PURCHASE_ID,
    debtor: buyer,
    creditor: seller,
    amount,
    weight,
    original,
  };
  const longerText = (values: ColumnValues | null, last: string): TextColumn => ({
    at: (row) => (row === count ? last : String(values?.at(row) ?? "")),
  });
  const columns = buildTable(DEBT_COLUMNS, count + 1, (name, { type, blank = 0 }) => {
    const [values, last] = [debts[name], added[name]];
    if (!values && last === undefined) return null;
    if (type === "text" || type === "name") return longerText(values, String(last ?? ""));
    const longer = new ARRAY_TYPES[type](count + 1).fill(Number(blank));
    if (values && isNumbers(values)) longer.set(values);
    longer[count] = Number(last ?? blank);
    return longer;
  });
  const carried = debts.carried.map((column) => ({ ...column, values: longerText(column.values, "") }));
  return { ...ledger, whole: wholeRound(ledger), endsWithPurchase: true, debts: { ...columns, carried } };
}
