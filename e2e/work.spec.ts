import { writeFile } from "node:fs/promises";
import { expect, test } from "./support/app";
import { DEBTS } from "./support/rounds";
import { holdCalls } from "./support/workerControl";

test("cancelling a first reading keeps the file", async ({ app, page }) => {
  const gate = await holdCalls(page, "round.read");
  await app.load({ "debts.csv": DEBTS });
  await expect(page.getByRole("progressbar", { name: "Reading the files" })).toBeVisible();
  await app.press("Cancel");
  await expect(page.getByRole("complementary")).toContainText("debts.csv");
  await app.expectAccessible();
  await gate.release();
  await app.press("Run again");
  await app.expectFigures({ cleared: "90.00" });
});

test.describe("with a plan on the screen", () => {
  test.beforeEach(async ({ app }) => {
    await app.load({ "debts.csv": DEBTS });
    await app.expectFigures({ cleared: "90.00" });
  });

  test("a worker that dies in a solve is reported and replaced", async ({ app, page }) => {
    const gate = await holdCalls(page, "round.solve");
    await app.enter("Credit pool", "20");
    await expect(page.getByRole("progressbar", { name: "Finding the best plan" })).toBeVisible();
    await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error("Something broke"))));
    await expect(page.getByRole("alert")).toContainText("The calculation broke off");
    await expect(page.getByTestId("cleared")).toHaveCount(0);
    await gate.release();
    await app.press("Run again");
    await app.expectFigures({ cleared: "130.00" });
  });

  test("a file that fails leaves the plan as it was", async ({ app, page }) => {
    await app.load({ "more.csv": "debtor,creditor,amount\nRail,Mine,5\nRail,Plant,lots\n" });
    await expect(page.getByRole("dialog")).toContainText("lots");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("complementary")).not.toContainText("more.csv");
    await app.openTab("Offsets");
    await app.expectRows("Offsets", ["Total|||210.00|90.00|120.00"], "tfoot");
  });

  test("files can be dropped anywhere, and removed", async ({ app, page }) => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["debtor,creditor,amount\nRail,Mine,5\n"], "more.csv"));
      return transfer;
    });
    await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
    await app.expectFigures({ cleared: "105.00" });
    await app.press("Remove more.csv");
    await app.expectFigures({ cleared: "90.00" });
    await app.startOver();
    await expect(page.getByRole("button", { name: "Choose files" })).toBeVisible();
  });

  test("a setting that is no number is refused where it was typed", async ({ app, page }) => {
    await app.enter("Credit pool", "-5");
    await expect(page.getByText("Enter a number of 0 or more")).toBeVisible();
    await app.enter("Credit pool", "1.005");
    await expect(page.getByText("Use at most 2 decimal places")).toBeVisible();
    await app.expectFigures({ cleared: "90.00" });
  });
});

test("a loaded file may change on disk without harm", async ({ app, page }, testInfo) => {
  const path = testInfo.outputPath("debts.csv");
  await writeFile(path, DEBTS);
  await page.locator("input[type=file]").setInputFiles(path);
  await app.expectFigures({ cleared: "90.00" });
  await writeFile(path, "edited since");
  await app.load({ "more.csv": "debtor,creditor,amount\nRail,Mine,5\n" });
  await app.expectFigures({ cleared: "105.00" });
});

test("shows the headline while the ledger is packed, but issues no plan until then", async ({
  app,
  page,
}) => {
  const gate = await holdCalls(page, "persistence.snapshot");
  await app.load({ "debts.csv": `debtor,creditor,amount\n${"A,B,3\nB,A,2\n".repeat(25_000)}` });
  await gate.caught();
  await expect(page.getByTestId("cleared")).toHaveAttribute("data-value", "100000.00");
  await expect(page.getByRole("progressbar", { name: "Preparing the details" })).toBeVisible();
  await expect(page.locator("[data-stage=saving]")).toHaveCSS("opacity", "1");
  const issue = await app.handOverAction("Issue plan");
  await expect(issue).toBeDisabled();
  await gate.release();
  await expect(issue).toBeEnabled();
});
