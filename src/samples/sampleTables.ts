import Papa from "papaparse";

export type SampleLanguage = "en" | "ru";
export type Bilingual = readonly [en: string, ru: string];
export type Cell = Bilingual | string | number;

export interface SampleFile {
  readonly name: string;
  readonly blob: Blob;
}

const HEADERS = {
  id: ["id", "Номер"],
  debtor: ["debtor", "Должник"],
  creditor: ["creditor", "Кредитор"],
  amount: ["amount", "Сумма"],
  weight: ["weight", "Вес"],
  minimum: ["minimum", "Минимум"],
  contract: ["contract", "Договор"],
  document: ["document", "Документ"],
  date: ["date", "Дата"],
  due: ["due", "Срок оплаты"],
  vat: ["vat", "НДС"],
  excluded: ["excluded", "Причина исключения"],
  taxId: ["tax_id", "ИНН"],
  kpp: ["kpp", "КПП"],
  address: ["address", "Адрес"],
  signatory: ["signatory", "Подписант"],
  authority: ["authority", "Основание полномочий"],
  enterprise: ["enterprise", "Предприятие"],
  location: ["location", "Местоположение"],
  district: ["district", "Район"],
  industry: ["industry", "Отрасль"],
  ownership: ["ownership", "Форма собственности"],
  headcount: ["headcount", "Численность"],
  creditLimit: ["credit_limit", "Кредитный лимит"],
  poolLimit: ["pool_limit", "Лимит из фонда"],
  loanCost: ["loan_cost", "Цена кредита"],
  ownFunds: ["own_funds", "Собственные средства"],
  debtLimit: ["debt_limit", "Лимит долга"],
  good: ["good", "Товар"],
  unit: ["unit", "Ед. изм."],
  supply: ["supply", "Предложение"],
  demand: ["demand", "Спрос"],
  price: ["price", "Цена"],
  lot: ["lot", "Партия"],
  from: ["from", "Откуда"],
  to: ["to", "Куда"],
  cost: ["cost", "Стоимость"],
  costPerUnit: ["cost_per_unit", "Тариф за ед."],
  limit: ["limit", "Лимит"],
} satisfies Record<string, Bilingual>;

export type SampleColumn = keyof typeof HEADERS;

export const TABLES = ["debts", "enterprises", "goods", "routes", "limits"] as const;
export type SampleTable = (typeof TABLES)[number];

const FILE_NAMES: Record<SampleTable, Bilingual> = {
  debts: ["debts", "долги"],
  enterprises: ["enterprises", "предприятия"],
  goods: ["goods", "товары"],
  routes: ["routes", "маршруты"],
  limits: ["limits", "лимиты"],
};

/** Excel takes a CSV file for UTF-8 only when it starts with this mark. */
const BYTE_ORDER_MARK = "\uFEFF";

export function tableFile(
  table: SampleTable,
  columns: readonly SampleColumn[],
  rows: readonly (readonly Cell[])[],
  language: SampleLanguage,
): SampleFile {
  const lines = [columns.map((column) => HEADERS[column]), ...rows];
  return csvFile(FILE_NAMES[table], lines, language);
}

/** A CSV file as the spreadsheets of that language write it: Russian has semicolons and decimal commas. */
export function csvFile(
  name: Cell,
  lines: readonly (readonly Cell[])[],
  language: SampleLanguage,
): SampleFile {
  const text = Papa.unparse(
    lines.map((cells) => cells.map((cell) => sampleText(cell, language))),
    { delimiter: language === "ru" ? ";" : "," },
  );
  return {
    name: `${sampleText(name, language)}.csv`,
    blob: new Blob([BYTE_ORDER_MARK, text, "\r\n"], { type: "text/csv" }),
  };
}

export function sampleText(cell: Cell, language: SampleLanguage): string {
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return language === "ru" ? String(cell).replace(".", ",") : String(cell);
  return cell[language === "ru" ? 1 : 0];
}
