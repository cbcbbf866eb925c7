import { type DebtChange, withChanges, withMoreDebts } from "../../ledger/changeDebts";
import { UNCLEAR_DAY } from "../../ledger/dates";
import { type Debts, INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { gather, rowNumbers } from "../../ledger/grouping";
import { GrowingColumn } from "../../ledger/growingColumn";
import { DebtsBuilder } from "../entries/debtsBuilder";
import { Entry, standingFor } from "../entries/entry";
import { invoiceAt, VOID } from "../entries/entryList";
import type { CurrencyEntries } from "../entries/joinEntries";
import { ROLES, type TrailEntries } from "../trail";

/** Gathers what becomes of each entry, and then makes the debts: the registers' rows in their order, and then the books'. */
export class DraftDebts {
  /** The registers' rows that do not count. */
  private readonly dropped: number[] = [];
  private readonly changes = new Map<number, DebtChange>();
  private readonly fromBooks: { readonly first: number; readonly entry: Entry }[] = [];
  private readonly trail = {
    debt: new GrowingColumn(Int32Array),
    source: new GrowingColumn(Int32Array),
    line: new GrowingColumn(Int32Array),
    role: new GrowingColumn(Uint8Array),
    amount: new GrowingColumn(Float64Array),
    isEnded: new GrowingColumn(Uint8Array),
  };

  constructor(private readonly listed: CurrencyEntries) {}

  /** Takes the entries between two enterprises, once they are reconciled. */
  add(entries: readonly Entry[]): void {
    const heirs = new Set<Entry>();
    for (const entry of entries)
      for (const heir of entry.stands ? [] : standingFor([entry]))
        if (heir.counted > 0) {
          heirs.add(heir);
          this.trace(heir, entry);
        }
    const firstOf = new Map<number, number>();
    for (const entry of entries) {
      if (entry.isFromBooks && !firstOf.has(entry.debtor)) firstOf.set(entry.debtor, entry.index);
      if (entry.counted === 0) {
        if (entry.index < this.listed.debts.count) this.dropped.push(entry.index);
        continue;
      }
      const isChanged = heirs.has(entry) || entry.counted !== entry.amount;
      if (entry.isFromBooks || isChanged) this.trace(entry, entry);
      if (entry.isFromBooks) this.fromBooks.push({ first: firstOf.get(entry.debtor) ?? 0, entry });
      else if (isChanged) this.noteChanges(entry);
    }
  }

  /** `debts` still has the rows that are `dropped`, and the trail goes by its rows. */
  finish(): { debts: Debts; dropped: Uint8Array; entries: Omit<TrailEntries, "sources"> } {
    const { list, debts: listed } = this.listed;
    const builder = new DebtsBuilder();
    const addDebt = debtAdder(builder);
    const rowOf = rowNumbers(this.trail.debt.length > 0 ? list.count : 0);
    for (const { entry } of this.fromBooks.sort((one, other) => one.first - other.first))
      rowOf[entry.index] = listed.count + addDebt(entry);
    const [debtor, creditor] = [list.debtor, list.creditor].map((ends) => ends.subarray(0, listed.count));
    const debts = withMoreDebts(withChanges({ ...listed, debtor, creditor }, this.changes), builder.finish());
    const dropped = new Uint8Array(debts.count);
    for (let row = 0; row < listed.count; row++) dropped[row] = Number(debtor[row] === VOID);
    for (const row of this.dropped) dropped[row] = 1;
    const { debt, source, line, role, amount, isEnded } = this.trail;
    const entries = {
      ...{ debt: gather(rowOf, debt.take()), source: source.take(), line: line.take() },
      ...{ role: role.take(), amount: amount.take(), isEnded: isEnded.take() },
    };
    return { debts, dropped, entries };
  }

  private trace(debt: Entry, { table, line, role, amount, isEnded }: Entry): void {
    const { trail } = this;
    trail.debt.push(debt.index);
    trail.source.push(table);
    trail.line.push(line);
    trail.role.push(ROLES.indexOf(role));
    trail.amount.push(amount);
    trail.isEnded.push(Number(isEnded));
  }

  private noteChanges({ index, invoice, confirmed, counted, amount }: Entry): void {
    const { debts } = this.listed;
    const written = invoiceAt(debts, index);
    const details = INVOICE_DETAIL_NAMES.filter((name) => invoice[name] !== written[name]);
    const isConfirmed = confirmed !== (debts.confirmed?.[index] ?? 0);
    if (details.length === 0 && !isConfirmed && counted === amount) return;
    this.changes.set(index, {
      ...Object.fromEntries(details.map((name) => [name, invoice[name]])),
      ...(counted !== amount && { amount: counted }),
      ...(counted < (debts.minimum?.[index] ?? 0) && { minimum: counted }),
      ...(isConfirmed && { confirmed }),
      ...(confirmed === counted && debts.unconfirmed && { unconfirmed: 0 }),
    });
  }
}

/** The function gives the row of each debt that it adds. */
function debtAdder(debts: DebtsBuilder): (entry: Entry) => number {
  const details = INVOICE_DETAIL_NAMES.map((name) => ({ name, write: debts.writerOf(name) }));
  return ({ debtor, creditor, counted, confirmed, table, line, invoice, unclear }) => {
    const debt = debts.add(debtor, creditor, counted, table, line);
    for (const { name, write } of details) write(debt, invoice[name]);
    debts.numbers("confirmed").set(debt, confirmed);
    debts.numbers("unconfirmed").set(debt, Number(confirmed < counted));
    for (const name of unclear ? INVOICE_DETAIL_NAMES : [])
      if (invoice[name] === UNCLEAR_DAY)
        debts.carry(`0 ${name}`, name, name).set(debt, unclear?.[name] ?? "");
    return debt;
  };
}
