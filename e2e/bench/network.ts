// What a user waits for in the picture of the network.
import type { Locator, Page } from "@playwright/test";
import type { Family } from "../../src/samples/generator";
import { inPage, load, WATCH_TASKS } from "./page";
import { figure, startTable } from "./report";
import { DEBTS, debtsFile, inputFile } from "./workshop";

const DEBTS_PER_ENTERPRISE = 10;
const READING_MS = 1000;
const NAMES = `[...document.querySelectorAll("[role=img]")].find((each) => each._cyreg)
  ?._cyreg.cy.nodes(".party").map((node) => node.data("name")).join() ?? ""`;

/** Seconds from pressing `control` to the frame after the one that draws other nodes. */
async function untilRedrawn(page: Page, control: Locator): Promise<number> {
  await page.waitForFunction(`!document.querySelector("[aria-busy=true]")`, null, { polling: 100 });
  await control.focus();
  await page.evaluate(`{
    const before = ${NAMES};
    window.seconds = undefined;
    addEventListener("keydown", () => {
      const start = performance.now();
      const finish = () => (seconds = (performance.now() - start) / 1000);
      const watch = () => requestAnimationFrame([before, ""].includes(${NAMES}) ? watch : finish);
      watch();
    }, { capture: true, once: true });
  }`);
  await page.keyboard.press("Enter");
  await page.waitForFunction("seconds !== undefined", null, { polling: 100 });
  const seconds = await page.evaluate<number>("seconds");
  // Nodes move into their places.
  await page.waitForTimeout(500);
  return seconds;
}

function* attributes(count: number): Generator<string> {
  yield "enterprise,district,industry\n";
  for (let i = 0; i < count; i++) yield `E${i},District ${Math.floor((16 * i) / count)},Industry ${i % 13}\n`;
}

async function explore(page: Page, files: string[]): Promise<string[]> {
  await load(page, files);
  await page.evaluate(WATCH_TASKS);
  const option = (list: string) => page.getByRole("listbox", { name: list }).getByRole("option").first();
  async function groupBy(name: string) {
    await page.getByRole("button", { name: /Group by/ }).click();
    // Communities are found while the user reads the list.
    await page.waitForTimeout(READING_MS);
    return untilRedrawn(page, page.getByRole("option", { name }).last());
  }
  const first = await untilRedrawn(page, page.getByRole("tab", { name: "Network" }));
  const opening = await untilRedrawn(page, option("Nodes of the picture"));
  const grouping = await groupBy("industry");
  const communities = await groupBy("Trading community");
  await page.getByRole("button", { name: "All groups" }).click();
  const filter = await untilRedrawn(page, option("Groups to show"));
  const times = [first, opening, grouping, communities, filter].map((seconds) => figure(seconds));
  return [...times, figure(await page.evaluate<number>("longestTask"), 0)];
}

export async function network() {
  const row = startTable(
    "Debts",
    "First picture, s",
    "Opening, s",
    "Grouping, s",
    "Communities, s",
    "Filter, s",
    "Longest task, ms",
  );
  for (const debts of [DEBTS / 5, DEBTS])
    for (const family of ["uniform", "hubs"] satisfies Family[]) {
      const count = debts / DEBTS_PER_ENTERPRISE;
      const files = [
        await debtsFile(family, count, debts),
        await inputFile(`attributes-${count}`, () => attributes(count)),
      ];
      row(`${figure(debts, 0)}, \`${family}\``, ...(await inPage((page) => explore(page, files))));
    }
}
