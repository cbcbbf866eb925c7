import type { Command } from "commander";
import type { i18n } from "i18next";
import { basename } from "node:path";
import { missingTables } from "../models/model";
import { isProjectFile } from "../project/file/projectFile";
import { hasPlan, type Run } from "../round/run";
import { certify } from "../round/save";
import { describeExcluded, describeSolveProblem } from "../wording/describeSolving";
import { createTranslator, type Language } from "../wording/translator";
import { filePaths, openFile } from "./disk";
import { CommandError, EXIT } from "./exit";
import { addModelOptions } from "./modelOptions";
import { openRound, type Given } from "./openRound";
import { languageOption } from "./options";
import { print, warn } from "./output";
import { OutputFiles } from "./outputFiles";
import { addReadingOptions } from "./readingOptions";
import { addResultOptions, type ResultOptions } from "./resultOptions";
import { readableSummary, summarise } from "./summary";
import { writeResults } from "./writeResults";
import { excludedTotals } from "../analysis/participation";
import { addWithoutOptions } from "./withoutOptions";

interface OutputOptions {
  readonly json?: boolean;
  readonly timings?: boolean;
  readonly afresh?: boolean;
  readonly strict?: boolean;
  readonly certificate?: string;
  readonly language: Language;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command("solve")
    .description("find the best plan for the given files, and print a summary")
    .argument(
      "<files...>",
      "tables of debts, enterprises, goods, routes and limits, or zips or folders of them; or one DIMACS network; or one project file",
    );
  const settings = addModelOptions(command);
  const without = addWithoutOptions(command);
  const answers = addReadingOptions(command);
  command
    .optionsGroup("Reading files:")
    .option("--strict", "stop at a doubt, in place of a warning")
    .option("--afresh", "read a project's files again and solve, whatever it has saved");
  const results = addResultOptions(command);
  command
    .optionsGroup("Output:")
    .option("--json", "print the summary as one JSON object")
    .option("--timings", "add the seconds spent reading, solving and verifying")
    .option("--certificate <file>", "save the plan with its inputs and its proof, for verify")
    .addOption(languageOption("the language of messages and documents"))
    .action((_paths: string[], options: OutputOptions) => {
      const given = {
        answers: answers(),
        settings: settings(),
        without: without(),
        afresh: options.afresh === true,
        strict: options.strict === true,
      };
      return solve(command, given, results(), options);
    });
}

async function solve(
  command: Command,
  given: Given,
  results: ResultOptions | null,
  options: OutputOptions,
): Promise<void> {
  const translator = createTranslator(options.language);
  const { certificate } = options;
  const output = await OutputFiles.beside(await filePaths(command.args, translator), translator);
  if (certificate) await refuseOverTable(certificate, output, translator);

  const { work, run, readSeconds } = await openRound(command, given, translator);
  const { input, outcome } = run;
  if (outcome.status === "refused") throw new CommandError(describeSolveProblem(outcome.problem, translator));
  for (const table of missingTables(input, outcome.model))
    warn(describeSolveProblem({ code: "missing-table", model: outcome.model, table }, translator));
  warnOfExclusions(run, translator);

  if (!hasPlan(run)) process.exitCode = EXIT.infeasible;
  else
    await output.writeAll(async () => {
      if (results) await writeResults(run, work, results, output, translator);
      if (!certificate) return;
      // Folders would also make the fingerprint differ from the page's.
      const { blob, fingerprint } = await certify(work, run, basename);
      await output.write(certificate, blob.stream());
      warn(`${translator.t("audit:fingerprint")}: ${fingerprint}`);
    });

  const seconds = options.timings ? { read: readSeconds, ...outcome.seconds } : undefined;
  const summary = { ...summarise({ ...run, outcome }, translator), seconds };
  print(options.json ? JSON.stringify(summary) : readableSummary(summary, translator));
}

function warnOfExclusions({ loaded: { input }, exclusions }: Run, translator: i18n): void {
  if (input.kind !== "ledger") return;
  const totals = excludedTotals(input.ledger, exclusions).map((total) => describeExcluded(total, translator));
  if (totals.length > 0) warn([`${translator.t("invoices:excluded.title")}:`, ...totals].join("\n  "));
  if (exclusions.undated > 0) warn(translator.t("invoices:undated", { count: exclusions.undated }));
}

/** A project may be certified in place. To write a certified plan over a table can only be a slip. */
async function refuseOverTable(path: string, output: OutputFiles, translator: i18n): Promise<void> {
  if ((await output.isInput(path)) && !(await isProjectFile(await openFile(path, translator))))
    throw new CommandError(translator.t("terminal:certificateIsInput", { path }));
}
