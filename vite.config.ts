import react from "@vitejs/plugin-react";
import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";
import { pageLicences } from "./build/licences/plugins.ts";
import { offline } from "./build/offline.ts";
import { publicFiles } from "./build/publicFiles.ts";
import { securityPolicy } from "./build/securityPolicy.ts";

export default defineConfig({
  base: "./",
  plugins: [react(), publicFiles(), pageLicences(), viteSingleFile(), securityPolicy(), offline()],
  test: { include: ["{src,build}/**/*.test.{ts,tsx}"], testTimeout: 60_000 },
});
