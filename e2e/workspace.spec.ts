import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";
import { DEBTS } from "./support/rounds";

const NETWORK = "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 3 1\n";

const names = (page: Page, dialog: string) =>
  page
    .getByRole("dialog", { name: dialog })
    .getByRole("group")
    .locator("button[aria-label]")
    .evaluateAll((buttons) => buttons.map((button) => button.getAttribute("aria-label")));

test.describe("handing over", () => {
  test("offers what each state allows, and returns the focus", async ({ app, page }) => {
    await app.load({ "debts.csv": "debtor,creditor,amount,minimum\nMine,Plant,100,50\nPlant,Mine,30,\n" });
    await expect(page.getByTestId("infeasible")).toBeVisible();
    await app.press("Hand over");
    await expect.poll(() => names(page, "Hand over")).toEqual(["Project file"]);
    await page.keyboard.press("Escape");

    await app.enter("Credit pool", "20");
    await app.expectFigures({ borrowed: "20.00" });
    await app.handOver("Agreement");
    await expect(page.getByRole("radio", { name: "Agreement" })).toBeChecked();
    await page.keyboard.press("Escape");
    await expect(page.getByRole("button", { name: "Hand over" })).toBeFocused();

    await app.handOver("Issue plan");
    await app.press("Issue edition 1");
    await app.expectFigures({ edition: "1" });
    await app.enter("Credit pool", "30");
    await app.expectFigures({ edition: "what-if" });
    const back = await app.handOverAction("Back to the issued plan");
    await expect(page.getByRole("dialog")).toContainText("show the what-if, not edition 1");
    await app.expectAccessible();
    await back.click();
    await app.expectFigures({ edition: "1" });
    await app.handOver("Amend…");
    await expect(page.getByRole("dialog")).toContainText("Amend the plan: edition 2");
  });

  test("a bare network has only its files, and only it has its way of clearing", async ({ app, page }) => {
    const bare = page.getByRole("option", { name: "Bare network flow" });
    await app.load({ "debts.csv": DEBTS });
    await app.expectFigures({ cleared: "90.00" });
    await app.press("Way of clearing");
    await expect(page.getByRole("option", { name: "Barter alone" })).toBeVisible();
    await expect(bare).toHaveCount(0);
    await page.keyboard.press("Escape");

    await app.startOver();
    await app.load({ "network.min": NETWORK });
    await app.expectFigures({ objective: "3" });
    await app.choose("Way of clearing", "Bare network flow");
    await app.press("Hand over");
    await expect
      .poll(() => names(page, "Hand over"))
      .toEqual(["results.xlsx", "flows.csv", "Project file", "Certified plan"]);
  });
});

test.describe("the side panel", () => {
  test.use({ viewport: { width: 1366, height: 650 } });

  test("does not scroll on the region sample, in either language", async ({ app, page }) => {
    const overflow = () =>
      page.getByRole("complementary").evaluate((panel) => panel.scrollHeight - panel.clientHeight);
    await app.openSample(/small region/);
    for (const [language, more] of [
      ["EN", "More settings"],
      ["RU", "Ещё настройки"],
    ]) {
      await page.getByRole("radio", { name: language, exact: true }).click();
      await expect(page.getByRole("button", { name: more, expanded: false })).toBeVisible();
      expect(await overflow(), language).toBe(0);
      await app.press(more);
      expect(await overflow(), `${language}, with every setting`).toBe(0);
      await app.press(more);
    }
  });

  test("explains a setting on request, and counts the folded ones that are changed", async ({
    app,
    page,
  }) => {
    const explanation = page.getByText("Money to lend wherever it clears the most.");
    const help = page.getByRole("button", { name: "Help: Credit pool" });
    await app.load({ "debts.csv": DEBTS });
    await app.expectFigures({ cleared: "90.00" });
    await expect(explanation).toBeHidden();
    await help.press("Enter");
    await expect(explanation).toBeVisible();
    await app.expectAccessible();
    await page.keyboard.press("Escape");
    await expect(help).toBeFocused();

    await app.showMoreSettings();
    await page.getByRole("switch", { name: "Even shares" }).press("Space");
    await app.expectFigures({ "tie-rule": "any" });
    await expect(page.getByRole("complementary")).toContainText("1 changed");
  });
});

test("a question shows only the control that answers it, and the others on request", async ({
  app,
  page,
}) => {
  const lists = page.getByRole("dialog").locator("[aria-haspopup=listbox]");
  await app.load({ "debts.csv": "debtor;creditor;amount\nA;B;1,250\nB;A;3,000\n" });
  await expect(page.getByRole("row", { name: /^2 / })).toContainText("1,250");
  await expect(lists).toHaveCount(0);
  await app.expectAccessible();
  await app.press("Point: 12.50");
  await expect(lists, "the answer can be taken back").toHaveText(["Point: 12.50"]);
  await app.press("Other settings");
  await expect(lists).toContainText(["Debts", "UTF-8", "Semicolon", "Line 1", "Point: 12.50", "debtor"]);
  await app.press("Cancel");

  await app.load({ "deals.csv": "Who,Whom,How much\nMill,Farm,100\n" });
  await expect(page.getByRole("dialog")).toContainText("Choose what each column holds");
  await expect(page.getByRole("dialog").locator("thead [aria-haspopup=listbox]")).toHaveCount(3);
  await expect(page.getByRole("button", { name: "Encoding" })).toHaveCount(0);
});

test("a reload returns to the tab that was open, and another round starts at the first", async ({
  app,
  page,
}) => {
  const open = page.getByRole("tab", { selected: true });
  await app.load({ "debts.csv": DEBTS });
  await app.openTab("Offsets");
  await app.expectSaving("saved");
  const { name, bytes } = await app.save("Project file");
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(open).toHaveText("Offsets");
  }

  await app.load({ [name]: bytes });
  await expect(open).toHaveText("Overview");
  await app.openTab("Data");
  await app.startOver();
  await page.reload();
  await app.load({ "other.csv": DEBTS });
  await expect(open).toHaveText("Overview");
});
