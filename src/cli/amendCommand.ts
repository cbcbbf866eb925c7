import { Option, type Command } from "commander";
import type { i18n } from "i18next";
import { GOALS, type Goal } from "../models/amendment";
import { editsBeyond, isWithdrawal, withEdition } from "../project/issued";
import { amend, editionFrom } from "../round/editions";
import { hasPlan } from "../tables/run";
import { CommandError } from "./exit";
import type { OpenRound } from "./openRound";
import { openIssued } from "./openWork";
import { addPlanOutput } from "./planOutput";
import { showProgress } from "./progress";
import { addWithoutOptions, editsWithout, type Without } from "./withoutOptions";

export function addAmendCommand(program: Command): void {
  const command = program
    .command("amend")
    .description("make the next edition of an issued plan, without an enterprise or a debt")
    .argument("<plan>", "a certified plan, or the project file of an issued round");
  const without = addWithoutOptions(command);
  command.addOption(
    new Option(
      "--goal <goal>",
      "reduce: raise no set-off, delivery or loan, so that only the parties to a higher balancing payment sign again; most: the best plan, with the least change",
    )
      .choices(GOALS)
      .makeOptionMandatory(),
  );
  addPlanOutput(command, (translator) => amendPlan(command, without(), translator));
}

async function amendPlan(command: Command, without: Without, translator: i18n): Promise<OpenRound> {
  if (without.enterprises.length + without.debts.length === 0)
    command.error("error: name what to leave out, with --without <name> or --without-debt <id>");
  const started = performance.now();
  const { work, edition } = await openIssued(command.args[0], translator);
  const readSeconds = (performance.now() - started) / 1000;

  const edits = editsWithout(edition.edits, without, edition.loaded.ledger, translator);
  const withdrawn = editsBeyond(edition, { ...edition, edits }).filter(isWithdrawal);
  if (withdrawn.length === 0) throw new CommandError(translator.t("terminal:without.already"));
  const { goal } = command.opts<{ goal: Goal }>();
  const run = await showProgress(translator, (onProgress) => amend(edition, withdrawn, goal, onProgress));
  // No day is recorded, so that the same command always writes the same file.
  const project = hasPlan(run) ? withEdition(work.project, editionFrom(run, withdrawn, "")) : work.project;
  return { work: { ...work, project }, run, readSeconds };
}
