import type { Edit } from "../analysis/whatIf/edit";
import { NO_ANSWERS, type Answers } from "../import/answers";
import type { SourceFile } from "../import/reading";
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

/** All that the user has chosen: plain JSON but for the files' blobs. Everything else is computed from it. */
export interface Project {
  readonly sources: Sources;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
}

export const EMPTY_PROJECT: Project = {
  sources: { files: [], answers: NO_ANSWERS },
  settings: DEFAULT_SETTINGS,
  edits: [],
};
