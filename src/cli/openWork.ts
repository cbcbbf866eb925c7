// From the paths that a command names to the work of a round.
import type { Command } from "commander";
import type { i18n } from "i18next";
import { isDeepStrictEqual } from "node:util";
import type { SourceFile } from "../base/bytes";
import { mergeAnswers, NO_ANSWERS, type Answers } from "../import/answers";
import type { Unit } from "../ledger/money";
import { isProjectFile } from "../project/file/projectFile";
import { describeProjectProblem, isRejected, orRejected } from "../project/problems";
import { EMPTY_PROJECT } from "../project/project";
import { decodeLedger } from "../project/snapshot/storedLedger";
import { freshWork, type Work } from "../project/work";
import { lastEditionOf, type IssuedWork } from "../round/editions";
import { openProjectFile, type Opened } from "../round/open";
import { isNetworkRun } from "../tables/bareNetwork";
import { filePaths, openFile } from "./disk";
import { CommandError, EXIT } from "./exit";
import { printDiscrepancy, type OpenedWork } from "./openRound";
import { showProgress } from "./progress";

/** Tables with the flags' answers, or one project file. */
export async function openWork(
  command: Command,
  answers: Answers,
  afresh: boolean,
  translator: i18n,
): Promise<OpenedWork> {
  const files = await openFiles(command.args, translator);
  if (!(await Promise.all(files.map(isProjectFile))).includes(true))
    return { work: freshWork({ ...EMPTY_PROJECT, sources: { files, answers } }), verified: null };
  if (files.length > 1)
    throw new CommandError(describeProjectProblem({ code: "notAlone" }, translator), EXIT.usage);
  if (!afresh && !isDeepStrictEqual(answers, NO_ANSWERS))
    command.error(
      "error: a project holds its own answers, so it takes no flags for reading files without --afresh",
    );

  const opened = await openProject(files[0], false, translator);
  if (!afresh) return opened;
  return { work: readAfresh(opened.work, answers), verified: null, unit: await savedUnit(opened.work) };
}

/** A damaged ledger is one reason to read the files afresh, so it is no obstacle here. */
async function savedUnit({ project, snapshot, record }: Work): Promise<Unit | undefined> {
  const { ledger } = snapshot;
  const saved = ledger && (await orRejected(() => decodeLedger(ledger, project.sources.files)));
  return saved && !isRejected(saved) ? saved.report.unit : record.series.at(-1);
}

/** Editions and signatures belong to the saved ledger, and stay with it. */
function readAfresh({ project, particulars, record, studies }: Work, answers: Answers): Work {
  const sources = { ...project.sources, answers: mergeAnswers(project.sources.answers, answers) };
  return freshWork({ ...project, sources }, particulars, record.series, studies);
}

export async function openFiles(given: readonly string[], translator: i18n): Promise<SourceFile[]> {
  return Promise.all((await filePaths(given, translator)).map((path) => openFile(path, translator)));
}

/** An issued round, or a certified plan as its first edition. */
export async function openIssued(path: string, translator: i18n): Promise<IssuedWork> {
  const { work, verified } = await openProject(await openFile(path, translator), true, translator);
  if (!verified) throw new CommandError(`${path}: ${translator.t("terminal:notIssued")}`);
  const { run, editions } = verified;
  if (isNetworkRun(run)) throw new CommandError(`${path}: ${translator.t("terminal:noEditions")}`);
  printDiscrepancy(verified.loaded, translator);
  return lastEditionOf(work, { run, editions });
}

async function openProject(file: SourceFile, checkIssued: boolean, translator: i18n): Promise<Opened> {
  const opened = await showProgress(translator, (onProgress) =>
    orRejected(() => openProjectFile(file, onProgress, { checkIssued })),
  );
  if (isRejected(opened))
    throw new CommandError(`${file.name}: ${describeProjectProblem(opened.problem, translator)}`);
  return opened;
}
