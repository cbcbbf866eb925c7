import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const inSource = (path: string): string => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

const SOURCES = inSource("flow/kernel");
const OUTPUT = inSource("flow/compiledKernel.js");
const FLAGS = ["-O3", "--noAssert", "--runtime", "runtime", "--use", "__alloc=runtime/allocateObject"];

/**
 * Compiles the solver's kernel, whenever its sources are newer than the result. That is a
 * module with the bytes as text, so that the page, the command line and the tests all load it alike.
 */
export function compiledWebAssembly(): Plugin {
  return {
    name: "scontra:webassembly",
    buildStart() {
      if (isStale()) writeFileSync(OUTPUT, `export const WASM_BASE64 = "${compile().toString("base64")}";\n`);
    },
  };
}

function isStale(): boolean {
  const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = readdirSync(SOURCES).map((name) => `${SOURCES}/${name}`);
  return [...files, fileURLToPath(import.meta.url)].some((path) => changed(path) >= changed(OUTPUT));
}

/** The compiler runs as a program: importing it would bring in global types that loosen the whole project's. */
function compile(): Buffer {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const binary = OUTPUT.replace(/js$/, "wasm");
  execFileSync(process.execPath, [compiler, "index.ts", ...FLAGS, "--outFile", binary], { cwd: SOURCES });
  const bytes = readFileSync(binary);
  rmSync(binary);
  return bytes;
}
