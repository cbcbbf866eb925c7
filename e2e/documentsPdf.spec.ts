import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { ring, sheetIn } from "../src/export/testing/contents";
import { DIFFERING_BOOKS, INVOICES } from "../src/export/testing/invoices";
import { pdfPages } from "../src/export/testing/pdfText";
import { expect, test } from "./support/app";

const paper = (page: Page) => page.frameLocator("iframe").locator("article").first();
const openPart = (page: Page, name: string) => page.getByRole("radio", { name, exact: true }).click();

test.describe("in Russian", () => {
  test.use({ locale: "ru" });

  test("dated invoices become acts to sign, and postings", async ({ app, page }) => {
    await app.load(INVOICES);
    await app.handOver("Акты");
    await app.enter("Дата проведения", "31.03.2025");
    await page.getByLabel("Как писать валюту").fill("₽");
    await page.getByText("С пометкой «Проект»").click();
    await openPart(page, "Проводки");
    await app.settle();
    // The preview follows the typing after a pause. A click that is under way at that moment must count.
    await page.getByLabel("Счёт расчётов с покупателями").fill("62.01");
    await page.getByRole("button", { name: "Скачать пакеты" }).hover();
    await page.mouse.down();
    await app.settle();
    const { name, bytes } = await app.download(() => page.mouse.up());

    const files = unzipSync(bytes);
    expect([name, ...Object.keys(files)]).toEqual([
      "packets.zip",
      "1 Mine 01/Акт Mine 01.pdf",
      "1 Mine 01/Проводки Mine 01.xlsx",
      "2 Plant 02/Акт Plant 02.pdf",
      "2 Plant 02/Проводки Plant 02.xlsx",
    ]);
    const [act] = pdfPages(files["1 Mine 01/Акт Mine 01.pdf"]);
    expect(act).toMatch(/^Акт взаимозачёта .* Зачёт № Дата проведения 31 марта 2025 г\. /);
    expect(act).toContain("K-1 I-1 10.01.2025 09.02.2025 120,00 45,00 7,50 75,00");
    expect(act).toContain("45,00 ₽ (Сорок пять рублей 00 копеек)");
    expect(sheetIn([files["1 Mine 01/Проводки Mine 01.xlsx"]])).toMatchObject([
      { "Счёт Дт": "60", "Счёт Кт": "62.01", "Сумма, ₽": "45.00" },
    ]);
  });
});

test("the user's clauses are saved with the project, until the standard text is restored", async ({
  app,
  page,
}) => {
  const clause = "=1+1 <b>Ours</b>";
  await app.load(INVOICES);
  await app.handOver("Statements");
  await openPart(page, "Terms");
  await page.getByRole("textbox", { name: "Clauses" }).fill(clause);
  await expect(paper(page).locator(".clause")).toHaveText([`1.1. ${clause}`]);
  await app.expectAccessible();
  await app.press("Close");
  const { bytes } = await app.save("Project file");
  await app.startOver();

  await app.load({ "round.scontra": bytes });
  await app.handOver("Statements");
  await openPart(page, "Agreement");
  const file = await app.download(() => app.press("Download PDF"));
  expect([file.name, pdfPages(file.bytes)[0]]).toEqual([
    "agreement.pdf",
    expect.stringContaining(`1.1. ${clause}`),
  ]);
  await openPart(page, "Terms");
  await app.press("Restore the standard text");
  await expect(paper(page).locator(".clause")).toHaveCount(4);
});

test("documents name the organiser, and warn of debts that are not due on their date", async ({
  app,
  page,
}) => {
  const warning = page.getByText("45.00 RUB is not yet due on the effective date");
  await app.load({
    "debts.csv": "debtor,creditor,amount,currency,due\nA,B,45,RUB,2025-02-09\nB,A,50,RUB,2025-01-01",
  });
  await app.handOver("Statements");
  await page.getByLabel("Organiser").fill("Larchford Treasury");
  await expect(paper(page)).toContainText("Organiser of the round: Larchford Treasury");
  await app.enter("Effective date", "2025-02-08");
  await expect(warning).toBeVisible();
  await app.enter("Effective date", "2025-02-09");
  await expect(warning).toBeHidden();
});

test("another currency than the files' is refused, and is not printed", async ({ app, page }) => {
  await app.load(INVOICES);
  await app.handOver("Statements");
  await page.getByLabel("How to write the currency").fill("€");
  await page.getByLabel("Title").fill("Spring");
  await expect(page.getByText("The files are in RUB")).toBeVisible();
  await expect(paper(page)).toContainText(/Spring.*45\.00 RUB/s);
});

test("books bring a reconciliation sheet for each enterprise", async ({ app, page }) => {
  await app.load(DIFFERING_BOOKS);
  await app.handOver("Statements");
  await openPart(page, "Reconciliation");
  const { bytes } = await app.download(() => app.press("Download a PDF for each"));
  expect(pdfPages(unzipSync(bytes)["1 Reconciliation Mine.pdf"])[0]).toContain(
    "P-2 P-2 Amounts differ 25.00 31.00 -6.00",
  );
});

test("the page tells of characters that a PDF cannot show", async ({ app, page }) => {
  await app.load({ "debts.csv": ring(["中 Ltd", "Plant"]) });
  await app.handOver("Statements");
  await app.download(() => app.press("Download as one PDF"));
  await expect(page.getByRole("dialog")).toContainText("Check statements.pdf before you send it");
  await expect(page.getByRole("dialog")).toContainText("lacks these characters: 中.");
});

test("the licence of the PDF font is listed", async ({ app, page }) => {
  await app.press("About");
  await page.getByRole("option", { name: /roboto/ }).click();
  await expect(page.getByRole("region", { name: /roboto/ })).toContainText("SIL OPEN FONT LICENSE");
});

test("the report is a PDF too, with its charts' labels as text", async ({ app, page }) => {
  await app.openSample(/five/i);
  await app.handOver("Statements");
  await openPart(page, "Report");
  await expect(paper(page).getByRole("img")).toHaveCount(2);
  const { name, bytes } = await app.download(() => app.press("Download PDF"));
  expect(name).toBe("report.pdf");
  expect(pdfPages(bytes).join(" ")).toMatch(/clears 62\.5% of the debt.* 30 This plan Credit pool /);
});
