import { chromium, type Page } from "@playwright/test";
import { APP_URL, findFullBrowser, launchOptions } from "../support/browser";

export interface PageTimes {
  /** From choosing the file to the verified headline. */
  readonly headlineSeconds: number;
  /** Exact decimal text. */
  readonly cleared: string;
  /** Over the whole journey. The browser reports no task under 50 ms, so 0 means less than that. */
  readonly longestTaskMs: number;
  /** The slower of a sort by amount and a sort by name, from the click to the rows. */
  readonly sortSeconds: number;
  readonly searchSeconds: number;
  /** The slowest of several jumps of the scrollbar, until the rows are there. */
  readonly jumpSeconds: number;
}

const PATIENCE_MS = 15 * 60_000;

export async function inPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  // Waits are measured in the browser that users have.
  const browser = await chromium.launch(launchOptions(findFullBrowser()));
  try {
    // The page's policy would refuse the measuring scripts, which are sent as text.
    const page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      locale: "en-US",
      bypassCSP: true,
    });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(WATCH_START);
    await page.goto(APP_URL);
    await page.locator("input[type=file]").waitFor({ state: "attached" });
    return await use(page);
  } finally {
    await browser.close();
  }
}

export function load(page: Page, path: string | string[]): Promise<number> {
  return timed(page, "change", HEADLINE_SHOWN, () => page.locator("input[type=file]").setInputFiles(path));
}

export function secondsToStart(): Promise<number> {
  return inPage((page) => page.evaluate<number>("started"));
}

export function secondsToHeadline(debtsPath: string): Promise<number> {
  return inPage((page) => load(page, debtsPath));
}

/** Takes the built page through a debts file. All times are read from the page's own clock. */
export function benchPage(debtsPath: string): Promise<PageTimes> {
  return inPage(async (page) => {
    await page.evaluate(WATCH_TASKS);
    const headlineSeconds = await load(page, debtsPath);
    const cleared = (await page.getByTestId("cleared").getAttribute("data-value")) ?? "";

    await page.getByRole("tab", { name: "Offsets" }).click();
    const debtor = await page.locator("tbody td[data-type=enterprise]").first().innerText();
    const sortBy = (name: string) =>
      timed(page, "click", TABLE_ANSWERED, () => page.getByRole("button", { name, exact: true }).click());
    const sortSeconds = Math.max(await sortBy("Amount"), await sortBy("Debtor"));
    const scroller = page.getByRole("group", { name: "Rows of the table" });
    await scroller.hover();
    for (let turn = 0; turn < 50; turn++) await page.mouse.wheel(0, 300);
    await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
    let jumpSeconds = 0;
    for (const share of [0.5, 1, 0.25]) {
      const jump = () => scroller.evaluate((each, to) => each.scrollTo(0, to * each.scrollHeight), share);
      jumpSeconds = Math.max(jumpSeconds, await timed(page, "scroll", TABLE_ANSWERED, jump));
    }
    const searchSeconds = await timed(page, "input", TABLE_ANSWERED, () =>
      page.getByRole("searchbox").fill(debtor),
    );

    const longestTaskMs = await page.evaluate<number>("longestTask");
    return { headlineSeconds, cleared, longestTaskMs, sortSeconds, searchSeconds, jumpSeconds };
  });
}

// The scripts for the page are text, because tsx adds helpers to functions that the page does not have.
export const WATCH_TASKS = `window.longestTask = 0;
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries()) longestTask = Math.max(longestTask, task.duration);
  }).observe({ type: "longtask" });`;
const WATCH_START = `new MutationObserver((_, observer) => {
    if (!document.querySelector("input[type=file]")) return;
    observer.disconnect();
    window.started = performance.now() / 1000;
  }).observe(document, { subtree: true, childList: true });`;
const HEADLINE_SHOWN = `document.querySelector("[data-testid=verified]")`;
const TABLE_ANSWERED = `changes.some(({ target, oldValue }) => oldValue === "true" && target.querySelector("table"))`;

/** Seconds from the `event` that an action fires to the first frame after the page meets `condition`. */
async function timed(
  page: Page,
  event: string,
  condition: string,
  act: () => Promise<void>,
): Promise<number> {
  await page.evaluate(`{
    let start;
    window.seconds = undefined;
    addEventListener("${event}", () => (start = performance.now()), { capture: true, once: true });
    new MutationObserver((changes, observer) => {
      if (start === undefined || !(${condition})) return;
      observer.disconnect();
      requestAnimationFrame(() => (seconds = (performance.now() - start) / 1000));
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"], attributeOldValue: true });
  }`);
  await act();
  await page.waitForFunction("seconds !== undefined", null, { polling: 100 });
  return page.evaluate<number>("seconds");
}
