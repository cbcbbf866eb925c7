import { UNCLEAR_DAY } from "../../../ledger/dates";
import { INVOICE_DETAIL_NAMES } from "../../../ledger/debts";
import { inProportion } from "../../../ledger/money";
import { detached } from "../../grid";
import { InvoiceCells, type Invoice } from "../invoiceCells";
import { pairKey, type BookEntry } from "../ledgerBuilder";
import { PartyCell, partyOf } from "../partyCell";
import type { Row } from "../row";
import { present, takesAmount, type WhyNotTaken, type RowReader } from "./rowReader";

/** One enterprise's own books: what each counterparty owes it, and what it owes each. */
export function booksReader(row: Row): RowReader {
  const { layout, owner: named } = row.table;
  const { columns } = layout;
  const { claims, parties, bookkeepers } = row.builder;
  const hasOwner = (columns.enterprise ?? columns.enterprise_id) !== undefined;
  const owner = hasOwner ? new PartyCell(row, columns.enterprise, columns.enterprise_id) : null;
  const namedOwner = hasOwner ? -1 : parties.enter(partyOf(named?.name ?? "", named?.taxId ?? "", row));
  const counterparty = new PartyCell(row, columns.counterparty, columns.counterparty_id);
  const details = new InvoiceCells(row);
  let rowTotal = 0;
  if (!hasOwner) bookkeepers.add(namedOwner);

  /** `written` is what the other side owes the owner, and negative the other way round. */
  function report(own: number, other: number, written: number, invoice: Invoice | null): void {
    const owed = row.isTurnedRound ? -written : written;
    const [debtor, creditor] = owed > 0 ? [other, own] : [own, other];
    const claim = claims.get(pairKey(debtor, creditor)) ?? {
      debtor,
      creditor,
      byDebtor: 0,
      byCreditor: 0,
      entries: null,
      source: { tableIndex: row.tableIndex, line: row.line },
    };
    claims.set(pairKey(debtor, creditor), claim);
    claim[owed > 0 ? "byCreditor" : "byDebtor"] += Math.abs(owed);
    row.tally.total += Math.abs(owed);
    if (!invoice) return;
    (claim.entries ??= []).push({
      ...invoice,
      document: detached(invoice.document),
      contract: detached(invoice.contract),
      excluded: detached(invoice.excluded),
      // A row with both a receivable and a payable shares its VAT between them.
      vat: inProportion(invoice.vat, Math.abs(owed), rowTotal),
      side: owed > 0 ? "creditor" : "debtor",
      amount: Math.abs(owed),
      unclear: unclearDates(invoice),
      source: { tableIndex: row.tableIndex, line: row.line },
    });
  }

  function unclearDates(invoice: Invoice): BookEntry["unclear"] {
    const names = INVOICE_DETAIL_NAMES.filter((name) => invoice[name] === UNCLEAR_DAY);
    return names.length > 0
      ? Object.fromEntries(names.map((name) => [name, detached(row.text(columns[name]))]))
      : null;
  }

  function read(): WhyNotTaken {
    owner?.read();
    counterparty.read();
    const receivable = row.signedMoney(columns.receivable, 0);
    const receivableSide = row.side;
    const payable = row.signedMoney(columns.payable, 0);
    const payableSide = row.side;
    // A name with nothing beside it may be a signature under the table.
    if (row.text(columns.receivable) + row.text(columns.payable) === "" && !owner) return "zero";
    rowTotal = Math.abs(receivable) + Math.abs(payable);
    const invoice = details.isPresent ? details.read(rowTotal) : null;
    if (!row.stands()) return null;

    const own = owner?.enter() ?? namedOwner;
    const other = counterparty.enter();
    bookkeepers.add(own);
    if (receivable === 0 && payable === 0) return "zero";
    if (own === other) return "self";
    // Dr or Cr says which way a debt runs, so there is nothing to ask about its sign.
    if (receivableSide ? receivable !== 0 : takesAmount(row, receivable, columns.receivable))
      report(own, other, receivable, invoice);
    if (payableSide ? payable !== 0 : takesAmount(row, payable, columns.payable))
      report(own, other, -payable, invoice);
    return null;
  }

  const keys = present(columns.counterparty ?? columns.counterparty_id);
  return {
    keys,
    amounts: present(columns.receivable, columns.payable),
    parties: owner ? [owner, counterparty] : [counterparty],
    read,
  };
}
