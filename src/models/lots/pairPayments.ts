import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { matchInOrder } from "../matchInOrder";
import {
  type Deliveries,
  deliveryRows,
  type PaymentRow,
  paymentRows,
  type Payments,
  paymentsOf,
} from "../plan";

/**
 * Says who pays whom. `cash` is what each enterprise receives, or below zero what it pays. Payments that were `issued`
 * are kept as far as they can be. Then a buyer pays its own sellers, and only then anyone else.
 */
export function pairPayments(
  { supply, demand }: Ledger,
  deliveries: Deliveries,
  cash: Float64Array,
  issued?: Payments,
): Payments {
  const left = cash.slice();
  const rows: PaymentRow[] = [];
  function pay({ payer, payee, amount: most }: PaymentRow): void {
    const amount = Math.min(most, -left[payer], left[payee]);
    if (amount <= 0) return;
    left[payer] += amount;
    left[payee] -= amount;
    rows.push({ payer, payee, amount });
  }

  paymentRows(issued).forEach(pay);
  for (const { supplyRow, demandRow, value } of deliveryRows(deliveries))
    pay({ payer: demand.enterprise[demandRow], payee: supply.enterprise[supplyRow], amount: value });
  const [payers, payees] = [-1, 1].map((sign) => rowsWhere(left.length, (row) => sign * left[row] > 0));
  const [owing, owed] = [payers, payees].map((side) => Float64Array.from(side, (row) => Math.abs(left[row])));
  matchInOrder(owing, owed, (payer, payee, amount) =>
    pay({ payer: payers[payer], payee: payees[payee], amount }),
  );
  return paymentsOf(rows);
}
