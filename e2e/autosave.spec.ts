import { FORMAT_VERSION } from "../src/project/snapshot/snapshot";
import { fixture } from "../src/project/testing/archives";
import { expect, test, type App } from "./support/app";
import { DEBTS } from "./support/rounds";
import { dumpStorage, plantStorage, storedRounds } from "./support/storage";
import { holdCalls } from "./support/workerControl";

const ROUND = /^debts\.csv$/;

async function loadDebts(app: App, status = "saved") {
  await app.load({ "debts.csv": DEBTS });
  await app.expectFigures({ cleared: "90.00" });
  await app.expectSaving(status);
}

async function lend(app: App, pool: number, status = "saved") {
  await app.enter("Credit pool", String(pool));
  await app.expectFigures({ borrowed: `${pool}.00` });
  await app.expectSaving(status);
}

const storedPools = async (app: App) =>
  (await storedRounds(app.page)).map(({ description }) => description.settings.pool).sort();

test("brings the round back after a reload, and offers it in a new tab", async ({ app, page }) => {
  await loadDebts(app);
  await lend(app, 10);
  await page.reload();
  await app.expectFigures({ cleared: "110.00" });
  await lend(app, 20);
  expect(
    (await dumpStorage(page)).stores.blobs.rows,
    "the file, its ledger and the last certificate",
  ).toHaveLength(3);

  const later = await app.newTab();
  await page.close();
  await later.press(ROUND);
  await later.expectFigures({ cleared: "130.00" });
  await lend(later, 30);
  expect(await storedPools(later)).toEqual(["30"]);

  await later.startOver();
  await expect(later.page.getByRole("button", { name: ROUND })).toBeVisible();
  await later.expectAccessible();
  await later.press("Delete debts.csv");
  await later.press(/^Delete$/);
  await expect(later.page.getByText("Continue a saved round")).toBeHidden();
  expect((await dumpStorage(later.page)).stores.blobs.rows).toEqual([]);
});

test("keeps a sample over a reload, and not once it is closed", async ({ app, page }) => {
  await app.openSample("Five-firm lesson");
  await app.expectSaving("saved");
  await page.reload();
  await app.expectFigures({ cleared: "250.00" });
  await app.press("Start over");
  await expect.poll(() => storedRounds(page)).toEqual([]);
});

for (const locks of [true, false]) {
  test(`two tabs on one round keep their own work, ${locks ? "with" : "without"} locks`, async ({
    app,
    context,
  }) => {
    if (!locks) await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "locks"));
    await app.page.reload();
    await loadDebts(app);
    const other = await app.newTab();
    await other.press(ROUND);
    await lend(other, 20);
    if (locks) expect(await storedPools(app)).toEqual(["0", "20"]);
    await lend(app, 10);
    await lend(other, 30);

    await Promise.all([app.page.reload(), other.page.reload()]);
    await app.expectFigures({ borrowed: "10.00" });
    await other.expectFigures({ borrowed: "30.00" });
    expect(await storedPools(app)).toEqual(["10", "30"]);
  });
}

test("a round survives a crash in its solve, and is saved to a file without being opened", async ({
  app,
  page,
  context,
}) => {
  const later = await app.newTab();
  const solving = await holdCalls(page, "round.solve");
  await app.load({ "debts.csv": DEBTS });
  await solving.caught();
  await app.expectSaving("saved");
  await later.page.goto("about:blank");
  const [address, tools] = [page.url(), await context.newCDPSession(page)];
  await Promise.all([page.waitForEvent("crash"), void tools.send("Page.crash").catch(() => undefined)]);

  await later.page.goto(address);
  const rescued = await later.download(() => later.press("Save debts.csv as a project file"));
  await later.load({ [rescued.name]: rescued.bytes });
  await later.expectFigures({ cleared: "90.00" });
});

test("says so when storage is blocked, works on, and asks before unsaved work is closed", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
  });
  await page.reload();
  await loadDebts(app, "blocked");
  await expect(page.getByRole("alert")).toContainText("Save a project file before you close it");
  await app.expectAccessible();
  await app.load({ "round.scontra": fixture("v1/project.scontra") });
  await expect(page.getByRole("dialog")).toContainText("is not saved in this browser");
  await app.press("Cancel");
  await app.expectFigures({ cleared: "90.00" });

  const [warning] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe("beforeunload");
  await warning.accept();
});

test("saving can be switched off, for every tab and for good", async ({ app, page }) => {
  const other = await app.newTab();
  await loadDebts(other);
  await app.press("Saved work and offline use");
  await expect(page.getByRole("dialog")).toContainText("debts.csv");
  await app.expectAccessible();
  await page.getByRole("switch").press("Space");
  await other.expectSaving("off");
  await lend(other, 10, "off");
  expect(await storedPools(app)).toEqual(["0"]);

  await page.reload();
  await app.press("Saved work and offline use");
  await expect(page.getByRole("switch")).not.toBeChecked();
  await page.getByRole("switch").press("Space");
  await other.expectSaving("saved");
  expect(await storedPools(app)).toEqual(["10"]);

  await other.press("Saved in this browser");
  await other.page.getByRole("switch", { name: "Save my work" }).press("Space");
  await expect.poll(() => storedRounds(page)).toEqual([]);
});

