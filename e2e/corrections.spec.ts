import { expect, test } from "./support/app";

const HEADER = "debtor,creditor,amount,document,date,status\n";
const SHARED = "Mine,Plant,100,INV-1,2026-01-15,open\n";
const FILES = {
  "north.csv": `${HEADER}${SHARED}Plant,Rail,80,INV-2,2026-01-16,open\nRail,Plant,12.50,INV-9,2026-01-17,paid\n`,
  "south.csv": `${HEADER}${SHARED}Rail,Mine,30,INV-3,2026-01-18,open\n`,
};

test("corrects a debt, adds one, reloads, undoes one and issues", async ({ app, page }) => {
  const dialog = page.getByRole("dialog");
  const corrections = page.getByRole("list", { name: "Corrections" }).getByRole("listitem");
  async function fromRow(id: number, item: string) {
    await app.settle();
    await app.press(`Debt ${id}: actions`);
    await page.getByRole("menuitem", { name: item }).click();
  }

  await app.load(FILES);
  await app.expectFigures({ total: "210.00", "files-total": "322.50" });
  await app.openTab("Offsets");
  await page.getByRole("searchbox").fill("Mine");
  await fromRow(1, "Correct or strike out");
  await dialog.getByRole("textbox", { name: "Reason" }).fill("Letter of 3 March");
  await app.enter("Amount", "seventy");
  await expect(dialog).toContainText("Enter a number");
  await app.enter("Amount", "70");
  await app.expectFigures({ total: "180.00" });
  await expect(page.getByRole("searchbox")).toHaveValue("Mine");

  await app.press("Add a debt");
  await dialog.getByRole("combobox", { name: "Debtor" }).pressSequentially("ra");
  await page.getByRole("option", { name: "Rail" }).click();
  await dialog.getByRole("combobox", { name: "Creditor" }).pressSequentially("Dairy");
  await page.getByRole("option", { name: "Dairy" }).click();
  await expect(dialog).toContainText("A new enterprise");
  await app.press("Add the debt");
  await expect(dialog.getByRole("alert")).toHaveText("Enter the amount of the debt.");
  await app.expectAccessible();
  await dialog.getByRole("textbox", { name: "Amount" }).fill("15");
  await app.press("Add the debt");
  await app.expectFigures({ total: "195.00" });

  await app.expectSaving("saved");
  await page.reload();
  await expect(corrections).toHaveText([
    /100 is corrected to 70.*Letter of 3 March/,
    /Added: Rail → Dairy, 15/,
  ]);
  const { bytes } = await app.save("Project file");
  await app.startOver();
  await app.load({ "round.scontra": bytes });
  await app.expectFigures({ total: "195.00" });
  await app.press("Undo: Added");
  await app.expectFigures({ total: "180.00" });

  await app.openTab("Overview");
  await app.press("How that leads to “Debt before”");
  await app.expectRows("From the files to “Debt before”", [
    "Stated in the files||322.50",
    "Paid or void|Review|−12.50",
    "Stated twice, as in two files or in both sides’ books|Notices|−100.00",
    "Corrections by the organiser||−30.00",
  ]);
  await app.expectRows("From the files to “Debt before”", ["Debt before||180.00"], "tfoot");
  await app.expectAccessible();
  await page.keyboard.press("Escape");

  await app.handOver("Issue plan");
  await app.press("Issue edition 1");
  await app.expectFigures({ edition: "1" });
  await app.openTab("Offsets");
  await fromRow(1, "Where it comes from");
  await app.expectRows("Entries", [
    "A register of debts|north.csv|2|100.00",
    "A register of debts|south.csv|2|100.00",
  ]);
  await expect(dialog).toContainText("Letter of 3 March");
  await app.expectAccessible();
  await app.press("Correct or strike out");
  await app.press(/^Strike out/);
  await expect(dialog).toContainText("This round is issued");
  await app.press("Cancel");

  await app.press("Hide names");
  await fromRow(1, "Where it comes from");
  await expect(app.table("Entries")).toContainText("File 2");
  await expect(page.locator("body")).not.toContainText(/Mine|north|Letter/);
  await app.press("Correct or strike out");
  await dialog.getByRole("button", { name: "Show names" }).click();
  await expect(dialog.getByRole("combobox", { name: "Debtor" })).toHaveValue("Mine");
});
