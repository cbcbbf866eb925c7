import type { Command } from "commander";
import type { i18n } from "i18next";
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { NO_PARTICULARS } from "../export/particulars";
import { NO_ANSWERS, type Answers } from "../import/answers";
import type { Input } from "../ledger/input";
import type { Solved } from "../models/outcome";
import type { Settings } from "../models/settings";
import { writeCertifiedPlan } from "../project/file/certifiedPlan";
import { openProjectFile } from "../project/file/openProjectFile";
import { isProjectFile } from "../project/file/projectFile";
import { describeProjectProblem } from "../project/problems";
import { withNames } from "../project/sources";
import type { Work } from "../project/work";
import { openFile, saveFile } from "./disk";
import { EXIT, CommandError } from "./exit";
import { warn } from "./output";
import { showProgress } from "./progress";

export interface Given {
  readonly answers: Answers;
  readonly settings: Settings;
}

/** The round that a command names: tables with its flags, or one project file, whose settings the flags override. */
export async function openWork(
  command: Command,
  { answers, settings }: Given,
  translator: i18n,
): Promise<Work> {
  const files = await Promise.all(command.args.map((path) => openFile(path, translator)));
  if (!(await Promise.all(files.map(isProjectFile))).includes(true)) {
    const project = { sources: { files, answers }, settings, edits: [] };
    return { project, particulars: NO_PARTICULARS, certificate: null };
  }
  if (files.length > 1)
    throw new CommandError(describeProjectProblem({ code: "notAlone" }, translator), EXIT.usage);
  if (!isDeepStrictEqual(answers, NO_ANSWERS))
    command.error("error: a project holds its own answers, so it takes no flags for reading files");

  const opened = await showProgress(translator, (onProgress) => openProjectFile(files[0], onProgress));
  if (opened.status === "rejected")
    throw new CommandError(`${files[0].name}: ${describeProjectProblem(opened.problem, translator)}`);
  const { work } = opened;
  const flagged = Object.entries(settings).filter(([name]) => command.getOptionValueSource(name) === "cli");
  const overridden = { ...work.project.settings, ...Object.fromEntries(flagged) };
  return { ...work, project: { ...work.project, settings: overridden } };
}

export async function saveCertifiedPlan(
  path: string,
  work: Work,
  input: Input,
  solved: Solved,
  translator: i18n,
): Promise<void> {
  // Folders would show an auditor this computer's layout, and make the fingerprint differ from the page's.
  const project = { ...work.project, sources: withNames(work.project.sources, basename) };
  const { blob, fingerprint } = await writeCertifiedPlan({ ...work, project }, input, solved);
  await saveFile(path, [new Uint8Array(await blob.arrayBuffer())], translator);
  warn(`${translator.t("persistence:audit.fingerprint")}: ${fingerprint}`);
}
