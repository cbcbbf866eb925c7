import { expect, test } from "./support/app";
import { DEBTS, GOODS } from "./support/rounds";

const MODEL = "Way of clearing";

test("sets off a chosen file with no click, and downloads the result", async ({ app }) => {
  await app.expectAccessible();
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ total: "210.00", cleared: "90.00", remaining: "120.00", verified: "true" });
  await app.openTab("Offsets");
  await app.expectRows("Offsets", [
    "1|Mine|Plant|100.00|30.00|70.00|30.0%",
    "2|Plant|Rail|80.00|30.00|50.00|37.5%",
    "3|Rail|Mine|30.00|30.00|0.00|100.0%",
  ]);
  await app.expectAccessible();
  expect(await app.downloadResult("offsets.csv")).toBe(
    "id,debtor,creditor,amount,set_off,remainder\n1,Mine,Plant,100.00,30.00,70.00\n2,Plant,Rail,80.00,30.00,50.00\n3,Rail,Mine,30.00,30.00,0.00\n",
  );
});

test("lends from a pool and from targeted credit, and shows what the credit buys", async ({ app }) => {
  await app.load({ "debts.csv": DEBTS, "enterprises.csv": "enterprise,credit_limit\nMine,10\n" });
  await app.expectFigures({ cleared: "110.00", borrowed: "10.00" });
  await app.enter("Credit pool", "20");
  await app.expectFigures({ cleared: "150.00", borrowed: "30.00", gain: "2" });
  await expect(app.page.getByTestId("gain")).toContainText("60 beyond plain set-off");
  await app.openTab("Loans");
  await app.expectRows("Loans", ["Mine|30.00|20.00|10.00|10.00", "Rail|||||30.00"]);
  await app.expectAccessible();
  expect(await app.downloadResult("loans.csv")).toBe(
    "enterprise,pool,targeted,cash\nMine,20.00,10.00,0.00\nRail,0.00,0.00,30.00\n",
  );

  await app.page.getByRole("radio", { name: "%" }).click();
  await app.expectFigures({ cleared: "190.00", borrowed: "50.00" });
  await app.showMoreSettings();
  await app.enter("Cost of a loan", "2");
  await app.expectFigures({ cleared: "90.00", borrowed: "0.00" });
  await expect(app.page.getByText("Nobody borrows")).toBeVisible();
});

test("barters alone, with debts, and with credit too", async ({ app }) => {
  await app.load({
    "debts.csv": DEBTS,
    "goods.csv": GOODS,
    "routes.csv": "from,to,cost\nMine,Rail,0.1\nRail,Mine,0\n",
  });
  await app.expectFigures({ cleared: "140.00", barter: "25.00" });
  await app.openTab("Barter");
  await app.expectRows("Deliveries", ["Mine|Rail|coal|25.00|8.00|3.125|2.50"]);
  await app.expectAccessible();
  await app.page.getByRole("radio", { name: "By good" }).click();
  await app.expectRows("By good", [
    "coal|40.00|25.00|25.00|15.00|0.00",
    "haulage|10.00|15.00|0.00|10.00|15.00",
  ]);

  await app.enter("Credit pool", "20");
  await app.expectFigures({ cleared: "180.00", barter: "25.00", borrowed: "20.00", gain: "2" });
  await app.choose(MODEL, "Set-off with barter");
  await app.showMoreSettings();
  await app.enter("Debt priority", "0");
  await app.expectFigures({ barter: "35.00" });
  await app.choose(MODEL, "Barter alone");
  await app.expectFigures({ barter: "20.00", supply: "50.00", demand: "40.00", cleared: "0.00" });
  expect(await app.downloadResult("deliveries.csv")).toContain("Rail,Mine,haulage,10.00");
});

test("redistributes, and marks the new relationship", async ({ app }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await app.choose(MODEL, "Redistribute the debts");
  await app.expectFigures({ cleared: "140.00", remaining: "70.00" });
  await expect(app.page.getByText("a party that it has never dealt with")).toBeVisible();
  await app.openTab("New debts");
  await app.expectRows("New debts", [
    "Mine|Rail|New relationship|0.00|50.00|+50.00",
    "Mine|Plant||100.00|20.00|-80.00",
    "Plant|Rail||80.00|0.00|-80.00",
    "Rail|Mine||30.00|0.00|-30.00",
  ]);
  await app.expectAccessible();
  expect(await app.downloadResult("new-debts.csv")).toContain("Mine,Rail,50.00");
  await app.choose("Who may owe whom", "Present creditors only");
  await app.expectFigures({ remaining: "120.00" });
});

test("solves a bare network", async ({ app }) => {
  await app.load({ "network.min": "p min 3 3\nn 1 4\nn 3 -4\na 1 2 0 3 1\na 2 3 0 9 -2\na 1 3 0 9 5\n" });
  await app.expectFigures({ objective: "2" });
  await app.expectRows("Flows", ["1|2|3|0|3|1|3", "2|3|3|0|9|-2|-6", "1|3|1|0|9|5|5"]);
  await app.expectAccessible();
  expect(await app.downloadResult("flows.csv")).toBe("from,to,flow\n1,2,3\n2,3,3\n1,3,1\n");
  await app.page.reload();
  await app.expectFigures({ objective: "2" });
});

test("names the nodes of a bare network that has no flow", async ({ app }) => {
  await app.load({ "network.min": "p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 3 1\n" });
  await expect(app.page.getByTestId("infeasible")).toContainText(/node 1.*node 2/is);
});

test("says which table a model still needs", async ({ app }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await app.press(MODEL);
  const barter = app.page.getByRole("option", { name: "Barter alone" });
  await expect(barter).toBeDisabled();
  await expect(barter).toContainText("Needs a table of goods");
});

test("explains minimums that cannot be met, until credit meets them", async ({ app }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount,minimum\nMine,Plant,100,50\nPlant,Mine,30,\n" });
  const explanation = app.page.getByTestId("infeasible");
  await expect(explanation).toContainText("20.00 short");
  await expect(explanation).toContainText("Mine must settle at least 50.00 with Plant");
  await expect(app.page.getByTestId("verified")).toHaveCount(0);
  await app.expectAccessible();
  await app.enter("Credit pool", "20");
  await app.expectFigures({ cleared: "80.00", borrowed: "20.00" });
  await expect(app.page.getByText("Without this credit the minimums could not be settled")).toBeVisible();
});

test("refuses costs too large to compute exactly, and names the limit", async ({ app }) => {
  await app.load({ "network.min": "p min 2 2\na 1 2 0 1 9007199254740991\na 2 1 0 1 -9007199254740990\n" });
  await expect(app.page.getByTestId("refused")).toContainText(
    /too large to compute exactly.*limit of [\d,]+/,
  );
});

test("takes the pool as a share, by its switch or by a typed sign", async ({ app }) => {
  const share = app.page.getByRole("radio", { name: "%" });
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await share.click();
  await expect(share).toBeChecked();
  await app.enter("Credit pool", "10");
  await app.expectFigures({ borrowed: "21.00" });

  await app.page.getByRole("radio", { name: "Amount" }).click();
  await app.enter("Credit pool", "5 %");
  await app.expectFigures({ borrowed: "10.50" });
  await expect(share).toBeChecked();
});
