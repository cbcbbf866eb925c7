import { expect, test } from "./support/app";

test.describe("in a Russian browser", () => {
  test.use({ locale: "ru-RU" });

  test("speaks Russian, takes a decimal comma, and switches without losing the plan", async ({
    app,
    page,
  }) => {
    await app.openSample("Урок на пяти фирмах");
    await app.enter("Кредитный фонд", "10,5");
    await expect(page.getByTestId("cleared")).toContainText("281,50");
    await expect(page.getByText("5 предприятий · 6 долгов")).toBeVisible();
    await app.openTab("Зачёты");
    await app.expectRows("Зачёты", ["Итого|||400,00|281,50|118,50"], "tfoot");

    await page.getByRole("radio", { name: "EN" }).click();
    await app.expectRows("Offsets", ["Total|||400.00|281.50|118.50"], "tfoot");
    await expect(page.getByRole("columnheader", { name: "Debtor" })).toBeVisible();
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
  });
});

test("remembers the chosen theme over the system's", async ({ app, page }) => {
  await app.press("Dark theme");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("offers blank templates", async ({ app }) => {
  const { name, text } = await app.download(() => app.press(/^Goods$/));
  expect([name, text.trim()]).toEqual(["goods.csv", "enterprise,good,unit,supply,demand,price,lot,weight"]);
});
