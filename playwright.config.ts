import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/support/browser";

/** The tests open the built `dist/index.html` from disk, as a user with no server would. */
export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-US",
    screenshot: "only-on-failure",
    actionTimeout: 30_000,
    launchOptions: launchOptions(),
  },
});
