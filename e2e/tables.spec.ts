import { expect, test } from "./support/app";

test("sorts, searches, filters, totals and downloads what is shown", async ({ app, page }) => {
  await app.openSample("Five-firm lesson");
  await app.openTab("Offsets");
  const ids = async () => (await app.rows("Offsets")).map((row) => row[0]).join("");
  await app.press(/^Amount$/);
  await expect.poll(ids).toBe("213546");
  await page.getByRole("searchbox").fill("farm");
  await expect.poll(ids).toBe("235");
  await app.press("Filter by amount");
  await app.enter("At most", "80");
  await page.keyboard.press("Escape");
  await app.expectRows("Offsets", ["Total|||140.00|70.00|70.00"], "tfoot");

  const { text } = await app.download(() => app.press("Download these rows"));
  expect(text.split("\r\n").slice(1)).toEqual([
    "3,Farm,Power Station,80.00,40.00,40.00,0.5000",
    "5,Farm,Garage,60.00,30.00,30.00,0.5000",
    "",
  ]);
  await app.choose("Rows to show", "Cleared in full");
  await expect(page.getByText("No row matches")).toBeVisible();
});

test("opens an enterprise from the keyboard, shares the selection, and goes back", async ({ app, page }) => {
  await app.openSample("Five-firm lesson");
  await app.openTab("Offsets");
  await page.getByRole("button", { name: "Garage" }).first().press("Enter");
  await expect(page.getByRole("heading", { name: "Garage" })).toBeFocused();
  await expect(page.getByTestId("owed-before")).toHaveText("60");
  await expect(page.getByTestId("owes-after")).toHaveText("0");

  await app.expectRows("Debts", ["6|Mill|30.00|30.00|0.00"]);
  await page.getByRole("radio", { name: "Claims" }).click();
  await app.expectRows("Claims", ["5|Farm|60.00|30.00|30.00"]);
  await app.expectAccessible();

  await app.openTab("Offsets");
  await app.expectRows("Offsets", [
    "5|Farm|Garage|60.00|30.00|30.00|50.0%",
    "6|Garage|Mill|30.00|30.00|0.00|100.0%",
  ]);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Garage" })).toBeVisible();
  await page.goBack();
  await app.expectRows("Offsets", ["Total|||400.00|250.00|150.00"], "tfoot");
});

test.describe("at 150% display scale", () => {
  test.use({ deviceScaleFactor: 1.5 });

  test("solves a million debts and reaches the last of them", async ({ app, page }) => {
    test.slow();
    await app.press("Test of speed");
    await page.getByRole("menuitem", { name: "100,000 enterprises, 1,000,000 debts" }).click();
    await expect(page.getByTestId("cleared")).toContainText("75.8%", { timeout: 120_000 });
    await app.openTab("Offsets");
    await app.press("Last page");
    await expect(page.getByText("999,951–1,000,000 of 1,000,000")).toBeVisible();
    const last = page.getByRole("cell", { name: "1000000", exact: true });
    await last.scrollIntoViewIfNeeded();
    await expect(last).toBeInViewport();
  });
});

test("the keyboard's focus follows into a sample, and back to the start", async ({ page, app }) => {
  await page.getByRole("button", { name: "Five-firm lesson" }).press("Enter");
  await app.expectFigures({ cleared: "250.00" });
  await expect(page.getByRole("heading", { name: "Clearing round" })).toBeFocused();
  for (const name of ["Fold the side panel", "Hide names", "Present", "Hand over"]) {
    await page.keyboard.press("Tab");
    await expect(page.getByRole("button", { name, exact: true })).toBeFocused();
  }
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Overview" })).toBeFocused();
  await page.getByRole("button", { name: "Start over" }).press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
});
