import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { FARMS } from "../../round/testing/farms";
import { newBrowser, openTab } from "../testing/tab";

let browser;
beforeEach(() => void (browser = newBrowser()));
afterAll(() => vi.unstubAllGlobals());

async function tabWith(text: string, name = "debts.csv") {
  const tab = await openTab();
  await tab.addFiles([new File([text], name)]);
  await tab.settle();
  return tab;
}

async function issuedTab() {
  const tab = await tabWith(FARMS);
  tab.issuePlan();
  await tab.settle();
  return tab;
}

it("asks for persistent storage once a plan is issued, and not before", async () => {
  const tab = await tabWith(FARMS);
  expect(browser.persist).not.toHaveBeenCalled();
  tab.issuePlan();
  await tab.settle();
  expect(browser.persist).toHaveBeenCalledOnce();
});

it("deletes only its own round when saving is switched off, and makes no twin of another's afterwards", async () => {
  const other = await issuedTab();
  other.rememberRound(null);
  const tab = await tabWith(FARMS, "mine.csv");
  const names = async () => (await tab.database.list()).map(({ name }) => name).sort();
  for (const [isOn, expected] of [
    [false, ["debts.csv"]],
    [true, ["debts.csv", "mine.csv"]],
  ]) {
    tab.switchSaving(isOn);
    // The browser tells the other tab.
    other.usePreferences.setState({ saving: isOn ? "on" : "off" });
    await other.settle();
    await tab.settle();
    await vi.waitFor(async () => expect(await names()).toEqual(expected));
  }
});

it("does not fork an issued round that another tab has changed, even with no locks", async () => {
  const [first, second] = [await issuedTab(), await openTab()];
  first.recordReplies([0], "signed");
  await first.settle();
  second.recordReplies([1, 2], "signed");
  await second.settle();
  expect(second.useAutosave.getState().status).toBe("stale");
  expect(await first.database.list()).toMatchObject([{ signatures: 1 }]);
});

it("asks again after a reload where a namesake is to go", async () => {
  const before = await tabWith(FARMS);
  await before.addFiles([new File(["debtor,creditor,amount\nA,B,7"], "debts.csv")]);
  await before.settle();
  const tab = await openTab();
  expect(tab.useIncomingFiles.getState().conflict).toEqual({ reason: "namesake", name: "debts.csv" });
  tab.placeIncomingFiles("newRound");
  await tab.settle();
  expect(tab.useRound.getState().result.outcome.totals.total).toBe(700);
  const stored = await Promise.all((await tab.database.list()).map(({ id }) => tab.database.load(id)));
  expect(stored.map(({ work }) => work.waitingFiles)).toEqual([undefined, undefined]);
});

it("asks again after a reload about files that came to an issued round", async () => {
  const before = await issuedTab();
  await before.addFiles([new File(["debtor,creditor,amount\nA,B,7"], "july.csv")]);
  await before.settle();
  const tab = await openTab();
  const [own, added] = tab.useRoundDialog.getState().sources.files;
  expect([own.blob === tab.useProject.getState().sources.files[0].blob, added.name]).toEqual([
    true,
    "july.csv",
  ]);
});

it("drops a pool that was set in another currency", async () => {
  const tab = await tabWith("debtor,creditor,amount (RUB)\nA,B,900\nB,C,900");
  tab.changeSettings({ pool: "500" });
  await tab.settle();
  const [table] = tab.useRound.getState().report.tables;
  await tab.addFiles([new File(["debtor,creditor,amount (EUR)\nA,B,900\nB,C,900"], "euro.csv")], table);
  await tab.settle();
  const { result, bareSettings } = tab.useRound.getState();
  expect([result.currency, result.outcome.totals.borrowed, bareSettings.pool]).toEqual(["EUR", 0, "0"]);
});

it("counts those who must sign again in a later amendment, and not among the saved signatures", async () => {
  const tab = await issuedTab();
  const propose = (name) =>
    tab.ask(async (api) => {
      const party = tab.session().loaded.input.ledger.enterprises.key.indexOf(name);
      return api.editions.propose(await api.editions.withdrawalsOf([party]));
    });
  tab.recordReplies([0, 1, 2, 3, 4, 5, 6], "signed");
  tab.addEdition((await propose("East")).most.edition);
  await tab.settle();
  expect(await tab.database.list()).toMatchObject([{ signatures: 3 }]);
  expect((await propose("Port")).reduce).toMatchObject({ raised: 3, reduced: 2, unchanged: 0 });
});
