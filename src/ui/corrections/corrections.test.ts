import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { newBrowser, openTab } from "../testing/tab";

beforeEach(() => void newBrowser());
afterAll(() => vi.unstubAllGlobals());

const DEBTS =
  "debtor,creditor,amount,document\nMine,Plant,100,INV-1\nPlant,Rail,80,INV-2\nRail,Mine,30,INV-3\n";
const totalIn = (tab) => tab.useRound.getState().result.outcome.totals.total / 100;

async function loaded() {
  const tab = await openTab();
  await tab.addFiles([new File([DEBTS], "debts.csv")]);
  await tab.settle();
  return tab;
}

async function correct(tab, row, change) {
  const place = row === null ? null : { table: "offsets", row };
  const { draft } = await tab.ask((api) => api.corrections.form({ place }, tab.loadedCorrections()));
  expect(await tab.submitDraft(place, { ...draft, ...change })).toBeNull();
  await tab.settle();
}

it("keeps corrections across a reload, and undoes two in quick succession", async () => {
  const first = await loaded();
  const { answers } = first.useProject.getState().sources;
  await correct(first, 0, { amount: "70" });
  await correct(first, 1, { amount: "0" });

  const tab = await openTab();
  expect(totalIn(tab)).toBe(100);
  await correct(tab, 0, { amount: "60" });
  expect(tab.loadedCorrections()).toHaveLength(2);
  for (const correction of tab.loadedCorrections()) tab.undoCorrection(correction);
  await tab.settle();
  expect(totalIn(tab)).toBe(210);
  expect(tab.useProject.getState().sources.answers).toStrictEqual(answers);
});

it("freezes with the issued round, and carries only the right amount into the next", async () => {
  const tab = await loaded();
  await correct(tab, 0, { amount: "70" });
  tab.issuePlan();
  await tab.settle();
  await correct(tab, 0, { amount: "1" });
  expect(tab.useRoundDialog.getState().kind).toBe("frozen");
  expect(totalIn(tab)).toBe(180);

  tab.closeRoundDialog();
  // The next export repeats the wrong figure.
  await tab.closeAndStartNext({ date: "2026-07-01", files: [{ name: "july.csv", blob: new Blob([DEBTS]) }] });
  await tab.settle();
  expect(tab.useRound.getState().pendingFiles).toBeNull();
  expect(totalIn(tab)).toBe(90);
  expect(tab.loadedCorrections()).toEqual([]);
});

it("keeps the open enterprise, unless a correction that may have named it has gone", async () => {
  const tab = await loaded();
  tab.followHistory();
  const party = (text) => ({ text, known: null, taxId: "" });
  await correct(tab, null, { debtor: party("Farm"), creditor: party("Mine"), amount: "5" });
  tab.openEnterprise(3);
  await correct(tab, 3, { amount: "6" });
  expect(tab.useView.getState().enterprise).toBe(3);
  tab.undoCorrection(tab.loadedCorrections()[0]);
  await tab.settle();
  expect(tab.useView.getState().enterprise).toBeNull();
});
