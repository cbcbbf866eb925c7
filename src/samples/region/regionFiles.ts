import { tableFile, type Bilingual, type Cell, type SampleFile, type SampleLanguage } from "../sampleTables";
import { CREDIT_LIMITS, DEBT_LIMITS, DEBTS, PAIR_LIMITS } from "./debts";
import { ENTERPRISES, TOWNS, type Firm } from "./enterprises";
import { MARKETS, ROADS } from "./goods";

export function regionFiles(language: SampleLanguage): SampleFile[] {
  return [
    tableFile("debts", ["id", "debtor", "creditor", "amount", "contract"], debtRows(), language),
    tableFile("enterprises", ["enterprise", "location", "creditLimit", "debtLimit"], firmRows(), language),
    tableFile("goods", ["enterprise", "good", "supply", "demand", "price"], goodsRows(), language),
    tableFile("routes", ["from", "to", "cost", "good"], routeRows(), language),
    tableFile("limits", ["debtor", "creditor", "limit", "cost"], limitRows(), language),
  ];
}

function debtRows(): Cell[][] {
  return byFirm(DEBTS)
    .flatMap(([debtor, debts], file) =>
      byFirm(debts).map(([creditor, amount], sheet): Cell[] => [
        nameOf(debtor),
        nameOf(creditor),
        money(amount),
        [`C-${101 + file}/${sheet + 1}`, `Д-${101 + file}/${sheet + 1}`],
      ]),
    )
    .map((row, index) => [index + 1, ...row]);
}

function firmRows(): Cell[][] {
  return byFirm(ENTERPRISES).map(([firm, [, , town]]) => [
    nameOf(firm),
    TOWNS[town],
    money(CREDIT_LIMITS[firm]),
    money(DEBT_LIMITS[firm]),
  ]);
}

function goodsRows(): Cell[][] {
  return MARKETS.flatMap(({ good, supply, demand }) => [
    ...byFirm(supply).map(([firm, [value, price]]) => [nameOf(firm), good, money(value), "", price]),
    ...byFirm(demand).map(([firm, [value, price]]) => [nameOf(firm), good, "", money(value), price]),
  ]);
}

function routeRows(): Cell[][] {
  return ROADS.flatMap(([one, other, cost, good = ""]) => [
    [TOWNS[one], TOWNS[other], cost, good],
    [TOWNS[other], TOWNS[one], cost, good],
  ]);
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
