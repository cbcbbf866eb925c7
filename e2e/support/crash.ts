import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, test as base, type Page } from "@playwright/test";
import { App } from "./app";
import { APP_URL, launchOptions } from "./browser";

interface Fixtures {
  /** The folder of a browser of the test's own. */
  profile: string;
  app: App;
  /** Kills the tab's process as want of memory would, and reloads the same tab as its user would. */
  crashAndReload: (page: Page) => Promise<App>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  profile: ({}, use, info) => use(info.outputPath("profile")),

  app: async ({ profile }, use) => {
    const args = [...(launchOptions().args ?? []), "--remote-debugging-port=0"];
    const context = await chromium.launchPersistentContext(profile, { ...launchOptions(), args });
    const [page] = context.pages();
    await page.goto(APP_URL);
    await use(new App(page));
    await context.close();
  },

  crashAndReload: ({ profile }, use) =>
    use(async (page) => {
      const tools = await page.context().newCDPSession(page);
      await Promise.all([page.waitForEvent("crash"), void tools.send("Page.crash").catch(() => undefined)]);
      await tools.send("Page.reload");
      // Playwright gives up a page that has crashed. A new connection finds the tab afresh.
      const [port] = readFileSync(join(profile, "DevToolsActivePort"), "utf8").split("\n");
      const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
      return new App(browser.contexts()[0].pages()[0]);
    }),
});
