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
  await expect(page.getByText(new RegExp(`^1–\\d+ of ${count}$`))).toBeVisible();
});

test.describe("the lesson", () => {
  const sentence = (page) => page.getByTestId("lesson-sentence");
  const balances = (page) => page.getByRole("img", { name: "The cycle drawn as a ring" }).locator("text");

  test("opens on its cycle, clears it step by step, and leads on to the result", async ({ app, page }) => {
    await app.press("Five-firm lesson");
    await expect(sentence(page)).toContainText("Four firms owe one another in a cycle");
    await expect(balances(page)).toHaveText(["100", "80", "40", "90"]);
    await app.expectAccessible();

    for (const [words, left] of [
      ["The smallest debt in the cycle is 40", "100 80 40 90"],
      ["Mill owes Farm 60 instead of 100.", "60 80 40 90"],
      ["Farm owes Power Station 40 instead of 80.", "60 40 40 90"],
      ["Power Station owes Bakery nothing.", "60 40 0 90"],
      ["Bakery owes Mill 50 instead of 90.", "60 40 0 50"],
      ["Debts of 160 are gone", "60 40 0 50"],
      ["a second cycle, and its smallest debt is 30.", "60 60 30"],
      ["clears 90 more.", "30 30 0"],
      ["Of 400, only 150 is left", "30 30 0"],
    ]) {
      await app.press("Next");
      await expect(sentence(page)).toContainText(words);
      await expect(balances(page)).toHaveText(left.split(" "));
    }
    expect((await app.rows("Who owes whom")).at(-1)).toBe("Total|400|250|150");
    await app.expectAccessible();

    await app.press("See the whole result");
    await app.expectFigures({ total: "400.00", cleared: "250.00" });
  });

  test("follows the arrow keys, and keeps its step in another language", async ({ app, page }) => {
    await app.press("Five-firm lesson");
    await expect(sentence(page)).toBeVisible();
    for (const key of ["Left", "Right", "Right", "Left"]) await page.keyboard.press(`Arrow${key}`);
    await page.getByRole("radio", { name: "RU" }).click();
    await expect(sentence(page)).toContainText("Наименьший долг в этом цикле — 40");
  });

  test("gives way to a user's own files, even if they hold the same debts", async ({ app, page }) => {
    await app.press("Five-firm lesson");
    await expect(sentence(page)).toBeVisible();
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      const debts = "debtor,creditor,amount\nA,B,90\nB,C,100\nC,D,80\nD,A,40\nC,E,60\nE,B,30\n";
      clipboardData.setData("text/plain", debts);
      document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    });
    await app.press("Start a new round");
    await app.expectFigures({ total: "400.00", cleared: "250.00" });
    await expect(page.getByTestId("skip-lesson")).toHaveCount(0);
  });
});
