import { isMainThread } from "node:worker_threads";
import { runProgram } from "./program";
import { supervise } from "./supervisor";

if (isMainThread) supervise(new URL(import.meta.url));
else await runProgram();
