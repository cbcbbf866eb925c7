import { readdirSync, statSync, writeFileSync } from "node:fs";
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
    async buildStart() {
      const sources = readdirSync(inFlow("kernel")).map((name) => inFlow(`kernel/${name}`));
      const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if ([...sources, fileURLToPath(import.meta.url)].some((path) => changed(path) >= changed(OUTPUT)))
        writeFileSync(
          OUTPUT,
          `export const KERNEL_BASE64 = "${Buffer.from(await compile()).toString("base64")}";\n`,
        );
    },
  };
}

async function compile(): Promise<Uint8Array> {
  const { main } = await import("assemblyscript/asc");
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await main(
    [
      ...["--baseDir", inFlow("kernel"), "index.ts", "--outFile", "kernel.wasm", "-O3", "--noAssert"],
      ...["--runtime", "runtime", "--use", "__alloc=runtime/allocateObject"],
    ],
    {
      writeFile(_name, contents) {
        if (typeof contents !== "string") binary = contents;
      },
    },
  );
  if (error) throw new Error(`The solver's kernel does not compile:\n${stderr.toString()}`);
  return binary;
}
