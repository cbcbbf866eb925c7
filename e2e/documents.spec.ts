import type { Page } from "@playwright/test";
import { HOSTILE_NAMES, ring, rowsIn, unzipped } from "../src/export/testing/contents";
import { expect, test } from "./support/app";
import { DEBTS, GOODS } from "./support/rounds";

const paper = (page: Page) => page.frameLocator("iframe");
const total = (page: Page) => paper(page).locator(".amount");

test("an enterprise's statement is headed, printed and saved", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS, "goods.csv": GOODS });
  await app.openTab("Enterprises");
  await app.press("Plant");
  await app.press("Statement");
  await page.getByLabel("Title").fill("Spring round");
  await page.getByLabel("Date", { exact: true }).fill("2025-03-31");
  await page.getByLabel("Place").fill("Larchford");
  await expect(paper(page).locator(".facts")).toContainText(/Larchford.*31 March 2025.*Plant/s);
  await expect(total(page)).toHaveText("Total set off: 55.00 (Fifty-five).");
  await app.expectAccessible();

  // The browser's own print() runs, from a disk and under the page's policy.
  await page.locator("iframe").evaluate((frame: HTMLIFrameElement) => {
    frame.contentWindow.addEventListener("beforeprint", () => (frame.dataset.printed = document.title));
  });
  await app.press("Print");
  await expect(page.locator("iframe")).toHaveAttribute("data-printed", "Statement of set-off — Plant");

  const file = await app.download(() =>
    page.getByRole("dialog").getByRole("button", { name: "Download HTML" }).click(),
  );
  expect(file.name).toBe("Statement Plant.html");
  expect(file.text).toContain("Spring round");
  expect(rowsIn(file.text)).toContain("1|Mine|100.00|55.00|45.00");

  await page.keyboard.press("Escape");
  await page.goBack();
  await expect(app.table("Enterprises")).toBeVisible();
});

test("users' text stays text in the page, the documents and the zip", async ({ app, page }) => {
  await app.load({ "debts.csv": ring(HOSTILE_NAMES) });
  for (const tab of ["Overview", "Network", "Cycles", "Offsets", "Enterprises"]) {
    await app.openTab(tab);
    await app.settle();
    await expect(page.locator("img[src=x]")).toHaveCount(0);
  }
  for (const name of HOSTILE_NAMES) await expect(app.table("Enterprises")).toContainText(name);

  await app.handOver("Statements");
  await expect(paper(page).locator("article")).toHaveCount(HOSTILE_NAMES.length);
  const zip = await app.download(() => app.press("Download all as HTML"));
  expect(Object.keys(unzipped([zip.bytes])).map((name) => name.replace(/^\d Statement /, ""))).toEqual(
    expect.arrayContaining(["1 1.html", "SUM A1.html", "img src x onerror alert 1.html", "x.html"]),
  );
  for (const kind of ["Agreement", "Report"]) {
    await page.getByRole("radio", { name: kind }).click();
    // The last preview stays until this one is made, and it has a heading for each statement.
    await expect(paper(page).getByRole("heading", { level: 1 })).toContainText([kind]);
    await expect(paper(page).locator("main")).toContainText(HOSTILE_NAMES[2]);
    await expect(paper(page).locator("img")).toHaveCount(0);
  }
});

test("the remaining debts start the next round", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ remaining: "120.00" });
  await app.press("Hand over");
  await app.choose("Form of CSV files", "For Russian Excel");
  await app.expectAccessible();
  const { text } = await app.download(() => app.press("remaining-debts.csv"));
  expect(text).toBe("\uFEFFid;debtor;creditor;amount\r\n1;Mine;Plant;70,00\r\n2;Plant;Rail;50,00\r\n");

  await app.load({ "remaining-debts.csv": text, "new.csv": "debtor,creditor,amount\nRail,Mine,20" });
  await expect(page.getByRole("dialog")).toContainText("would count its debts twice");
  await app.press("Start a new round");
  await app.expectFigures({ total: "140.00", cleared: "60.00" });
});

test("a long download shows its progress, and can be cancelled", async ({ app, page }) => {
  const names = Array.from({ length: 30_000 }, (_, i) => `Firm ${i}`);
  await app.load({ "debts.csv": ring(names) });
  await app.handOver("Statements");
  await expect(page.getByText("Too long to show here")).toBeVisible();
  await expect(page.getByRole("button", { name: "Download as one PDF" })).toBeDisabled();
  await app.press("Download all as HTML");
  await expect(page.getByRole("progressbar", { name: "Writing statements.zip" })).toHaveAttribute(
    "aria-valuenow",
    /0\.\d/,
  );
  await app.press("Cancel");

  await page.getByRole("combobox", { name: "Find one enterprise" }).fill("Firm 29999");
  await page.getByRole("option", { name: "Firm 29999" }).click();
  await expect(total(page)).toHaveText("Total set off: 10.00 (Ten).");
  const file = await app.download(() =>
    page.getByRole("dialog").getByRole("button", { name: "Download HTML" }).click(),
  );
  expect(file.name).toBe("Statement Firm 29999.html");
});

test.describe("in Russian", () => {
  test.use({ locale: "ru" });

  test("tables come in the form that a Russian Excel opens", async ({ app }) => {
    await app.load({ "debts.csv": DEBTS });
    expect(await app.downloadResult("offsets.csv")).toContain("\r\n1;Mine;Plant;100,00;30,00;70,00\r\n");
  });

  test("the sample's report and workbook", async ({ app, page }) => {
    await app.openSample(/регион|област/i);
    const book = await app.download(() => app.handOver("results.xlsx"));
    expect(unzipped([book.bytes])["xl/workbook.xml"]).toMatch(
      /Итоги.*Зачёты.*Кредиты.*Поставки.*Позиции.*Циклы/,
    );

    const cleared = await page.getByTestId("cleared").getAttribute("data-value");
    await app.handOver("Отчёт");
    await expect(paper(page).getByRole("heading", { level: 2 })).toHaveText([
      "Группы: Местоположение",
      "Кто кому должен",
      "Что погашено между группами",
      "Что даёт кредит",
      "Заёмщики и покрытие кредитов",
      "Кредиты без обеспечения и под требования",
      "Что поставляется",
      "Непогашенная задолженность",
      "Сеть расчётов",
      "Крупнейшие циклы и цепочки",
      "Кто выигрывает больше всех",
    ]);
    await expect(paper(page).locator(".kicker")).toContainText("Вымышленные данные");
    await expect(paper(page).locator(".figures")).toContainText(Number(cleared).toLocaleString("ru"));
  });
});
