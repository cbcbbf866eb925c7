import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

interface Module {
  readonly sources: string;
  readonly output: string;
  readonly options: readonly string[];
}

const inSource = (path: string): string => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

const MODULES: readonly Module[] = [
  {
    sources: inSource("flow/kernel"),
    output: inSource("flow/compiledKernel.js"),
    options: ["--runtime", "runtime", "--use", "__alloc=runtime/allocateObject"],
  },
  {
    sources: inSource("import/split/wasm"),
    output: inSource("import/split/compiledSplitter.js"),
    options: ["--runtime", "stub"],
  },
];

/**
 * Compiles the solver's kernel and the byte splitter, whenever their sources are newer than the result. That is a
 * module with the bytes as text, so that the page, the command line and the tests all load it alike.
 */
export function compiledWebAssembly(): Plugin {
  return {
    name: "scontra:webassembly",
    buildStart() {
      for (const module of MODULES.filter(isStale))
        writeFileSync(module.output, `export const WASM_BASE64 = "${compile(module).toString("base64")}";\n`);
    },
  };
}

function isStale({ sources, output }: Module): boolean {
  const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = readdirSync(sources).map((name) => `${sources}/${name}`);
  return [...files, fileURLToPath(import.meta.url)].some((path) => changed(path) >= changed(output));
}

/** The compiler runs as a program: importing it would bring in global types that loosen the whole project's. */
function compile({ sources, output, options }: Module): Buffer {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const binary = output.replace(/js$/, "wasm");
  const flags = ["-O3", "--noAssert", ...options, "--outFile", binary];
  execFileSync(process.execPath, [compiler, "index.ts", ...flags], { cwd: sources });
  const bytes = readFileSync(binary);
  rmSync(binary);
  return bytes;
}
