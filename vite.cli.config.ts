import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { commandLineLicences } from "./build/licences/plugins.ts";
import { compiledWebAssembly } from "./build/webAssembly.ts";
import { PDF_ALIASES } from "./build/pdf/aliases.ts";

const inBuild = (name: string): string => fileURLToPath(new URL(`build/${name}`, import.meta.url));

const NODE_BUILT_INS = [
  { find: "@noble/hashes/sha2.js", replacement: inBuild("nodeSha256.ts") },
  { find: /^\.\/deflate$/, replacement: inBuild("nodeDeflate.ts") },
  { find: /^(\.|.*\/base)\/crc32$/, replacement: inBuild("nodeCrc32.ts") },
];

/**
 * Bundles the command line beside the page that it serves. It is split, so that a run compiles the readers of old
 * workbooks and the writer of PDFs only if it uses them.
 */
export default defineConfig({
  plugins: [compiledWebAssembly(), commandLineLicences()],
  resolve: { alias: [...PDF_ALIASES, ...NODE_BUILT_INS] },
  publicDir: false,
  ssr: { noExternal: true, external: ["open"] },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    emptyOutDir: false,
    rolldownOptions: {
      output: {
        entryFileNames: "scontra.js",
        chunkFileNames: "cli/[name].js",
        banner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
      },
    },
  },
});
