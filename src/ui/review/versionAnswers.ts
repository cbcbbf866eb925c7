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

/** A debt that only one of them lists then counts. */
export function keepBothVersions(sources: Sources, pairs: readonly Versions[], choice: BothKept): void {
  const both = pairs.flatMap(({ earlier, later }) => [earlier, later]);
  const whole = withAnswerFor(sources, both, { missingInvoices: "keep" });
  const tables = pairs.map(({ later }) => later);
  offerSources(withAnswerFor(whole, tables, { versions: choice }));
}
