import { pairKey } from "../ledgerBuilder";
import { PartyCell, partyOf } from "../partyCell";
import type { Row } from "../row";
import { present, takesAmount, type WhyNotTaken, type RowReader } from "./rowReader";

/** One enterprise's own books: what each counterparty owes it, and what it owes each. */
export function booksReader(row: Row): RowReader {
  const { layout, owner: named } = row.table;
  const { columns } = layout;
  const { claims, parties } = row.builder;
  const hasOwner = (columns.enterprise ?? columns.enterprise_id) !== undefined;
  const owner = hasOwner ? new PartyCell(row, columns.enterprise, columns.enterprise_id) : null;
  const namedOwner = hasOwner ? -1 : parties.enter(partyOf(named?.name ?? "", named?.taxId ?? "", row));
  const counterparty = new PartyCell(row, columns.counterparty, columns.counterparty_id);

  /** `written` is what the other side owes the owner, and negative the other way round. */
  function report(own: number, other: number, written: number): void {
    const owed = row.isTurnedRound ? -written : written;
    const [debtor, creditor] = owed > 0 ? [other, own] : [own, other];
    const claim = claims.get(pairKey(debtor, creditor)) ?? {
      debtor,
      creditor,
      byDebtor: 0,
      byCreditor: 0,
      source: { tableIndex: row.tableIndex, line: row.line },
    };
    claims.set(pairKey(debtor, creditor), claim);
    claim[owed > 0 ? "byCreditor" : "byDebtor"] += Math.abs(owed);
    row.tally.total += Math.abs(owed);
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
    if (!row.stands()) return null;

    const own = owner?.enter() ?? namedOwner;
    const other = counterparty.enter();
    if (receivable === 0 && payable === 0) return "zero";
    if (own === other) return "self";
    // Dr or Cr says which way a debt runs, so there is nothing to ask about its sign.
    if (receivableSide ? receivable !== 0 : takesAmount(row, receivable, columns.receivable))
      report(own, other, receivable);
    if (payableSide ? payable !== 0 : takesAmount(row, payable, columns.payable))
      report(own, other, -payable);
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
