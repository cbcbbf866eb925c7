// Plans and prices written out in a test, and what `checkPlan` says of them.
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { RATE_ONE } from "../../ledger/money";
import { checkPlan, type ProvedPlan } from "../checkPlan";
import type { Outcome } from "../outcome";
import { loansFrom, type RedistributionPlan, type SettlementPlan } from "../plan";
import { OBJECTIVE_DECIMALS, type Criterion, type PricePlace, type Proof } from "../proof";
import { DEFAULT_SETTINGS, type Settings } from "../settings";

export interface Lines {
  settled?: number[];
  pool?: number[];
  targeted?: number[];
  ownFunds?: number[];
  cash?: number[];
  deliveries?: [supplyRow: number, demandRow: number, value: number, routeCost?: number][];
}

/** What is not written is zero. */
export function settlementOf(tables: Tables, { deliveries = [], ...lines }: Lines): SettlementPlan {
  const { debts, enterprises } = ledgerOf(tables);
  const column = (name: keyof typeof lines, count = enterprises.count) =>
    Float64Array.from(lines[name] ?? new Float64Array(count));
  return {
    kind: "settlement",
    settled: column("settled", debts.count),
    loans: loansFrom(column),
    deliveries: {
      count: deliveries.length,
      supplyRow: Int32Array.from(deliveries, (row) => row[0]),
      demandRow: Int32Array.from(deliveries, (row) => row[1]),
      value: Float64Array.from(deliveries, (row) => row[2]),
      routeCost: Float64Array.from(deliveries, (row) => (row[3] ?? 0) * RATE_ONE),
    },
  };
}

export type NewDebtRow = [debtor: string, creditor: string, amount: number, before?: number];

export function redistributionOf(tables: Tables, rows: NewDebtRow[]): RedistributionPlan {
  const { key } = ledgerOf(tables).enterprises;
  return {
    kind: "redistribution",
    count: rows.length,
    debtor: Int32Array.from(rows, (row) => key.indexOf(row[0])),
    creditor: Int32Array.from(rows, (row) => key.indexOf(row[1])),
    amount: Float64Array.from(rows, (row) => row[2]),
    before: Float64Array.from(rows, (row) => row[3] ?? 0),
  };
}

export type PriceLists = Partial<Record<PricePlace, number[]>>;

/** Unless `step` is given, a price of 1 is worth as much as a weight or a cost of 1. */
export function proofOf(
  byCriterion: Partial<Record<Criterion, PriceLists>>,
  step = 10n ** BigInt(OBJECTIVE_DECIMALS),
): Proof {
  const prices = Object.entries(byCriterion).map(([criterion, lists]) => ({
    criterion: criterion as Criterion,
    ...Object.fromEntries(Object.entries(lists).map(([place, list]) => [place, Float64Array.from(list)])),
  }));
  return { step, prices };
}

export function checkTables(tables: Tables, settings: Partial<Settings>, proved: ProvedPlan): Outcome {
  return checkPlan(ledgerOf(tables), { ...DEFAULT_SETTINGS, shares: "any", ...settings }, proved);
}

/** The fault that a check found, or else the status or the problem's code. */
export function verdictOf(outcome: Outcome): string {
  if (outcome.status !== "refused") return outcome.status;
  return outcome.problem.code === "failed-audit" ? outcome.problem.detail : outcome.problem.code;
}
