// A loaded debt in the terms of a correction.
import { findEnterprise } from "../../analysis/whatIf/edit";
import type { Correction, StatedDebt } from "../../import/corrections";
import { invoiceAt } from "../../import/entries/entryList";
import type { Party } from "../../import/party";
import { isoDate } from "../../ledger/dates";
import type { Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import type { LoadedLedger } from "../../tables/run";
import { inOwnCurrency, type LoadedDebt } from "./debtAt";

/** `name` is how the files write it, and `label` how the page shows it. */
export interface KnownParty extends Party {
  readonly label: string;
}

export function knownParty({ enterprises: { key, name, taxId } }: Ledger, enterprise: number): KnownParty {
  return { name: key[enterprise], taxId: taxId[enterprise], label: name[enterprise] };
}

export function enterpriseOf(ledger: Ledger, { name, taxId }: Party): number {
  return findEnterprise(ledger, { key: name, name, taxId });
}

export function statedAmount(units: number | bigint, decimals: number): string {
  return formatUnits(units, decimals).replace(/\.0+$/, "");
}

export function statedDebt(debt: LoadedDebt): StatedDebt {
  const { ledger, row } = inOwnCurrency(debt);
  const { debts, enterprises, decimals } = ledger;
  const { document, date, due } = invoiceAt(debts, row);
  const [debtor, creditor] = [debts.debtor[row], debts.creditor[row]].map((enterprise) => ({
    name: enterprises.key[enterprise],
    taxId: enterprises.taxId[enterprise],
  }));
  const amount = statedAmount(debts.amount[row], decimals);
  return { debtor, creditor, amount, document, date: isoDate(date), due: isoDate(due) };
}

/** Whether a statement says just what the ledger does. */
export function states(stated: StatedDebt, debt: LoadedDebt): boolean {
  const { ledger, row } = debt;
  const own = statedDebt(debt);
  return (
    (["amount", "document", "date", "due"] as const).every((name) => stated[name] === own[name]) &&
    (["debtor", "creditor"] as const).every(
      (role) => enterpriseOf(ledger, stated[role]) === ledger.debts[role][row],
    )
  );
}

/** Undefined for a debt that is as the files give it. */
export function correctionOf(
  { ledger, report }: LoadedLedger,
  debt: LoadedDebt,
  corrections: readonly Correction[],
): Correction | undefined {
  if (!debt.ledger.debts.corrected?.[debt.row]) return undefined;
  const results = debt.ledger === ledger ? (report.trail?.corrections ?? []) : [];
  // The trail has no rows for other currencies, nor for a saved ledger that the files no longer give.
  return (
    corrections.find((_, index) => results.at(index)?.debt === debt.row) ??
    corrections.find(
      ({ after, unit }) =>
        (unit.currency ?? ledger.currency) === inOwnCurrency(debt).ledger.currency && states(after, debt),
    )
  );
}
