import type { Ledger, Offers } from "../../../ledger/ledger";

/** Like `leaveOut`, but the rows stay, at zero. So one plan can start from another, and be compared with it. */
export function silenced(ledger: Ledger, out: Iterable<number>): Ledger {
  const { enterprises, debts } = ledger;
  const stays = new Uint8Array(enterprises.count).fill(1);
  for (const enterprise of out) stays[enterprise] = 0;
  const ofDebt = (units: number, debt: number): number =>
    units * stays[debts.debtor[debt]] * stays[debts.creditor[debt]];
  const ofEnterprise = (units: number, enterprise: number): number => units * stays[enterprise];
  const offersOf = (offers: Offers): Offers => ({
    ...offers,
    value: offers.value.map((units, row) => ofEnterprise(units, offers.enterprise[row])),
  });
  return {
    ...ledger,
    enterprises: {
      ...enterprises,
      creditLimit: enterprises.creditLimit.map(ofEnterprise),
      ownFunds: enterprises.ownFunds?.map(ofEnterprise) ?? null,
    },
    debts: { ...debts, amount: debts.amount.map(ofDebt), minimum: debts.minimum?.map(ofDebt) ?? null },
    supply: offersOf(ledger.supply),
    demand: offersOf(ledger.demand),
  };
}
