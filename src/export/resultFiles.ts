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
