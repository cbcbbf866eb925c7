import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const inFlow = (path: string): string => fileURLToPath(new URL(`../src/flow/${path}`, import.meta.url));
const OUTPUT = inFlow("compiledKernel.js");

/**
 * Compiles the solver's kernel to WebAssembly, whenever its sources are newer than the result. That is a module with
 * the bytes as text, so that the page, the command line and the tests all load it alike.
 */
export function compiledKernel(): Plugin {
  return {
    name: "scontra:kernel",
    buildStart() {
      const sources = readdirSync(inFlow("kernel")).map((name) => inFlow(`kernel/${name}`));
      const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if ([...sources, fileURLToPath(import.meta.url)].some((path) => changed(path) >= changed(OUTPUT)))
        writeFileSync(OUTPUT, `export const KERNEL_BASE64 = "${compile().toString("base64")}";\n`);
    },
  };
}

/** The compiler runs as a program: importing it would bring in global types that loosen the whole project's. */
function compile(): Buffer {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const binary = inFlow("compiledKernel.wasm");
  const runtime = ["--runtime", "runtime", "--use", "__alloc=runtime/allocateObject"];
  execFileSync(
    process.execPath,
    [compiler, "index.ts", "-O3", "--noAssert", ...runtime, "--outFile", binary],
    {
      cwd: inFlow("kernel"),
    },
  );
  const bytes = readFileSync(binary);
  rmSync(binary);
  return bytes;
}
