import type { Command } from "commander";
import type { i18n } from "i18next";
import { addModelOptions } from "./modelOptions";
import { openRound, type Given, type OpenRound } from "./openRound";
import { openWork } from "./openWork";
import { addPlanOutput } from "./planOutput";
import { addReadingOptions } from "./readingOptions";
import { addInviteOption } from "./studies";
import { addWithoutOptions } from "./withoutOptions";

export function addSolveCommand(program: Command): void {
  const command = program
    .command("solve")
    .description("find the best plan for the given files, and print a summary")
    .argument(
      "<files...>",
      "tables of debts, enterprises, goods, routes and limits, or zips or folders of them; or one DIMACS network; or one project file",
    );
  addPlanOutput(command, addSolving(command));
}

/** Adds the flags that lead from files to a plan. The function returned follows them, once parsing is done. */
export function addSolving(command: Command): (translator: i18n) => Promise<OpenRound> {
  const given = addRoundOptions(command);
  command.option("--afresh", "read a project's files again and solve, whatever it has saved");
  return (translator) => {
    const afresh = command.opts().afresh === true;
    return openRound(
      command,
      () => openWork(command, given().answers, afresh, translator),
      given(),
      translator,
    );
  };
}

/** The flags for the model and for reading files. The function returned gives them once parsing is done. */
export function addRoundOptions(command: Command): () => Given {
  const settings = addModelOptions(command);
  const without = addWithoutOptions(command);
  const invite = addInviteOption(command);
  const answers = addReadingOptions(command);
  command
    .optionsGroup("Reading files:")
    .option("--strict", "stop at every doubt, even one that has a safe answer");
  return () => ({
    answers: answers(),
    settings: settings(),
    without: without(),
    invite: invite(),
    strict: command.opts().strict === true,
  });
}
