import type { TableAnswers } from "../../import/answers";
import type { ReadingReport } from "../../import/reading";
import type { Versions } from "../../import/trail";
import type { Sources } from "../../project/project";
import { withAnswerFor } from "../../project/sources";
import { withVersionKept, type Version } from "../../project/versions";
import { offerSources } from "../state/files";
import { useProject } from "../state/project";

/** How two versions count if both stay. */
export type BothKept = NonNullable<TableAnswers["versions"]>;

export function keepOneVersion(
  sources: Sources,
  report: ReadingReport,
  pairs: readonly Versions[],
  kept: Version,
): void {
  const loaded = useProject.getState().sources;
  offerSources(withVersionKept(sources, report, loaded, pairs, kept), { replaces: kept === "later" });
}

export function keepBothVersions(sources: Sources, pairs: readonly Versions[], choice: BothKept): void {
  const tables = pairs.map(({ later }) => later);
  offerSources(withAnswerFor(sources, tables, { versions: choice }));
}
