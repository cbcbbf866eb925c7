import { transfer } from "comlink";
import { isQuick, type Trial, type TrialResult } from "../../analysis/trials/trial";
import type { Project } from "../../project/project";
import { buffersIn } from "../../worker/explore/buffers";
import type { RoundSummary } from "../../worker/summary";
import { ask } from "../state/driver";
import { useProject } from "../state/project";
import { SideWorker } from "./sideWorker";

/** Solves of one ledger under other models and pools. Each is done once, however the pool is then changed. */
export class Trials {
  private readonly known = new Map<string, Promise<TrialResult>>();
  private readonly side = new SideWorker(async (api) => {
    const ledger = await ask((main) => main.explore.lendLedger());
    await api.explore.borrowLedger(transfer(ledger, buffersIn(ledger)));
  });

  constructor(
    readonly project: Project,
    private readonly quick: boolean,
  ) {}

  readonly run = (trial: Trial): Promise<TrialResult> => {
    const known = this.known.get(keyOf(trial));
    if (known) return known;
    const asked = this.quick ? ask : this.side.ask;
    const result = asked((api) => api.explore.trial(this.project.settings, trial));
    this.remember(trial, result);
    return result;
  };

  remember(trial: Trial, result: Promise<TrialResult>): void {
    this.known.set(keyOf(trial), result);
    result.catch(() => this.known.delete(keyOf(trial)));
  }

  stop(): void {
    this.side.stop();
  }
}

function keyOf({ model, pool }: Trial): string {
  return `${model} ${pool}`;
}

let current: Trials | null = null;

useProject.subscribe((project) => {
  if (!current || sameProblem(project, current.project)) return;
  current.stop();
  current = null;
});

function sameProblem(one: Project, other: Project): boolean {
  const priorities = ["alpha", "beta", "loanCost"] as const;
  return (
    one.sources === other.sources &&
    one.edits === other.edits &&
    priorities.every((name) => one.settings[name] === other.settings[name])
  );
}

/** `result` must be the round that the worker holds. Its own plan counts as a trial done. */
export function trialsFor(result: RoundSummary): Trials {
  const { model, outcome } = result;
  current ??= new Trials(useProject.getState(), isQuick(result));
  if (outcome.status === "optimal" && model !== "redistribution" && model !== "circulation") {
    current.remember({ model, pool: outcome.totals.pool }, Promise.resolve(outcome.totals));
  }
  return current;
}
