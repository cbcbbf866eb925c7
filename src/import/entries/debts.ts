import { inProportion, RATE_ONE } from "../../ledger/money";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import type { PackedText } from "../../ledger/packedText";
import { headerKey } from "../layout/headers";
import type { TableLayout } from "../layout/layout";
import { present } from "../layout/roles";
import { spareColumns } from "../layout/spareColumns";
import { REQUIRED } from "../rows/figures";
import { DebtsBuilder, isCarriedText } from "./debtsBuilder";
import { InvoiceCells } from "../rows/invoiceCells";
import { Entries } from "./entries";
import { PartyCell, PartyIndex } from "./partyCell";
import type { Row } from "../rows/row";
import { PaymentCells } from "../rows/paymentCells";
import { AS_TEXT, isCarriedAsText } from "../ownFiles";
import { isQualifier } from "../fields";
import { meaningsOf } from "../layout/meanings";
import { Postings } from "./postings";
import { type RowReader, setAside } from "./rowReader";

/** The debt has never been through a matching of books. */
const NOT_MATCHED = -1;

/** A register: each row is one debt between two parties. */
export function debtsReader(row: Row, { debts, parties }: Entries, index: PartyIndex): RowReader {
  const { layout, answers, index: table } = row.table;
  const { columns } = layout;
  const debtor = new PartyCell(row, index, columns.debtor, columns.debtor_id);
  const creditor = new PartyCell(row, index, columns.creditor, columns.creditor_id);
  const details = new InvoiceCells(row);
  const payments = PaymentCells.of(row);
  const postings = Postings.of(row, parties);
  const texts = carriedColumns(layout, debts);
  if (columns.id !== undefined) texts.push({ column: columns.id, values: debts.texts("id") });
  const uncarried = INVOICE_DETAIL_NAMES.filter(
    (name) => columns[name] === undefined || !isCarriedText(name),
  ).map((name) => ({ name, write: debts.writerOf(name) }));
  // The rest can come only from the captions of a report.
  const mapped = uncarried.filter(({ name }) => columns[name] !== undefined);

  function readMinimum(signed: number): number {
    // A part of a negative amount may be written with either sign.
    const minimum =
      signed < 0
        ? Math.abs(row.figures.signedMoney(columns.minimum, 0))
        : row.figures.money(columns.minimum, 0);
    if (minimum > Math.abs(signed)) row.reject("minimumAboveAmount", columns.minimum);
    return minimum;
  }

  /** A negative amount runs the other way. */
  function add(from: number, to: number, units: number): number {
    row.tally.total += Math.abs(units);
    return units < 0
      ? debts.add(to, from, -units, table, row.line)
      : debts.add(from, to, units, table, row.line);
  }

  return () => {
    debtor.read();
    creditor.read();
    const signed = row.figures.signedMoney(columns.amount, postings ? 0 : REQUIRED);
    const credit = postings ? row.figures.signedMoney(columns.paid, 0) : 0;
    const whole = Math.abs(signed) + Math.abs(credit);
    payments?.read(signed);
    const weight = row.figures.rate(columns.weight);
    const minimum = readMinimum(signed);
    const confirmed = row.figures.money(columns.confirmed_by_both, NOT_MATCHED);
    const invoice = details.isPresent ? details.read(whole) : null;
    if (!row.stands()) return null;

    const from = debtor.enter();
    const to = creditor.enter();
    if (from === to) return whole === 0 ? "zero" : setAside(row, "self", whole);
    let left: number;
    if (postings) {
      const posted = postings.post(from, to, signed, credit, invoice?.document ?? "");
      if (posted.opening !== 0) add(from, to, posted.opening);
      if (posted.left === 0) return posted.whyNot;
      left = posted.left;
    } else {
      const owed = payments ? payments.deductFrom(whole) : whole;
      if (owed === 0) return whole === 0 ? "zero" : "paidOrVoid";
      if (signed < 0 && answers.negative !== "reverse") return setAside(row, "negativeSkipped", owed);
      if (signed < 0) row.change("reversed", columns.amount);
      left = signed < 0 !== row.isTurnedRound ? -owed : owed;
    }

    const debt = add(from, to, left);
    const amount = Math.abs(left);
    if (invoice && amount < whole) details.invoice.vat = inProportion(invoice.vat, amount, whole);
    if (weight !== RATE_ONE) debts.numbers("weight").set(debt, weight);
    if (minimum > 0) debts.numbers("minimum").set(debt, Math.min(minimum, amount));
    if (confirmed !== NOT_MATCHED) {
      debts.numbers("confirmed").set(debt, Math.min(confirmed, amount));
      debts.numbers("unconfirmed").set(debt, Number(confirmed < amount));
    }
    if (invoice)
      for (const { name, write } of row.nesting.captions.length > 0 ? uncarried : mapped)
        write(debt, invoice[name]);
    for (const { column, values } of texts) {
      const text = row.shownText(column);
      if (text) values.set(debt, text);
    }
    return null;
  };
}

/** The details of an invoice are carried too, so that result files repeat them in their place, as written. */
function carriedColumns(layout: TableLayout, debts: DebtsBuilder): { column: number; values: PackedText }[] {
  const details = new Map(INVOICE_DETAIL_NAMES.map((name) => [layout.columns[name], name]));
  const columns = [...spareColumns(layout).carried, ...present(...details.keys())].sort((a, b) => a - b);
  const seen = new Map<string, number>();
  return columns.map((column) => {
    const detail = details.get(column);
    const header = ownHeader(layout.headers[column]) || (detail ?? "");
    const earlier = seen.get(headerKey(header)) ?? 0;
    seen.set(headerKey(header), earlier + 1);
    return { column, values: debts.carry(`${earlier} ${headerKey(header)}`, header, detail) };
  });
}

/** A qualifier that an earlier round has carried as text joins the same column of the new files. */
function ownHeader(header: string): string {
  const own = header.slice(AS_TEXT.length);
  return isCarriedAsText(header) && meaningsOf(own).every(({ field }) => isQualifier(field)) ? own : header;
}
