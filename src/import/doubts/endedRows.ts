// A row that is paid, void or zero is no debt. But it may tell that a carried debt has ended since.

import type { Party } from "../answers";
import type { Documented } from "../assemble/matchDocuments";
import { detached } from "../grid";
import type { SourceLine } from "../validate/debtsBuilder";
import { InvoiceCells } from "../validate/invoiceCells";
import { partyOf } from "../validate/partyCell";
import type { RowReader } from "../validate/readers/rowReader";
import { Row } from "../validate/row";
import { holdsDebts } from "../validate/table";

export interface EndedRow extends Documented {
  /** In any order: books do not say which way a zero ran. */
  readonly parties: readonly Party[];
  readonly id: string;
  readonly source: SourceLine;
}

/** Takes down the current row. Null where the round has no use for that. */
export function endedRowRecorder(row: Row, reader: RowReader): (() => void) | null {
  const { table, builder, habits } = row;
  const { ended } = builder;
  if (!ended || reader.parties.length === 0 || !holdsDebts(table)) return null;
  // What is wrong with such a row does not matter, so its details are read from a copy.
  const twin = new Row(table, builder.scratch(), habits, 0);
  const details = new InvoiceCells(twin);
  const owner = table.owner ? [partyOf(table.owner.name, table.owner.taxId, row)] : [];
  return () => {
    twin.begin(row.cells, row.line, row.style);
    twin.captions = row.captions;
    const { document, contract, date } = details.read(0);
    const named = reader.parties.map(({ key: { columns } }) =>
      partyOf(row.text(columns[0]), row.text(columns[1]), row),
    );
    ended.push({
      parties: [...owner, ...named],
      id: detached(row.text(table.layout.columns.id)),
      document: detached(document),
      contract: detached(contract),
      date,
      amount: reader.amounts.reduce((sum, column) => sum + Math.abs(twin.peek(column) ?? 0), 0),
      source: { tableIndex: row.tableIndex, line: row.line },
    });
  };
}
