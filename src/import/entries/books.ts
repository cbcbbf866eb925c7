import { ABSENT } from "../../base/textIndex";
import { UNCLEAR_DAY } from "../../ledger/dates";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { inProportion } from "../../ledger/money";
import { detached } from "../grid";
import type { ColumnIndex } from "../layout/roles";
import { type Invoice, InvoiceCells } from "../rows/invoiceCells";
import { Row, type WhyNotTaken } from "../rows/row";
import { isFigure } from "../values/numberParser";
import { type BookedDebt, Entries } from "./entries";
import { PartyCell, PartyIndex, partyOf } from "./partyCell";
import { PaymentCells } from "../rows/paymentCells";
import { Postings } from "./postings";
import { type RowReader, setAside, takesAmount } from "./rowReader";

/** One enterprise's own books: what each counterparty owes it, and what it owes each. */
export function booksReader(row: Row, { parties, booked, owners }: Entries, index: PartyIndex): RowReader {
  const { layout, owner: named } = row.table;
  const { columns } = layout;
  const { figures } = row;
  const owner = named ? null : new PartyCell(row, index, columns.enterprise, columns.enterprise_id);
  const namedOwner = named ? parties.push(partyOf(named.name, named.taxId)) - 1 : ABSENT;
  const counterparty = new PartyCell(row, index, columns.counterparty, columns.counterparty_id);
  const details = new InvoiceCells(row);
  const payments = PaymentCells.of(row);
  const postings = Postings.of(row, parties);
  const settledSide = sideOfAccounts(layout.title.accounts);
  let rowTotal = 0;
  if (named) owners.add(namedOwner);

  /** `owed` is what the other side owes the owner, and negative the other way round. */
  function enter(own: number, other: number, owed: number, invoice: Invoice | null): void {
    const isOwed = owed > 0;
    const amount = Math.abs(owed);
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
        // A row with both a receivable and a payable shares its VAT between them. What is paid takes its share too.
        vat: inProportion(invoice.vat, amount, rowTotal),
      },
      unclear: invoice && unclearDates(invoice),
    });
  }

  /** A turnover sheet prints a closing balance of zero as a blank. */
  function statesZero(side: BookedDebt["side"], column: ColumnIndex): boolean {
    return row.text(column) !== "" || (side === settledSide && rowTotal === 0);
  }

  function enterZero(debtor: number, creditor: number, side: BookedDebt["side"]): void {
    booked.push({ debtor, creditor, side, amount: 0, line: row.line, invoice: null, unclear: null });
  }

  function post(
    own: number,
    other: number,
    [debit, credit]: number[],
    invoice: Invoice | null,
    list: Postings,
  ): WhyNotTaken {
    const { left, opening, whyNot, settledSign } = list.post(
      own,
      other,
      debit,
      credit,
      invoice?.document ?? "",
    );
    if (settledSign > 0) enterZero(other, own, "creditor");
    if (settledSign < 0) enterZero(own, other, "debtor");
    if (opening !== 0) enter(own, other, opening, null);
    if (left !== 0) enter(own, other, left, invoice);
    return whyNot;
  }

  function unclearDates(invoice: Invoice): BookedDebt["unclear"] {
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
    if (isBlank && !owner && !((settledSide ?? postings) && row.cells.some(isFigure))) return "zero";
    rowTotal = Math.abs(receivable) + Math.abs(payable);
    payments?.read(receivable, payable);
    const invoice = details.isPresent ? details.read(rowTotal) : null;
    if (!row.stands()) return null;

    const own = owner?.enter() ?? namedOwner;
    const other = counterparty.enter();
    owners.add(own);
    if (own === other) return rowTotal === 0 ? "zero" : setAside(row, "self", rowTotal);
    if (postings) return post(own, other, [receivable, payable], invoice, postings);
    // A zero on a day is a posting, not a balance.
    if (!invoice?.document && !invoice?.date) {
      if (receivable === 0 && statesZero("creditor", columns.receivable)) enterZero(other, own, "creditor");
      if (payable === 0 && statesZero("debtor", columns.payable)) enterZero(own, other, "debtor");
    }
    const left = payments ? payments.deductFrom(rowTotal) : rowTotal;
    if (left === 0) return rowTotal === 0 ? "zero" : "paidOrVoid";
    // Only a row with one amount can have a payment.
    const [owed, owing] = [receivable, payable].map(
      (units) => Math.sign(units) * Math.min(Math.abs(units), left),
    );
    const turn = row.isTurnedRound ? -1 : 1;
    // Dr or Cr says which way a debt runs, so there is nothing to ask about its sign.
    if (receivableSide ? owed !== 0 : takesAmount(row, owed, columns.receivable))
      enter(own, other, turn * owed, invoice);
    if (payableSide ? owing !== 0 : takesAmount(row, owing, columns.payable))
      enter(own, other, -turn * owing, invoice);
    return null;
  };
}

/** Account 60 holds what the owner owes its suppliers, and 62 what its buyers owe it. A subaccount is only a part. */
function sideOfAccounts(accounts: readonly string[]): BookedDebt["side"] | null {
  const account = accounts.join();
  return account === "60" ? "debtor" : account === "62" ? "creditor" : null;
}
