import { purchaseIn } from "../analysis/whatIf/edit";
import { ArchiveWriter } from "../project/file/archiveWriter";
import { addWork } from "../project/file/projectFile";
import { addStatedPlan, statedPlanOf } from "../project/file/statedPlan";
import type { Sources } from "../project/project";
import { encodeCertificate } from "../project/snapshot/certificate";
import { FORMAT_VERSION, type Snapshot } from "../project/snapshot/snapshot";
import { encodeLedger, type ReadInput } from "../project/snapshot/storedLedger";
import { withNames, withOwnMappings } from "../project/sources";
import { NO_STUDIES } from "../project/studies";
import type { Work } from "../project/work";
import { isNetworkRun, type NetworkRun, type SolvedNetworkRun } from "../tables/bareNetwork";
import { hasPlan, type Run, type SolvedRun } from "../tables/run";

/** `earlier` is a snapshot of the same sources. A ledger that it holds is kept byte for byte. */
export function snapshotOf(run: Run | NetworkRun, { files }: Sources, earlier: Snapshot): Snapshot {
  // An edition keeps its own certificate.
  const isEdition = !isNetworkRun(run) && run.standing?.isIssued;
  return {
    version: FORMAT_VERSION,
    ledger: earlier.ledger ?? encodeLedger(readInputOf(run), files),
    certificate: hasPlan(run) && !isEdition ? encodeCertificate(run.outcome) : null,
  };
}

function readInputOf(run: Run | NetworkRun): ReadInput {
  return isNetworkRun(run)
    ? { input: { kind: "network", network: run.loaded.network }, report: run.loaded.report }
    : { input: { kind: "ledger", ledger: run.loaded.ledger }, report: run.loaded.report };
}

export interface CertifiedPlan {
  readonly blob: Blob;
  readonly fingerprint: string;
}

/**
 * A project file that also states its plan. `run` must be the result of `work`. The file goes to third parties, so it
 * reveals nothing about this computer: neither its other rounds nor its folders, which `nameFor` removes. Nor does it
 * hold the organiser's scenarios, or who was not to be invited.
 */
export async function certify(
  work: Work,
  run: SolvedRun | SolvedNetworkRun,
  nameFor = (name: string): string => name,
): Promise<CertifiedPlan> {
  if (purchaseIn(run.edits)) throw new Error("A plan with a trial purchase cannot be certified");
  const { project } = work;
  const snapshot = snapshotOf(run, project.sources, work.snapshot);
  const sources = withNames(withOwnMappings(project.sources, run.loaded.report), nameFor);
  const archive = new ArchiveWriter();
  const fingerprint = await addWork(archive, {
    ...work,
    project: { ...project, sources, settings: run.settings },
    studies: NO_STUDIES,
    snapshot,
  });
  await addStatedPlan(archive, statedPlanOf(run), fingerprint);
  return { blob: await archive.finish(), fingerprint };
}
