import { ABSENT } from "../../base/textIndex";
import { UNCLEAR_DAY } from "../../ledger/dates";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { inProportion } from "../../ledger/money";
import { detached } from "../grid";
import type { ColumnIndex } from "../layout/roles";
import { type Invoice, InvoiceCells } from "../rows/invoiceCells";
import { Row } from "../rows/row";
import { isFigure } from "../values/numberParser";
import { type BookedDebt, type BookedInvoice, Entries } from "./entries";
import { PartyCell, PartyIndex, partyOf } from "./partyCell";
import { type RowReader, takesAmount } from "./rowReader";

/** One enterprise's own books: what each counterparty owes it, and what it owes each. */
export function booksReader(row: Row, { parties, booked, owners }: Entries, index: PartyIndex): RowReader {
  const { layout, owner: named } = row.table;
  const { columns } = layout;
  const { figures } = row;
  const owner = named ? null : new PartyCell(row, index, columns.enterprise, columns.enterprise_id);
  const namedOwner = named ? parties.push(partyOf(named.name, named.taxId)) - 1 : ABSENT;
  const counterparty = new PartyCell(row, index, columns.counterparty, columns.counterparty_id);
  const details = new InvoiceCells(row);
  const settledSide = sideOfAccounts(layout.title.accounts);
  let rowTotal = 0;
  if (named) owners.add(namedOwner);

  /** `written` is what the other side owes the owner, and negative the other way round. */
  function enter(own: number, other: number, written: number, invoice: Invoice | null): void {
    const isOwed = written > 0 !== row.isTurnedRound;
    const amount = Math.abs(written);
    row.tally.total += amount;
    booked.push({
      debtor: isOwed ? other : own,
      creditor: isOwed ? own : other,
      side: isOwed ? "creditor" : "debtor",
      amount,
      line: row.line,
      invoice: invoice && {
        ...invoice,
        document: detached(invoice.document),
        contract: detached(invoice.contract),
        excluded: detached(invoice.excluded),
        // A row with both a receivable and a payable shares its VAT between them.
        vat: inProportion(invoice.vat, amount, rowTotal),
        unclear: unclearDates(invoice),
      },
    });
  }

  /** A turnover sheet prints a closing balance of zero as a blank. */
  function statesZero(side: BookedDebt["side"], column: ColumnIndex): boolean {
    return row.text(column) !== "" || (side === settledSide && rowTotal === 0);
  }

  function enterZero(debtor: number, creditor: number, side: BookedDebt["side"]): void {
    booked.push({ debtor, creditor, side, amount: 0, line: row.line, invoice: null });
  }

  function unclearDates(invoice: Invoice): BookedInvoice["unclear"] {
    const names = INVOICE_DETAIL_NAMES.filter((name) => invoice[name] === UNCLEAR_DAY);
    return names.length > 0
      ? Object.fromEntries(names.map((name) => [name, detached(row.text(columns[name]))]))
      : null;
  }

  return () => {
    owner?.read();
    counterparty.read();
    const receivable = figures.signedMoney(columns.receivable, 0);
    const receivableSide = figures.side;
    const payable = figures.signedMoney(columns.payable, 0);
    const payableSide = figures.side;
    // A name with nothing beside it may be a signature under the table.
    const isBlank = row.text(columns.receivable) + row.text(columns.payable) === "";
    if (isBlank && !owner && !(settledSide && row.cells.some(isFigure))) return "zero";
    rowTotal = Math.abs(receivable) + Math.abs(payable);
    const invoice = details.isPresent ? details.read(rowTotal) : null;
    if (!row.stands()) return null;

    const own = owner?.enter() ?? namedOwner;
    const other = counterparty.enter();
    owners.add(own);
    if (own !== other && !invoice?.document) {
      if (receivable === 0 && statesZero("creditor", columns.receivable)) enterZero(other, own, "creditor");
      if (payable === 0 && statesZero("debtor", columns.payable)) enterZero(own, other, "debtor");
    }
    if (rowTotal === 0) return "zero";
    if (own === other) return "self";
    // Dr or Cr says which way a debt runs, so there is nothing to ask about its sign.
    if (receivableSide ? receivable !== 0 : takesAmount(row, receivable, columns.receivable))
      enter(own, other, receivable, invoice);
    if (payableSide ? payable !== 0 : takesAmount(row, payable, columns.payable))
      enter(own, other, -payable, invoice);
    return null;
  };
}

/** Account 60 holds what the owner owes its suppliers, and 62 what its buyers owe it. A subaccount is only a part. */
function sideOfAccounts(accounts: readonly string[]): BookedDebt["side"] | null {
  const account = accounts.join();
  return account === "60" ? "debtor" : account === "62" ? "creditor" : null;
}
