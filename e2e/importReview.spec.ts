import { encode } from "../src/import/testing/encode";
import { workbookOf } from "../src/import/testing/workbookOf";
import { expect, test, type App } from "./support/app";

const REPORT = [
  "Реестр задолженности, март",
  "",
  "№;Должник;Кредитор;Сумма, руб.;Договор",
  '1;ООО "Заря";АО «Уголь»;8 450,00;14/2',
  "2;АО «Уголь»;Энергосбыт;1 200,10;7",
  "3;Энергосбыт;ооо «Заря»;3 000,00;22-А",
  "4;Энергосбыт;АО «Уголь»;(500,00);9",
  ";Итого;;12 150,10;",
].join("\r\n");

const UNKNOWN =
  "Who,Whom,How much,Deal\nMill,Farm,100,A-1\nFarm,Mill,tbd,A-2\nFarm,Mill,70,A-3\n,Mill,5,A-4\n";

const review = (app: App) => app.page.getByRole("dialog", { name: "Check how the files are read" });

async function mapUnknownHeaders(app: App) {
  await app.choose(/Who$/, "debtor");
  await app.choose(/Whom$/, "creditor");
  await app.choose(/How much$/, "amount");
}

test("takes a Windows-1251 report with a negative amount through the review", async ({ app }) => {
  await app.load({ "report.csv": encode(REPORT, "windows-1251") });
  await expect(review(app)).toContainText("line 7: the amount is negative");
  await app.press("Other settings");
  await expect(app.page.getByRole("button", { name: "Windows-1251 Encoding" })).toBeVisible();
  await expect(app.page.getByRole("row", { name: /^4 / })).toContainText("8 450,008,450.00");
  await expect(app.page.getByRole("button", { name: "Use these data" })).toBeDisabled();
  await app.expectAccessible();

  await app.press("Debt the other way");
  await app.expectFigures({ "review-accepted": "4", "review-setAside": "4", "review-total": "13150.10" });
  await app.press("Use these data");
  await app.expectFigures({ cleared: "5100.30" });
});

test("asks about each sheet of a workbook that raises a question", async ({ app }) => {
  const book = workbookOf({
    Cover: [["Debts of the region"]],
    North: [
      ["Debtor", "Creditor", "Amount"],
      ["Mill", "Farm", "1,250"],
    ],
    South: [
      ["Counterparty", "Receivable", "Payable"],
      ["Mill", null, 1000.5],
    ],
  });
  await app.load({ "region.xlsx": book });
  await app.press("Point: 12.50");
  await app.expectFigures({ "review-total": "1250.00" });
  await app.press("Next question");
  await expect(review(app)).toContainText("Whose are they?");
  await app.enter("Whose books", "Farm");
  await app.press("Use these data");
  await app.expectFigures({ cleared: "2001.00" });
});

test("maps unknown headers, goes on without bad rows, and remembers the mapping", async ({ app }) => {
  await app.load({ "deals.csv": UNKNOWN });
  await mapUnknownHeaders(app);
  await expect(review(app)).toContainText("Line 3, column How much: unreadable number: “tbd”");
  await app.expectAccessible();
  await app.press("Go on without them");
  await app.expectFigures({ "review-accepted": "2", "review-rejected": "2", "review-total": "170.00" });
  await app.press("Use these data");
  await app.expectFigures({ cleared: "140.00" });

  await app.startOver();
  await app.page.reload();
  await app.load({ "april.csv": "Who,Whom,How much,Deal\nBakery,Shop,30,B-1\nShop,Bakery,20,B-2\n" });
  await app.expectFigures({ cleared: "40.00" });
});

test("lets a wrong answer be taken back, even one that gets the file refused", async ({ app }) => {
  await app.load({ "debts.csv": "debtor;creditor;amount\nA;B;1,250\nB;A;3,000\n" });
  await app.press("Other settings");
  await app.choose("Kind of table", "Leave it out");
  await expect(review(app)).toContainText("There are no rows to read");
  await app.choose("Kind of table", "Debts");
  await app.press("Comma: 12,50");
  await app.press("Use these data");
  await app.expectFigures({ cleared: "2.50" });
});

test("keeps the loaded files when a new one is refused", async ({ app }) => {
  await app.load({ "debts.csv": "debtor,creditor,amount\nA,B,5\nB,A,3\n" });
  await app.expectFigures({ cleared: "6.00" });
  await app.load({ "scan.pdf": "%PDF-1.7" });
  await expect(app.page.getByRole("alert")).toContainText("scan.pdf: a PDF cannot be read as a table");
  await app.press("OK");
  await app.openTab("Data");
  await app.expectRows("Files", ["debts.csv|Debts|2|1|0|8.00"]);
  await app.expectFigures({ cleared: "6.00" });
});

test("goes on without a scan among the tables, and does not keep it", async ({ app, page }) => {
  await app.load({ "scan.pdf": "%PDF-1.7", "debts.csv": "debtor,creditor,amount\nA,B,5\nB,A,3\n" });
  await expect(page.getByRole("dialog")).toContainText("scan.pdf: a PDF cannot be read as a table");
  await app.press("Go on without it");
  await app.expectFigures({ cleared: "6.00" });
  await app.openTab("Data");
  await app.expectRows("Files", ["debts.csv|Debts|2|1|0|8.00"]);
});

test.describe("in Russian", () => {
  test.use({ locale: "ru" });

  test("offers a name for each enterprise's books, and shows their kind in full", async ({ app, page }) => {
    const header = "Контрагент;Дебиторская задолженность;Кредиторская задолженность\n";
    await app.load({ "заря.csv": `${header}АО «Уголь»;40;100\n`, "2.csv": `${header}Заря;100;40\n` });
    await expect(page.getByRole("textbox", { name: "Чей это учёт: заря.csv" })).toHaveValue("Заря");
    await app.press(/^заря.csv$/);
    const kind = page.getByRole("button", { name: /Вид таблицы/ }).getByText("Учёт одного предприятия");
    expect(await kind.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
    await app.press("Указать все предприятия");
    await app.press("Подтвердить");
    await app.expectFigures({ total: "140.00", cleared: "80.00" });
  });
});
