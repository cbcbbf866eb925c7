import type { Command } from "commander";
import { missingTables, unmetNeed } from "../models/settings";
import { decodeCertificate, restoreOrSolve } from "../project/certificate";
import { editedInput } from "../project/editedInput";
import { describeSolveProblem } from "../wording/describeSolving";
import { createTranslator, type Language } from "../wording/translator";
import { EXIT, CommandError } from "./exit";
import { languageOption } from "./languageOption";
import { addModelOptions } from "./modelOptions";
import { print, warn } from "./output";
import { showProgress } from "./progress";
import { addReadingOptions } from "./readingOptions";
import { readSources } from "./readSources";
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
    .addOption(languageOption("the language of messages and documents"))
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
  const loaded = await readSources(sources, given.answers, translator);
  const { input, keptDebts } = editedInput(loaded.input, edits);
  const certificate = work.certificate && (await decodeCertificate(work.certificate));
  const readSeconds = (performance.now() - started) / 1000;

  const kinds = loaded.report.tables.map(({ kind }) => kind);
  const need = unmetNeed(settings.model, kinds);
  if (need) throw new CommandError(describeSolveProblem(need, translator));
  const outcome = await showProgress(translator, (onProgress) =>
    restoreOrSolve(input, settings, certificate, onProgress),
  );
  if (outcome.status === "refused") throw new CommandError(describeSolveProblem(outcome.problem, translator));
  for (const table of missingTables(input, outcome.model))
    warn(describeSolveProblem({ code: "missing-table", model: outcome.model, table }, translator));
  if (outcome.status === "infeasible") process.exitCode = EXIT.infeasible;
  else if (results)
    await writeResults({ loaded, input, keptDebts, settings, outcome }, work, results, translator);
  if (outcome.status === "optimal" && options.certificate)
    await saveCertifiedPlan(options.certificate, work, input, outcome, translator);

  const seconds = options.timings ? { read: readSeconds, ...outcome.seconds } : undefined;
  const summary = { ...summarise(input, outcome, translator), seconds };
  print(options.json ? JSON.stringify(summary) : readableSummary(summary, translator));
}
