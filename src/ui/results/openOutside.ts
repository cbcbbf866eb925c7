import { settlesDebts, type Model } from "../../models/model";
import { useRound } from "../state/round";
import { navigate, type TabId } from "../state/view";

/** The tab that also lists the debts outside the round. Not every model has offsets. */
export function tabWithOutside(model: Model): TabId {
  if (settlesDebts(model)) return "offsets";
  return model === "redistribution" ? "newDebts" : "barter";
}

export function openOutside(): void {
  const { result } = useRound.getState();
  if (result) navigate({ tab: tabWithOutside(result.model), showsOutside: true, enterprise: null });
}
