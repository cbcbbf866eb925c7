import { formatUnits } from "../src/ledger/money";
import { generateDebts } from "../src/samples/generator";
import { expect, test } from "./support/app";
import { expectArrows } from "./support/network";

const steps = (page) => page.getByRole("list", { name: "The cycle step by step" }).locator("p");

test("a cycle is told in words, reached from the keyboard, and highlighted in the network", async ({
  app,
  page,
}) => {
  await app.openSample(/five/i);
  await app.openTab("Cycles");
  await app.expectRows("Cycles", [
    "2|Mill → Farm → Power Station → Bakery|4|40.00",
    "1|Mill → Farm → Garage|3|30.00",
  ]);
  await expect(page.getByText("4 steps of 40, clearing 160 of debt")).toBeVisible();
  await app.expectAccessible();

  await page.getByRole("button", { name: "Next cycle" }).focus();
  await page.keyboard.press("ArrowRight");
  await expect(steps(page)).toHaveText([
    "Mill owes 100 to Farm Cleared here: 30; in other cycles: 40. Left: 30.",
    "Farm owes 60 to Garage Cleared here: 30. Left: 30.",
    "Garage owes 30 to Mill Cleared here: 30. Nothing is left.",
  ]);

  await app.press("In the network");
  await expectArrows(page, ["setoff Mill>Farm 30", "setoff Farm>Garage 30", "setoff Garage>Mill 30"]);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Cycle 1" })).toBeVisible();
});

test("cycles run through loans and goods, and are filtered and downloaded", async ({ app, page }) => {
  await app.load({
    "debts.csv": "debtor,creditor,amount\nA,B,30\nB,C,30\nF,G,7\n",
    "enterprises.csv": "enterprise,credit_limit\nA,20\n",
    "goods.csv": "enterprise,good,supply,demand\nF,coal,7,\nG,coal,,7\n",
  });
  await app.openTab("Cycles");
  await expect(steps(page)).toHaveText([
    "The bank lends 20 to A",
    /^A owes 30 to B/,
    /^B owes 30 to C/,
    "C keeps 20 in cash",
  ]);
  await app.choose("All rows", "With goods");
  await expect(steps(page)).toHaveText([/^F owes 7 to G/, "G receives goods worth 7 from F: coal"]);
  await app.choose("With goods", "All rows");

  await page.getByRole("combobox", { name: "Through an enterprise" }).fill("c");
  await page.getByRole("option", { name: "C", exact: true }).click();
  await app.expectRows("Cycles", ["1|Bank → A → B → C|4|20.00"]);

  const { text } = await app.download(() => app.press("cycles.csv"));
  expect(text.trim().split("\n").slice(-2)).toEqual(["2,1,debt,F,G,7.00,3", "2,2,delivery,G,F,7.00,coal"]);
});

test("a plan with nothing to set off says so", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nA,B,30\n" });
  await app.openTab("Cycles");
  await expect(page.getByText("This plan has no cycles")).toBeVisible();
});

test("many cycles arrive in the background, and the file adds up to the headline", async ({ app, page }) => {
  await app.load({
    "debts.csv": [...generateDebts({ family: "uniform", enterprises: 10_000, debts: 100_000 })].join(""),
  });
  await app.openTab("Cycles");
  const { text } = await app.download(() => app.press("cycles.csv"));
  const rows = text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  const cents = rows.reduce((sum, row) => sum + Number(row[5].replace(".", "")), 0);
  await app.expectFigures({ cleared: formatUnits(cents, 2) });
  const count = Number(rows.at(-1)[0]).toLocaleString("en");
  await expect(page.getByTestId("cycles-status")).toContainText(`${count} cycles add up to the whole plan`);
  await expect(page.getByText(`1–50 of ${count}`)).toBeVisible();
});