test("a reload at a question keeps the files that wait", async ({ app, page }) => {
  await loadDebts(app);
  await app.load({ "more.csv": "debtor,creditor,amount\nMine,Port,ten\nMine,Port,7\n" });
  await expect(page.getByRole("dialog")).toContainText("ten");
  await expect.poll(async () => (await storedRounds(page))[0].waitingFiles?.files.length).toBe(2);
  await page.reload();
  await app.press("Go on without it");
  await app.press("Use these data");
  await app.expectFigures({ total: "217.00" });
});

/** Each released format has a dump. */
const storageOf = (version: number) => JSON.parse(fixture(`v${version}/storage.json`).toString());

test("one action forgets everything, but what belongs to other apps", async ({ app, page }) => {
  const stored = storageOf(1);
  await plantStorage(page, {
    ...stored,
    local: { ...stored.local, "scontra.language": "en", neighbour: "stays" },
  });
  const other = await app.newTab();
  await loadDebts(other);
  await loadDebts(app);
  await app.press("Saved in this browser");
  await app.press("Forget everything");
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("dialog", { name: "Forget everything?" }).getByRole("button", { name: "Forget" }).click(),
  ]);
  await other.expectSaving("erased");
  await expect(page.getByText("Drop files or a folder here")).toBeVisible();
  expect(await dumpStorage(page)).toMatchObject({ stores: { rounds: { rows: [] }, blobs: { rows: [] } } });
  expect(await page.evaluate(() => ({ ...localStorage, ...sessionStorage }))).toEqual({ neighbour: "stays" });
});

test("opens what version 1 stored in a browser, whole, to the same plan", async ({ app, page }) => {
  await plantStorage(page, storageOf(1));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  await page.getByRole("radio", { name: "EN" }).click();
  await app.load({ "deals.csv": "Who,Whom,How much\nBakery,Shop,30\nShop,Bakery,20\n" });
  await app.expectFigures({ cleared: "40.00" });
  await app.startOver();

  await holdCalls(page, "round.solve");
  await app.press(/^Вымышленный раунд$/);
  const figures = { total: "298.50", cleared: "212.00", borrowed: "14.00" };
  await app.expectFigures(figures);
  await expect
    .poll(async () => (await storedRounds(page)).map((round) => round.version))
    .toEqual([FORMAT_VERSION, FORMAT_VERSION]);
  await page.reload();
  await app.expectFigures(figures);
});

test("opens what version 2 stored in a browser: a closed round, and the next", async ({ app, page }) => {
  await plantStorage(page, storageOf(2));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const rounds = page.getByRole("listitem");
  await rounds.filter({ hasText: "Edition 2, closed" }).getByRole("button").first().click();
  await app.expectFigures({ edition: "2", total: "645.50", cleared: "440.00", borrowed: "10.00" });
  await app.openTab("Signatures");
  await app.expectFigures({ "count-signed": "1" });

  await app.startOver();
  await rounds.filter({ hasText: "Round 2" }).getByRole("button").first().click();
  await app.expectFigures({ edition: "2", total: "288.50", cleared: "6.00" });
  await app.openTab("History");
  await expect
    .poll(() => app.rows("Rounds"))
    .toEqual([expect.stringContaining("445.00|440.00"), expect.stringContaining("288.50|6.00")]);
});

test("opens what version 3 stored in a browser: corrections, signatures, studies and the next round", async ({
  app,
  page,
}) => {
  await plantStorage(page, storageOf(3));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  await page.getByRole("radio", { name: "EN" }).click();
  const rounds = page.getByRole("listitem");
  await rounds.filter({ hasText: "Edition 2, closed" }).getByRole("button").first().click();
  await app.expectFigures({ edition: "2", total: "2835.00", cleared: "1965.00", borrowed: "50.00" });
  await expect(page.getByRole("list", { name: "Corrections" }).getByRole("listitem")).toHaveText([
    /800 is corrected to 750.*Letter of 3 June/,
    /Struck out: Plant → Port/,
    /Added: Rail → Dairy, 15/,
  ]);
  await app.openTab("Signatures");
  await app.expectFigures({ "count-signed": "1", "count-again": "3" });
  await app.openTab("Decisions");
  await expect(page.getByRole("textbox", { name: "How many to invite" })).toHaveValue("4");
  await page.getByRole("radio", { name: "Scenarios" }).click();
  await expect(app.table("Figures")).toContainText(/No credit.*Food first.*The invited/);

  await app.startOver();
  await rounds.filter({ hasText: "Round 2", hasNotText: /copy/i }).getByRole("button").first().click();
  await app.openTab("History");
  await expect
    .poll(() => app.rows("Rounds"))
    .toEqual([expect.stringContaining("2,835.00|1,965.00"), expect.stringContaining("985.56|400.00")]);

  await app.startOver();
  await app.load({ "august.csv": "Who,Whom,How much,currency\nBakery,Shop,30,EUR\nShop,Bakery,20,EUR\n" });
  await app.expectFigures({ cleared: "40.00" });
});

test("leaves alone what a newer release has stored", async ({ app, page }) => {
  const stored = storageOf(1);
  stored.stores.rounds.rows[0].value.version = 99;
  await plantStorage(page, stored);
  await page.getByRole("radio", { name: "EN" }).click();
  await app.press(/^Вымышленный раунд$/);
  await expect(page.getByRole("alert")).toContainText("newer Scontra");
  expect((await dumpStorage(page)).stores).toEqual(stored.stores);

  await plantStorage(page, { ...stored, version: 99, local: {} });
  await loadDebts(app, "newer");
  expect((await dumpStorage(page)).stores).toEqual(stored.stores);
});
