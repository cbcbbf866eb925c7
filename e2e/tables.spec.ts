import type { Page } from "@playwright/test";
import { generateDebts } from "../src/samples/generator";
import { expect, test } from "./support/app";

/** A ring of debts, each of which has its own number as its amount. */
const ring = (count: number) =>
  [
    "debtor,creditor,amount",
    ...Array.from({ length: count }, (_, i) => `Firm ${i},Firm ${(i + 1) % count},${i + 1}`),
  ].join("\n");

/** The first cell of the row that is drawn right under the header. */
const topRow = (page: Page) =>
  page.locator("thead").evaluate((header) => {
    const { left, bottom } = header.getBoundingClientRect();
    return Number(document.elementFromPoint(left + 20, bottom + 16)?.closest("td")?.textContent);
  });

test("sorts, searches, filters, totals and downloads what is shown", async ({ app, page }) => {
  await app.openSample("Five-firm lesson");
  await app.openTab("Offsets");
  const ids = async () => (await app.rows("Offsets")).map((row) => row[0]).join("");
  await app.press(/^Amount$/);
  await expect.poll(ids).toBe("213546");
  await page.getByRole("searchbox").fill("farm");
  await expect.poll(ids).toBe("235");
  await app.press("Filter by amount");
  await app.enter("At most", "80");
  await page.keyboard.press("Escape");
  await app.expectRows("Offsets", ["Total|||140.00|70.00|70.00"], "tfoot");

  const { text } = await app.download(() => app.press("Download these rows"));
  expect(text.split("\r\n").slice(1)).toEqual([
    "3,Farm,Power Station,80.00,40.00,40.00,0.5000",
    "5,Farm,Garage,60.00,30.00,30.00,0.5000",
    "",
  ]);
  await app.choose("Rows to show", "Cleared in full");
  await expect(page.getByText("No row matches")).toBeVisible();
});

test("opens an enterprise from the keyboard, shares the selection, and goes back", async ({ app, page }) => {
  await app.openSample("Five-firm lesson");
  await app.openTab("Offsets");
  await page.getByRole("button", { name: "Garage" }).first().press("Enter");
  await expect(page.getByRole("heading", { name: "Garage" })).toBeFocused();
  await expect(page.getByTestId("owed-before")).toHaveText("60");
  await expect(page.getByTestId("owes-after")).toHaveText("0");

  await app.expectRows("Debts", ["6|Mill|30.00|30.00|0.00"]);
  await page.getByRole("radio", { name: "Claims" }).click();
  await app.expectRows("Claims", ["5|Farm|60.00|30.00|30.00"]);
  await app.expectAccessible();

  await app.openTab("Offsets");
  await app.expectRows("Offsets", [
    "5|Farm|Garage|60.00|30.00|30.00|50.0%",
    "6|Garage|Mill|30.00|30.00|0.00|100.0%",
  ]);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Garage" })).toBeVisible();
  await page.goBack();
  await app.expectRows("Offsets", ["Total|||400.00|250.00|150.00"], "tfoot");
});

