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
    twin.figures.currency.found = null;
    const { document, contract, date } = details.read(0);
    const named = fields
      .slice(owner.length)
      .map((field) => partyOf(row.text(columns[field]), row.text(columns[`${field}_id`])));
    const [owed = 0, owing = 0] = [columns.amount ?? columns.receivable, columns.payable].map((column) =>
      twin.figures.signedMoney(column, 0),
    );
    // Books state a zero for a whole balance in an entry of its own.
    if (kind === "ledger" && owed === owing && !document) return;
    const isOwed = owed > owing !== row.isTurnedRound;
    const parties = [...owner, ...named];
    twin.figures.endRow();
    ended.push({
      parties: kind === "debts" && owed !== 0 && !isOwed ? parties.reverse() : parties,
      side: kind === "debts" || owed === owing ? null : isOwed ? "creditor" : "debtor",
      id: detached(row.text(columns.id)),
      document: detached(document),
      contract: detached(contract),
      date,
      amount: Math.abs(owed - owing),
      currency: twin.figures.currency.found,
      line: row.line,
    });
  };
}
