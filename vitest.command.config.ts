import { defineConfig } from "vitest/config";

/** These tests start the built `dist/scontra.js`. The unit tests, in vite.config.ts, need no build. */
export default defineConfig({
  test: { include: ["e2e/command/*.test.ts"], isolate: false, testTimeout: 120_000, hookTimeout: 120_000 },
});
