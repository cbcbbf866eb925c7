import { isMainThread } from "node:worker_threads";
import { supervise } from "./supervisor";

// Both threads load this file, and only the second needs to set the program up.
if (isMainThread) supervise(new URL(import.meta.url));
else await (await import("./program")).runProgram();
