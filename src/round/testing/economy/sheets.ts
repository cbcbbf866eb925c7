// A month of the economy as registers and books.

import { Dice } from "./dice";
import { Economy, type Firm, type Invoice, sum } from "./economy";
import { money, Spelling } from "./spelling";

export interface Sheet {
  readonly name: string;
  readonly header: readonly string[];
  readonly rows: readonly SheetRow[];
}

export interface SheetRow {
  /** What it shows as still owed. */
  readonly open: number;
  /** Its cells, with its amount too high by `slip`. */
  readonly cells: (slip: number) => string[];
}

/** The ways to show what is paid. Each gives the amount, and then the cells under its own headers. */
const PAYMENT_FORMS = [
  { headers: [], cells: (face, open) => [money(open)] },
  { headers: ["Оплачено"], cells: (face, open) => [money(face), money(face - open)] },
  {
    headers: ["Статус"],
    cells: (face, open) => (open > 0 ? [money(open), "Не оплачен"] : [money(face), "Оплачен"]),
  },
];

export function sheetsOf(economy: Economy, dice: Dice): Sheet[] {
  const books = economy.firms.flatMap((firm) =>
    firm.books ? (firm.books === "documents" ? documentsOf : balancesOf)(firm, economy, dice) : [],
  );
  return [...registersOf(economy, dice), ...books].filter(({ rows }) => rows.length > 0);
}

/** An export holds every invoice so far, or the open ones, or the month's own. Each tells of the month's payments. */
function exportOf(invoices: Invoice[], openOn: (invoice: Invoice) => number, { month }: Economy, dice: Dice) {
  const isListed = dice.pick([() => true, (invoice) => openOn(invoice) > 0, () => false]);
  const isNews = (invoice: Invoice) => [invoice, ...invoice.payments].some((event) => event.month === month);
  return invoices.filter((invoice) => isNews(invoice) || isListed(invoice));
}

/** One is gathered from the sellers and one from the buyers, each in a form of its own, and they overlap. */
function registersOf(economy: Economy, dice: Dice): Sheet[] {
  const invoices = economy.invoices.filter(
    ({ debtor, creditor }) => economy.registersAll || !(debtor.books || creditor.books),
  );
  const sides = invoices.map(() => dice.pick([["creditor"], ["debtor"], ["creditor", "debtor"]]));
  return ["creditor", "debtor"].map((side) => {
    const [spelling, form] = [new Spelling(dice, economy.isTidy), dice.pick(PAYMENT_FORMS)];
    const openOn = (invoice: Invoice) => economy.booked(invoice, invoice[side]);
    const own = invoices.filter((_, i) => sides[i].includes(side));
    return {
      name: `register of ${side}s`,
      header: [
        ...["Должник", "ИНН должника", "Кредитор", "ИНН кредитора", "Документ", "Дата", "Валюта"],
        side === "creditor" ? "Сумма" : "Сумма долга",
        ...form.headers,
      ],
      rows: exportOf(own, openOn, economy, dice).map((invoice) => ({
        open: openOn(invoice),
        cells: (slip) => [
          ...[invoice.debtor, invoice.creditor].flatMap((firm) => spelling.party(firm)),
          ...[...spelling.document(invoice), invoice.currency],
          ...form.cells(invoice.face + slip, openOn(invoice) + slip),
        ],
      })),
    };
  });
}

const PARTIES = ["Организация", "ИНН организации", "Контрагент", "ИНН контрагента", "Валюта"];
const SIDES = ["Дебиторская задолженность", "Кредиторская задолженность"];

function documentsOf(firm: Firm, economy: Economy, dice: Dice): Sheet {
  const [spelling, form] = [new Spelling(dice, economy.isTidy), dice.pick(PAYMENT_FORMS)];
  const openOn = (invoice: Invoice) => economy.booked(invoice, firm);
  const own = economy.invoices.filter(({ debtor, creditor }) => debtor === firm || creditor === firm);
  return {
    name: `documents of ${firm.name}`,
    header: [...PARTIES, "Документ", "Дата", ...SIDES, ...form.headers],
    rows: exportOf(own, openOn, economy, dice).map((invoice) => ({
      open: openOn(invoice),
      cells: (slip) => {
        const isClaim = invoice.creditor === firm;
        const [amount, ...payment] = form.cells(invoice.face + slip, openOn(invoice) + slip);
        return [
          ...[firm, isClaim ? invoice.debtor : invoice.creditor].flatMap((each) => spelling.party(each)),
          ...[invoice.currency, ...spelling.document(invoice, !isClaim && firm.renumbers)],
          ...(isClaim ? [amount, ""] : ["", amount]),
          ...payment,
        ];
      },
    })),
  };
}

function balancesOf(firm: Firm, economy: Economy, dice: Dice): Sheet {
  const spelling = new Spelling(dice, economy.isTidy);
  const rowOf = (other: Firm, currency: string): SheetRow[] => {
    const both = [economy.between(other, firm, currency), economy.between(firm, other, currency)];
    if (both.flat().length === 0) return [];
    const gross = both.map((invoices) => sum(invoices.map((invoice) => economy.booked(invoice, firm))));
    const amounts = gross.map((amount) => amount - (firm.books === "net" ? Math.min(...gross) : 0));
    const cells = (slip: number) => [
      ...[firm, other].flatMap((each) => spelling.party(each)),
      currency,
      ...amounts.map((amount) => money(amount && amount + slip)),
    ];
    return [{ open: sum(amounts), cells }];
  };
  return {
    name: `balances of ${firm.name}`,
    header: [...PARTIES, ...SIDES],
    rows: economy.firms.flatMap((other) => ["RUB", "EUR"].flatMap((currency) => rowOf(other, currency))),
  };
}
