import { changingColumn, forged, partsOf, replaceIn } from "../src/project/testing/archives";
import { expect, test } from "./support/app";
import { Terminal } from "./support/command";
import { DEBTS } from "./support/rounds";
import { storedRounds } from "./support/storage";

/** A project whose file, read today, has a larger circle than its saved ledger. */
const withOtherReading = (project: Buffer) =>
  forged(project, (parts) => replaceIn(parts, "inputs/1.csv", "Rail,Mine,30", "Rail,Mine,50"));

async function savedProject(app) {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  const { bytes } = await app.save("Project file");
  await app.startOver();
  return bytes;
}

test("opens a round as it was saved, and reads its files afresh only when asked", async ({ app, page }) => {
  await app.load({ "round.scontra": withOtherReading(await savedProject(app)) });
  await app.expectFigures({ cleared: "90.00" });
  const warning = page.getByTestId("discrepancy");
  await warning.getByText("What differs").click();
  await expect(warning).toContainText("Only today: Rail → Mine, 50.00 (debts.csv, line 4)");
  await app.expectAccessible();

  // Neither a new solve nor a reload brings in the other reading.
  await app.choose("Way of clearing", "Set-off");
  await app.expectSaving("saved");
  await page.reload();
  await app.expectFigures({ cleared: "90.00" });

  await app.press("Read the files afresh");
  await app.expectFigures({ cleared: "150.00" });
  await expect(warning).toBeHidden();
  await app.expectSaving("saved");
  expect(await storedRounds(page), "the first round, the one as saved, and the new one").toHaveLength(3);
});

test("neither shows nor replaces a saved plan that fails its check", async ({ app, page }) => {
  const clearNothing = changingColumn("certificate.columns", "settled", (settled) => settled.fill(0));
  const spoilt = forged(await savedProject(app), clearNothing);
  await app.load({ "round.scontra": spoilt });
  await expect(page.getByRole("alert")).toContainText("The saved plan failed its check");
  await expect(page.getByTestId("verified")).toBeHidden();
  await app.expectAccessible();
  expect(partsOf((await app.save("Project file")).bytes)).toEqual(partsOf(spoilt));

  await app.press("Read the files afresh");
  await app.expectFigures({ cleared: "90.00" });
});

test("names the unit of a file in thousands, in the headline and in the verdict", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS.replace("amount", "amount (thousand RUB)") });
  await expect(page.getByRole("region", { name: "Result" })).toContainText("amounts in thousand RUB");
  const { bytes } = await app.save("Certified plan");
  await app.press("Close");
  await app.load({ "plan.scontra": bytes });
  await expect(page.getByRole("dialog")).toContainText("Debt cleared90.00 thousand RUB");
});

test("gives the command line's fingerprint, whatever other rounds have taught it", async ({
  app,
  page,
}, info) => {
  const foreign = { "headers:secret client|sum": { kind: "debts" } };
  await page.evaluate((stored) => localStorage.setItem("scontra.mappings", stored), JSON.stringify(foreign));
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  expect(partsOf((await app.save("Project file")).bytes)["inputs.json"].toString()).not.toContain("secret");
  await app.save("Certified plan");

  const terminal = new Terminal(info.outputPath());
  terminal.write({ "debts.csv": DEBTS });
  const { stderr } = terminal.run("solve debts.csv --certificate plan.scontra");
  await expect(page.getByTestId("fingerprint")).toHaveText(/[0-9a-f]{64}/.exec(stderr)![0]);
});
