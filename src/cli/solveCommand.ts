import { Option, type Command } from "commander";
import type { i18n } from "i18next";
import { readFiles } from "../import/readFiles";
import { missingTables } from "../models/settings";
import { decodeCertificate, restoreOrSolve } from "../project/certificate";
import { editedInput } from "../project/editedInput";
import type { Sources } from "../project/project";
import { describeNotice, describeProblem } from "../wording/describeReading";
import { describeSolveProblem } from "../wording/describeSolving";
import { createTranslator, LANGUAGES, type Language } from "../wording/translator";
import type { Loaded } from "../worker/session";
import { EXIT, Stop } from "./exit";
import { addModelOptions } from "./modelOptions";
import { showProgress } from "./progress";
import { addReadingOptions, describeQuestionWithFlag } from "./readingOptions";
import { addResultOptions, type ResultOptions } from "./resultOptions";
import { openWork, saveCertifiedPlan, type Given } from "./savedWork";
import { readableSummary, summarise } from "./summary";
import { writeResults } from "./writeResults";

interface OutputOptions {
  readonly json?: boolean;
  readonly timings?: boolean;
  readonly certificate?: string;
  readonly language: Language;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command("solve")
    .description("find the best plan for the given files, and print a summary")
    .argument(
      "<files...>",
      "tables of debts, enterprises, goods, routes and limits; or one DIMACS network; or one project file",
    );
  const settings = addModelOptions(command);
  const answers = addReadingOptions(command);
  const results = addResultOptions(command);
  command
    .optionsGroup("Output:")
    .option("--json", "print the summary as one JSON object")
    .option("--timings", "add the seconds spent reading, solving and verifying")
    .option("--certificate <file>", "save the plan with its inputs and its proof, for verify")
    .addOption(
      new Option("--language <code>", "the language of messages and documents")
        .choices(LANGUAGES)
        .default("en"),
    )
    .action((_paths: string[], options: OutputOptions) => {
      return run(command, { answers: answers(), settings: settings() }, results(), options);
    });
}

async function run(
  command: Command,
  given: Given,
  results: ResultOptions | null,
  options: OutputOptions,
): Promise<void> {
  const translator = createTranslator(options.language);
  const started = performance.now();
  const work = await openWork(command, given, translator);
  const { sources, settings, edits } = work.project;
  const loaded = await read(sources, translator);
  const { input, keptDebts } = editedInput(loaded.input, edits);
  const certificate = work.certificate && (await decodeCertificate(work.certificate));
  const readSeconds = (performance.now() - started) / 1000;

  const outcome = await showProgress(translator, (onProgress) =>
    restoreOrSolve(input, settings, certificate, onProgress),
  );
  if (outcome.status === "refused") throw new Stop(describeSolveProblem(outcome.problem, translator));
  for (const table of missingTables(input, outcome.model)) {
    const lack = describeSolveProblem({ code: "missing-table", model: outcome.model, table }, translator);
    // The other models still have something to clear without goods.
    if (outcome.model === "barter" && !loaded.report.tables.some(({ kind }) => kind === "goods"))
      throw new Stop(lack);
    console.error(lack);
  }
  if (outcome.status === "infeasible") process.exitCode = EXIT.infeasible;
  else if (results)
    await writeResults({ loaded, input, keptDebts, settings, outcome }, work, results, translator);
  if (outcome.status === "optimal" && options.certificate)
    await saveCertifiedPlan(options.certificate, work, input, outcome, translator);

  const seconds = options.timings ? { read: readSeconds, ...outcome.seconds } : undefined;
  const summary = { ...summarise(input, outcome, translator), seconds };
  console.log(options.json ? JSON.stringify(summary) : readableSummary(summary, translator));
}

async function read({ files, answers }: Sources, translator: i18n): Promise<Loaded> {
  const reading = await showProgress(translator, (onProgress) => readFiles(files, answers, onProgress));
  if (reading.status === "refused") throw new Stop(describeProblem(reading.problem, translator));
  if (reading.status === "question") {
    throw new Stop(
      reading.questions.map((question) => describeQuestionWithFlag(question, translator)).join("\n"),
    );
  }
  for (const notice of reading.report.notices) console.error(describeNotice(notice, translator));
  return reading;
}
