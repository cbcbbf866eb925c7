// A pool and the amounts of edits are bare numbers. They must not follow a round into another unit.

import type { Edit } from "../analysis/whatIf/edit";
import type { Unit } from "../ledger/money";
import type { Settings } from "../models/settings";
import type { Choices } from "./project";

/** A currency that is not named may be any. */
export function isOtherUnit(before: Unit, now: Unit): boolean {
  return (
    before.scale !== now.scale || (!!before.currency && !!now.currency && before.currency !== now.currency)
  );
}

export function isAmountPool({ pool }: Pick<Settings, "pool">): boolean {
  return !pool.endsWith("%") && /[1-9]/.test(pool);
}

/** The choices with no amount of money in them. Null if they hold none. */
export function withoutAmounts({ settings, edits }: Choices): Choices | null {
  const kept = edits.filter((edit) => !holdsAmount(edit));
  if (kept.length === edits.length && !isAmountPool(settings)) return null;
  return { settings: isAmountPool(settings) ? { ...settings, pool: "0" } : settings, edits: kept };
}

function holdsAmount(edit: Edit): boolean {
  return (
    "value" in edit && edit.kind !== "loan-cost" && edit.kind !== "debt-priority" && /[1-9]/.test(edit.value)
  );
}
