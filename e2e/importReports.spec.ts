import { loadSample } from "../src/samples/samples";
import { expect, test, type App } from "./support/app";

const TOTAL = "5811116.50";

async function loadTurnoverSheets(app: App) {
  const { files } = loadSample({ kind: "turnoverSheets" }, "ru");
  const texts = await Promise.all(files.map(async ({ name, blob }) => [name, await blob.text()] as const));
  await app.load(Object.fromEntries(texts));
}

test("turnover sheets give a result with no click, and one line for a notice they share", async ({
  app,
  page,
}) => {
  await loadTurnoverSheets(app);
  await app.expectFigures({ total: TOTAL });
  await app.openTab("Data");
  await page.getByRole("radio", { name: "Notices" }).click();
  const notices = app.table("Notices").locator("tbody tr");
  await expect(notices.first()).toContainText("books differ for one pair of enterprises, by 4,800.00");
  await expect(notices.filter({ hasText: "whose books" })).toHaveText([/Ржаное поле.*Наковальня/]);
});

test("the sample of turnover sheets shows its structure and its owners", async ({ app, page }) => {
  await app.openSample(/Turnover sheets from 1C/);
  await app.expectFigures({ total: TOTAL });
  await app.openTab("Data");
  await app.press("Change how Hearth Bakery.csv is read");
  await expect(page.getByRole("textbox", { name: "Whose books (from the title)" })).toHaveValue(
    "Hearth Bakery",
  );
  await expect(page.getByRole("row", { name: /^8 / })).toContainText(/subtotal2\s*Weir Flour Mill/);
  await expect(page.getByRole("row", { name: /^9 / })).toContainText(/debt3\s*Contract 03/);
  await expect(page.getByRole("button", { name: /на конец периода Кредит/ })).toBeInViewport();
  await app.expectAccessible();

  await app.press("Show unused columns (4)");
  await app.choose(/на начало периода Кредит/, "payable");
  // The bakery's opening debt to the mill, and what its buyers owe at the close.
  await app.expectFigures({ "review-total": "1093350.00" });
});

test("confirms all owners on one screen", async ({ app, page }) => {
  const header = "counterparty,receivable,payable\n";
  await app.load({
    "mill.csv": `${header}Farm,0,100\nPort,30,0\n`,
    "farm.csv": `${header}Mill,100,0\nPort,0,50\n`,
    "3.csv": `${header}Mill,0,30\nFarm,50,0\n`,
  });
  const owner = (file: string) => page.getByRole("textbox", { name: `Whose books: ${file}` });
  await expect(owner("mill.csv")).toHaveValue("Mill");
  await expect(owner("farm.csv")).toHaveValue("Farm");
  await app.expectAccessible();
  await owner("3.csv").fill("");
  await expect(page.getByRole("button", { name: "Confirm" })).toBeDisabled();
  await app.enter("Whose books: 3.csv", "Port");
  await app.expectFigures({ total: "180.00", cleared: "90.00" });
});

test("corrects a row, and undoes the correction", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nMill,Farm,60\nFarm,Mill,40\nAll,Others,100\n" });
  await app.expectFigures({ total: "200.00" });
  await app.openTab("Data");
  await app.press("Change how debts.csv is read");
  const correct = async (choice: string) => {
    await app.press(/^Line 4: /);
    await page.getByRole("menuitem", { name: choice }).click();
  };
  await correct("It is a total or a heading");
  await app.expectFigures({ "review-total": "100.00" });
  await correct("Undo my choice");
  await app.expectFigures({ "review-total": "200.00" });
  await correct("It is a total or a heading");
  await app.expectFigures({ "review-total": "100.00" });
  await app.press("Use these data");
  await app.expectFigures({ total: "100.00" });
});

test("corrects a row far down a report, and reads it as a plain list", async ({ app, page }) => {
  const groups = Array.from(
    { length: 100 },
    (_, i) => `Farm,Firm ${i},,3\nFarm,  K-${i}a,,1\nFarm,  K-${i}b,,2\n`,
  );
  await app.load({ "books.csv": `enterprise,counterparty,receivable,payable\n${groups.join("")}` });
  await app.expectFigures({ total: "300.00" });
  await app.openTab("Data");
  await app.press("Change how books.csv is read");
  await app.choose(/Groups and subtotals/, "None: a plain list");
  await app.expectFigures({ "review-total": "600.00" });
  await app.choose(/Groups and subtotals/, "Found automatically");
  await app.expectFigures({ "review-total": "300.00" });
  await app.press(/^Line 301: debt/);
  await page.getByRole("menuitem", { name: "It is a total or a heading" }).click();
  await expect(page.getByRole("row", { name: /^301 / })).toHaveAttribute("data-fate", "setAside");
});

test("a row that may be a total is marked as one from its doubt", async ({ app }) => {
  const rows = ["Rest,40", "Alder,7", "Brook,9", "Cinder,11", "Elm,13"].map((row) => `Farm,${row},\n`);
  await app.load({ "books.csv": `enterprise,counterparty,receivable,payable\n${rows.join("")}` });
  await app.press("Line 2 is a total");
  await app.expectFigures({ total: "40.00" });
});
