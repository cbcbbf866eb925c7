import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";
import { cycleLabels } from "./support/network";

const LAPTOP = { width: 1366, height: 650 };
const SMALL = [
  { width: 820, height: 1180 },
  { width: 390, height: 844 },
  { width: 1366, height: 500 },
];

/** The rows that are on the screen from top to bottom, with nothing over them. */
const rowsInSight = (page: Page) =>
  page.locator("tbody tr").evaluateAll(
    (rows) =>
      rows.filter((row) => {
        const { left, top, bottom } = row.getBoundingClientRect();
        return [top + 2, bottom - 2].every((y) => row.contains(document.elementFromPoint(left + 20, y)));
      }).length,
  );

/** What scrolls inside something that scrolls too, and whether the page is wider than the window. A long table may. */
const scrollingFaults = (page: Page) =>
  page.evaluate(() => {
    const root = document.documentElement;
    const scrolling = [root, ...document.querySelectorAll("main *")].filter(
      (each) =>
        each.scrollHeight > each.clientHeight + 1 &&
        (each === root || getComputedStyle(each).overflowY === "auto"),
    );
    const nested = scrolling.filter(
      (inner) =>
        !inner.matches("[data-long]") && scrolling.some((outer) => outer !== inner && outer.contains(inner)),
    );
    return [
      ...nested.map(({ className }) => className),
      ...(root.scrollWidth > innerWidth ? ["too wide"] : []),
    ];
  });

test("a small laptop shows ten rows, the legend and the main figure, and the side panel folds", async ({
  app,
  page,
}) => {
  await page.setViewportSize(LAPTOP);
  await app.openSample(/region/i);
  for (const tab of ["Cycles", "Offsets", "Barter", "Enterprises"]) {
    await app.openTab(tab);
    await expect.poll(() => rowsInSight(page), { message: tab }).toBeGreaterThanOrEqual(10);
    await expect(page.getByTestId("cleared")).toBeInViewport({ ratio: 1 });
    expect(await scrollingFaults(page)).toEqual([]);
  }
  await app.openTab("Network");
  await expect(page.getByRole("group", { name: /Legend/ })).toBeInViewport({ ratio: 1 });

  await app.press("Fold the side panel");
  await expect(page.getByRole("complementary")).toBeHidden();
  await app.expectAccessible();
  await app.press("Show the side panel");
  await expect(page.getByRole("textbox", { name: "Credit pool" })).toBeVisible();
});

test("in small windows the result comes first, and one thing scrolls at a time", async ({ app, page }) => {
  await app.openSample(/region/i);
  for (const size of SMALL) {
    await page.setViewportSize(size);
    for (const tab of await page.getByRole("tab").allTextContents()) {
      await app.openTab(tab);
      await app.settle();
      await expect.poll(() => scrollingFaults(page), { message: `${tab} at ${size.width}` }).toEqual([]);
    }
  }
  await page.setViewportSize(SMALL[1]);
  await app.openTab("Overview");
  await expect(page.getByTestId("cleared")).toBeInViewport({ ratio: 1 });
  await app.press("Settings");
  await app.enter("Credit pool", "0");
  await app.expectAccessible();
  await app.press("Back to the result");
  await app.expectFigures({ borrowed: "5000000.00" });
});

