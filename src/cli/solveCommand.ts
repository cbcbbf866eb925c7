import type { Command } from "commander";
import { addModelOptions } from "./modelOptions";
import { openRound, type Given } from "./openRound";
import { openWork } from "./openWork";
import { addPlanOutput } from "./planOutput";
import { addReadingOptions } from "./readingOptions";
import { addWithoutOptions } from "./withoutOptions";

export function addSolveCommand(program: Command): void {
  const command = program
    .command("solve")
    .description("find the best plan for the given files, and print a summary")
    .argument(
      "<files...>",
      "tables of debts, enterprises, goods, routes and limits, or zips or folders of them; or one DIMACS network; or one project file",
    );
  const given = addRoundOptions(command);
  command.option("--afresh", "read a project's files again and solve, whatever it has saved");
  addPlanOutput(command, (translator) => {
    const afresh = command.opts().afresh === true;
    return openRound(
      command,
      () => openWork(command, given().answers, afresh, translator),
      given(),
      translator,
    );
  });
}

/** The flags for the model and for reading files. The function returned gives them once parsing is done. */
export function addRoundOptions(command: Command): () => Given {
  const settings = addModelOptions(command);
  const without = addWithoutOptions(command);
  const answers = addReadingOptions(command);
  command.optionsGroup("Reading files:").option("--strict", "stop at a doubt, in place of a warning");
  return () => ({
    answers: answers(),
    settings: settings(),
    without: without(),
    strict: command.opts().strict === true,
  });
}
