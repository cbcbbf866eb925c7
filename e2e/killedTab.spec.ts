import { expect } from "@playwright/test";
import { test } from "./support/crash";
import { DEBTS } from "./support/rounds";
import { holdCalls } from "./support/workerControl";

const MESSAGE = /The last attempt ended abruptly.*probably for lack of memory/;

test("a tab killed in a solve comes back stopped, with its files and settings", async ({
  app,
  crashAndReload,
}) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  const solving = await holdCalls(app.page, "round.solve");
  await app.enter("Credit pool", "20");
  await solving.caught();
  await app.expectSaving("saved");

  const back = await crashAndReload(app.page);
  const { page } = back;
  await expect(page.getByRole("alert")).toContainText(MESSAGE);
  await page.reload();
  await expect(page.getByRole("alert"), "after a further reload").toContainText(MESSAGE);
  await expect(page.getByRole("complementary")).toContainText("debts.csv");
  await expect(page.getByRole("textbox", { name: "Credit pool" })).toHaveValue("20");
  await expect.poll(() => page.workers()).toEqual([]);
  await back.expectAccessible();

  await back.press("Run again");
  await back.expectFigures({ cleared: "130.00" });
  await page.reload();
  await back.expectFigures({ cleared: "130.00" });
});

test("a tab killed in its first reading says so once, on the start screen", async ({
  app,
  crashAndReload,
}) => {
  const reading = await holdCalls(app.page, "round.read");
  await app.load({ "debts.csv": DEBTS });
  await reading.caught();

  const back = await crashAndReload(app.page);
  await expect(back.page.getByRole("alert")).toContainText(MESSAGE);
  await back.expectAccessible();
  await back.page.reload();
  await expect(back.page.getByRole("button", { name: "Choose files" })).toBeVisible();
  await expect(back.page.getByRole("alert")).toHaveCount(0);
});

test("neither a reload during work nor a duplicated tab is taken for a kill", async ({ app }) => {
  const { page } = app;
  const solving = await holdCalls(page, "round.solve");
  await app.load({ "debts.csv": DEBTS });
  await solving.caught();
  await app.expectSaving("saved");
  await page.reload();
  await app.expectFigures({ cleared: "90.00" });

  // A window opened by the page gets a copy of its session storage, as a duplicate does.
  const [twin] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void open(location.href)),
  ]);
  await expect(twin.getByTestId("cleared")).toHaveAttribute("data-value", "90.00");
});
