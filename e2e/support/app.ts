import { readFile } from "node:fs/promises";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { APP_URL } from "./browser";

const AXE = new URL(import.meta.resolve("axe-core/axe.min.js"));
const HAND_OVER = /^(Hand over|Оформить и скачать)$/;

/** The built page, driven as a user would drive it. */
export class App {
  constructor(readonly page: Page) {}

  /** Chooses files, given by name and content. */
  async load(files: Record<string, string | Buffer>) {
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    }));
    await this.page.locator("input[type=file]").first().setInputFiles(chosen);
  }

  /** Goes straight to a sample's result, past the lesson. */
  async openSample(name: string | RegExp) {
    await this.press(name);
    const skip = this.page.getByTestId("skip-lesson");
    await expect(this.page.getByTestId("verified").or(skip)).toBeVisible();
    if (await skip.isVisible()) await skip.click();
    await expect(this.page.getByTestId("verified")).toBeVisible();
  }

  /** Closes a round of the user's own files. */
  async startOver() {
    await this.press("Start over");
    await this.page.getByRole("dialog").getByRole("button", { name: "Start over" }).click();
  }

  async expectSaving(status: string) {
    await expect(this.page.getByTestId("saving")).toHaveAttribute("data-status", status);
  }

  /** Opens the place where a plan is handed over, in either language, and gives its action of that name. */
  async handOverAction(name: string): Promise<Locator> {
    await this.press(HAND_OVER);
    return this.page.getByRole("dialog", { name: HAND_OVER }).getByRole("button", { name, exact: true });
  }

  async handOver(action: string) {
    await (await this.handOverAction(action)).click();
  }

  async save(action: "Project file" | "Certified plan") {
    return this.download(() => this.handOver(action));
  }

  /** Another tab of the same browser, at the same address. */
  async newTab() {
    const page = await this.page.context().newPage();
    await page.goto(this.page.url());
    return new App(page);
  }

  async press(name: string | RegExp) {
    await this.page.getByRole("button", { name }).first().click();
  }

  async openTab(name: string) {
    await this.page.getByRole("tab", { name, exact: true }).click();
  }

  async showMoreSettings() {
    await this.press("More settings");
  }

  /** Picks an option of the list that `label` names. */
  async choose(label: string | RegExp, option: string) {
    await this.press(label);
    await this.page.getByRole("option", { name: option, exact: true }).click();
  }

  async enter(label: string, text: string) {
    const field = this.page.getByRole("textbox", { name: label, exact: true });
    await field.fill(text);
    await field.press("Enter");
  }

  /** Asserts the headline's exact figures, by their test ids. */
  async expectFigures(figures: Record<string, string>) {
    for (const [id, value] of Object.entries(figures))
      await expect(this.page.getByTestId(id), id).toHaveAttribute("data-value", value);
  }

  /** The text of each row of a table, with its cells parted by bars. Beyond fifty, only those near the view are drawn. */
  rows(table: string, part: "tbody" | "tfoot" = "tbody"): Promise<string[]> {
    return this.table(table)
      .locator(`${part} tr`)
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.children]
            .map((cell) => cell.textContent)
            .join("|")
            .replace(/\|+$/, ""),
        ),
      );
  }

  async expectRows(table: string, rows: string[], part: "tbody" | "tfoot" = "tbody") {
    await expect.poll(() => this.rows(table, part)).toEqual(rows);
  }

  /** What scrolls a table, and takes its keys. */
  scroller(table: string): Locator {
    return this.page.getByRole("group", { name: "Rows of the table" }).filter({ has: this.table(table) });
  }

  table(name: string): Locator {
    return this.page.getByRole("table", { name, exact: true });
  }

  /** The file that an action downloads. */
  async download(action: () => Promise<void>) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    const bytes = await readFile(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  async downloadResult(name: string): Promise<string> {
    const file = await this.download(() => this.handOver(name));
    expect(file.name).toBe(name);
    return file.text;
  }

  async settle() {
    await expect(this.page.locator("[aria-busy=true]")).toHaveCount(0);
  }

  /** Runs axe on what is shown, in both themes. */
  async expectAccessible() {
    await this.settle();
    await this.page.mouse.move(0, 0);
    // Loading it takes as long as a check, so that is done once for a page.
    if (!(await this.page.evaluate(() => "axe" in window)))
      await this.page.evaluate(await readFile(AXE, "utf8"));
    for (const colorScheme of ["dark", "light"] as const) {
      await this.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await expect(this.page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      // The themes differ only in colour.
      const rules = colorScheme === "dark" ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
      const violations = await this.page.evaluate(
        async (options) => (await window.axe.run({ ...options, resultTypes: ["violations"] })).violations,
        { ...rules, iframes: false },
      );
      const found = violations.map(
        ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(" ")}`,
      );
      expect(found, `in the ${colorScheme} theme`).toEqual([]);
    }
  }
}

/** Every test that uses `app` also fails if the page throws, or makes any request beyond itself. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, context }, use) => {
    const requests: string[] = [];
    const errors: string[] = [];
    context.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(APP_URL);
    await use(new App(page));
    expect(requests.filter((url) => url !== APP_URL && !/^(blob|data):/.test(url))).toEqual([]);
    expect(errors).toEqual([]);
  },
});

export { expect };
