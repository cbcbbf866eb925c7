import { Command } from "commander";
import { description, name, version } from "../../package.json";
import { addServeCommand } from "./serveCommand";
import { addSolveCommand } from "./solveCommand";

const EPILOGUE = `
Examples:
  scontra                                          serve the app
  scontra solve debts.csv --out results            set off debts and write the result files
  scontra solve debts.csv goods.csv --pool 1%      with barter and a credit pool
  scontra help solve                               every option of solve

Exit status: 0 solved, 1 input refused, 2 wrong usage, 3 infeasible.`;

export function createProgram(): Command {
  const program = new Command(name)
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError("Run with --help to see the commands and their options.")
    .addHelpText("afterAll", EPILOGUE);
  addServeCommand(program);
  addSolveCommand(program);
  return program;
}
