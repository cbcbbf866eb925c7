// The part of the audit that only goods in lots have.
import type { ExactSums } from "../../flow/exactSums";
import { sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { quantitiesOf, valueOf } from "../../ledger/quantities";
import { deliveryRows, paymentRows, type SettlementPlan } from "../plan";
import { audit } from "../solveError";
import { netSalesOf } from "./netSales";

/** Enters the balancing payments into `balance`. Throws a SolveError at the first broken rule. */
export function auditLots(
  ledger: Ledger,
  { deliveries, balancing }: SettlementPlan,
  balance: ExactSums,
): void {
  const { supply, demand, enterprises } = ledger;
  audit(balancing !== undefined, "the plan is for goods in money");
  const [selling, buying] = [quantitiesOf(supply).lot, quantitiesOf(demand).lot];
  deliveryRows(deliveries).forEach(({ supplyRow, demandRow, value, quantity = 0 }, row) => {
    const isWhole =
      Number.isSafeInteger(quantity) &&
      quantity % selling[supplyRow] === 0 &&
      quantity % buying[demandRow] === 0;
    audit(quantity > 0 && isWhole, "a delivery is not whole lots", row);
    audit(
      value === valueOf(ledger, quantity, supply.price[supplyRow]),
      "a delivery is not at its seller's price",
      row,
    );
  });

  const isKnown = (party: number): boolean => party >= 0 && party < enterprises.count;
  paymentRows(balancing).forEach(({ payer, payee, amount }, row) => {
    audit(
      Number.isSafeInteger(amount) && amount > 0 && isKnown(payer) && isKnown(payee),
      "a payment is empty",
      row,
    );
    balance.add(payer, amount);
    balance.add(payee, -amount);
  });
  // Cash only evens out goods. It pays no debt.
  const [paid, received] = [balancing.payer, balancing.payee].map((side) =>
    sumByKey(side, balancing.amount, enterprises.count),
  );
  netSalesOf(ledger, deliveries).forEach((net, row) =>
    audit(
      paid[row] <= Math.max(-net, 0) && received[row] <= Math.max(net, 0),
      "a payment is not for goods",
      row,
    ),
  );
}
