// What `solve`, `amend` and `next` all do with their plan: write its files, certify it, and print its summary.
import type { Command } from "commander";
import type { i18n } from "i18next";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { excludedTotals, lackingRates } from "../analysis/participation";
import { purchaseIn } from "../analysis/whatIf/edit";
import { documentKind } from "../export/particulars";
import { MAX_UNITS } from "../ledger/money";
import { missingTables, type Model } from "../models/model";
import { isProjectFile, unpackProject } from "../project/file/projectFile";
import { statesPlan } from "../project/file/statedPlan";
import { isRejected, orRejected } from "../project/problems";
import { isBlank } from "../project/record";
import type { Work } from "../project/work";
import { asFirstEdition } from "../round/editions";
import { certify } from "../round/save";
import { isNetworkRun, type SolvedNetworkRun } from "../tables/bareNetwork";
import { hasPlan, type Run, type SolvedRun } from "../tables/run";
import { describeExcluded, describeSolveProblem } from "../wording/describeSolving";
import { createFormat } from "../wording/format";
import { createTranslator, type Language } from "../wording/translator";
import { filePaths, openFile } from "./disk";
import { withOptions } from "./documentOptions";
import { CommandError, EXIT } from "./exit";
import type { OpenRound } from "./openRound";
import { languageOption } from "./options";
import { print, warn } from "./output";
import { OutputFiles } from "./outputFiles";
import { addResultOptions } from "./resultOptions";
import { refusalPercent, requireSetOff, runStudy, sourceOf } from "./studies";
import { readableSummary, studyFields, studySentences, summarise, withWholeTotals } from "./summary";
import { type WantedResults, writeNetworkResults, writeResults } from "./writeResults";

interface OutputOptions {
  readonly json?: boolean;
  readonly timings?: boolean;
  readonly refusals?: string;
  readonly certificate?: string;
  readonly language: Language;
}

/** Adds the options for results and output, and the action, which asks `plan` for the round. */
export function addPlanOutput(command: Command, plan: (translator: i18n) => Promise<OpenRound>): void {
  const resultOptions = addResultOptions(command);
  command
    .optionsGroup("Output:")
    .option("--json", "print the summary as one JSON object")
    .option(
      "--refusals <chance>",
      "add the range of debt cleared if each enterprise refuses with a chance, such as 15%",
      refusalPercent,
    )
    .option("--timings", "add the seconds spent reading, solving and verifying")
    .option("--certificate <file>", "save the plan with its inputs and its proof, for verify, amend and next")
    .addOption(languageOption("the language of messages and documents"))
    .action(async () => {
      const results = resultOptions();
      const { json, timings, refusals, certificate, language } = command.opts<OutputOptions>();
      const translator = createTranslator(language);
      const clauses = results?.documents.clauses;
      const inputs = [...(await filePaths(command.args, translator)), ...(clauses ? [clauses.path] : [])];
      const output = await OutputFiles.beside(inputs, translator);
      if (certificate) await refuseOverTable(certificate, output, translator);

      const { work, run, readSeconds, invitation } = await plan(translator);
      const { outcome } = run;
      if (outcome.status === "refused")
        throw new CommandError(describeSolveProblem(outcome.problem, translator));
      if (certificate && purchaseIn(run.edits))
        throw new CommandError(translator.t("why:trial.notCertified"));
      if (!isNetworkRun(run)) printWarnings(run, outcome.model, translator);
      if (refusals) requireSetOff("--refusals", outcome.model, translator);
      if (results?.critical) requireSetOff("--critical", outcome.model, translator);

      const range =
        refusals && !isNetworkRun(run) && hasPlan(run)
          ? await runStudy(
              { kind: "range", choices: run, percent: refusals },
              sourceOf(run, work),
              translator,
            )
          : undefined;
      const found = { invitation, range };
      if (hasPlan(run))
        await writePlan(run, work, results && { ...results, found }, certificate, output, translator);
      else process.exitCode = EXIT.infeasible;
      const seconds = timings ? { read: readSeconds, ...outcome.seconds } : undefined;
      const summary = { ...summarise(run, translator), ...studyFields(found, run), seconds };
      const readable = (): string[] => [
        readableSummary(withWholeTotals(summary, run), translator),
        ...studySentences(found, run, translator),
      ];
      print(json ? JSON.stringify(summary) : readable().join("\n\n"));
    });
}

async function writePlan(
  run: SolvedRun | SolvedNetworkRun,
  saved: Work,
  results: WantedResults | null,
  certificate: string | undefined,
  output: OutputFiles,
  translator: i18n,
): Promise<void> {
  const particulars = withOptions(
    saved.particulars,
    results?.documents ?? {},
    documentKind(run.outcome.model),
  );
  const work = { ...saved, particulars };
  const fingerprint = await output.writeAll(async () => {
    if (results) {
      if (isNetworkRun(run)) await writeNetworkResults(run, work, results, output, translator);
      else await writeResults(certificate ? asCertified(run) : run, work, results, output, translator);
    }
    if (!certificate) return null;
    // Folders would also make the fingerprint differ from the page's.
    const { blob, fingerprint } = await certify(work, run, basename);
    await output.write(certificate, blob.stream(), { holdsWork: await holdsWork(certificate, translator) });
    return fingerprint;
  });
  if (fingerprint) warn(`${translator.t("audit:fingerprint")}: ${fingerprint}`);
}

/** `amend` takes a certified plan for the first edition, so its documents must say the same. */
function asCertified(run: SolvedRun): SolvedRun {
  return run.standing ? run : asFirstEdition(run);
}

/** Whether a file is anything but a plain certified plan, which one `solve` makes again. */
async function holdsWork(path: string, translator: i18n): Promise<boolean> {
  if (!(await stat(path).catch(() => null))?.isFile()) return false;
  const saved = await orRejected(async () => unpackProject(await openFile(path, translator)));
  return (
    isRejected(saved) ||
    !statesPlan(saved) ||
    saved.work.project.issued !== undefined ||
    !isBlank(saved.work.record)
  );
}

function printWarnings(
  { loaded, ledger, exclusions, outcome, standing }: Run,
  model: Model,
  translator: i18n,
): void {
  for (const table of missingTables(ledger, model))
    warn(describeSolveProblem({ code: "missing-table", model, table }, translator));
  const outside = excludedTotals(loaded.ledger, exclusions);
  const totals = outside.map((total) => describeExcluded([total], translator));
  if (totals.length > 0) warn([`${translator.t("invoices:excluded.title")}:`, ...totals].join("\n  "));
  if (lackingRates(outside).length > 0) warn(translator.t("exchange:outsideHint"));
  if (exclusions.undated > 0) warn(translator.t("invoices:undated", { count: exclusions.undated }));
  if (outcome.status === "optimal" && outcome.totals.pool === MAX_UNITS) {
    const amount = createFormat(translator.language, loaded.ledger.decimals).amount(MAX_UNITS);
    warn(translator.t("screen:poolCapped", { amount }));
  }
  if (ledger.endsWithPurchase) warn(translator.t("why:trial.title"));
  if (standing?.isIssued === false) warn(translator.t("audit:whatIf", { edition: standing.earlier.length }));
}

/** A project may be certified in place. To write a certified plan over a table can only be a slip. */
async function refuseOverTable(path: string, output: OutputFiles, translator: i18n): Promise<void> {
  if ((await output.isInput(path)) && !(await isProjectFile(await openFile(path, translator))))
    throw new CommandError(translator.t("terminal:certificateIsInput", { path }));
}
