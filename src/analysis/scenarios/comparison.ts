import type { Ledger } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import { MODELS, type SettlementModel } from "../../models/model";
import { DEFAULT_SETTINGS, isValidSetting, type Settings } from "../../models/settings";
import { resolveTerms } from "../../models/terms";
import type { Scenario, ScenarioResult, SolveScenario } from "./scenario";

/** What the data and the settings put on offer. Amounts are in the ledger's units. */
export interface Means {
  readonly debt: number;
  readonly pool: number;
  readonly hasCreditLimits: boolean;
  readonly hasGoods: boolean;
}

export function meansOf(ledger: Ledger, { pool }: Settings): Means {
  const { debts, enterprises, supply, demand } = ledger;
  return {
    debt: sumUnits(debts.amount),
    pool: isValidSetting("pool", pool)
      ? resolveTerms(ledger, "lending", { ...DEFAULT_SETTINGS, pool }).pool
      : 0,
    hasCreditLimits: enterprises.creditLimit.some((limit) => limit > 0),
    hasGoods: supply.count > 0 && demand.count > 0,
  };
}

export interface Compared extends Scenario {
  /** Undefined until it has been solved. */
  readonly totals?: ScenarioResult;
}

/** With no credit on offer, the comparison shows what the pool of the paper's experiments would do. */
const EXAMPLE_POOL_SHARE = 0.01;

/** Set-off alone, with credit, with barter and with both, as far as the data allows. */
export function modelsToCompare({ debt, pool, hasCreditLimits, hasGoods }: Means): Scenario[] {
  const offered = pool > 0 || hasCreditLimits ? pool : Math.floor(debt * EXAMPLE_POOL_SHARE);
  const models: SettlementModel[] = hasGoods
    ? ["offset", "lending", "debt-barter", "combined"]
    : ["offset", "lending"];
  return models.map((model) => ({ model, pool: MODELS[model].loans ? offered : 0 }));
}

export async function* compareModels(means: Means, run: SolveScenario): AsyncGenerator<Compared[]> {
  let rows: Compared[] = modelsToCompare(means);
  yield rows;
  for (const [place, scenario] of rows.entries()) {
    yield (rows = rows.with(place, { ...scenario, totals: await run(scenario) }));
  }
}

/** The debt cleared, by what cleared it. A part is negative where priorities trade debt for something else. */
export interface ClearedBy {
  readonly setoff: number;
  readonly loan: number | null;
  readonly barter: number | null;
}

/** Each method counts for what it adds to the earlier ones: set-off, then barter, then credit, as in the headline. */
export async function splitCleared(
  model: SettlementModel,
  cleared: number,
  run: SolveScenario,
): Promise<ClearedBy> {
  const { loans, barter } = MODELS[model];
  const clearedBy = async (scenario: Scenario): Promise<number | undefined> =>
    scenario.model === model ? cleared : (await run(scenario))?.cleared;
  const setoff = (await clearedBy({ model: "offset", pool: 0 })) ?? 0;
  const withBarter = barter ? ((await clearedBy({ model: "debt-barter", pool: 0 })) ?? setoff) : setoff;
  return { setoff, barter: barter ? withBarter - setoff : null, loan: loans ? cleared - withBarter : null };
}
