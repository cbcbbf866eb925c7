// What is really owed. It uses none of the product's code, so that the two cannot share a mistake.

import { Dice } from "./dice";

/** Invoice numbers start again in the fourth. */
export const MONTHS = ["2026-10", "2026-11", "2026-12", "2027-01", "2027-02", "2027-03"];

const FIRMS = [
  ["Аист", "7701000019"],
  ["Бриз", "0274000018"],
  ["Гранит", "7702000026"],
  ["Дубрава", "7703000033"],
];

export interface Firm {
  readonly name: string;
  readonly taxId: string;
  /** What it sends: its books by document, by balance, as one net balance for each counterparty, or nothing. */
  readonly books: "documents" | "balances" | "net" | null;
  /** How many months pass before its books show a set-off. */
  readonly delay: number;
  /** It books what it buys under numbers of its own. */
  readonly renumbers: boolean;
}

/** An invoice, or an advance, which its receiver owes until it has delivered. Amounts are in cents. */
export interface Invoice {
  readonly debtor: Firm;
  readonly creditor: Firm;
  readonly currency: string;
  readonly isAdvance: boolean;
  readonly number: number;
  /** What a buyer that has numbers of its own calls it. */
  readonly receipt: string;
  readonly month: number;
  readonly date: string;
  readonly face: number;
  readonly payments: Part[];
  readonly setOffs: Part[];
}

interface Part {
  readonly month: number;
  readonly amount: number;
}

export const sum = (amounts: readonly number[]) => amounts.reduce((total, amount) => total + amount, 0);
const totalOf = (parts: readonly Part[]) => sum(parts.map(({ amount }) => amount));

const setOffOf = ({ setOffs }: Invoice) => totalOf(setOffs);
export const owedOn = (invoice: Invoice) => invoice.face - totalOf(invoice.payments) - setOffOf(invoice);

export class Economy {
  readonly firms: Firm[];
  readonly invoices: Invoice[] = [];
  /** A register lists the invoices that no books have, or else all of them. */
  readonly registersAll: boolean;
  month = -1;

  /** In a tidy one all books are by document, and an invoice that has been through a round is paid only in full. */
  constructor(
    private readonly dice: Dice,
    readonly isTidy: boolean,
  ) {
    const kinds: Firm["books"][][] = [[null], ["documents"], ["documents", null]];
    if (!isTidy) kinds.push(["balances"], ["balances", "net"], ["documents", "balances", "net", null]);
    const books = dice.pick(kinds);
    const delays = dice.pick([[0], [2], [Infinity], [0, 2, Infinity]]);
    this.firms = FIRMS.map(([name, taxId]) => ({
      name,
      taxId,
      books: dice.pick(books),
      delay: dice.pick(delays),
      renumbers: !isTidy && dice.chance(25),
    }));
    this.registersAll = dice.chance(30);
  }

  nextMonth(): void {
    const { dice } = this;
    this.month++;
    for (const invoice of this.invoices)
      if (dice.chance(15)) this.pay(invoice, this.isTidy || dice.chance(50));
    for (let count = 5 + dice.below(4); count > 0; count--) {
      const invoice = this.issue();
      if (dice.chance(20)) this.pay(invoice, dice.chance(30));
    }
  }

  /** The set-offs of an invoice that a firm's books do not show yet. The last payment makes it look. */
  unbooked(invoice: Invoice, { delay }: Firm): number {
    if (this.isTidy && owedOn(invoice) === 0 && invoice.payments.some(({ month }) => month > invoice.month))
      return 0;
    return totalOf(invoice.setOffs.filter(({ month }) => this.month - month < delay));
  }

  booked(invoice: Invoice, firm: Firm): number {
    return owedOn(invoice) + this.unbooked(invoice, firm);
  }

  between(debtor: Firm, creditor: Firm, currency: string): Invoice[] {
    return this.invoices.filter(
      (each) => each.debtor === debtor && each.creditor === creditor && each.currency === currency,
    );
  }

  private issue(): Invoice {
    const { dice, month } = this;
    const [debtor, creditor] = dice.shuffled(this.firms);
    const isAdvance = dice.chance(15);
    const year = MONTHS[month].slice(0, 4);
    const before = this.invoices.filter(
      (each) => each.creditor === creditor && each.isAdvance === isAdvance && each.date.startsWith(year),
    );
    const invoice = {
      ...{ debtor, creditor, isAdvance, month, number: before.length + 1, payments: [], setOffs: [] },
      receipt: `ВХ-${101 + this.invoices.length}`,
      currency: this.invoices.length % 5 === 1 ? "EUR" : "RUB",
      date: `${MONTHS[month]}-${String(1 + dice.below(28)).padStart(2, "0")}`,
      // Round sums come again by chance, as a rent does. In a net balance they could hide a set-off from anyone.
      face: dice.chance(this.firms.some(({ books }) => books === "net") ? 0 : 25)
        ? 50_000 * (1 + dice.below(3))
        : 10_000 + dice.below(190_000),
    };
    this.invoices.push(invoice);
    return invoice;
  }

  private pay(invoice: Invoice, inFull: boolean): void {
    const owed = owedOn(invoice);
    // Paid and not booked, half an invoice looks just like its other half, set off and booked.
    const isMistakable = inFull && !this.isTidy && invoice.setOffs.length > 0 && owed % 50_000 === 0;
    if (owed > 0 && !isMistakable)
      invoice.payments.push({ month: this.month, amount: inFull ? owed : 1 + this.dice.below(owed) });
  }
}
