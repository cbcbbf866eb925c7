import type { Command } from "commander";
import type { i18n } from "i18next";
import { mergeAnswers } from "../import/answers";
import { planFigures } from "../project/file/statedPlan";
import { freeName, withFiles, withNames } from "../project/sources";
import type { Work } from "../project/work";
import { nextRound } from "../round/next";
import { refusersOf } from "../round/signing";
import type { SolvedRun } from "../tables/run";
import { CATALOGS } from "../wording/catalogs";
import { listNames } from "../wording/describeReading";
import { localDecimal } from "../wording/numbers";
import type { Language } from "../wording/translator";
import { CommandError } from "./exit";
import { type OpenedWork, openRound, type Given } from "./openRound";
import { openFiles, openIssued } from "./openWork";
import { warn } from "./output";
import { addPlanOutput } from "./planOutput";
import { lenderIn } from "./resultOptions";
import { addRoundOptions } from "./solveCommand";

export function addNextCommand(program: Command): void {
  const command = program
    .command("next")
    .description("close a round, and solve the next: what it has left, with any new files")
    .argument("<plan>", "a certified plan, or the project file of an issued round")
    .argument("[files...]", "the new round's tables, or zips or folders of them");
  const given = addRoundOptions(command);
  addPlanOutput(command, (translator) =>
    openRound(command, () => openNext(command, given(), translator), given(), translator),
  );
}

async function openNext(
  command: Command,
  { answers, settings }: Given,
  translator: i18n,
): Promise<OpenedWork> {
  const [plan, ...paths] = command.args;
  const { work, edition } = await openIssued(plan, translator);
  requireNoRefusal(work, edition, translator);
  const lender = lenderOf(command, work, edition, translator);
  const { cutOff } = edition.settings;
  if (cutOff && settings.cutOff === undefined) warn(translator.t("terminal:cutOffKept", { cutOff }));
  const next = await nextRound(
    work,
    edition,
    { date: work.record.closed, lender },
    CATALOGS[translator.language as Language],
  );
  const { sources } = next.project;
  const { pool } = next.project.settings;
  if (pool !== edition.settings.pool && settings.pool === undefined)
    warn(translator.t("terminal:poolLeft", { pool: localDecimal(pool, translator.language) }));
  // A new file may have to give way to a namesake that is kept. What `--for` says of it must follow it.
  const fresh = withNames({ files: await openFiles(paths, translator), answers }, (name) =>
    freeName(name, sources.files),
  );
  const added = withFiles({ ...sources, answers: mergeAnswers(sources.answers, fresh.answers) }, fresh.files);
  return {
    work: { ...next, project: { ...next.project, sources: added } },
    verified: null,
    unit: edition.ledger,
  };
}

/** The plan counts as carried out, which it was not if a party refused. Whoever closed it on the page was asked. */
function requireNoRefusal({ record }: Work, edition: SolvedRun, translator: i18n): void {
  const refusers = record.closed ? [] : refusersOf(edition, record.signatures);
  if (refusers.length === 0) return;
  const context = refusers.length === 1 ? "sole" : undefined;
  throw new CommandError(
    translator.t("terminal:refused", { context, names: listNames(refusers, translator) }),
  );
}

/** Loans are still owed, unless the user says otherwise. */
function lenderOf(
  command: Command,
  { particulars }: Work,
  edition: SolvedRun,
  translator: i18n,
): string | undefined {
  const given = lenderIn(command);
  if (given === false || edition.outcome.totals.borrowed === 0) return undefined;
  const lender = given ?? particulars.lender.trim();
  if (lender) return lender;
  const amount = localDecimal(planFigures(edition.outcome, edition.ledger).borrowed, translator.language);
  throw new CommandError(translator.t("terminal:loansOwed", { amount }));
}
