import { expect, test } from "./support/app";

for (const locale of ["en-US", "ru-RU"]) {
  test.describe(locale, () => {
    test.use({ locale, viewport: { width: 1366, height: 650 } });

    test("the start screen fits a laptop, and offers four samples and one test of speed", async ({
      app,
      page,
    }) => {
      await expect(page.getByText(/Drop files or a folder|файлы или папку/)).toBeVisible();
      await expect(page.getByText(/paste cells|вставьте ячейки/)).toBeVisible();
      const samples = page.locator("section", { hasText: /fictional sample|вымышленный пример/ });
      await expect(samples.getByRole("button")).toHaveCount(5);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(650);
      await app.expectAccessible();
    });
  });
}

test("the test of speed offers each size in a menu", async ({ app, page }) => {
  await app.press("Test of speed");
  await expect(page.getByRole("menuitem")).toHaveCount(8);
  await page.getByRole("menuitem", { name: "1,000 enterprises, 10,000 debts" }).click();
  await expect(page.getByText("1,000 enterprises · 10,000 debts")).toBeVisible();
});

test("the large region opens on its result, with no question", async ({ app, page }) => {
  await app.openSample("A large region");
  await expect(page.getByText("3,000 enterprises · 25,000 debts")).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});
