import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";

const FILES = {
  "debts.csv": `debtor,creditor,amount,document
Tax,Heat,60,A-1
Heat,Mine,40,A-2
Mine,Tax,100,A-3
Farm,Mill,7,B-1
Mill,Farm,7,B-1
Mill,Mine,5,B-2`,
  "firms.csv": "enterprise,district\nTax,North\nHeat,North\nMine,South\nFarm,East\nMill,East",
};

const box = (page: Page, name: string) => page.getByRole("checkbox", { name: `Select ${name}`, exact: true });
const selected = (page: Page) => page.getByTestId("selected");
const undo = (page: Page) => page.getByRole("button", { name: /^Undo: / });

async function pick(page: Page, menu: string, item: string) {
  await page.getByRole("group", { name: "Selection" }).getByRole("button", { name: menu }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("debts are ticked, pasted, and left out as one what-if", async ({ app, page }) => {
  await app.load(FILES);
  await app.openTab("Offsets");
  await expect(app.table("Offsets").getByRole("row")).toHaveCount(8);
  await expect(page.getByRole("checkbox")).toHaveCount(0);
  await app.press(/^Select$/);
  await expect(page.getByRole("checkbox", { name: /^All that match.*: 6$/ })).toBeVisible();
  await box(page, "1").click();
  await box(page, "3").click({ modifiers: ["Shift"] });
  await expect(selected(page)).toHaveText("3 debts selected. Amount: 200.");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(box(page, "4")).toBeFocused();
  await expect(selected(page)).toHaveText("4 debts selected. Amount: 207.");
  await page.keyboard.press("Space");

  await pick(page, "Add", "A pasted list");
  await page.getByRole("textbox", { name: "Numbers" }).fill("Document\nb-2\nB-1\nZ-9\n");
  await expect(page.getByRole("group", { name: /^Not found/ })).toHaveText("Z-9");
  await expect(page.getByRole("group", { name: /^Fit several/ })).toHaveText("B-1");
  await app.expectAccessible();
  await app.press("Add to the selection");
  await expect(selected(page)).toHaveText("4 debts selected. Amount: 205.");
  await app.expectAccessible();

  await pick(page, "What if…", "Leave them out");
  await app.expectFigures({ cleared: "14.00" });
  await app.expectSaving("saved");
  await page.reload();
  await expect(undo(page)).toHaveAccessibleName("Undo: Without 4 debts: A-1 and 3 more");
  await app.press("Show the list");
  await expect(selected(page)).toHaveText("4 debts selected. Amount: 205. Outside the round: 4.");
  await undo(page).click();
  await app.expectFigures({ cleared: "134.00" });
});

test("a group and a name take part alone, and new files end the selection", async ({ app, page }) => {
  await app.load(FILES);
  await app.openTab("Enterprises");
  await app.press(/^Select$/);
  await pick(page, "Add", "A group");
  await page.getByRole("option", { name: "North" }).click();
  await app.press("Add to the selection");
  await box(page, "Mine").click();
  await expect(selected(page)).toHaveText("3 enterprises selected. Debts: 200. Claims: 205.");
  await page.getByText("Only selected").click();
  await expect(app.table("Enterprises").locator("tbody tr")).toHaveCount(3);
  await pick(page, "What if…", "Only these take part");
  await app.expectFigures({ cleared: "120.00" });
  await expect(undo(page)).toHaveAccessibleName("Undo: Only 3 enterprises: Tax and 2 more");

  await app.press("Show the list");
  await expect(selected(page)).toContainText("3 enterprises");
  await app.load({ "more.csv": "debtor,creditor,amount\nPort,Rail,9" });
  await expect(selected(page)).toHaveCount(0);
});

test("with names hidden, a list is pasted by its labels, and one of it is brought back", async ({
  app,
  page,
}) => {
  await app.load(FILES);
  await app.openTab("Enterprises");
  await app.press("Hide names");
  await app.press(/^Select$/);
  await pick(page, "Add", "A pasted list");
  await page.getByRole("textbox", { name: "Tax ids or names" }).fill("Enterprise 4\nEnterprise 5\nTax");
  await expect(page.getByRole("group", { name: /^Not found/ })).toHaveText("Tax");
  await app.press("Add to the selection");
  await pick(page, "What if…", "Leave them out");
  await expect(undo(page)).toHaveAccessibleName("Undo: Without 2 enterprises: Enterprise 5; Enterprise 4");

  await app.table("Enterprises").getByText("Enterprise 5").click();
  await app.press("Bring back");
  await expect(undo(page)).toHaveAccessibleName("Undo: Without 1 enterprise: Enterprise 4");
  await app.press("Show names");
  await expect(undo(page)).toHaveAccessibleName("Undo: Without 1 enterprise: Mill");
});
