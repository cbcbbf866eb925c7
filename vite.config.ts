import { readdirSync, readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";
import { BUILD_TARGETS } from "./build/browsers/support.ts";
import { cytoscapeText } from "./build/cytoscapeText.ts";
import { pageLicences } from "./build/licences/plugins.ts";
import { offline } from "./build/offline.ts";
import { PDF_ALIASES } from "./build/pdf/aliases.ts";
import { publicFiles } from "./build/publicFiles.ts";
import { securityPolicy } from "./build/securityPolicy.ts";
import { compiledWebAssembly } from "./build/webAssembly.ts";
import { workerText } from "./build/workerText.ts";

const TESTS = ["{src,build}/**/*.test.{ts,tsx}"];
const REPLACING = readdirSync("src", { recursive: true, encoding: "utf8" })
  .map((path) => `src/${path.replaceAll("\\", "/")}`)
  .filter(
    (path) =>
      path.endsWith(".test.ts") &&
      /vi\.(mock|doMock|resetModules|stubGlobal)|testing\/tab"/.test(readFileSync(path, "utf8")),
  );

export default defineConfig({
  base: "./",
  build: { target: BUILD_TARGETS },
  resolve: { alias: PDF_ALIASES },
  plugins: [
    compiledWebAssembly(),
    react(),
    publicFiles(),
    pageLicences(),
    workerText(),
    cytoscapeText(),
    viteSingleFile(),
    securityPolicy(),
    offline(),
  ],
  test: {
    // Loading every module afresh for each file takes a third of the time. Only a file that replaces one needs that.
    projects: [
      { extends: true, test: { name: "shared", include: TESTS, exclude: REPLACING, isolate: false } },
      { extends: true, test: { name: "isolated", include: REPLACING } },
    ],
    testTimeout: 60_000,
  },
});
