import { FARMS } from "../src/round/testing/farms";
import { expect, test, type App } from "./support/app";
import { storedRounds } from "./support/storage";

async function issue(app: App) {
  await app.handOver("Issue plan");
  await expect(app.page.getByRole("dialog")).toContainText("Statements to sign");
  await app.press("Issue edition 1");
  await app.expectFigures({ edition: "1" });
}

async function reload(app: App) {
  await app.expectSaving("saved");
  await app.page.reload();
  await expect(app.page.getByTestId("verified")).toBeVisible();
}

test("issues, signs, withdraws, amends, reloads, closes and runs the next round", async ({ app, page }) => {
  await app.load({ "june.csv": FARMS });
  await app.expectFigures({ cleared: "420.00", "tie-rule": "even" });
  await issue(app);

  await app.press("Mark many");
  await page.getByRole("menuitem", { name: "Paste a list" }).click();
  await page
    .getByRole("textbox", { name: "Tax ids or names" })
    .fill("7701000019\n7702000026\n7703000033\nMine\nRail\nNobody");
  await expect(page.getByRole("dialog")).toContainText("Not recognised: 1");
  await app.expectAccessible();
  await app.press("Mark 5");
  await app.press("East has refused");
  await app.expectFigures({ "count-signed": "5", "count-refused": "1", "count-waiting": "1" });
  await app.expectAccessible();
  const [, , millCode] = (await app.rows("Signatures"))[0].split("|");

  await app.press("Amend…");
  const [reduce, most] = [page.getByTestId("goal-reduce"), page.getByTestId("goal-most")];
  await expect(reduce).toContainText(/Debt cleared270.*Must sign again0Get a notice2Not affected4/);
  await expect(most).toContainText(/Debt cleared420.*Must sign again3Get a notice0Not affected3/);
  await app.expectAccessible();
  await most.getByRole("button").click();
  await app.expectFigures({ edition: "2", "count-signed": "2", "count-again": "3" });

  await reload(app);
  await app.openTab("Signatures");
  await app.expectFigures({ edition: "2", cleared: "420.00", "count-signed": "2", "count-again": "3" });
  await app.press("Check a code");
  await page.getByRole("textbox", { name: "The statement’s code" }).fill(millCode);
  await expect(page.getByTestId("statement-found")).toContainText(
    "MillThe statement is from edition 1. It is no longer valid",
  );
  await page.keyboard.press("Escape");
  await app.press("Print what changed");
  await expect(page.frameLocator("iframe").locator("article")).toHaveCount(4);
  await page.keyboard.press("Escape");

  await app.press("Mark many");
  await page.getByRole("menuitem", { name: "Paste a list" }).click();
  await page.getByRole("textbox", { name: "Tax ids or names" }).fill("Mill\nPort");
  await expect(page.getByRole("dialog")).toContainText("an earlier signature no longer holds: 1");
  await app.press("Mark 1");
  await app.expectFigures({ "count-signed": "3", "count-again": "3" });
  await app.press("Mark many");
  await page.getByRole("menuitem", { name: "All 6 listed have signed" }).click();
  await app.expectFigures({ "count-signed": "6" });
  await app.press("Close the round");
  await app.expectAccessible();
  await app.press("Close and start the next");
  await app.expectFigures({ total: "205.00", cleared: "0.00" });

  await app.load({ "july.csv": "id,debtor,creditor,amount\ne,Depot,Mill,100\nk,Depot,Mill,70\n" });
  await app.expectFigures({ total: "275.00", cleared: "210.00" });
  await reload(app);
  await app.openTab("History");
  await expect
    .poll(() => app.rows("Rounds"))
    .toEqual([
      expect.stringMatching(/^Round 1closed on .*\|625.00\|420.00\|67.2%\|0.00$/),
      "Round 2not issued yet|275.00|210.00|76.4%|0.00",
    ]);
  await page.getByRole("combobox", { name: "One enterprise" }).fill("Depot");
  await page.getByRole("option", { name: "Depot" }).click();
  await expect
    .poll(async () => (await app.rows("Rounds")).map((row) => row.split("|")[2]))
    .toEqual(["100.00", "70.00"]);
  await app.expectAccessible();

  await app.startOver();
  await expect(page.getByText("Edition 2, closed")).toBeVisible();
});

test("keeps an issued plan through a what-if, a reload and a dropped file", async ({ app, page }) => {
  await app.load({ "june.csv": FARMS });
  await issue(app);
  await app.enter("Credit pool", "50");
  await app.expectFigures({ edition: "what-if" });
  await reload(app);
  await expect(page.getByTestId("what-if")).toContainText(
    "Edition 1 is still the issued plan. This would clear 100 more.",
  );
  await app.press("Whose figures moved");
  await expect(page.getByTestId("cleared-change")).toHaveText("+100");
  await app.expectAccessible();
  await app.press("Back to the issued plan");
  await app.expectFigures({ edition: "1", cleared: "420.00" });

  for (const change of [
    () => app.load({ "more.csv": "debtor,creditor,amount\nMine,Idle,5\n" }),
    () => app.press("Remove june.csv"),
  ]) {
    await change();
    await expect(page.getByRole("dialog")).toContainText("This round is issued");
    await app.press("Cancel");
    await app.expectFigures({ edition: "1", total: "625.00" });
  }
  await app.load({ "more.csv": "debtor,creditor,amount\nMine,Idle,5\n" });
  await app.press("Change a copy");
  await app.expectFigures({ total: "630.00" });
  await expect(await app.handOverAction("Issue plan")).toBeVisible();
});