test("no figure is cut at any width, the parties stay, and the other columns are a click away", async ({
  app,
  page,
}) => {
  await page.setViewportSize(LAPTOP);
  await app.openSample(/region/i);
  await app.openTab("Offsets");
  /** For each cell of the totals and of a row: whether its text is wholly in sight, partly, or not at all. */
  const sight = () =>
    page.locator(":is(tfoot tr, tbody tr:first-child) td:not(:last-child, :empty)").evaluateAll((cells) =>
      cells.map((cell) => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        const { left, right, top, height } = range.getBoundingClientRect();
        const ends = [left + 1, right - 1].filter((x) =>
          cell.contains(document.elementFromPoint(x, top + height / 2)),
        );
        return ends.length / 2;
      }),
    );
  await expect(app.table("Offsets")).toBeVisible();
  for (let width = 1000; width < 1300; width += 37) {
    await page.setViewportSize({ ...LAPTOP, width });
    await expect.poll(sight).not.toContain(0.5);
  }
  expect((await sight()).at(-1)).toBe(0);

  await app.scroller("Offsets").evaluate((scroller) => scroller.scrollBy(scroller.scrollWidth / 7, 0));
  await expect.poll(sight).not.toContain(0.5);
  const more = page.getByRole("button", { name: "More columns" });
  await expect(async () => {
    await more.click({ timeout: 500 }).catch(() => undefined);
    await expect(more).toBeDisabled({ timeout: 500 });
  }).toPass();
  await expect.poll(async () => (await sight()).at(-1)).toBe(1);
  expect(await sight()).not.toContain(0.5);
  expect((await sight()).slice(0, 3)).toEqual([1, 1, 1]);
  await app.expectAccessible();
});

test("a list that the chosen enterprise leaves empty says so, and leads back to all", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nA,B,5\nB,A,5\nC,A,7\n" });
  await app.openTab("Enterprises");
  await page.getByRole("button", { name: "C", exact: true }).click();
  await app.openTab("Offsets");
  await expect(page.getByRole("button", { name: "Only C: show all" })).toHaveText("Only C");
  await app.openTab("Cycles");
  await app.press("Show all enterprises");
  await app.expectRows("Cycles", ["1|A → B|2|5.00"]);
});

test("three decimals line up and are set smaller, and a pool past the limit is said to be cut", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nA,B,683986.0000\nB,A,9948.6410\n" });
  await expect(page.getByTestId("total")).toHaveText("693,934.641");
  await app.openTab("Enterprises");
  await page.getByRole("button", { name: "A", exact: true }).click();
  await expect(page.getByTestId("owes-before")).toHaveText("683,986.000");
  const sizes = await page
    .getByTestId("owes-after")
    .locator("*")
    .evaluateAll((parts) => parts.map((part) => parseFloat(getComputedStyle(part).fontSize)));
  expect(sizes[1]).toBeLessThan(0.8 * sizes[0]);

  await app.enter("Credit pool", "99999999999999999");
  await expect(page.getByText("Only 9,007,199,254,740.991 of this pool is counted")).toBeVisible();
});

test("every enterprise of a highlighted cycle is named, and no label covers another", async ({
  app,
  page,
}) => {
  await page.setViewportSize(LAPTOP);
  await app.openSample(/region/i);
  for (const row of [3, 9, 10]) {
    await app.openTab("Cycles");
    await page.locator("tbody tr").nth(row).click();
    await app.press("In the network");
    await expect.poll(() => cycleLabels(page)).toEqual({ unnamed: [], covered: [] });
  }
});

test("long names and documents still leave ten rows, and no number is cut", async ({ app, page }) => {
  await page.setViewportSize(LAPTOP);
  const name = (i) =>
    `Общество с ограниченной ответственностью «Комбинат хлебопродуктов и кормов номер ${i % 20}»`;
  const rows = Array.from(
    { length: 20 },
    (_, i) => `${name(i)},${name(i + 1)},${1e7 + i},Счёт-фактура № СФЖ-2026/7000${i}`,
  );
  await app.load({ "debts.csv": ["debtor,creditor,amount,document", ...rows].join("\n") });
  await expect(
    page
      .getByRole("tabpanel")
      .getByTitle(/^Общество/)
      .first(),
  ).toHaveText(/^ООО «Комбинат/);
  await app.openTab("Offsets");
  await expect.poll(() => rowsInSight(page)).toBeGreaterThanOrEqual(10);
  await expect(page.locator("tbody td").nth(1)).toHaveText(/^ООО «Комбинат/);
  const invoice = page.getByText("СФЖ-2026/70000");
  expect(await invoice.evaluate((text) => text.scrollHeight - text.clientHeight)).toBeLessThan(2);
});
