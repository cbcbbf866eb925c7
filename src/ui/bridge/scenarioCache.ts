import { transfer } from "comlink";
import { isQuick, type Scenario, type ScenarioResult } from "../../analysis/scenarios/scenario";
import { isSettlement } from "../../models/model";
import { SETTING_NAMES } from "../../models/settings";
import type { Project } from "../../project/project";
import { buffersIn } from "../../worker/explore/buffers";
import type { RunSummary } from "../../worker/summary";
import { ask } from "../state/driver";
import { useProject } from "../state/project";
import { SideWorker } from "./sideWorker";

/** Solves of one ledger under other models and pools. Each is done once, however the pool is then changed. */
class ScenarioCache {
  private readonly known = new Map<string, Promise<ScenarioResult>>();
  private readonly side = new SideWorker(async (api) => {
    const ledger = await ask((main) => main.explore.copyOfLedger());
    await api.explore.keepCopy(transfer(ledger, buffersIn(ledger)), this.size.debts);
  });

  constructor(
    readonly project: Project,
    private readonly size: RunSummary,
  ) {}

  readonly run = (scenario: Scenario): Promise<ScenarioResult> => {
    const known = this.known.get(keyOf(scenario));
    if (known) return known;
    const asked = isQuick(this.size) ? ask : this.side.ask;
    const result = asked((api) => api.explore.scenario(this.project.settings, scenario));
    this.remember(scenario, result);
    return result;
  };

  remember(scenario: Scenario, result: Promise<ScenarioResult>): void {
    this.known.set(keyOf(scenario), result);
    result.catch(() => this.known.delete(keyOf(scenario)));
  }

  stop(): void {
    this.side.stop();
  }
}

function keyOf({ model, pool, lending, showsCover }: Scenario): string {
  return [model, pool, lending, showsCover].join();
}

let current: ScenarioCache | null = null;

useProject.subscribe((project) => {
  if (!current || sameProblem(project, current.project)) return;
  current.stop();
  current = null;
});

/** A scenario names its own model and pool. Any other setting may change its result. */
function sameProblem(one: Project, other: Project): boolean {
  return (
    one.sources === other.sources &&
    one.edits === other.edits &&
    SETTING_NAMES.every((name) => name === "pool" || one.settings[name] === other.settings[name])
  );
}

/** `result` must be the run that the worker holds. Its own plan counts as a scenario done, if it is the best outright. */
export function scenariosFor(result: RunSummary): ScenarioCache {
  const { model, outcome } = result;
  current ??= new ScenarioCache(useProject.getState(), result);
  if (outcome.status === "optimal" && isSettlement(model) && result.tieRule !== "reduce") {
    current.remember({ model, pool: outcome.totals.pool }, Promise.resolve(outcome.totals));
  }
  return current;
}