test("amends without a debt, within the issued amounts, and says so to an auditor", async ({ app, page }) => {
  await app.load({ "june.csv": FARMS });
  await issue(app);
  await app.press("Amend…");
  await page.getByRole("combobox", { name: "Add a debt" }).fill("c");
  await page.getByRole("option", { name: "No. c, East → Depot" }).click();
  await page.getByTestId("goal-reduce").getByRole("button").click();
  await app.expectFigures({ edition: "2", cleared: "270.00", "tie-rule": "reduce" });
  await expect(page.getByTestId("verified")).toContainText("best within the issued amounts");
  await app.settle();
  const { name, bytes } = await app.save("Certified plan");
  await page.keyboard.press("Escape");
  await app.load({ [name]: bytes });
  await expect(page.getByTestId("verdict-editions")).toContainText(
    "amends edition 1. It is proved the best within the amounts",
  );
});

test("opens an issued round in one tab only", async ({ app, page }) => {
  await app.load({ "june.csv": FARMS });
  await issue(app);
  await app.expectSaving("saved");
  const other = await app.newTab();
  await other.press(/^june\.csv$/);
  await expect(other.page.getByRole("dialog")).toContainText("open in another tab");
  await other.expectAccessible();
  await page.close();
  await other.press("Try again");
  await other.expectFigures({ edition: "1" });
  expect(await storedRounds(other.page)).toHaveLength(1);
});

test("does not close past a refusal or an impossible cut-off, and prints any edition's notices", async ({
  app,
  page,
}) => {
  await app.load({
    "june.csv": FARMS.replace("debtor_id", "debtor_id,due,note").replace(
      "a,Mill,East,100,7701000019",
      "$&,2026-01-01,stall",
    ),
  });
  await app.enter("Cut-off date", "2026-06-30");
  await app.settle();
  await issue(app);
  const close = page.getByRole("button", { name: "Close and start the next" });
  for (const [edition, name] of [
    ["2", "Port"],
    ["3", "West"],
  ]) {
    await app.press(`${name} has refused`);
    await app.press("Close the round");
    await expect(page.getByRole("dialog")).toContainText(`Refused to sign: ${name}`);
    await expect(close).toBeDisabled();
    await app.press("Amend without this enterprise");
    await page.getByTestId("goal-reduce").getByRole("button").click();
    await app.expectFigures({ edition });
  }

  const preview = page.frameLocator("iframe").locator("main");
  await app.press("Print what changed");
  await expect(preview).not.toContainText("Rail");
  await app.choose(/Changes made in/, "Edition 2");
  await expect(preview).toContainText("Rail");
  await page.getByRole("radio", { name: "Agreement" }).click();
  await expect(preview).toContainText("Depot");
  await expect(preview).not.toContainText("stall");
  await page.getByRole("switch", { name: "note" }).press("Space");
  await expect(preview).toContainText("stall");
  await app.expectAccessible();
  await page.keyboard.press("Escape");

  await app.press("Close the round");
  await expect(close).toBeEnabled();
  await page.getByRole("textbox", { name: "Cut-off date of the next round" }).fill("31.02.2027");
  await close.click({ force: true });
  await expect(close).toBeDisabled();
  await app.expectFigures({ edition: "3" });
});

test("carries loans, and does not leave a closed round that a full disk has not saved", async ({
  app,
  page,
}) => {
  await app.load({ "chain.csv": "debtor,creditor,amount\nA,B,10\nB,C,10\n" });
  await app.enter("Credit pool", "10");
  await app.expectFigures({ borrowed: "10.00" });
  await issue(app);
  await app.expectSaving("saved");
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await app.press("Close the round");
  await app.enter("Owed to", "Bank");
  await app.press("Close and start the next");
  await expect(page.getByRole("dialog")).toContainText("has not saved the closed round");
  const { bytes } = await app.download(() => app.press("Save project file"));
  await expect(page.getByRole("dialog")).toContainText("has been saved as a file");
  await app.press("Start the next round");
  await app.openTab("Offsets");
  await expect.poll(() => app.rows("Offsets")).toEqual([expect.stringContaining("A|Bank|10.00")]);

  await app.load({ "closed.scontra": bytes });
  await page.getByRole("dialog").getByRole("button").last().click();
  await expect(page.getByTestId("edition")).toHaveText("Edition 1, closed");
});
