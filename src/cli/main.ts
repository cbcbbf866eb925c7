import { CommanderError } from "commander";
import { EXIT, Stop } from "./exit";
import { createProgram } from "./program";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.solved : EXIT.usage;
  } else if (error instanceof Stop) {
    console.error(error.message);
    process.exitCode = error.status;
  } else {
    throw error;
  }
}
