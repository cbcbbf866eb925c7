import { Command, CommanderError } from "commander";
import { description, name, version } from "../../package.json";
import { addAmendCommand } from "./amendCommand";
import { EXIT, CommandError } from "./exit";
import { addExplainCommand } from "./explainCommand";
import { addLicencesCommand } from "./licencesCommand";
import { addNextCommand } from "./nextCommand";
import { harmless, warn, write } from "./output";
import { addServeCommand } from "./serveCommand";
import { addSolveCommand } from "./solveCommand";
import { addVerifyCommand } from "./verifyCommand";

const EPILOGUE = `
Examples:
  scontra                                          serve the app
  scontra solve debts.csv --out results            set off debts and write the result files
  scontra solve debts.csv goods.csv --pool 1%      with barter and a credit pool
  scontra solve round.scontra --out results        from a project saved in the app
  scontra solve debts.csv --certificate p.scontra  also save the plan with its proof
  scontra explain debts.csv --debt 17              why that debt is not cleared
  scontra verify p.scontra                         check that plan and its proof
  scontra amend p.scontra --without Mill --goal most --certificate p2.scontra
                                                   the next edition, without Mill
  scontra next p2.scontra new.csv                  the next round, with what this one left
  scontra help solve                               every option of solve

Exit status: 0 solved or verified, 1 input refused or plan rejected, 2 wrong usage, 3 infeasible.`;

/** `entry` is the file that was started. The app lies beside it. */
export async function runProgram(entry: URL): Promise<void> {
  try {
    await createProgram(entry).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.solved : EXIT.usage;
    } else if (error instanceof CommandError) {
      warn(error.message);
      process.exitCode = error.status;
    } else {
      throw error;
    }
  }
}

function createProgram(entry: URL): Command {
  const program = new Command(name)
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write("stdout", text),
      writeErr: (text) => write("stderr", harmless(text)),
    })
    .showHelpAfterError("Run with --help to see the commands and their options.")
    .addHelpText("afterAll", EPILOGUE);
  addServeCommand(program, entry);
  addSolveCommand(program);
  addExplainCommand(program);
  addAmendCommand(program);
  addNextCommand(program);
  addVerifyCommand(program);
  addLicencesCommand(program);
  return program;
}
