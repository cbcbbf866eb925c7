import { MODELS, type SettlementModel } from "../../models/model";
import type { Totals } from "../../models/outcome";
import { otherThan, type Lending, type SolveVariant, type Variant, type VariantResult } from "./variant";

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
