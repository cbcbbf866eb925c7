import react from "@vitejs/plugin-react";
import { viteSingleFile } from "vite-plugin-singlefile";
import { defineConfig } from "vitest/config";

export default defineConfig({
  base: "./",
  plugins: [react(), viteSingleFile()],
  test: { include: ["src/**/*.test.{ts,tsx}"], testTimeout: 60_000 },
});
