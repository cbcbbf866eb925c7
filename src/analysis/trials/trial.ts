import type { Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import type { Totals } from "../../models/outcome";
import type { Settings, SettlementModel } from "../../models/settings";
import { solve } from "../../models/solve";

/** The same ledger and priorities under another model or pool. The pool is in the ledger's units. */
export interface Trial {
  readonly model: SettlementModel;
  readonly pool: number;
}

/** Null when no plan meets the minimums, or the model refuses the settings. */
export type TrialResult = Totals | null;

export type RunTrial = (trial: Trial) => Promise<TrialResult>;

export function solveTrial(ledger: Ledger, settings: Settings, { model, pool }: Trial): TrialResult {
  const outcome = solve(
    { kind: "ledger", ledger },
    { ...settings, model, pool: formatUnits(pool, ledger.decimals) },
  );
  if (outcome.status === "refused" && outcome.problem.code === "out-of-memory")
    throw new RangeError("Out of memory");
  return outcome.status === "optimal" ? outcome.totals : null;
}

/** A ledger without its text, which trials do not need and which is slow to send to another thread. */
export function figuresOnly(ledger: Ledger): Ledger {
  const blanks = (texts: readonly string[]): string[] => new Array<string>(texts.length);
  return {
    ...ledger,
    enterprises: { ...ledger.enterprises, key: [], name: [], taxId: [] },
    debts: { ...ledger.debts, id: null, unconfirmed: null, carried: [] },
    goods: blanks(ledger.goods),
    locations: blanks(ledger.locations),
  };
}
