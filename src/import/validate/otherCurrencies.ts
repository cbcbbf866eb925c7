import { READERS } from "./readers/readers";
import type { RowReader } from "./readers/rowReader";
import { Row } from "./row";

/** A debt in another currency is still owed. This reads such a row again, into a ledger of that currency. */
export function otherCurrencyReader(row: Row): (currency: string) => void {
  const { table, builder, habits } = row;
  const readers = new Map<string, { twin: Row; reader: RowReader }>();
  return (currency) => {
    let known = readers.get(currency);
    if (!known) {
      const twin = new Row(table, builder.forCurrency(currency), habits, 0);
      readers.set(currency, (known = { twin, reader: READERS[table.layout.kind](twin) }));
    }
    const { twin, reader } = known;
    twin.begin(row.cells, row.line, row.style);
    twin.isTurnedRound = row.isTurnedRound;
    twin.captions = row.captions;
    reader.read();
  };
}
