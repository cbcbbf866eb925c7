import { tableFile, type Bilingual, type Cell, type SampleFile, type SampleLanguage } from "../sampleTables";
import { CREDIT_LIMITS, DEBT_LIMITS, DEBTS, NOT_YET_DUE, PAIR_LIMITS } from "./debts";
import { ENTERPRISES, TOWNS, type Firm, type Town } from "./enterprises";
import { MARKETS, ROADS } from "./goods";
import { invoiceCells } from "./invoices";

const NO_SELLERS: readonly Firm[] = ["tax", "pension", "budget"];

export function regionFiles(language: SampleLanguage): SampleFile[] {
  return [
    tableFile(
      "debts",
      ["id", "debtor", "creditor", "amount", "contract", "document", "date", "due", "vat"],
      debtRows(),
      language,
    ),
    tableFile(
      "enterprises",
      ["enterprise", "location", "creditLimit", "debtLimit", "address", "signatory", "authority"],
      firmRows(),
      language,
    ),
    tableFile(
      "goods",
      ["enterprise", "good", "unit", "supply", "demand", "price", "lot"],
      goodsRows(),
      language,
    ),
    tableFile("routes", ["from", "to", "good", "costPerUnit"], routeRows(), language),
    tableFile("limits", ["debtor", "creditor", "limit", "cost"], limitRows(), language),
  ];
}

function debtRows(): Cell[][] {
  const debtors = Object.keys(DEBTS);
  const all = [DEBTS, NOT_YET_DUE].flatMap((table) =>
    byFirm(table).flatMap(([debtor, debts]) =>
      byFirm(debts).map(([creditor, thousands]) => ({ debtor, creditor, thousands, isDue: table === DEBTS })),
    ),
  );
  return all.map(({ debtor, creditor, thousands, isDue }, index) => {
    const contract = `${101 + debtors.indexOf(debtor)}/${1 + Object.keys(DEBTS[debtor] ?? {}).indexOf(creditor)}`;
    return [
      index + 1,
      nameOf(debtor),
      nameOf(creditor),
      money(thousands),
      [`C-${contract}`, `Д-${contract}`],
      ...invoiceCells(index + 1, 1000_00 * thousands, { isSale: !NO_SELLERS.includes(creditor), isDue }),
    ];
  });
}

function firmRows(): Cell[][] {
  return byFirm(ENTERPRISES).map(([firm, [, , town]], index) => [
    nameOf(firm),
    TOWNS[town],
    money(CREDIT_LIMITS[firm]),
    money(DEBT_LIMITS[firm]),
    [
      `${index + 1} Factory Street, ${TOWNS[town][0]}`,
      `г. ${TOWNS[town][1]}, ул. Заводская, д. ${index + 1}`,
    ],
    ["Director", "Директор"],
    ["Charter", "Устав"],
  ]);
}

function goodsRows(): Cell[][] {
  return MARKETS.flatMap(({ good, measure, lot, supply, demand }) => [
    ...byFirm(supply).map(([firm, [quantity, price]]) => [
      nameOf(firm),
      good,
      measure,
      quantity,
      "",
      price,
      lot,
    ]),
    ...byFirm(demand).map(([firm, [quantity, price]]) => [
      nameOf(firm),
      good,
      measure,
      "",
      quantity,
      price,
      lot,
    ]),
  ]);
}

/** Each good has a route from every town that sells it, along each road. */
function routeRows(): Cell[][] {
  const ways = ROADS.flatMap(([one, other, km]) => [[one, other, km] as const, [other, one, km] as const]);
  return MARKETS.flatMap(({ good, tariff, supply }) => {
    const towns: Town[] = byFirm(supply).map(([firm]) => ENTERPRISES[firm][2]);
    return ways
      .filter(([from]) => towns.includes(from))
      .map(([from, to, km]) => [TOWNS[from], TOWNS[to], good, (tariff * km) / 100]);
  });
}

function limitRows(): Cell[][] {
  return PAIR_LIMITS.map(([debtor, creditor, limit, cost]) => [
    nameOf(debtor),
    nameOf(creditor),
    money(limit),
    cost,
  ]);
}

function byFirm<Table extends Partial<Record<Firm, unknown>>>(table: Table): [Firm, Table[Firm] & {}][] {
  return Object.entries(table) as [Firm, Table[Firm] & {}][];
}

function nameOf(firm: Firm): Bilingual {
  const [en, ru] = ENTERPRISES[firm];
  return [en, ru];
}

function money(thousands: number | null | undefined): Cell {
  return typeof thousands === "number" ? thousands * 1000 : "";
}
