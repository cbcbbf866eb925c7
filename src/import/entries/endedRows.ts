import { detached } from "../grid";
import { InvoiceCells } from "../rows/invoiceCells";
import { Row } from "../rows/row";
import { Entries } from "./entries";
import { partyOf } from "./partyCell";

/** Gives the function that takes down the current row as one that is paid, void or zero. */
export function endedRowRecorder(row: Row, { ended }: Entries): () => void {
  const { table, settings } = row;
  const { kind, columns } = table.layout;
  const owner = table.owner ? [partyOf(table.owner.name, table.owner.taxId)] : [];
  const fields =
    kind === "debts" ? (["debtor", "creditor"] as const) : (["enterprise", "counterparty"] as const);
  // What is wrong with such a row does not matter, so its details are read by another cursor.
  const twin = new Row(table, settings);
  const details = new InvoiceCells(twin);
  return () => {
    twin.follow(row);
    const { document, contract, date } = details.read(0);
    const named = fields
      .slice(owner.length)
      .map((field) => partyOf(row.text(columns[field]), row.text(columns[`${field}_id`])));
    ended.push({
      parties: [...owner, ...named],
      id: detached(row.text(columns.id)),
      document: detached(document),
      contract: detached(contract),
      date,
      amount: table.amounts.reduce((sum, column) => sum + Math.abs(twin.figures.peek(column) ?? 0), 0),
      source: { tableIndex: table.index, line: row.line },
    });
  };
}
