import { expect, test } from "./support/app";
import { expectArrows } from "./support/network";

const CHAIN = "debtor,creditor,amount\nMine,Plant,50\nPlant,Rail,50\nRail,Port,50\nFarm,Mine,4\n";
const TWINS =
  "id,debtor,creditor,amount\na,Mill,East,100\nb,Mill,West,100\nc,East,Depot,100\nd,West,Depot,100\ne,Depot,Mill,100\n";
const EXPOSURE = "Who borrows, and against what";

test("the lender sees its cover, refuses a borrower, and lends against claims", async ({ app, page }) => {
  await app.load({ "debts.csv": CHAIN, "firms.csv": "enterprise,pool_limit\nFarm,0\n" });
  await app.enter("Credit pool", "10");
  await app.openTab("Loans");
  await page.getByRole("radio", { name: /repaid/ }).click();
  await app.expectRows(EXPOSURE, ["Mine|10.00|4.00|Farm: 4|6.00|50.00"]);
  await expect(page.getByTestId("uncovered")).toContainText("cover 4 of the 10 lent: 40.0%");
  await expect(page.getByTestId("uncovered")).toContainText("All of it goes to Mine.");
  await app.expectRows("Open and secured lending", [
    "Open lending This plan|30.00|10.00|6.00|3.00",
    "Secured lending|24.00|10.00|0.00|2.40",
  ]);
  await app.expectAccessible();

  await app.press("Secured lending");
  await app.expectFigures({ cleared: "24.00", uncovered: "0" });
  await app.showMoreSettings();
  await expect(page.getByRole("checkbox", { name: "Secured lending" })).toBeChecked();
  await app.settle();
  await app.press("Do not lend to Mine");
  await app.expectRows(EXPOSURE, ["Plant|10.00|50.00|Mine: 50|0.00|50.00"]);
  await app.openTab("Overview");
  await expect(page.getByTestId("curve-legend")).toHaveText("Secured lendingOpen lending");
});

test("credit terms are tried as what-ifs, and own funds are not borrowed", async ({ app, page }) => {
  await app.load({ "debts.csv": CHAIN });
  await app.enter("Credit pool", "4");
  await app.openTab("Enterprises");
  await app.press("Mine");
  await app.press("Credit limits");
  await page.getByRole("textbox", { name: "Own funds" }).fill("20");
  await app.expectAccessible();
  await app.press("Solve again");
  await app.expectFigures({ cleared: "76.00", borrowed: "4.00", ownFunds: "20.00", gain: "4" });
  await app.expectSaving("saved");
  await page.reload();
  await app.expectFigures({ ownFunds: "20.00" });
});

test("a loan is a chain, with no arrow back to the bank", async ({ app, page }) => {
  await app.load({ "debts.csv": CHAIN.replace("Farm,Mine,4\n", "") });
  await app.enter("Credit pool", "10");
  await app.openTab("Cycles");
  await expect(page.getByRole("heading", { name: "Chain 1" })).toBeVisible();
  await app.press("In the network");
  await expectArrows(page, [
    "loan Bank>Mine 10",
    "setoff Mine>Plant 10",
    "setoff Plant>Rail 10",
    "setoff Rail>Port 10",
  ]);
  await expect(page.getByText("Keeps the cash")).toBeVisible();
});

test("a director learns that his debt lost a tie, and puts it first", async ({ app, page }) => {
  await app.load({ "debts.csv": TWINS });
  await app.openTab("Offsets");
  await expect(page.getByRole("button", { name: /^Why is debt/ })).toHaveCount(4);
  await app.press("Why is debt c not cleared?");
  await expect(page.getByTestId("why")).toContainText("shares are kept even");
  await expect(page.getByTestId("put-first")).toContainText("50 more, and the round would clear no less");
  await expectArrows(page, [
    "asked East>Depot 50",
    "less West>Depot −",
    "less Mill>West −",
    "more Mill>East +",
  ]);
  await app.expectAccessible();
  await app.press("Put it first");
  await expect.poll(() => app.downloadResult("offsets.csv")).toContain("c,East,Depot,100.00,100.00,0.00");

  await app.openTab("Enterprises");
  await app.press("West");
  await page.getByRole("button", { name: "Why?", exact: true }).click();
  await expect(page.getByTestId("why")).toHaveAttribute("data-value", "outweighed");
});

test("a tie tells how much comes free when putting the debt first would cost more", async ({ app, page }) => {
  await app.load({ "debts.csv": `${TWINS}f,Mill,Farm,60\ng,Farm,Port,60\nh,Port,Depot,60\n` });
  await app.openTab("Offsets");
  await app.press("Why is debt c not cleared?");
  await expect(page.getByTestId("why")).toHaveAttribute("data-value", "tie");
  await expect(page.getByTestId("put-first")).toHaveText(
    "If it is put first, it would get 80 more, and the round would clear 60 less in all. " +
      "The first 20 could be settled at no loss.",
  );
});

test("a suggested purchase is tried, and cannot be issued", async ({ app, page }) => {
  await app.load({ "debts.csv": CHAIN, "goods.csv": "enterprise,good,supply\nMine,coal,5\n" });
  await expect(
    page.getByText(
      "If Port bought goods or services for 50 from Mine, another 150 of debt would be cleared.",
    ),
  ).toContainText("The seller offers: coal.");
  await app.press("Try it: Port buys from Mine");
  await app.expectFigures({ cleared: "150.00" });
  await expect(page.getByTestId("what-if")).toContainText("150 more debt is cleared");
  await expect(page.getByTestId("trial-purchase")).toContainText("a purchase that nobody has made");
  expect(await app.downloadResult("offsets.csv")).toContain("what-if,Port,Mine,50.00,50.00,0.00");
  expect(await app.downloadResult("remaining-debts.csv")).toMatch(/^[^\n]*\n4,Farm,Mine,4.00\n$/);
  await expect(await app.handOverAction("Issue plan")).toBeDisabled();
  await expect(page.getByRole("button", { name: "Certified plan" })).toBeDisabled();
  await page.keyboard.press("Escape");
  await app.handOver("Statements");
  await expect(page.frameLocator("iframe").first().getByText("imagined purchase").first()).toBeVisible();
  await app.press("Close");
  await app.press("Undo the purchase");
  await app.expectFigures({ cleared: "0.00" });
});

test("stuck debt is traced to its start, and drawn", async ({ app, page }) => {
  await app.load({ "debts.csv": CHAIN });
  await expect(page.getByRole("region", { name: "Stuck debt" }).getByRole("listitem")).toHaveText([
    "Mine≈ 138Lacks 46",
    "Farm≈ 16Lacks 4",
  ]);
  await page.getByRole("radio", { name: "Ends" }).click();
  await app.press("Show what remains");
  await expect(page.getByRole("radio", { name: "After" })).toBeChecked();
});

test("the barter view names its goods, whatever cycle was seen before", async ({ app, page }) => {
  await app.load({
    "debts.csv": CHAIN,
    "goods.csv": "enterprise,good,supply,demand\nMine,coal,5,\nPort,coal,,9\n",
  });
  await app.openTab("Cycles");
  await app.press("In the network");
  await page.getByRole("radio", { name: "Barter" }).click();
  await expectArrows(page, ["delivery Mine>Port coal"]);
});
