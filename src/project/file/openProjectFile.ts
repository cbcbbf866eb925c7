import type { SourceFile } from "../../import/reading";
import type { OnProgress } from "../../ledger/progress";
import { orRejected, type Rejected } from "../problems";
import type { Work } from "../work";
import { isCertified, verifyPlan, type Attestation } from "./certifiedPlan";
import { unpackProject } from "./projectFile";

export interface Opened {
  readonly status: "opened";
  readonly work: Work;
  /** Null for a project that states no plan. */
  readonly attestation: Attestation | null;
}

/** A file that states a plan opens only if that plan passes. Bad input is rejected, and never throws. */
export function openProjectFile(file: SourceFile, onProgress: OnProgress): Promise<Opened | Rejected> {
  return orRejected<Opened>(async () => {
    const project = await unpackProject(file);
    const verified = isCertified(project) ? await verifyPlan(project, onProgress) : null;
    return { status: "opened", work: project.work, attestation: verified?.attestation ?? null };
  });
}
