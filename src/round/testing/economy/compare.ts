// A ledger against the truth.

import { isoDate } from "../../../ledger/dates";
import { Economy, type Firm, type Invoice, owedOn, sum } from "./economy";

export interface LedgerDebt {
  readonly debtor: Firm;
  readonly creditor: Firm;
  readonly currency: string;
  readonly cents: number;
  /** Undefined for a balance. */
  readonly invoice: Invoice | undefined;
  /** As a correction states it. */
  readonly stated;
}

/** Two firms in one currency. */
export interface Pair {
  readonly firms: readonly Firm[];
  readonly currency: string;
}

export const firmCalled = (name: string, { firms }: Economy) =>
  firms.find((firm) => name.toLowerCase().includes(firm.name.toLowerCase()));

/** Those of one currency, in the order of its rows. */
export function debtsIn({ debts, enterprises, currency }, economy: Economy): LedgerDebt[] {
  const party = (enterprise) => ({ name: enterprises.key[enterprise], taxId: enterprises.taxId[enterprise] });
  return Array.from(debts.amount, (cents: number, row) => {
    const parties = { debtor: party(debts.debtor[row]), creditor: party(debts.creditor[row]) };
    const [debtor, creditor] = Object.values(parties).map(({ name }) => firmCalled(name, economy));
    const [document, date] = [
      debts.document?.at(row) ?? "",
      debts.date?.[row] ? isoDate(debts.date[row]) : "",
    ];
    const invoice = economy
      .between(debtor, creditor, currency)
      .find(
        (each) =>
          each.date === date &&
          (document.startsWith("ВХ")
            ? each.receipt === document
            : each.isAdvance === document.startsWith("Аванс") &&
              each.number === Number(/\d+$/.exec(document)?.[0])),
      );
    const stated = { ...parties, document, date, due: "", id: debts.id?.at(row) ?? "" };
    return { debtor, creditor, currency, cents, invoice, stated };
  });
}

export const allDebtsIn = (ledger, economy: Economy) =>
  [ledger, ...ledger.otherCurrencies].flatMap((each) => debtsIn(each, economy));

export const isOf = ({ firms, currency }: Pair, debt: LedgerDebt | Invoice) =>
  debt.currency === currency && firms.includes(debt.debtor) && firms.includes(debt.creditor);

/** Whether every file that speaks of two firms names their invoices. */
export const isByDocument = (firms: readonly Firm[]) =>
  firms.every(({ books }) => books === null || books === "documents");

export function wrongPairs(debts: readonly LedgerDebt[], economy: Economy): Pair[] {
  const pairs = economy.firms.flatMap((one, i) =>
    economy.firms
      .slice(0, i)
      .flatMap((other) => ["RUB", "EUR"].map((currency) => ({ firms: [one, other], currency }))),
  );
  return pairs.filter((pair) => {
    const [listed, invoices] = [debts, economy.invoices].map((all) => all.filter((debt) => isOf(pair, debt)));
    const counted = (isMeant) => sum(listed.filter(isMeant).map(({ cents }) => cents));
    if (isByDocument(pair.firms))
      return (
        listed.some(({ invoice }) => !invoice) ||
        invoices.some((invoice) => counted((debt) => debt.invoice === invoice) !== owedOn(invoice))
      );
    const [there, back] = pair.firms.map(
      (firm) =>
        sum(invoices.filter(({ debtor }) => debtor === firm).map(owedOn)) -
        counted(({ debtor }) => debtor === firm),
    );
    // Net books have taken the same amount off both ways.
    return there !== back || (pair.firms.some(({ books }) => books === "net") ? there < 0 : there !== 0);
  });
}
