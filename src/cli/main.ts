import { isMainThread } from "node:worker_threads";
import { supervise } from "./supervisor";

const entry = new URL(import.meta.url);

// Both threads load this file, and only the second needs the program.
if (isMainThread) supervise(entry);
else void import("./program").then(({ runProgram }) => runProgram(entry));
