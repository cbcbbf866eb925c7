import { pickRows } from "../../ledger/columns";
import { pickDebts, type Debts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { LIMIT_COLUMNS, OFFER_COLUMNS, type Ledger, type Offers, type PairLimits } from "../../ledger/ledger";

/** The ledger without some debts and without all the transactions of some enterprises, which keep their numbers. */
export function leaveOut(
  ledger: Ledger,
  enterprises: ReadonlySet<number>,
  isOut: (debt: number) => boolean,
): Ledger {
  const stays = new Uint8Array(ledger.enterprises.count).fill(1);
  for (const enterprise of enterprises) stays[enterprise] = 0;
  const bothStay = (table: Debts | PairLimits, row: number): boolean =>
    stays[table.debtor[row]] === 1 && stays[table.creditor[row]] === 1;
  const keptOffers = (offers: Offers): Offers =>
    pickRows(
      OFFER_COLUMNS,
      offers,
      rowsWhere(offers.count, (row) => stays[offers.enterprise[row]] === 1),
    );
  const keptDebts = rowsWhere(ledger.debts.count, (row) => bothStay(ledger.debts, row) && !isOut(row));
  const keptLimits = rowsWhere(ledger.limits.count, (row) => bothStay(ledger.limits, row));
  const zeroIfOut = (limit: number, enterprise: number): number => (stays[enterprise] ? limit : 0);

  return {
    ...ledger,
    debts: pickDebts(ledger.debts, keptDebts),
    supply: keptOffers(ledger.supply),
    demand: keptOffers(ledger.demand),
    limits: pickRows(LIMIT_COLUMNS, ledger.limits, keptLimits),
    enterprises: {
      ...ledger.enterprises,
      creditLimit: ledger.enterprises.creditLimit.map(zeroIfOut),
      ownFunds: ledger.enterprises.ownFunds?.map(zeroIfOut) ?? null,
      // Otherwise redistribution could pass other people's debts through it.
      debtLimit: ledger.enterprises.debtLimit.map(zeroIfOut),
    },
  };
}
