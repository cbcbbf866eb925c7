// The way from what is loaded to its plan, for both shells. A ledger and a bare network part here.
import { type NamedShortfall, nameShortfall } from "../analysis/namedShortfall";
import type { OnProgress } from "../base/progress";
import type { SolveProblem } from "../models/solveError";
import { ProjectError } from "../project/problems";
import type { Choices, Project } from "../project/project";
import type { Snapshot } from "../project/snapshot/snapshot";
import type { ReadInput } from "../project/snapshot/storedLedger";
import { isNetworkRun, type NetworkRun, nodeLabel, type SolvedNetworkRun } from "../tables/bareNetwork";
import type { Run, SolvedRun } from "../tables/run";
import { networkWithChoices, restoreNetworkRun, solveNetworkRun } from "./bareNetwork";
import { restoreEditions } from "./editions";
import { restoreRun, solveRun, withChoices } from "./run";

export interface Planned<Found = Run | NetworkRun> {
  readonly run: Found;
  /** Those of an issued round, each checked. */
  readonly editions: readonly SolvedRun[];
}

type SavedChoices = Choices & Pick<Project, "issued">;

/**
 * Brings back the plan that the snapshot holds, and solves only if it holds none. `known` are the first editions,
 * which have been checked already. Throws a `ProjectError` for a saved plan that fails its check.
 */
export async function solveOrRestore(
  { input, report }: ReadInput,
  saved: SavedChoices,
  snapshot: Snapshot,
  onProgress: OnProgress,
  known: readonly SolvedRun[] = [],
): Promise<Planned> {
  if (snapshot.certificate) return restorePlan({ input, report }, saved, snapshot, known);
  if (input.kind === "network")
    return {
      run: solveNetworkRun({ network: input.network, report }, unissued(saved), onProgress),
      editions: [],
    };
  const loaded = { ledger: input.ledger, report };
  const editions = await restoreEditions(loaded, saved.issued, known);
  return { run: solveRun(loaded, saved, onProgress, editions), editions };
}

/** Exactly the plan that was saved, checked again. Throws a `ProjectError` if there is none, or if it fails. */
export async function restorePlan(
  { input, report }: ReadInput,
  saved: SavedChoices,
  snapshot: Snapshot,
  known: readonly SolvedRun[] = [],
): Promise<Planned<SolvedRun | SolvedNetworkRun>> {
  if (input.kind === "network")
    return {
      run: await restoreNetworkRun({ network: input.network, report }, unissued(saved), snapshot),
      editions: [],
    };
  const loaded = { ledger: input.ledger, report };
  const editions = await restoreEditions(loaded, saved.issued, known);
  return { run: await restoreRun(loaded, saved, snapshot, editions), editions };
}

/** The same round under other choices. Unless it is issued, it keeps a plan that is still the best. */
export function underChoices(
  { run, editions }: Planned,
  choices: Choices,
  onProgress: OnProgress,
): Run | NetworkRun {
  if (isNetworkRun(run)) return networkWithChoices(run, choices, onProgress);
  return editions.length > 0
    ? solveRun(run.loaded, choices, onProgress, editions)
    : withChoices(run, choices, onProgress);
}

/** Nobody signs a bare network's flow, so no release has written one as issued. */
function unissued(saved: SavedChoices): Choices {
  if (saved.issued) throw new ProjectError({ code: "invalid", place: "issued" });
  return saved;
}

/** Why a run has no plan. */
export type Obstacle = { readonly shortfall: NamedShortfall } | { readonly problem: SolveProblem };

export function obstacleTo(run: Run | NetworkRun): Obstacle {
  const { outcome } = run;
  if (outcome.status === "optimal") throw new Error("This round has a plan");
  if (outcome.status === "refused") return { problem: outcome.problem };
  const label = isNetworkRun(run) ? nodeLabel : (party: number): string => run.ledger.enterprises.name[party];
  return { shortfall: nameShortfall(outcome.shortfall, label) };
}