test("a long table scrolls under its header and totals, and keeps its place", async ({ app, page }) => {
  await app.load({ "debts.csv": ring(2000) });
  await app.openTab("Offsets");
  await expect(app.table("Offsets")).toHaveAttribute("aria-rowcount", "2002");
  await app.scroller("Offsets").hover();
  await page.mouse.wheel(0, 32 * 700);
  await expect.poll(() => topRow(page)).toBe(701);
  await expect(page.getByRole("row", { name: /^701 / })).toHaveAttribute("aria-rowindex", "702");
  await expect(page.getByRole("columnheader", { name: "Debtor" })).toBeInViewport();
  await expect(page.getByRole("cell", { name: "2,001,000.00" })).toBeInViewport();
  expect((await app.rows("Offsets")).length).toBeLessThan(50);
  await app.expectAccessible();

  await app.openTab("Enterprises");
  await app.openTab("Offsets");
  await expect.poll(() => topRow(page)).toBe(701);

  await page.getByRole("row", { name: /^703 / }).getByRole("button").last().click();
  await page.getByRole("menuitem", { name: /^Leave/ }).click();
  await app.expectFigures({ cleared: "0.00" });
  await app.settle();
  expect(await topRow(page)).toBe(701);

  await app.press(/^Amount$/);
  await expect.poll(() => topRow(page)).toBe(2000);

  // Even in the frame of a jump, before the worker can answer, there are rows and not blanks.
  await app.settle();
  const drawn = await app.scroller("Offsets").evaluate((scroller) => {
    scroller.scrollTo(0, 40_000);
    return new Promise((resolve) =>
      scroller.addEventListener("scroll", () => resolve(scroller.querySelector("tbody").textContent)),
    );
  });
  expect(drawn).toContain("Firm");
  await expect.poll(() => topRow(page)).toBe(750);
});

test("the keys scroll a table, or move the focus through its rows, and Tab leaves it", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": ring(2000) });
  await app.openTab("Offsets");
  await app.scroller("Offsets").press("ArrowDown");
  await expect.poll(() => topRow(page)).toBe(2);
  await page.keyboard.press("PageDown");
  await expect.poll(() => topRow(page)).toBeGreaterThan(10);
  await page.keyboard.press("Home");
  await expect.poll(() => topRow(page)).toBe(1);

  const debtor = (row: number) =>
    page
      .getByRole("row", { name: new RegExp(`^${row} `) })
      .getByRole("button")
      .first();
  await debtor(1).focus();
  for (const [key, row] of [
    ["ArrowDown", 2],
    ["End", 2000],
    ["ArrowUp", 1999],
    ["Home", 1],
  ] as const) {
    await page.keyboard.press(key);
    await expect(debtor(row)).toBeFocused();
    await expect(debtor(row)).toBeInViewport({ ratio: 1 });
  }
  for (let i = 0; i < 3; i++) await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Columns", exact: true })).toBeFocused();

  await debtor(1).hover();
  await debtor(1).focus();
  await page.mouse.wheel(0, 5000);
  await expect(app.scroller("Offsets")).toBeFocused();
});

test("columns are resized, hidden and reset, and a figure keeps its room", async ({ app, page }) => {
  await app.load({ "debts.csv": ring(3) });
  await app.openTab("Offsets");
  const header = (name: string) => page.getByRole("columnheader", { name, exact: true });
  const width = async (name: string) => (await header(name).boundingBox()).width;
  async function drag(name: string, by: number) {
    const { x, y, width } = await header(name).boundingBox();
    await page.mouse.move(x + width - 3, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + width - 3 + by, y + 10, { steps: 3 });
    await page.mouse.up();
  }
  await app.settle();
  const [debtor, creditor] = [await width("Debtor"), await width("Creditor")];
  await drag("Creditor", 60);
  await expect.poll(() => width("Creditor")).toBe(creditor + 60);
  expect(await width("Debtor")).toBe(debtor);
  await header("Creditor").getByRole("button").press("Shift+ArrowLeft");
  await expect.poll(() => width("Creditor")).toBe(creditor + 44);
  await drag("Amount", -300);
  expect(await width("Amount")).toBeGreaterThan(50);

  await app.press(/^Columns$/);
  await page.getByRole("menuitemcheckbox", { name: "Cleared", exact: true }).click();
  await app.expectAccessible();
  await page.keyboard.press("Escape");
  await app.openTab("Enterprises");
  await app.openTab("Offsets");
  await app.expectRows("Offsets", ["Total|||6.00|3.00"], "tfoot");

  await app.press("Columns (1 hidden)");
  await page.getByRole("menuitem", { name: "Reset the columns" }).click();
  await app.expectRows("Offsets", ["Total|||6.00|3.00|3.00"], "tfoot");
  await expect.poll(() => width("Creditor")).toBe(creditor);
});

