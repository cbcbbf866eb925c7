import type { SourceFile } from "../import/reading";
import type { OnProgress } from "../ledger/progress";
import { encodeCertificate } from "../project/certificate";
import { writeCertifiedPlan } from "../project/file/certifiedPlan";
import { openProjectFile, type Opened } from "../project/file/openProjectFile";
import { writeProject } from "../project/file/projectFile";
import type { Rejected } from "../project/problems";
import type { Work } from "../project/work";
import { throttle } from "./progress";
import type { Session } from "./session";

/** Project files. Opening and writing one need no session, so that any worker can do them. */
export class PersistenceApi {
  constructor(private readonly session: Session) {}

  open(file: SourceFile, onProgress: OnProgress): Promise<Opened | Rejected> {
    return openProjectFile(file, throttle(onProgress));
  }

  projectFile(work: Work): Promise<Blob> {
    return writeProject(work);
  }

  certificate(): Blob | null {
    const { outcome } = this.session.round;
    return outcome.status === "optimal" ? encodeCertificate(outcome.certificate) : null;
  }

  /** `work` must be what the present round was solved from. */
  certifiedPlan(work: Work): Promise<{ blob: Blob; fingerprint: string }> {
    const { input, outcome } = this.session.solved;
    return writeCertifiedPlan(work, input, outcome);
  }
}
