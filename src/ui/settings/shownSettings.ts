import { MODELS, settlesDebts } from "../../models/model";
import { SETTING_NAMES, SETTINGS, type Setting, type Settings } from "../../models/settings";
import type { RunSummary } from "../../worker/summary";

/** Most rounds need no others, so the rest are folded. */
const MAIN: readonly Setting[] = ["pool", "newDebts", "cutOff", "confirmedOnly"];

/** The maximum age counts from the cut-off, and so is the first of those folded under it. */
const IN_ORDER = [...new Set<Setting>(["maxAge", ...SETTING_NAMES])];

/** The settings that the way of clearing and the data call for. */
export function shownSettings(
  settings: Settings,
  result: RunSummary | null,
): Record<"main" | "folded", Setting[]> {
  const model = settings.model ?? result?.suggestedModel;
  const holds = result && MODELS[result.model].debts ? result.holds : null;
  const applies = (name: Setting): boolean => model !== undefined && SETTINGS[name].appliesTo(MODELS[model]);
  const exceptions: Partial<Record<Setting, boolean>> = {
    // Under the automatic choice, a pool is how credit is switched on.
    pool: applies("pool") || (settings.model === null && (!model || settlesDebts(model))),
    // An amended edition has a rule of its own, which is told in the same place.
    shares: Boolean(result?.tieRule),
    cutOff: settings.cutOff !== "" || holds?.dates === true,
    maxAge: settings.cutOff !== "",
    confirmedOnly: settings.confirmedOnly === "yes" || (holds !== null && holds.silent !== null),
  };
  const shown = IN_ORDER.filter((name) => exceptions[name] ?? applies(name));
  return {
    main: shown.filter((name) => MAIN.includes(name)),
    folded: shown.filter((name) => !MAIN.includes(name)),
  };
}
