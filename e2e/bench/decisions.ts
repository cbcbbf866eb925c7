// What a user waits for under Decisions.
import type { Locator, Page } from "@playwright/test";
import { sparseFile } from "./inputs";
import { inPage, load } from "./page";
import { figure, startTable } from "./report";
import { DEBTS, debtsFile } from "./workshop";

/** Seconds from opening a question until each of these is shown. */
async function untilShown(open: () => Promise<void>, ...awaited: Locator[]): Promise<number[]> {
  const start = performance.now();
  await open();
  const shown = async (each: Locator) => {
    await each.waitFor({ timeout: 0 });
    return (performance.now() - start) / 1000;
  };
  return Promise.all(awaited.map(shown));
}

async function decide(page: Page, file: string): Promise<string[]> {
  await load(page, [file]);
  await page.waitForFunction(`!document.querySelector("[aria-busy=true]")`, null, { polling: 100 });
  const inviting = await untilShown(
    () => page.getByRole("tab", { name: "Decisions" }).click(),
    page.getByText("Improving the list").or(page.getByTestId("invitation-finding")),
    page.getByTestId("invitation-finding"),
  );
  const refusing = await untilShown(
    () => page.getByRole("radio", { name: "Refusals" }).click(),
    page.getByTestId("critical-finding"),
    page.getByTestId("range-finding"),
    page.getByText("Eight draws in ten"),
  );
  return [...inviting, ...refusing].map((seconds) => figure(seconds, 1));
}

/** The user's own files, or else generated ones. */
export async function decisions(files: string[] = []) {
  const row = startTable("Network", "Curve, s", "List, s", "Dearest, s", "First estimate, s", "Range, s");
  const generated = async () => [
    ["sparse, 100,000 debts", await sparseFile(DEBTS / 10)],
    ["hubs, 200,000 debts", await debtsFile("hubs", 20_000, 200_000)],
    ["uniform, 25,000 debts", await debtsFile("uniform", 3000, 25_000)],
  ];
  for (const [name, file] of files.length > 0 ? files.map((path) => [path, path]) : await generated())
    row(name, ...(await inPage((page) => decide(page, file))));
}
