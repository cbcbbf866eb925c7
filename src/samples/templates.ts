import { tableFile, type Column, type SampleFile, type SampleLanguage, type Table } from "./tables";

const COLUMNS: Record<Table, readonly Column[]> = {
  debts: ["id", "debtor", "creditor", "amount", "weight", "minimum"],
  enterprises: ["enterprise", "location", "creditLimit", "debtLimit"],
  goods: ["enterprise", "good", "supply", "demand", "price", "weight"],
  routes: ["from", "to", "cost", "good"],
  limits: ["debtor", "creditor", "limit", "cost"],
};

/** A table's headers with no rows, to fill in. */
export function templateFile(table: Table, language: SampleLanguage): SampleFile {
  return tableFile(table, COLUMNS[table], [], language);
}
