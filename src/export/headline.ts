import { sumUnits } from "../ledger/money";
import type { LedgerRound } from "./finishedRound";
import type { Letterhead } from "./letterhead";

export interface HeadlineFigure {
  readonly label: string;
  readonly units: number;
  readonly tone: "debt" | "setoff" | "loan" | "barter";
}

/** The few totals that sum up a round under its model. */
export function headlineFigures({ parts, totals, ledger }: LedgerRound, { t }: Letterhead): HeadlineFigure[] {
  const figures = [
    [parts.debts, "before", totals.total, "debt"],
    [parts.debts, "cleared", totals.cleared, "setoff"],
    [parts.debts, "remaining", totals.remaining, "debt"],
    [parts.loans, "borrowed", totals.borrowed, "loan"],
    [!parts.debts, "supply", sumUnits(ledger.supply.value), "debt"],
    [!parts.debts, "demand", sumUnits(ledger.demand.value), "debt"],
    [parts.barter, "bartered", totals.barter, "barter"],
  ] as const;
  return figures
    .filter(([shown]) => shown)
    .map(([, name, units, tone]) => ({ label: t(`page:headline.${name}`), units, tone }));
}
