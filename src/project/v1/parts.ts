// Where a project file of format version 1 differs from a later one.

import { plainCurrency, type Unit } from "../../ledger/money";

export const V1_CERTIFICATE_PART = "certificate.f64";

const TABLES = ["offsets", "loans", "deliveries", "new-debts", "positions", "flows"];

interface Statement<Figures> {
  readonly figures: Figures;
  readonly tables: readonly string[];
}

/** Version 1 named a currency only by its ISO code, and only for amounts with no scale. */
export function statedByVersion1<Figures extends Unit>({
  figures,
  tables,
}: Statement<Figures>): Statement<Figures> {
  return {
    figures: { ...figures, currency: plainCurrency(figures) },
    tables: tables.filter((name) => TABLES.includes(name)),
  };
}

/** Gives the flows on the next `count` arcs of a certificate. */
export type TakeArcs = (count: number) => Float64Array;
