import { LedgerBuilder } from "./ledgerBuilder";
import { READERS } from "./readers/readers";
import { Row } from "./row";

/** Reads the current row again, into another builder, and gives the copy of the row that it was read as. */
export function asideReader(row: Row, builder: LedgerBuilder): () => Row {
  const twin = new Row(row.table, builder, row.habits, 0);
  const reader = READERS[row.table.layout.kind](twin);
  return () => {
    twin.begin(row.cells, row.line, row.style);
    twin.isTurnedRound = row.isTurnedRound;
    twin.captions = row.captions;
    reader.read();
    return twin;
  };
}

/** A debt in another currency is still owed. This reads such a row again, into a ledger of that currency. */
export function otherCurrencyReader(row: Row): (currency: string) => void {
  const readers = new Map<string, () => Row>();
  return (currency) => {
    const read = readers.get(currency) ?? asideReader(row, row.builder.forCurrency(currency));
    readers.set(currency, read);
    read();
  };
}
