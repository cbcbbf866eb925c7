import type { SourceFile } from "../base/bytes";
import type { OnProgress } from "../base/progress";
import { writeProject } from "../project/file/projectFile";
import { orRejected, type Rejected } from "../project/problems";
import type { Sources } from "../project/project";
import type { Snapshot } from "../project/snapshot/snapshot";
import type { Work } from "../project/work";
import { openProjectFile, type Verdict } from "../round/open";
import { certify, snapshotOf, type CertifiedPlan } from "../round/save";
import { throttle } from "./progress";
import type { Session } from "./session";

export interface OpenedFile {
  readonly work: Work;
  /** Null for a project that states no plan. */
  readonly verdict: Verdict | null;
}

/** Project files. Opening and writing one need no loaded round, so that any worker can do them. */
export class PersistenceApi {
  constructor(private readonly session: Session) {}

  open(file: SourceFile, onProgress: OnProgress): Promise<OpenedFile | Rejected> {
    return orRejected(async () => {
      this.session.candidate = null;
      const { work, verified } = await openProjectFile(file, throttle(onProgress));
      this.session.candidate = verified?.loaded ?? null;
      return { work, verdict: verified?.verdict ?? null };
    });
  }

  projectFile(work: Work): Promise<Blob> {
    return writeProject(work);
  }

  /** `sources` must be what the present run was loaded from, and `earlier` a snapshot of those. */
  snapshot(sources: Sources, earlier: Snapshot): Snapshot {
    return snapshotOf(this.session.present, sources, earlier);
  }

  /** The present run must be the result of `work`. */
  certifiedPlan(work: Work): Promise<CertifiedPlan> {
    return certify(work, this.session.solvedNetwork ?? this.session.solved);
  }
}
