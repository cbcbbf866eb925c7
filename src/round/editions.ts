// Issuing a plan, amending it, and bringing its editions back.
import type { OnProgress } from "../base/progress";
import type { Goal } from "../models/amendment";
import { issuedChoices, withEdition, withWithdrawals } from "../project/issued";
import type { Edition, Issued, Withdrawal } from "../project/project";
import { ProjectError } from "../project/problems";
import { decodeCertificate, encodeCertificate } from "../project/snapshot/certificate";
import type { Work } from "../project/work";
import type { LoadedLedger, Run, SolvedRun } from "../tables/run";
import { checkPrepared, prepare, type PreparedRun, solvePrepared } from "./run";
import { snapshotOf } from "./save";

export function asFirstEdition<Known extends PreparedRun>(run: Known): Known {
  return { ...run, standing: { earlier: [], isIssued: true, goal: null } };
}

/** The next edition of `issued`, without what is withdrawn. */
export function amend(
  issued: SolvedRun,
  withdrawn: readonly Withdrawal[],
  goal: Goal,
  onProgress: OnProgress,
): Run {
  return solvePrepared(amending(issued, withdrawn, goal), onProgress);
}

function amending(issued: SolvedRun, withdrawn: readonly Withdrawal[], goal: Goal): PreparedRun {
  const earlier = [...(issued.standing?.earlier ?? []), issued];
  return prepare(issued.loaded, withWithdrawals(issued, withdrawn), { earlier, isIssued: true, goal });
}

/**
 * Checks each edition in turn, an amendment against the edition before it. `known` are the first of them, which have
 * been checked already. Throws a `ProjectError`.
 */
export async function restoreEditions(
  loaded: LoadedLedger,
  issued: Issued | undefined,
  known: readonly SolvedRun[] = [],
): Promise<SolvedRun[]> {
  if (!issued) return [];
  const runs = [...known];
  for (const { certificate, goal, withdrawn } of issued.editions.slice(known.length)) {
    const last = runs.at(-1);
    const prepared = last && goal ? amending(last, withdrawn, goal) : asFirstEdition(prepare(loaded, issued));
    try {
      runs.push(checkPrepared(prepared, await decodeCertificate(certificate)));
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      const { problem } = error;
      const detail = "detail" in problem ? problem.detail : problem.code;
      throw new ProjectError({ code: "wrongEdition", edition: runs.length + 1, detail });
    }
  }
  return runs;
}

/** Work whose present plan is its last edition. */
export interface IssuedWork {
  readonly work: Work;
  readonly edition: SolvedRun;
}

/** Sets aside any what-if. A certified plan that was never issued becomes the first edition. */
export function lastEditionOf(
  work: Work,
  { run, editions }: { readonly run: SolvedRun; readonly editions: readonly SolvedRun[] },
): IssuedWork {
  const { project } = work;
  const edition = editions.at(-1) ?? asFirstEdition(run);
  const snapshot = snapshotOf(edition, project.sources, work.snapshot);
  const issued = project.issued
    ? { ...project, ...issuedChoices(project.issued) }
    : withEdition(project, editionFrom(edition, [], ""));
  return { work: { ...work, project: issued, snapshot }, edition };
}

/** An edition as it is saved. */
export function editionFrom(
  { outcome, standing }: SolvedRun,
  withdrawn: readonly Withdrawal[],
  date: string,
): Edition {
  return { certificate: encodeCertificate(outcome), date, goal: standing?.goal ?? null, withdrawn };
}
