import { transfer } from "comlink";
import { isQuick, type Variant, type VariantResult } from "../../analysis/variants/variant";
import { isSettlement } from "../../models/model";
import { SETTING_NAMES } from "../../models/settings";
import type { Project } from "../../project/project";
import { buffersIn } from "../../worker/explore/buffers";
import type { RunSummary } from "../../worker/summary";
import { ask } from "../state/driver";
import { useProject } from "../state/project";
import { idOf } from "./idOf";
import { SideWorker } from "./sideWorker";

/** Solves of one ledger under other models and pools. Each is done once, however the pool is then changed. */
class VariantCache {
  private readonly known = new Map<string, Promise<VariantResult>>();
  private isStopped = false;
  private readonly side = new SideWorker(async (api) => {
    const ledger = await ask((main) => main.explore.copyOfLedger());
    await api.explore.keepCopy(transfer(ledger, buffersIn(ledger)), this.size.debts);
  });

  constructor(
    readonly project: Project,
    private readonly size: RunSummary,
    private readonly solved: Map<string, VariantResult>,
  ) {
    for (const [key, result] of solved) this.known.set(key, Promise.resolve(result));
  }

  readonly run = (variant: Variant): Promise<VariantResult> => {
    const known = this.known.get(this.keyOf(variant));
    if (known) return known;
    const asked = isQuick(this.size) ? ask : this.side.ask;
    const result = asked((api) => api.explore.variant(this.project.settings, variant));
    this.remember(variant, result);
    return result;
  };

  remember(variant: Variant, result: Promise<VariantResult>): void {
    const key = this.keyOf(variant);
    this.known.set(key, result);
    result.then(
      // Once it is stopped, the worker answers from another problem's ledger.
      (totals) => this.isStopped || this.solved.set(key, totals),
      () => this.known.delete(key),
    );
  }

  stop(): void {
    this.isStopped = true;
    this.side.stop();
  }

  /** With goods in lots, a point of the curve is an estimate, and no plan can stand for it. */
  private keyOf({ model, pool, lending, showsCover, isOnCurve = false }: Variant): string {
    return [model, pool, lending, showsCover, isOnCurve && this.size.holds.lots].join();
  }
}

let current: VariantCache | null = null;
/** By problem, for the present files: a change that is undone leads back to its variants. Each is a few totals. */
const solvedByProblem = new Map<string, Map<string, VariantResult>>();

useProject.subscribe((project, before) => {
  if (project.sources !== before.sources) solvedByProblem.clear();
  if (!current || problemOf(project) === problemOf(current.project)) return;
  current.stop();
  current = null;
});

/** A variant names its own model and pool. Any other setting may change its result. */
function problemOf({ sources, edits, settings }: Project): string {
  const others = SETTING_NAMES.filter((name) => name !== "pool").map((name) => settings[name]);
  return [sources, ...others, ...edits].map(idOf).join();
}

function cacheFor(project: Project, size: RunSummary): VariantCache {
  const problem = problemOf(project);
  const solved = solvedByProblem.get(problem) ?? new Map<string, VariantResult>();
  solvedByProblem.set(problem, solved);
  return new VariantCache(project, size, solved);
}

/** `result` must be the run that the worker holds. Its own plan counts as a variant done, if it is the best outright. */
export function variantsFor(result: RunSummary): VariantCache {
  const { model, outcome } = result;
  current ??= cacheFor(useProject.getState(), result);
  if (outcome.status === "optimal" && isSettlement(model) && result.tieRule !== "reduce") {
    current.remember({ model, pool: outcome.totals.pool }, Promise.resolve(outcome.totals));
  }
  return current;
}
