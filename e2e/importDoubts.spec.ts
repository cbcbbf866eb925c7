import { forged, replaceIn } from "../src/project/testing/archives";
import { expect, test, type App } from "./support/app";

const BOOKS = "enterprise,counterparty,receivable,payable\nMill,Farm,40,100\nFarm,Mill,100,40\n";
const REGISTER = "debtor,creditor,amount\nMill,Farm,100\nFarm,Mill,40\n";

/** The paid row stands past the end of the preview. */
const invoices = (debtor: string, paid: number) =>
  `debtor,creditor,amount,status\n${`${debtor},Port,1,open\n`.repeat(50)}${debtor},Port,${paid},paid in May\n`;

const doubts = (app: App) => app.page.getByTestId("doubt");

async function expectNoPlan(app: App) {
  await app.settle();
  await expect(app.page.getByTestId("cleared")).toHaveCount(0);
}

for (const [choice, total] of [
  ["Count them once", "140.00"],
  ["They are different debts", "280.00"],
]) {
  test(`a register beside the same firms' books stops at a doubt: ${choice}`, async ({ app }) => {
    await app.load({ "books.csv": BOOKS, "register.csv": REGISTER });
    await expect(doubts(app)).toContainText(/register\.csv.*books\.csv.*140\.00/);
    await expectNoPlan(app);
    await app.press(choice);
    await app.expectFigures({ total });
  });
}

test("an added file's doubt hides the plan, and its answer can be changed later", async ({ app }) => {
  await app.load({ "books.csv": BOOKS });
  await app.expectFigures({ total: "140.00" });
  await app.load({ "register.csv": REGISTER });
  await expect(doubts(app)).toHaveCount(1);
  await expectNoPlan(app);
  await app.press("Cancel");
  await app.expectFigures({ total: "140.00" });

  await app.load({ "register.csv": REGISTER });
  await app.press("They are different debts");
  await app.expectFigures({ total: "280.00" });
  await app.openTab("Data");
  await app.press("Change how books.csv is read");
  await app.choose("The same debts twice", "Ask me again");
  await app.press("Answer the questions");
  await expectNoPlan(app);
  await app.press("Count them once");
  await app.expectFigures({ total: "140.00" });
});

test("lists doubts by size, shows their rows, and takes one answer for all files", async ({ app, page }) => {
  await app.load({ "mill.csv": invoices("Mill", 9), "farm.csv": invoices("Farm", 700) });
  await expect(doubts(app)).toHaveText([/farm\.csv.*700\.00/, /mill\.csv.*9\.00/]);
  await app.press("Show the rows");
  await expect(page.getByRole("group", { name: "The rows in question" })).toContainText(/Line 52.*paid/);
  await app.expectAccessible();

  await app.press("Open farm.csv");
  await expect(page.locator("th[aria-current]")).toContainText("status");
  await app.press("Answer the questions");
  await page
    .getByRole("checkbox", { name: /Same answer for all/ })
    .first()
    .check();
  await app.press("Leave these rows out");
  await app.expectFigures({ total: "100.00" });
});

test("shows a folder's doubts and files a part at a time, and answers the unseen too", async ({
  app,
  page,
}) => {
  const files = Array.from({ length: 101 }, (_, i) => [`${i}.csv`, invoices(`Firm ${i}`, 9)]);
  await app.load(Object.fromEntries(files));
  await expect(doubts(app)).toHaveCount(20);
  await app.press("Show more (81)");
  await expect(doubts(app)).toHaveCount(40);
  await page
    .getByRole("checkbox", { name: /Same answer for all/ })
    .first()
    .check();
  await app.press("Leave these rows out");
  await app.expectFigures({ total: "5050.00" });

  await app.press("Files · 101");
  await app.press("Show more (1)");
  await app.press("Remove 100.csv");
  await app.expectFigures({ total: "5000.00" });
});

test("leaves paid rows out unasked, says so, and can count them after all", async ({ app, page }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount,status\nA,B,5,open\nB,A,2,paid\n" });
  await app.expectFigures({ total: "5.00" });
  await app.press("How that leads to “Debt before”");
  await page.getByRole("dialog").getByRole("button", { name: "Review" }).click();
  await app.choose(/Paid or void rows/, "Count them as debts");
  await expect(page.getByTestId("review-total")).toHaveAttribute("data-value", "7.00");
  await app.press("Use these data");
  await app.expectFigures({ total: "7.00" });
});

test("saved work opens as saved, and offers its open doubts beside the headline", async ({ app, page }) => {
  await app.load({ "books.csv": BOOKS, "register.csv": REGISTER });
  await app.press("They are different debts");
  await app.expectFigures({ total: "280.00" });
  const { bytes } = await app.save("Project file");
  await app.startOver();
  // As a release that knew no doubts would have saved it.
  const unanswered = forged(bytes, (parts) =>
    replaceIn(parts, "inputs.json", /"overlap": ?"separate"/, '"leadingZeros":"apart"'),
  );
  await app.load({ "earlier.scontra": unanswered });
  await app.expectFigures({ total: "280.00" });
  await expect(page.getByRole("region", { name: "Result" })).toContainText("The same debts twice: 140.00");
  await app.expectAccessible();
  await app.press("Answer the questions");
  await app.press("Count them once");
  await app.expectFigures({ total: "140.00" });
});

test("answers each pair of a doubt, and the rest at once", async ({ app, page }) => {
  const rows = Array.from(
    { length: 60 },
    (_, i) => `Firm ${i},A${i},Port,P,${i + 1}\nPort,P,Firm ${i},B${i},${i + 1}\n`,
  );
  await app.load({ "debts.csv": `debtor,debtor tax id,creditor,creditor tax id,amount\n${rows.join("")}` });
  await page.getByRole("radio", { name: "One enterprise" }).first().click();
  await page.getByRole("searchbox").fill("B59");
  await app.expectRows("The pairs in question", ["Firm 59|A59|Firm 59|B59|One enterpriseDifferent"]);
  await page.getByRole("radio", { name: "One enterprise" }).click();
  await app.expectAccessible();
  await app.press("Keep the rest apart (58)");
  await app.expectFigures({ cleared: "122.00" });
});

test("shows the safe answers under the open doubts and on the Data tab, and changes them", async ({
  app,
  page,
}) => {
  const header = "debtor,creditor,amount,document,status\n";
  await app.load({
    "a.csv": `${header}A,B,100,N-1,open\nA,B,7,N-2,paid\nA,B,20,N-3,partly paid\n`,
    "b.csv": `${header}A,B,100,N-1,open\nC,D,1,N-4,open\nD,E,2,N-5,open\n`,
  });
  await app.press("Already settled (2)");
  await expect(app.table("Answers")).toContainText("in both a.csv and b.csv are counted once");
  await app.expectAccessible();
  await app.choose(/The same debts twice/, "Count every repeat again");
  await app.press("The amounts are what is left");
  await app.expectFigures({ total: "223.00" });

  await app.openTab("Data");
  await page.getByRole("radio", { name: "Answers · 3" }).click();
  await app.choose(/Partly paid rows/, "Leave these rows out");
  await app.expectFigures({ total: "203.00" });
});
