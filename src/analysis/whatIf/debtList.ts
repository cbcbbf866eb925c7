// Finds the debts of a list in files that may have changed, in one pass over the ledger.
import type { Ledger } from "../../ledger/ledger";
import { ownAmountText } from "../../ledger/ownCurrency";
import { type DebtRef, findEnterprise, fitting, NOT_FOUND } from "./edit";

/** The row of each debt, or `NOT_FOUND`. No row is given twice, so three identical debts stay three. */
export function findDebts(ledger: Ledger, refs: readonly DebtRef[]): Int32Array {
  const { debts } = ledger;
  const isTaken = new Uint8Array(debts.count);
  const rows = Int32Array.from(refs, (ref) => {
    const { row, document } = ref;
    if (!fitting(ledger, ref)(row) || isTaken[row]) return NOT_FOUND;
    if (document && (debts.document?.at(row) || document) !== document) return NOT_FOUND;
    isTaken[row] = 1;
    return row;
  });
  const moved = refs.filter((_, i) => rows[i] === NOT_FOUND);
  if (moved.length === 0) return rows;
  const take = freeRows(ledger, moved, isTaken);
  return rows.map((row, i) => (row === NOT_FOUND ? take(refs[i]) : row));
}

/** The function returned hands out the first free row that fits a debt. A blank id or document in the ledger fits any. */
function freeRows(ledger: Ledger, sought: readonly DebtRef[], isTaken: Uint8Array): (ref: DebtRef) => number {
  const { debts, enterprises } = ledger;
  const pairOf = (debtor: number, creditor: number): number =>
    debtor === NOT_FOUND || creditor === NOT_FOUND ? NOT_FOUND : debtor * enterprises.count + creditor;
  const pairIn = ({ debtor, creditor }: DebtRef): number =>
    pairOf(findEnterprise(ledger, debtor), findEnterprise(ledger, creditor));
  const keyOf = (pair: number, amount: string, id = "", document = ""): string =>
    `${pair} ${amount} ${id.length} ${id}${document}`;
  const pairs = new Set(sought.map(pairIn));
  const amounts = new Set(sought.map(({ amount }) => amount));
  const documents = sought.some(({ document }) => document) ? debts.document : null;

  const free = new Map<string, number[]>();
  for (let row = debts.count - 1; row >= 0; row--) {
    const pair = pairOf(debts.debtor[row], debts.creditor[row]);
    if (isTaken[row] || !pairs.has(pair)) continue;
    const amount = ownAmountText(ledger, row);
    if (!amounts.has(amount)) continue;
    const key = keyOf(pair, amount, debts.id?.at(row), documents?.at(row));
    const alike = free.get(key);
    if (alike) alike.push(row);
    else free.set(key, [row]);
  }
  return (ref) => {
    const pair = pairIn(ref);
    const take = (id?: string, document?: string): number | undefined =>
      free.get(keyOf(pair, ref.amount, id, document))?.pop();
    return take(ref.id, ref.document) ?? take("", ref.document) ?? take(ref.id) ?? take() ?? NOT_FOUND;
  };
}
