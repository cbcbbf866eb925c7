// What a round does to one enterprise's books.
import { vatIn } from "../../ledger/debts";
import type { RedistributionPlan, SettlementPlan } from "../../models/plan";
import type { SolvedRun } from "../../tables/run";
import { commonTotal } from "../documents/balance";
import type { OwnRows, Side, Transactions } from "../documents/transactions";
import type { AccountName } from "../particulars";

export type Operation = Side | "loan" | "ownFunds" | "cash";

/** A debit or a credit of one account. */
export interface Entry {
  readonly operation: Operation;
  readonly account: AccountName;
  readonly amount: number;
  /** Each of these is -1 where there is none. */
  readonly counterparty: number;
  readonly debt: number;
  readonly good: number;
  /** The VAT within the amount. NaN unless it is part of a debt. */
  readonly vat: number;
}

/** The two lists have equal totals. */
export interface Entries {
  readonly debits: readonly Entry[];
  readonly credits: readonly Entry[];
}

/**
 * A delivery is booked from its own invoice, like any other, which makes a payable or a receivable. The round
 * then settles that, and only this is posted here.
 */
const ACCOUNTS: Record<Operation, AccountName> = {
  debts: "payables",
  purchases: "payables",
  newDebts: "payables",
  claims: "receivables",
  sales: "receivables",
  newClaims: "receivables",
  loan: "loans",
  ownFunds: "bank",
  cash: "bank",
  balancingPaid: "bank",
  balancingReceived: "bank",
};

const NO_DETAILS = { counterparty: -1, debt: -1, good: -1, vat: NaN };

export function entriesOf(run: SolvedRun, transactions: Transactions, enterprise: number): Entries {
  const { ledger } = run;
  const { plan } = run.outcome;
  const rows: OwnRows = transactions.of(enterprise, false);
  const entry = (operation: Operation, amount: number, details?: Partial<Entry>): Entry => ({
    operation,
    account: ACCOUNTS[operation],
    amount,
    ...NO_DETAILS,
    ...details,
  });
  const each = (side: Side, amounts: Float64Array, details?: (row: number) => Partial<Entry>): Entry[] =>
    Array.from(rows[side], (row) =>
      entry(side, amounts[row], { counterparty: transactions.counterparty(side, row), ...details?.(row) }),
    );
  const old = (side: Side, ended: Float64Array): Entry[] =>
    each(side, ended, (debt) => ({ debt, vat: vatIn(ledger.debts, debt, ended[debt]) }));

  const settlement = ({ settled, deliveries, loans, balancing }: SettlementPlan): Entries => {
    const goods = (side: Side): Entry[] =>
      each(side, deliveries.value, (row) => ({ good: ledger.supply.good[deliveries.supplyRow[row]] }));
    const money = (operation: Operation, amount: number): Entry[] =>
      amount > 0 ? [entry(operation, amount)] : [];
    // Balancing payments come first, with the goods next, so that they are paired with those and with no debt.
    const settling = (debts: Side, traded: Side, payments: Side): Entry[] =>
      balancing
        ? [...each(payments, balancing.amount), ...goods(traded), ...old(debts, settled)]
        : [...old(debts, settled), ...goods(traded)];
    return {
      debits: [
        ...settling("debts", "purchases", "balancingReceived"),
        ...money("cash", loans.cash[enterprise]),
      ],
      credits: [
        ...settling("claims", "sales", "balancingPaid"),
        ...money("loan", loans.pool[enterprise] + loans.targeted[enterprise]),
        ...money("ownFunds", loans.ownFunds[enterprise]),
      ],
    };
  };
  // In this order, old debts meet new debts first, and old claims meet new claims.
  const redistribution = ({ amount }: RedistributionPlan): Entries => ({
    debits: [...old("debts", ledger.debts.amount), ...each("newClaims", amount)],
    credits: [...each("newDebts", amount), ...old("claims", ledger.debts.amount)],
  });

  const entries = plan.kind === "settlement" ? settlement(plan) : redistribution(plan);
  commonTotal(sumOf(entries.debits), sumOf(entries.credits));
  return entries;
}

export function sumOf(entries: readonly Entry[]): bigint {
  return entries.reduce((sum, { amount }) => sum + BigInt(amount), 0n);
}
