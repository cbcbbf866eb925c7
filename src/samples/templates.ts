import {
  tableFile,
  type SampleColumn,
  type SampleFile,
  type SampleLanguage,
  type SampleTable,
} from "./sampleTables";

const COLUMNS: Record<SampleTable, readonly SampleColumn[]> = {
  debts: [
    "id",
    "debtor",
    "creditor",
    "amount",
    "weight",
    "minimum",
    "contract",
    "document",
    "date",
    "due",
    "vat",
    "excluded",
  ],
  enterprises: [
    "enterprise",
    "location",
    "creditLimit",
    "poolLimit",
    "loanCost",
    "ownFunds",
    "debtLimit",
    "taxId",
    "kpp",
    "address",
    "signatory",
    "authority",
    "excluded",
  ],
  goods: ["enterprise", "good", "unit", "supply", "demand", "price", "lot", "weight"],
  routes: ["from", "to", "good", "costPerUnit", "cost"],
  limits: ["debtor", "creditor", "limit", "cost"],
};

/** A table's headers with no rows, to fill in. */
export function templateFile(table: SampleTable, language: SampleLanguage): SampleFile {
  return tableFile(table, COLUMNS[table], [], language);
}
