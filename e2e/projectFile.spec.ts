import { altered, fixture, forged, partsOf, replaceIn, sha256 } from "../src/project/testing/archives";
import { expect, test } from "./support/app";
import { Terminal } from "./support/command";
import { DEBTS, GOODS } from "./support/rounds";
import { storedRounds } from "./support/storage";
import { holdCalls } from "./support/workerControl";

const PROJECT = fixture("v1/project.scontra");

test("saves a project, and reopens it to the same plan", async ({ app }) => {
  await app.load({ "old.scontra": PROJECT });
  await app.expectFigures({ cleared: "212.00", borrowed: "14.00" });
  await app.enter("Credit pool", "0");
  await app.expectFigures({ cleared: "182.00" });
  await app.handOver("Statements");
  await expect(app.page.getByRole("textbox", { name: "Place" })).toHaveValue("Северск");
  await app.press("Close");
  const offsets = await app.downloadResult("offsets.csv");
  const { name, bytes } = await app.save("Project file");
  expect(name).toBe("Вымышленный раунд 7.scontra");

  await app.startOver();
  await holdCalls(app.page, "round.solve");
  await app.load({ "renamed.zip": bytes });
  await app.expectFigures({ cleared: "182.00", borrowed: "4.00" });
  expect(await app.downloadResult("offsets.csv")).toBe(offsets);
  expect(partsOf((await app.save("Project file")).bytes)).toEqual(partsOf(bytes));
});

test("opens a project that is dropped on a round, which stays saved", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], "round.scontra"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [...PROJECT],
  );
  await app.expectFigures({ cleared: "212.00" });
  await app.startOver();
  await app.press(/^debts\.csv$/);
  await app.expectFigures({ cleared: "90.00" });
});

test("refuses a damaged or a newer project, and overwrites nothing", async ({ app, page }) => {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await app.expectSaving("saved");
  const before = await storedRounds(page);
  const newer = altered(PROJECT, (parts) =>
    replaceIn(parts, "scontra.json", '"version": 1', '"version": 99'),
  );
  for (const [files, message] of [
    [{ "cut.scontra": PROJECT.subarray(0, 900) }, "damaged, truncated"],
    [{ "new.scontra": newer }, "newer Scontra, in format 99"],
    [{ "goods.csv": GOODS, "round.scontra": PROJECT }, "opened alone"],
  ] as const) {
    await app.load(files);
    await expect(page.getByRole("alert")).toContainText(message);
    await app.press("Close");
  }
  await app.expectFigures({ cleared: "90.00" });
  expect(await storedRounds(page)).toEqual(before);
});

test("certifies a plan that the page and the command line verify, and rejects a forgery", async ({
  app,
  page,
}, info) => {
  await app.load({ "debts.csv": DEBTS, "goods.csv": GOODS });
  await app.enter("Credit pool", "10");
  await app.expectFigures({ cleared: "160.00" });
  const { bytes } = await app.save("Certified plan");
  const fingerprint = sha256(partsOf(bytes)["inputs.json"]);
  await expect(page.getByTestId("fingerprint")).toHaveText(fingerprint);
  await app.expectAccessible();
  await app.press("Close");
  await app.startOver();

  const terminal = new Terminal(info.outputPath());
  terminal.write({ "plan.scontra": bytes });
  expect(terminal.run(`verify plan.scontra --fingerprint ${fingerprint}`).status).toBe(0);

  await app.load({
    "plan.scontra": forged(bytes, (parts) => replaceIn(parts, "plan.json", "160.00", "170.00")),
  });
  await expect(page.getByRole("alert")).toContainText("“cleared” as 170.00");
  await app.expectAccessible();
  await app.press("Close");

  await holdCalls(page, "round.solve");
  await app.load({ "plan.scontra": bytes });
  const verdict = page.getByRole("dialog", { name: "plan.scontra is verified" });
  await expect(verdict.getByTestId("fingerprint")).toHaveText(fingerprint);
  await expect(verdict).toContainText("Debt cleared160.00");
  await verdict.getByText("Input files").click();
  await expect(verdict.getByText(sha256(Buffer.from(DEBTS)))).toBeVisible();
  await app.expectAccessible();
  await app.press("Open the plan");
  await app.expectFigures({ cleared: "160.00", borrowed: "10.00" });
});
