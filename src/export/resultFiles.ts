import type { Model } from "../models/model";

/** The names of the files that a round can leave in. Scripts rely on them. */
export const RESULT_FILES = [
  "offsets.csv",
  "loans.csv",
  "deliveries.csv",
  "new-debts.csv",
  "positions.csv",
  "flows.csv",
  "cycles.csv",
  "remaining-debts.csv",
  "results.xlsx",
  "statements.zip",
  "agreement.html",
  "report.html",
] as const;

export type ResultFile = (typeof RESULT_FILES)[number];

/** The tables that describe a plan of each model. */
export const MODEL_TABLES = {
  offset: ["offsets", "positions"],
  lending: ["offsets", "loans", "positions"],
  barter: ["offsets", "deliveries", "positions"],
  "debt-barter": ["offsets", "deliveries", "positions"],
  combined: ["offsets", "loans", "deliveries", "positions"],
  redistribution: ["new-debts", "positions"],
  circulation: ["flows"],
} as const satisfies Record<Model, readonly string[]>;
