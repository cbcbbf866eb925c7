import { defineConfig } from "vite";
import { commandLineLicences } from "./build/licences/plugins.ts";
import { PDF_ALIASES } from "./build/pdf/aliases.ts";

/** Bundles the command line into one file beside the page that it serves. */
export default defineConfig({
  plugins: [commandLineLicences()],
  resolve: { alias: PDF_ALIASES },
  publicDir: false,
  ssr: { noExternal: true, external: ["open"] },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    emptyOutDir: false,
    rolldownOptions: {
      output: { entryFileNames: "scontra.js", codeSplitting: false, banner: "#!/usr/bin/env node" },
    },
  },
});
