import { inProportion } from "../../ledger/money";
import type { Invoice } from "../rows/invoiceCells";
import type { Role } from "../trail";
import { namesBalance, numberKey } from "../values/documentNumbers";
import type { BookedDebt } from "./entries";

/** What one source says about one obligation. */
export interface Statement {
  readonly role: Role;
  /** Its source, by its place among the round's tables. The lists of what was settled come after those. */
  readonly table: number;
  readonly line: number;
  readonly amount: number;
  /** It is paid, void or zero, and `amount` is what it was for. */
  readonly isEnded: boolean;
  /** Empty unless it is more than the number of its row. */
  readonly id: string;
  readonly invoice: Invoice;
  /** The dates that could not be read, as books wrote them. */
  readonly unclear: BookedDebt["unclear"];
  /** Its number may as well be that of an invoice which runs the other way. */
  readonly isEitherWay?: boolean;
  /** Undefined unless a round has matched it in books. */
  readonly confirmed?: number;
  /** In a list of what was settled: how much of it. The lists of older releases do not say. */
  readonly setOff?: number;
}

export type Side = "creditor" | "debtor";

/** A statement between known enterprises, with what the register makes of it. */
export class Entry {
  readonly role: Role;
  readonly table: number;
  readonly line: number;
  readonly amount: number;
  readonly isEnded: boolean;
  readonly id: string;
  /** The `numberKey` of its document, or else of its id. */
  readonly number: string;
  readonly hasDocument: boolean;
  /** Nothing but its parties and amount tells it from another. */
  readonly isBalance: boolean;
  /** It says that it is a balance, and so holds what was owed before its date. */
  readonly isBroughtForward: boolean;
  /** Its number names an invoice only together with its date. */
  readonly needsDate: boolean;
  /** An earlier round has taken it from books. */
  readonly wasBooked: boolean;
  /** In whose books it is matched. A carried debt may be matched for the side that had listed it. */
  side: Side | null;
  /** How much of it the round of its list has set off. NaN until that is known. */
  setOff: number;
  /** These gain what other entries of the same debt add. */
  invoice: Invoice;
  unclear: BookedDebt["unclear"];
  /** How much of it is a debt of the round, and how much of that both sides' books show. */
  counted: number;
  confirmed: number;
  /** The entries that stand for it, once it is not counted itself. */
  heirs: readonly Entry[] | null = null;
  /** An earlier round and a new file both have an entry for its debt. */
  isListedAgain = false;
  /** The amounts and the numbers that it had in earlier rounds. */
  faces: readonly number[] = NONE;
  formerNumbers: readonly string[] = NONE;

  constructor(
    /** Its place in the `EntryList`. */
    readonly index: number,
    readonly debtor: number,
    readonly creditor: number,
    said: Statement,
  ) {
    ({ role: this.role, table: this.table, line: this.line, amount: this.amount } = said);
    ({ isEnded: this.isEnded, id: this.id, invoice: this.invoice, unclear: this.unclear } = said);
    this.isBroughtForward = namesBalance(said.invoice.document);
    const document = this.isBroughtForward ? "" : numberKey(said.invoice.document);
    this.hasDocument = document !== "";
    this.number = document || (this.isEarlier && roundInId(said.id) > 0 ? "" : numberKey(said.id));
    this.isBalance = this.isBroughtForward || (this.number === "" && said.invoice.date <= 0);
    this.needsDate = said.isEitherWay === true || !/\d/.test(document);
    this.counted = said.isEnded || said.role === "settled" ? 0 : said.amount;
    this.confirmed = said.confirmed ?? 0;
    this.wasBooked = said.confirmed !== undefined;
    this.side = said.role === "creditor" || said.role === "debtor" ? said.role : null;
    this.setOff = said.role === "settled" ? (said.setOff ?? NaN) : 0;
  }

  /** Its VAT, and the part that is confirmed, go down with it. */
  count(units: number): void {
    if (this.invoice.vat > 0 && units !== this.counted)
      this.invoice = { ...this.invoice, vat: inProportion(this.invoice.vat, units, this.counted) };
    this.counted = units;
    this.confirmed = Math.min(this.confirmed, units);
  }

  /** Takes over another line of the same debt. */
  absorb(other: Entry): void {
    if (other.invoice.vat > 0) this.invoice = { ...this.invoice, vat: this.invoice.vat + other.invoice.vat };
    this.counted += other.counted;
    this.confirmed += other.confirmed;
    other.count(0);
    other.heirs = [this];
  }

  get isEarlier(): boolean {
    return this.role === "carried" || this.role === "settled";
  }

  get isFromBooks(): boolean {
    return this.role === "creditor" || this.role === "debtor";
  }

  /** The enterprise in whose books it is. */
  get owner(): number {
    return this.role === "creditor" ? this.creditor : this.debtor;
  }

  /** No other entry has taken its place. */
  get stands(): boolean {
    return this.heirs === null;
  }
}

const NONE: readonly never[] = [];

/** Closing a round gives an id such as R2-17 to a debt that had only the number of its row. 0 for any other id. */
export function roundInId(id: string): number {
  return Number(/^R(\d+)-/.exec(id)?.[1] ?? 0);
}

export function statedIn(entries: readonly Entry[]): number {
  return entries.reduce((sum, { amount }) => sum + amount, 0);
}

export function countedIn(entries: readonly Entry[]): number {
  return entries.reduce((sum, { counted }) => sum + counted, 0);
}

/** The rounds that have set off any of some entries. A round goes by the table of its list. */
export function roundsIn(entries: readonly Entry[]): number[] {
  return [...new Set(entries.flatMap(({ table, setOff }) => (setOff > 0 ? table : [])))];
}

/** What some entries have had set off in a round, and in those after it. */
export function setOffsSince(round: number, entries: readonly Entry[]): number {
  return entries.reduce((sum, { table, setOff }) => sum + (table >= round ? setOff : 0), 0);
}

/** Those that stand for some entries in the end, which may be these themselves. */
export function standingFor(entries: readonly Entry[]): Entry[] {
  // A set visits what is added to it on the way.
  const all = new Set(entries);
  for (const { heirs } of all) for (const heir of heirs ?? []) all.add(heir);
  return [...all].filter(({ stands }) => stands);
}
