import { type Ledger, wholeRound } from "../../ledger/ledger";
import { MODELS, type SettlementModel } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { DEFAULT_SETTINGS, hasMoneyBesidePool, isValidSetting, type Settings } from "../../models/settings";
import { resolveTerms } from "../../models/terms";
import {
  lendingUnder,
  otherThan,
  type Lending,
  type Variant,
  type VariantResult,
  type SolveVariant,
} from "./variant";

/** What the data and the settings put on offer. Amounts are in the ledger's units. */
export interface Resources {
  readonly debt: number;
  readonly pool: number;
  readonly lending: Lending;
  /** Targeted credit or own funds. */
  readonly hasOtherMoney: boolean;
  readonly hasGoods: boolean;
}

export function resourcesOf(ledger: Ledger, settings: Settings): Resources {
  const { pool } = settings;
  const { enterprises, supply, demand } = ledger;
  return {
    debt: wholeRound(ledger).debt,
    pool: isValidSetting("pool", pool)
      ? resolveTerms(ledger, "lending", { ...DEFAULT_SETTINGS, pool }).pool
      : 0,
    lending: lendingUnder(settings),
    hasOtherMoney: hasMoneyBesidePool(enterprises),
    hasGoods: supply.count > 0 && demand.count > 0,
  };
}

export interface Compared extends Variant {
  /** Undefined until it has been solved. */
  readonly totals?: VariantResult;
}

/** With no credit on offer, the comparison shows what the pool of the paper's experiments would do. */
const EXAMPLE_POOL_SHARE = 0.01;

/** Set-off alone, with credit, with barter and with both, as far as the data allows. */
export function modelsToCompare({ debt, pool, hasOtherMoney, hasGoods }: Resources): Variant[] {
  const offered = pool > 0 || hasOtherMoney ? pool : Math.floor(debt * EXAMPLE_POOL_SHARE);
  const models: SettlementModel[] = hasGoods
    ? ["offset", "lending", "debt-barter", "combined"]
    : ["offset", "lending"];
  return models.map((model) => ({ model, pool: MODELS[model].loans ? offered : 0 }));
}

export async function* compareModels(resources: Resources, run: SolveVariant): AsyncGenerator<Compared[]> {
  let rows: Compared[] = modelsToCompare(resources);
  yield rows;
  for (const [place, variant] of rows.entries()) {
    const solved = { ...variant, totals: await run(variant) };
    yield (rows = rows.map((row, i) => (i === place ? solved : row)));
  }
}

/** The debt cleared, by what cleared it. A part is negative where priorities trade debt for something else. */
export interface ClearedBy {
  readonly setoff: number;
  readonly ownFunds: number | null;
  readonly loan: number | null;
  readonly barter: number | null;
}

/** The same round without any credit. What barter and own funds clear is not the credit's doing. */
export function withoutCredit(model: SettlementModel, { ownFunds }: Totals): Variant {
  if (ownFunds > 0) return { model, pool: 0, lending: "none" };
  return { model: MODELS[model].barter ? "debt-barter" : "offset", pool: 0 };
}

/** Each method counts for what it adds to the earlier ones: set-off, barter, own funds and then credit. */
export async function splitCleared(
  model: SettlementModel,
  totals: Totals,
  run: SolveVariant,
): Promise<ClearedBy> {
  const { loans, barter } = MODELS[model];
  const clearedBy = async (variant: Variant): Promise<number | undefined> =>
    variant.model === model && !variant.lending ? totals.cleared : (await run(variant))?.cleared;
  const setoff = (await clearedBy({ model: "offset", pool: 0 })) ?? 0;
  const withBarter = barter ? ((await clearedBy({ model: "debt-barter", pool: 0 })) ?? setoff) : setoff;
  const withOwnFunds =
    totals.ownFunds > 0 ? ((await clearedBy(withoutCredit(model, totals))) ?? withBarter) : withBarter;
  return {
    setoff,
    barter: barter ? withBarter - setoff : null,
    ownFunds: totals.ownFunds > 0 ? withOwnFunds - withBarter : null,
    loan: loans ? totals.cleared - withOwnFunds : null,
  };
}

/** The plan's own kind of lending beside the other, and what both are measured against. */
export type SideBySide = Record<Lending | "without", VariantResult>;

export async function compareLending(
  model: SettlementModel,
  totals: Totals,
  lending: Lending,
  run: SolveVariant,
): Promise<SideBySide> {
  const other = await run({ model, pool: totals.pool, lending: otherThan(lending), showsCover: true });
  const without = await run(withoutCredit(model, totals));
  const [open, secured] = lending === "open" ? [totals, other] : [other, totals];
  return { open, secured, without };
}

/** The debt that each unit borrowed adds to what is cleared `without` credit. Null where that means nothing. */
export function clearedPerUnit(totals: Totals, without: VariantResult): number | null {
  return without && totals.borrowed > 0 ? (totals.cleared - without.cleared) / totals.borrowed : null;
}
