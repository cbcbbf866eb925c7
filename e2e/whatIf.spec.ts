import { expect, test } from "./support/app";
import { DEBTS } from "./support/rounds";

test("leaves out an enterprise, shows whose figures moved, and undoes it", async ({ app, page }) => {
  await app.openSample("Five-firm lesson");
  await app.openTab("Enterprises");
  await app.press("Garage");
  await app.press("Leave out of the round");
  await app.expectFigures({ cleared: "160.00", total: "400.00", remaining: "240.00" });
  await expect(page.getByText("4 enterprises · 4 debts")).toBeVisible();
  await app.expectSaving("saved");
  await page.reload();
  await expect(page.getByTestId("what-if")).toContainText("90 less debt is cleared");
  await expect(page.getByTestId("what-if")).toContainText("2 debts that are left out, 90");

  await app.press("Whose figures moved");
  await app.expectRows("Whose figures moved", [
    "Mill|Clears less|70.00|40.00|-30.00|-30.00",
    "Farm|Clears less|70.00|40.00|-30.00|-30.00",
    "Garage|Left out|30.00|0.00|-30.00|-30.00",
  ]);
  await app.expectAccessible();
  await app.press("Undo: Without Garage");
  await app.expectFigures({ cleared: "250.00", total: "400.00" });
  await expect(page.getByRole("tab", { name: "Changes" })).toBeHidden();
});

test("changes a debt's priority, then leaves a disputed debt out", async ({ app, page }) => {
  await app.load({ "debts.csv": `${DEBTS}Mine,Rail,20\n` });
  await app.openTab("Offsets");
  await app.press("Debt 4: actions");
  await page.getByRole("menuitem", { name: "Change its priority" }).click();
  await app.enter("Priority", "high");
  await expect(page.getByRole("dialog")).toContainText("Enter a number");
  await app.expectAccessible();
  await app.enter("Priority", "5");
  await app.expectFigures({ cleared: "70.00" });

  await app.settle();
  await app.press("Debt 1: actions");
  await page.getByRole("menuitem", { name: "Leave this debt out" }).click();
  await app.expectRows("Offsets", [
    "2|Plant|Rail|80.00|0.00|80.00|0.0%|1",
    "3|Rail|Mine|30.00|20.00|10.00|66.7%|1",
    "4|Mine|Rail|20.00|20.00|0.00|100.0%|5",
  ]);
  await app.press("Undo all");
  await app.expectFigures({ cleared: "90.00", total: "230.00" });
});

test("grants an enterprise credit, and keeps the edit when files are added", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.openTab("Enterprises");
  await app.press("Mine");
  await app.press("Credit limit");
  await page.getByRole("textbox", { name: "Credit limit" }).fill("25");
  await app.press("Solve again");
  await app.expectFigures({ cleared: "140.00", borrowed: "25.00" });
  await expect(page.getByTestId("own-borrowed")).toHaveText("25");

  await app.load({ "debts.csv": "debtor,creditor,amount\nPlant,Rail,9\nMine,Plant,9\n" });
  await app.press("Replace the file");
  await app.expectFigures({ cleared: "18.00", borrowed: "9.00" });
  await app.load({ "debts.csv": "debtor,creditor,amount\nPlant,Rail,9\n" });
  await app.press("Replace the file");
  await expect(page.getByText("Does not apply")).toBeVisible();
});
