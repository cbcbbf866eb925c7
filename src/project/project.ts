import type { Edit } from "../analysis/whatIf/edit";
import type { SourceFile } from "../base/bytes";
import { NO_ANSWERS, type Answers } from "../import/answers";
import type { Goal } from "../models/amendment";
import { DEFAULT_SETTINGS, type Settings } from "../models/settings";

export interface InputFile extends SourceFile {
  /** Marks a sample. */
  readonly fictional?: boolean;
}

/** What a ledger is read from. No two files share a name, since answers refer to them by it. */
export interface Sources {
  readonly files: readonly InputFile[];
  readonly answers: Answers;
}

/** What decides a plan, beside the files. */
export interface Choices {
  readonly settings: Settings;
  readonly edits: readonly Edit[];
}

export type Withdrawal = Extract<Edit, { kind: `leave-out-${string}` }>;

export interface Edition {
  /** The plan and its proof. */
  readonly certificate: Blob;
  /** `YYYY-MM-DD`, or empty where it is not known. */
  readonly date: string;
  /** Null for the first edition, which also has no withdrawals. */
  readonly goal: Goal | null;
  /** What has dropped out since the edition before. */
  readonly withdrawn: readonly Withdrawal[];
}

/** Its choices are those of the first edition. */
export interface Issued extends Choices {
  readonly editions: readonly Edition[];
}

/** All that the user has chosen: plain JSON but for its blobs. Everything else is computed from it. */
export interface Project extends Choices {
  readonly sources: Sources;
  /** Once it is there, the sources are frozen, and any other choices are a what-if beside the last edition. */
  readonly issued?: Issued;
}

export const EMPTY_PROJECT: Project = {
  sources: { files: [], answers: NO_ANSWERS },
  settings: DEFAULT_SETTINGS,
  edits: [],
};
