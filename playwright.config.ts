import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/support/browser";

/** The tests open the built `dist/index.html` from disk, as a user with no server would. */
export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    // Without a graphics card, every frame of a spinner is drawn by the processor.
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
    actionTimeout: 30_000,
    launchOptions: launchOptions(),
  },
});
