// What the user does with the answers: pin enterprises, keep scenarios, and open or issue them.
import type { Pins } from "../../analysis/studies/invitations/pins";
import { withEdit } from "../../analysis/whatIf/edit";
import { MODELS, type SettlementModel } from "../../models/model";
import type { Choices } from "../../project/project";
import { choicesOf, isSameChoice, MOST_SCENARIOS, type Scenario } from "../../project/studies";
import { CATALOGS } from "../../wording/catalogs";
import type { RunSummary } from "../../worker/summary";
import { ask } from "../state/driver";
import { translator, usePreferences } from "../state/preferences";
import { useProject } from "../state/project";
import { openRoundDialog } from "../state/roundDialog";
import { useStudies } from "../state/studies";

let pinning = Promise.resolve();

/** `list` is null to unpin. One change follows another, so that quick presses all count. */
export function pin(enterprises: Iterable<number>, list: keyof Pins | null): void {
  const moved = [...enterprises];
  const change = async (): Promise<void> => {
    const before = useStudies.getState().pins;
    const pins = await ask((api) => api.studies.repin(before, moved, list));
    // A list that comes back as it was keeps its identity, and the studies that depend on it are not run again.
    const kept = (name: keyof Pins): typeof pins.agreed =>
      (name !== list && pins[name].length === before[name].length ? before : pins)[name];
    useStudies.setState({ pins: { agreed: kept("agreed"), barred: kept("barred") } });
  };
  pinning = pinning.then(change).catch(() => undefined);
}

/** The present choices, among these enterprises alone. */
export async function choicesAmong(members: ArrayLike<number>): Promise<Choices> {
  const invitation = await ask((api) => api.studies.invitation(members));
  const { settings, edits } = useProject.getState();
  return { settings, edits: withEdit(edits, invitation) };
}

export function openChoices({ settings, edits }: Choices): void {
  if (!isSameChoice({ settings, edits }, useProject.getState())) useProject.setState({ settings, edits });
}

/** The dialog waits for the plan. */
export function issueChoices(choices: Choices): void {
  openChoices(choices);
  openRoundDialog({ kind: "issue" });
}

export function keepScenario(
  name: string,
  { settings, edits }: Choices,
  { scale, currency }: RunSummary,
): void {
  const scenario: Scenario = { name, settings, edits, unit: { scale, currency } };
  useStudies.setState(({ scenarios }) => ({ scenarios: [...scenarios, scenario].slice(0, MOST_SCENARIOS) }));
}

export function keptAs(choices: Choices, result: RunSummary): Scenario | undefined {
  return useStudies
    .getState()
    .scenarios.find((scenario) => isSameChoice(choicesOf(scenario, result), choices));
}

/** The name itself, or else with the first number that makes it new. */
export function freeName(name: string): string {
  const taken = new Set(useStudies.getState().scenarios.map((scenario) => scenario.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}

export function nextName(): string {
  return freeName(
    translator.t("decisions:scenarios.numbered", { number: useStudies.getState().scenarios.length + 1 }),
  );
}

/** With no credit on offer, the pool of the paper's experiments shows what some would do. */
const EXAMPLE_POOL = "1%";

/** Keeps the present plan under set-off alone, with credit, with barter and with both, as far as the data allows. Returns whether there was room for all. */
export async function keepModels(result: RunSummary): Promise<boolean> {
  const hasOwnMoney = await ask((api) => api.studies.hasOwnMoney());
  const { settings, edits } = useProject.getState();
  const pool = hasOwnMoney || /[1-9]/.test(settings.pool) ? settings.pool : EXAMPLE_POOL;
  const names = CATALOGS[usePreferences.getState().language].decisions.scenarios.models;
  for (const [model, name] of Object.entries(names) as [SettlementModel, string][]) {
    const { loans, barter } = MODELS[model];
    if (barter && (result.supply === 0 || result.demand === 0)) continue;
    const isOpen = model === result.model && (!loans || pool === settings.pool);
    const choices = {
      settings: isOpen ? settings : { ...settings, model, pool: loans ? pool : settings.pool },
      edits,
    };
    if (keptAs(choices, result)) continue;
    if (useStudies.getState().scenarios.length >= MOST_SCENARIOS) return false;
    keepScenario(freeName(name), choices, result);
  }
  return true;
}
