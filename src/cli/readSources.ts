import type { i18n } from "i18next";
import type { Answers } from "../import/answers";
import { readFiles } from "../import/readFiles";
import type { Sources } from "../project/project";
import { describeNotice, describeProblem } from "../wording/describeReading";
import type { Loaded } from "../worker/session";
import { EXIT, CommandError } from "./exit";
import { warn } from "./output";
import { showProgress } from "./progress";
import { describeQuestionWithFlags } from "./questionHints";

/** Reads the files and prints the notices, or stops at what stands in the way. `flagged` is what the flags said. */
export async function readSources(
  { files, answers }: Sources,
  flagged: Answers,
  translator: i18n,
): Promise<Loaded> {
  const reading = await showProgress(translator, (onProgress) => readFiles(files, answers, onProgress));
  if (reading.status === "refused") throw new CommandError(describeProblem(reading.problem, translator));

  const { tables, notices } = reading.report;
  const names = new Set([...files, ...tables].map(({ name }) => name));
  const name = Object.keys(flagged.tables).find((named) => !names.has(named));
  // The flags after a mistyped name would be dropped in silence.
  if (name !== undefined)
    throw new CommandError(
      translator.t("terminal:unknownTable", { name, names: [...names].join(", ") }),
      EXIT.usage,
    );

  if (reading.status === "question") {
    const questions = reading.questions.map((question) =>
      describeQuestionWithFlags(question, tables.length, translator),
    );
    throw new CommandError(questions.join("\n"));
  }
  for (const notice of notices) warn(describeNotice(notice, translator));
  return reading;
}
