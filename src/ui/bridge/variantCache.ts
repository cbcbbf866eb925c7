import { transfer } from "comlink";
import { isQuick, type Variant, type VariantResult } from "../../analysis/variants/variant";
import { isSettlement } from "../../models/model";
import { SETTING_NAMES } from "../../models/settings";
import type { Project } from "../../project/project";
import { buffersIn } from "../../worker/explore/buffers";
import type { RunSummary } from "../../worker/summary";
import { ask } from "../state/driver";
import { useProject } from "../state/project";
import { SideWorker } from "./sideWorker";

/** Solves of one ledger under other models and pools. Each is done once, however the pool is then changed. */
class VariantCache {
  private readonly known = new Map<string, Promise<VariantResult>>();
  private readonly side = new SideWorker(async (api) => {
    const ledger = await ask((main) => main.explore.copyOfLedger());
    await api.explore.keepCopy(transfer(ledger, buffersIn(ledger)), this.size.debts);
  });

  constructor(
    readonly project: Project,
    private readonly size: RunSummary,
  ) {}

  readonly run = (variant: Variant): Promise<VariantResult> => {
    const known = this.known.get(this.keyOf(variant));
    if (known) return known;
    const asked = isQuick(this.size) ? ask : this.side.ask;
    const result = asked((api) => api.explore.variant(this.project.settings, variant));
    this.remember(variant, result);
    return result;
  };

  remember(variant: Variant, result: Promise<VariantResult>): void {
    this.known.set(this.keyOf(variant), result);
    result.catch(() => this.known.delete(this.keyOf(variant)));
  }

  stop(): void {
    this.side.stop();
  }

  /** With goods in lots, a point of the curve is an estimate, and no plan can stand for it. */
  private keyOf({ model, pool, lending, showsCover, isOnCurve = false }: Variant): string {
    return [model, pool, lending, showsCover, isOnCurve && this.size.holds.lots].join();
  }
}

let current: VariantCache | null = null;

useProject.subscribe((project) => {
  if (!current || sameProblem(project, current.project)) return;
  current.stop();
  current = null;
});

/** A variant names its own model and pool. Any other setting may change its result. */
function sameProblem(one: Project, other: Project): boolean {
  return (
    one.sources === other.sources &&
    one.edits === other.edits &&
    SETTING_NAMES.every((name) => name === "pool" || one.settings[name] === other.settings[name])
  );
}

/** `result` must be the run that the worker holds. Its own plan counts as a variant done, if it is the best outright. */
export function variantsFor(result: RunSummary): VariantCache {
  const { model, outcome } = result;
  current ??= new VariantCache(useProject.getState(), result);
  if (outcome.status === "optimal" && isSettlement(model) && result.tieRule !== "reduce") {
    current.remember({ model, pool: outcome.totals.pool }, Promise.resolve(outcome.totals));
  }
  return current;
}
