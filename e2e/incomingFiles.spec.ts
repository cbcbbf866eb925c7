import { expect, test } from "./support/app";
import { DEBTS } from "./support/rounds";

const MORE = "debtor,creditor,amount\nRail,Mine,5\n";

for (const [choice, total] of [
  ["Keep both", "215.00"],
  ["Replace the file", "5.00"],
  ["Close", "210.00"],
]) {
  test(`a loaded file's namesake is asked about: ${choice}`, async ({ app, page }) => {
    await app.load({ "debts.csv": DEBTS });
    await app.expectFigures({ total: "210.00" });
    await app.load({ "debts.csv": MORE });
    await page.getByRole("dialog").getByRole("button", { name: choice }).click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await app.expectFigures({ total });
  });
}

test("a user's own file is not mixed with a sample unasked", async ({ app, page }) => {
  await app.openSample(/Five-firm lesson/);
  await app.load({ "ours.csv": DEBTS });
  await expect(page.getByRole("dialog")).toContainText("A fictional sample is open");
  await app.expectAccessible();
  await app.press("Start a new round");
  await app.expectFigures({ total: "210.00" });
  await expect(page.getByText("Fictional", { exact: true })).toHaveCount(0);
});

test("a round's own remainders are known under any name", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.load({ "март.csv": await app.downloadResult("remaining-debts.csv") });
  await expect(page.getByRole("dialog")).toContainText("март.csv to the round that it came from");
  await app.press("Start a new round");
  await app.expectFigures({ total: "120.00" });
});
