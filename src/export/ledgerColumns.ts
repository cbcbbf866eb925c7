import type { Debts } from "../ledger/debts";
import type { Ledger } from "../ledger/ledger";
import { formatUnits } from "../ledger/money";
import { numberColumn, textColumn, type Column } from "./table";

export type ByRow = (row: number) => number;

export function moneyColumn({ decimals }: Ledger, header: string, units: ByRow): Column {
  return numberColumn(header, (row) => formatUnits(units(row), decimals));
}

/** A column for each party, then the `rest`, then the parties' tax ids if the ledger has any. */
export function withParties(ledger: Ledger, parties: Record<string, ByRow>, rest: Column[]): Column[] {
  const { key, taxId } = ledger.enterprises;
  const roles = Object.entries(parties);
  const identified = taxId.some((id) => id !== "") ? roles : [];
  return [
    ...roles.map(([role, enterprise]) => textColumn(role, (row) => key[enterprise(row)])),
    ...rest,
    ...identified.map(([role, enterprise]) => textColumn(`${role}_id`, (row) => taxId[enterprise(row)])),
  ];
}

/** The input's other columns. A header that `clashes` with one of ours gets a prefix. */
export function carriedColumns({ carried }: Debts, clashes: (header: string) => boolean): Column[] {
  return carried.map(({ header, values }) => ({
    ...textColumn(clashes(header) ? `input_${header}` : header, (debt) => values.at(debt) ?? ""),
    carried: true,
  }));
}
