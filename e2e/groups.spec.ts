import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";

const FILES = {
  "debts.csv":
    "debtor,creditor,amount\nTax,Heat,60\nHeat,Mine,40\nMine,Tax,100\nSchool,Heat,10\nFarm,Mine,7\n",
  "firms.csv":
    "enterprise,district,industry\nTax,North,Budget\nSchool,South,Budget\nHeat,North,Utilities\nMine,South,Mining\n",
};

const answer = (page: Page) => page.getByRole("status", { name: "What the plan does for the chosen groups" });
const tick = (page: Page, name: string) => page.getByRole("checkbox", { name, exact: true }).click();

test("two clicks tell what the plan does for the budget and the utilities", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.openSample(/3,000/);
  await page.getByRole("button", { name: "Budget", exact: true }).click();
  await expect(page.getByRole("checkbox", { name: "Utilities" })).toBeInViewport();
  await tick(page, "Utilities");
  await expect(answer(page)).toContainText(
    /Budget\. Debts fall from [\d.]+M to .*Utilities\. Debts fall from .*Together they are freed of [\d.]+M/,
  );
  await expect(answer(page)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("region", { name: "What credit buys" })).toContainText("Whole round");
  await expect(page.getByRole("region", { name: "Who gains most" })).not.toContainText("Quarry");
});

test("a cell opens its debts, and the filter is cleared in one click", async ({ app, page }) => {
  await app.load(FILES);
  const cell = page.getByRole("button", { name: "South → North: 110 before, 40 cleared, 70 after" });
  await cell.hover();
  await expect(page.getByTestId("matrix-reading")).toContainText("110 before");
  await app.expectAccessible();
  await page.getByRole("button", { name: /^North → North/ }).press("ArrowDown");
  await expect(cell).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("filter")).toHaveText("Only: South → North");
  const parties = async () => (await app.rows("Offsets")).map((row) => row.split("|").slice(1, 3).join());
  await expect.poll(parties).toEqual(["Mine,Tax", "School,Heat"]);
  expect((await app.rows("Offsets", "tfoot"))[0]).toContain("110.00");
  await app.press("Show all groups");
  await expect.poll(parties).toHaveLength(5);

  await app.press("All groups");
  await page.getByRole("option", { name: "Not stated" }).click();
  await app.expectAccessible();
  await page.keyboard.press("Escape");
  await expect.poll(parties).toEqual(["Farm,Mine"]);
});

test("a group is left out by one edit, which outlasts a reload with the grouping", async ({ app, page }) => {
  await app.load(FILES);
  await app.choose("Group by", "industry");
  await tick(page, "Utilities");
  await app.press("What if…");
  await page.getByRole("menuitem", { name: "Leave them out" }).click();
  await app.expectFigures({ cleared: "0.00", total: "217.00" });
  await expect(answer(page)).toContainText("Debts stay at 40");
  await app.expectAccessible();

  await app.expectSaving("saved");
  await page.reload();
  await app.expectRows("Groups: industry", ["Whole round|217.0|217.0|217.0|217.0|0.0%"], "tfoot");
  const { text } = await app.download(() => app.press("groups.csv"));
  expect(text).toContain("Budget,Utilities,70.00,0.00,70.00");
  await app.press(/Undo.*Without the group “industry: Utilities”/);
  await app.expectFigures({ cleared: "120.00" });
});

test("many groups are folded into a row that opens, and a small round has none", async ({ app, page }) => {
  await app.load({ "debts.csv": FILES["debts.csv"] });
  await expect(page.getByRole("region", { name: "Who gains most" })).toBeVisible();
  await expect(page.getByTestId("filter")).toHaveCount(0);
  await app.startOver();

  const pairs = Array.from({ length: 60 }, (_, i) => `A${i},B${i},${100 - i}\nB${i},A${i},5`);
  await app.load({ "debts.csv": ["debtor,creditor,amount", ...pairs].join("\n") });
  const rows = () => app.rows("Groups: Trading community");
  await expect.poll(rows).toHaveLength(13);
  await app.press(/^48 other groups\. Show/);
  await expect.poll(rows).toHaveLength(60);
});
