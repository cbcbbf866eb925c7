import { outcomeOf } from "../../import/testing/read";
import { readFiles } from "../../import/readFiles";
import { withLaterFiles } from "../../project/sources";
import { CATALOGS } from "../../wording/catalogs";
import { lastEditionOf } from "../editions";
import { nextRound } from "../next";
import { quietly, runOf, workOf } from "./rounds";

/** One round's new files, with `|` between lines, and perhaps its answers. */
export type Month = readonly (string | object)[];

export function withMonth(work, month: Month) {
  const texts = month.filter((each) => typeof each === "string");
  const added = texts.map((text, i) => ({ name: `${i}.csv`, blob: new Blob([text.replaceAll("|", "\n")]) }));
  const { files, answers } = withLaterFiles(work.project.sources, added);
  const said = month.find((each) => typeof each !== "string");
  return { ...work, project: { ...work.project, sources: { files, answers: { ...answers, ...said } } } };
}

/** Closes a round for each month but the last, and gives the work of that one. */
export async function workAfter(...months: Month[]) {
  let work = withMonth(workOf({}), months[0]);
  for (const month of months.slice(1)) {
    const issued = lastEditionOf(work, { run: await runOf(work), editions: [] });
    work = withMonth(await nextRound(issued.work, issued.edition, { date: "" }, CATALOGS.en), month);
  }
  return work;
}

export async function readingAfter(...months: Month[]) {
  const { files, answers } = (await workAfter(...months)).project.sources;
  return readFiles(files, answers, quietly);
}

/** The last month's debts, or only its doubts if it has any. */
export async function owedAfter(...months: Month[]): Promise<string> {
  const outcome = outcomeOf(await readingAfter(...months));
  const doubts = outcome.filter((each) => each.startsWith("?"));
  return (doubts.length > 0 ? doubts : outcome).toSorted().join(", ");
}
