import { expect, test, type App } from "./support/app";

const DEBTS = "debtor;creditor;amount\nAlpha LLC;Beta;10\nbeta;Alpha;4\nBeta;Beta;1\n\nTotal;;15\n";

async function openList(app: App, name: string) {
  await app.openTab("Data");
  await app.page.getByRole("radio", { name }).click();
}

test("accounts for every line, and downloads the list", async ({ app }) => {
  await app.load({ "debts.csv": DEBTS });
  await openList(app, "Files");
  await app.expectRows("Files", ["debts.csv|Debts|2|4|0|14.00"]);
  await app.expectAccessible();
  await openList(app, "Noted rows");
  await app.expectRows("Noted rows", [
    "debts.csv|1|Set aside|header||debtor;creditor;amount",
    "debts.csv|4|Set aside|debt to oneself||Beta;Beta;1",
    "debts.csv|5|Set aside|blank line",
    "debts.csv|6|Set aside|totals||Total;;15",
  ]);
  const { text } = await app.download(() =>
    app.page
      .getByRole("tabpanel")
      .getByRole("button", { name: /Download/ })
      .click(),
  );
  expect(text).toContain('debts.csv,4,Set aside,debt to oneself,,"Beta;Beta;1"');
  await openList(app, "Notices");
  await expect(app.table("Notices")).toContainText("“beta” is taken as another spelling of “Beta”.");
  await app.expectAccessible();
});

test("merges likely duplicates only when asked, and undoes it", async ({ app }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "0.00" });
  await openList(app, "Likely duplicates");
  await app.press("Merge");
  await app.expectFigures({ cleared: "8.00" });
  await openList(app, "Merges");
  await app.expectRows("Merges", ["Alpha LLC|Alpha|One enterprise"]);
  await app.expectAccessible();
  await app.press(/^Undo/);
  await app.expectFigures({ cleared: "0.00" });
  await openList(app, "Likely duplicates");
  await app.press("Keep apart");
  await expect(app.page.getByRole("radio", { name: "Likely duplicates · 0" })).toBeVisible();
});

test("lists where two enterprises' books differ", async ({ app }) => {
  const header = "enterprise,counterparty,receivable,payable\n";
  await app.load({
    "north.csv": `${header}North,South,40,100\nNorth,East,,7\n`,
    "south.csv": `${header}South,North,95,40\n`,
  });
  await app.expectFigures({ cleared: "80.00" });
  await openList(app, "Ledger differences");
  await app.expectRows("Ledger differences", [
    "North|South|100.00|95.00|5.00|95.00|Figures differ",
    "North|East|7.00||7.00|7.00|Unconfirmed",
  ]);
});

test("pastes, replaces, reviews and removes files", async ({ app }) => {
  await app.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Debtor\tCreditor\tAmount\r\nA\tB\t10\r\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await openList(app, "Files");
  await app.press(/^Paste cells$/);
  await app.page.getByRole("dialog").getByRole("textbox").fill("Debtor\tCreditor\tAmount\nB\tA\t3");
  await app.press(/^Add$/);
  await app.expectFigures({ cleared: "6.00" });

  const [chooser] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.press("Replace Pasted cells 2"),
  ]);
  await chooser.setFiles({
    name: "b.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("debtor,creditor,amount\nB,A,1.250\n"),
  });
  await app.expectFigures({ cleared: "2.50" });

  await app.press("Change how b.csv is read");
  await app.choose("Decimal mark", "Comma: 12,50");
  await app.press("Use these data");
  await app.expectFigures({ cleared: "20.00" });

  await app.press("Remove b.csv from the round");
  await app.expectRows("Files", ["Pasted cells 1|Debts|1|1|0|10.00"]);
});

test("a totals row that disagrees is shown beside the figures, and leads to the notices", async ({ app }) => {
  const headline = app.page.getByRole("region", { name: "Result" });
  await app.load({ "debts.csv": DEBTS.replace("15", "25") });
  await app.press("The rows are right");
  await expect(headline).toContainText(/total is given as 25.*add up to 15/);
  await app.expectAccessible();
  await app.press("All notices");
  await expect(app.table("Notices")).toContainText("total is given as 25");

  await app.load({ "debts.csv": DEBTS });
  await app.press("Replace the file");
  await expect(headline).not.toContainText("total is given");
});