test("the list of cycles follows the chosen one", async ({ app, page }) => {
  await app.load({
    "debts.csv": [...generateDebts({ family: "uniform", enterprises: 100, debts: 1000 })].join(""),
  });
  await app.openTab("Cycles");
  await expect(page.getByTestId("cycles-status")).toHaveAttribute("data-state", "complete");
  const chosen = page.locator("tr[aria-current]");
  await app.scroller("Cycles").press("End");
  await expect(chosen).toHaveCount(0);
  await app.press("Next cycle");
  await expect(chosen).toHaveAttribute("aria-rowindex", "3");
  for (let i = 0; i < 30; i++) await page.keyboard.press("ArrowRight");
  await expect(chosen).toHaveAttribute("aria-rowindex", "33");
  await expect(chosen).toBeInViewport({ ratio: 0.9 });
});

test("the debts outside the round are a view of Offsets, or of New debts where there are none", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": "debtor,creditor,amount,excluded\nA,B,5,\nB,A,5,\nC,A,7,in court\n" });
  const outside = [expect.stringMatching(/^3\|C\|A\|7\.00\|Excluded\|in court/)];
  await app.press("List");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Offsets");
  await app.expectRows("Outside the round", outside);
  await app.table("Outside the round").getByRole("button").last().click();
  await expect(page.getByRole("menuitem", { name: /^Correct/ })).toBeEnabled();
  await page.keyboard.press("Escape");
  await page.getByRole("radio", { name: "In the round" }).click();
  await expect(app.table("Offsets")).toBeVisible();

  await app.openTab("Overview");
  await app.choose("Way of clearing", "Redistribute the debts");
  await expect(page.getByRole("tab", { name: "New debts" })).toBeVisible();
  await app.press("List");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("New debts");
  await app.expectRows("Outside the round", outside);
});

test.describe("at 150% display scale", () => {
  test.use({ deviceScaleFactor: 1.5 });

  test("solves a million debts and reaches the last of them", async ({ app, page }) => {
    test.slow();
    await app.press("Test of speed");
    await page.getByRole("menuitem", { name: "100,000 enterprises, 1,000,000 debts" }).click();
    await expect(page.getByTestId("cleared")).toContainText("75.8%", { timeout: 120_000 });
    await app.openTab("Offsets");
    const scroller = app.scroller("Offsets");
    await scroller.press("End");
    await expect(page.getByText(/–1,000,000 of 1,000,000/)).toBeVisible();
    await expect(page.getByRole("cell", { name: "1000000", exact: true })).toBeInViewport({ ratio: 0.9 });

    // The scrollbar stands for all the rows, and the wheel still moves them one by one.
    await scroller.evaluate((each) => each.scrollTo(0, each.scrollHeight / 2));
    await expect.poll(async () => Math.abs((await topRow(page)) - 500_000)).toBeLessThan(100);
    const middle = await topRow(page);
    await scroller.hover();
    await page.mouse.wheel(0, 320);
    await expect.poll(() => topRow(page)).toBeGreaterThan(middle + 4);
    await page.waitForTimeout(500);
    expect(await topRow(page)).toBeLessThanOrEqual(middle + 10);
  });
});

test("the keyboard's focus follows into a sample, and back to the start", async ({ page, app }) => {
  await page.getByRole("button", { name: "Five-firm lesson" }).press("Enter");
  await page.getByRole("button", { name: "Skip the lesson" }).press("Enter");
  await app.expectFigures({ cleared: "250.00" });
  await expect(page.getByRole("heading", { name: "Clearing round" })).toBeFocused();
  for (const name of ["Fold the side panel", "Hide names", "Present", "Hand over"]) {
    await page.keyboard.press("Tab");
    await expect(page.getByRole("button", { name, exact: true })).toBeFocused();
  }
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Overview" })).toBeFocused();
  await page.getByRole("button", { name: "Start over" }).press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
});
