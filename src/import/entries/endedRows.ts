import { detached } from "../grid";
import { InvoiceCells } from "../rows/invoiceCells";
import { Row } from "../rows/row";
import { type BookedDebt, type EndedRow, Entries } from "./entries";
import { PartyCell, PartyIndex, partyOf } from "./partyCell";

/** Gives the function that takes down the current row as one that is paid, void or zero. */
export function endedRowRecorder(row: Row, { ended, endedParties }: Entries): () => void {
  const { table, settings } = row;
  const { kind, columns } = table.layout;
  // What is wrong with such a row does not matter, so it is read by another cursor.
  const twin = new Row(table, settings);
  const { figures } = twin;
  const details = new InvoiceCells(twin);
  const index = new PartyIndex(endedParties);
  const fields =
    kind === "debts" ? (["debtor", "creditor"] as const) : (["enterprise", "counterparty"] as const);
  const cells = fields
    .slice(table.owner ? 1 : 0)
    .map((field) => new PartyCell(twin, index, columns[field], columns[`${field}_id`]));
  const owner = table.owner ? [endedParties.push(partyOf(table.owner.name, table.owner.taxId)) - 1] : [];
  const amounts = kind === "debts" ? [undefined, columns.amount] : [columns.receivable, columns.payable];

  return () => {
    twin.follow(row);
    for (const cell of cells) cell.read();
    const { document, contract, date } = details.read(0);
    if (!twin.isTaken) return;
    const [claimed, owed] = amounts.map((column) => figures.signedMoney(column, 0));
    // A zero for a whole balance is among the debts that books state.
    if (kind === "ledger" && claimed === owed && !document && !date) return;
    figures.currency.found = null;
    figures.endRow();
    const [first, second] = [...owner, ...cells.map((cell) => cell.enter())];
    const entry = {
      id: detached(row.text(columns.id)),
      document: detached(document),
      contract: detached(contract),
      date,
      amount: Math.abs(owed - claimed),
      currency: figures.currency.found,
      line: row.line,
    };
    // A zero has no sign, and runs the way of each column that shows it.
    const filled = amounts.map((column) => row.text(column) !== "");
    const [isClaim, isDebt] = owed === claimed ? filled : [claimed > owed, owed > claimed];
    const isEitherWay = isClaim === isDebt;
    const sideOf = (side: BookedDebt["side"]): EndedRow["side"] => (kind === "debts" ? null : side);
    if (isEitherWay || isDebt !== row.isTurnedRound)
      ended.push({ debtor: first, creditor: second, side: sideOf("debtor"), isEitherWay, ...entry });
    if (isEitherWay || isClaim !== row.isTurnedRound)
      ended.push({ debtor: second, creditor: first, side: sideOf("creditor"), isEitherWay, ...entry });
  };
}
