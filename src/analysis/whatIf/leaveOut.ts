import { rowsWhere } from "../../ledger/grouping";
import { debtId, type Debts, type Ledger, type Offers, type PairLimits } from "../../ledger/ledger";

export interface Narrowed {
  readonly ledger: Ledger;
  /** For each debt that is kept, its row in the whole ledger. */
  readonly keptDebts: Int32Array;
}

/** The ledger without some debts and without all the transactions of some enterprises, which keep their numbers. */
export function leaveOut(
  ledger: Ledger,
  enterprises: ReadonlySet<number>,
  debts: ReadonlySet<number>,
): Narrowed {
  const stays = new Uint8Array(ledger.enterprises.count).fill(1);
  for (const enterprise of enterprises) stays[enterprise] = 0;
  const bothStay = (table: Debts | PairLimits, row: number): boolean =>
    stays[table.debtor[row]] === 1 && stays[table.creditor[row]] === 1;
  const keptOffers = (offers: Offers): Offers =>
    pickOffers(
      offers,
      rowsWhere(offers.count, (row) => stays[offers.enterprise[row]] === 1),
    );
  const keptDebts = rowsWhere(ledger.debts.count, (row) => bothStay(ledger.debts, row) && !debts.has(row));
  const zeroIfOut = (limit: number, enterprise: number): number => (stays[enterprise] ? limit : 0);

  return {
    keptDebts,
    ledger: {
      ...ledger,
      debts: pickDebts(ledger.debts, keptDebts),
      supply: keptOffers(ledger.supply),
      demand: keptOffers(ledger.demand),
      limits: pickLimits(
        ledger.limits,
        rowsWhere(ledger.limits.count, (row) => bothStay(ledger.limits, row)),
      ),
      enterprises: {
        ...ledger.enterprises,
        creditLimit: ledger.enterprises.creditLimit.map(zeroIfOut),
        // Or else redistribution could pass other people's debts through it.
        debtLimit: ledger.enterprises.debtLimit.map(zeroIfOut),
      },
    },
  };
}

function pick<T extends Int32Array | Float64Array | Uint8Array>(column: T, rows: Int32Array): T {
  const picked = column.slice(0, rows.length) as T;
  for (let i = 0; i < rows.length; i++) picked[i] = column[rows[i]];
  return picked;
}

function pickDebts(debts: Debts, rows: Int32Array): Debts {
  return {
    count: rows.length,
    debtor: pick(debts.debtor, rows),
    creditor: pick(debts.creditor, rows),
    amount: pick(debts.amount, rows),
    weight: debts.weight && pick(debts.weight, rows),
    minimum: debts.minimum && pick(debts.minimum, rows),
    unconfirmed: debts.unconfirmed && pick(debts.unconfirmed, rows),
    id: { at: (row) => debtId(debts, rows[row]) },
    carried: debts.carried.map(({ header, values }) => ({
      header,
      values: { at: (row) => values.at(rows[row]) },
    })),
  };
}

function pickOffers(offers: Offers, rows: Int32Array): Offers {
  return {
    count: rows.length,
    enterprise: pick(offers.enterprise, rows),
    good: pick(offers.good, rows),
    value: pick(offers.value, rows),
    price: pick(offers.price, rows),
    weight: pick(offers.weight, rows),
  };
}

function pickLimits(limits: PairLimits, rows: Int32Array): PairLimits {
  return {
    count: rows.length,
    debtor: pick(limits.debtor, rows),
    creditor: pick(limits.creditor, rows),
    limit: pick(limits.limit, rows),
    cost: pick(limits.cost, rows),
  };
}
