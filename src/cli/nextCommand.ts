import type { Command } from "commander";
import type { i18n } from "i18next";
import { mergeAnswers } from "../import/answers";
import { freeName, withFiles, withNames } from "../project/sources";
import { nextRound } from "../round/next";
import type { Opened } from "../round/open";
import { ledgerIn } from "../tables/finishedRun";
import { CATALOGS } from "../wording/catalogs";
import { createFormat } from "../wording/format";
import type { Language } from "../wording/translator";
import { openRound, type Given } from "./openRound";
import { openFiles, openIssued } from "./openWork";
import { warn } from "./output";
import { addPlanOutput } from "./planOutput";
import { lenderIn } from "./resultOptions";
import { addRoundOptions } from "./solveCommand";
import { warnOfLoans } from "./writeResults";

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

async function openNext(command: Command, { answers, settings }: Given, translator: i18n): Promise<Opened> {
  const [plan, ...paths] = command.args;
  const { work, edition } = await openIssued(plan, translator);
  const lender = lenderIn(command);
  if (!lender) warnOfLoans(edition, translator);
  const { ownFunds } = edition.outcome.totals;
  const amount = createFormat(translator.language, ledgerIn(edition).decimals).amount(ownFunds);
  if (ownFunds > 0) warn(translator.t("rounds:close.ownFunds", { amount }));
  const { cutOff } = edition.settings;
  if (cutOff && settings.cutOff === undefined) warn(translator.t("terminal:cutOffKept", { cutOff }));
  const next = await nextRound(
    work,
    edition,
    { date: work.record.closed, lender },
    CATALOGS[translator.language as Language],
  );
  const { sources } = next.project;
  // A new file may have to give way to a namesake that is kept. What `--for` says of it must follow it.
  const fresh = withNames({ files: await openFiles(paths, translator), answers }, (name) =>
    freeName(name, sources.files),
  );
  const added = withFiles({ ...sources, answers: mergeAnswers(sources.answers, fresh.answers) }, fresh.files);
  return { work: { ...next, project: { ...next.project, sources: added } }, verified: null };
}
