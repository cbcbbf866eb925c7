import { expect, test } from "./support/app";

const INVOICES = `debtor,creditor,amount,invoice,due date,vat
Mill,Farm,120,I-2,2026-05-20,20
Mill,Farm,60,I-1,2026-01-10,10
Farm,Mill,90,K-1,2026-03-01,15
Farm,Mill,500,K-2,2026-07-01,`;

test.beforeEach(({ page }) => page.clock.setFixedTime("2026-06-30T12:00:00"));

test("three columns bring no control for dates or books", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nA,B,5\nB,A,3" });
  await app.expectFigures({ cleared: "6.00" });
  await expect(page.getByText(/Who takes part|Debt by age|Matching|Outside/)).toHaveCount(0);
});

test("a cut-off is offered, leaves out what is not due, and settles the oldest first", async ({
  app,
  page,
}) => {
  await app.load({ "debts.csv": INVOICES });
  await expect(page.getByTestId("not-due")).toContainText("1 debt of 500 is not yet due");
  await app.press("Clear only what is due");
  await app.expectFigures({ total: "270.00", cleared: "180.00" });
  await expect(page.getByTestId("excluded")).toContainText("Not yet due: 500.00 (1 debt)");
  await expect(page.getByRole("region", { name: "Debt by age" }).getByRole("listitem")).toHaveText([
    "31 to 90 days120 → 90",
    "91 days to 1 year150 → 0",
  ]);
  await app.expectAccessible();

  await app.openTab("Offsets");
  await app.table("Offsets").getByRole("button", { name: "Due", exact: true }).click();
  const shown = async () =>
    (await app.rows("Offsets")).map((row) => row.replaceAll("\u00a0", " ").split("|").slice(3, 8).join("|"));
  await expect.poll(async () => (await shown()).length).toBe(3);
  await app.press("Filter by amount or date");
  await app.choose(/Column$/, "Due");
  await app.enter("Up to", "1 March 2026");
  await page.keyboard.press("Escape");
  await expect.poll(shown).toEqual(["I-1|60.00|60.00|0.00|10 Jan 2026", "K-1|90.00|90.00|0.00|1 Mar 2026"]);

  await app.openTab("Overview");
  await app.press("List");
  await expect
    .poll(() => app.rows("Outside the round"))
    .toEqual([expect.stringMatching(/K-2.*500\.00\|Not yet due/)]);
  expect(await app.downloadResult("excluded.csv")).toContain("not-due");

  await app.expectSaving("saved");
  await page.reload();
  await app.expectFigures({ total: "270.00" });
  await app.press("Remove the cut-off");
  await app.expectFigures({ total: "770.00" });
});

test("the order of day and month is asked only once there is a cut-off", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount,due\nA,B,10,05/07/2026\nB,A,30,02/03/2026" });
  await app.expectFigures({ total: "40.00" });
  await app.enter("Cut-off date", "06/07/2026");
  await expect(page.getByText("Enter a date such as")).toBeVisible();
  await app.enter("Cut-off date", "2026-06-30");
  // Until the question is there, the only Cancel is that of the reading.
  await expect(page.getByRole("button", { name: "Day first" })).toBeVisible();
  await app.press("Cancel");
  await expect(page.getByRole("textbox", { name: "Cut-off date" })).toHaveValue("");
  await app.expectFigures({ total: "40.00" });

  await app.enter("Cut-off date", "29.06.2026");
  await app.press("Day first");
  await app.press("Use these data");
  await app.expectFigures({ total: "30.00" });
});

test("books are matched by document, and can be cleared on what both sides confirm", async ({
  app,
  page,
}) => {
  const head = "enterprise,counterparty,document,receivable,payable\n";
  await app.load({
    "mill.csv": `${head}Mill,Farm,INV-1,100,\nMill,Farm,INV-2,50,\nMill,Farm,K-9,,500\nMill,Port,P-1,7,`,
    "farm.csv": `${head}Farm,Mill,inv 01,,100\nFarm,Mill,INV-2,,45\nFarm,Mill,X-7,,20\nFarm,Mill,K-9,500,`,
  });
  await app.openTab("Matching");
  await expect(page.getByTestId("cleared-all")).toHaveText("300 of 657 is cleared");
  await expect(page.getByTestId("cleared-confirmed")).toHaveText("290 of 645 is cleared");
  await app.choose("Rows to show", "Amounts differ");
  await app.expectRows("Documents", ["Farm|Mill|INV-2|INV-2|50.00|45.00|Amounts differ|50.00"]);
  await app.expectAccessible();
  await page.getByText("Sent nothing · 1").click();
  await app.expectRows("Sent nothing · 1", ["Port|7.00|0.00"]);

  await page.getByRole("checkbox", { name: "Confirmed debts only" }).check();
  await app.expectFigures({ total: "645.00", cleared: "290.00" });
  await app.openTab("Offsets");
  await app.press("Debt 2: actions");
  await page.getByRole("menuitem", { name: "Leave this debt out" }).click();
  await expect(page.getByTestId("what-if")).toContainText("1 debt of 45");
});
