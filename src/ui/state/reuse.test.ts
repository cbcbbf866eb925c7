// What has been read or solved is not read or solved again, and never stands in for something else.

import { afterAll, afterEach, beforeEach, expect, it, vi } from "vitest";
import { ExploreApi } from "../../worker/explore/exploreApi";
import { RoundApi } from "../../worker/roundApi";
import { newBrowser, openTab } from "../testing/tab";

/** Without the negative amount it clears 90, and twice the pool more. */
const DEBTS = "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30\nPlant,Port,-35\n";
const WITHOUT_RAIL = { kind: "leave-out-enterprise", enterprise: { key: "Rail", taxId: "", name: "Rail" } };

let tab;
let read;

const totals = () => tab.useRound.getState().result.outcome.totals;

async function act(action: () => unknown) {
  await action();
  await tab.settle();
}

const review = () => act(() => tab.openReview("debts.csv"));
const answer = (negative: string) => act(() => tab.answerFor("debts.csv", { negative }));
const accept = () => act(() => tab.submitAnswers({}));

beforeEach(async () => {
  newBrowser();
  vi.stubGlobal("window", globalThis);
  tab = await openTab();
  await act(() => tab.addFiles([new File([DEBTS], "debts.csv")]));
  await answer("skip");
  await accept();
  read = vi.spyOn(RoundApi.prototype, "read");
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => vi.unstubAllGlobals());

it("reads the files once for a review in which one answer is changed", async () => {
  await review();
  expect(tab.useRound.getState().pendingFiles.reading.report.tables[0].total).toBe("210.00");
  await answer("reverse");
  expect(totals().total).toBe(21000);
  await accept();
  expect(totals().total).toBe(24500);
  expect(read).toHaveBeenCalledOnce();
});

it("does not load a preview in place of other answers", async () => {
  await review();
  await answer("reverse");
  await act(() => tab.submitAnswers({ tables: { "debts.csv": { negative: "skip" } } }));
  expect(totals().total).toBe(21000);
});

it("frees a preview that is given up", async () => {
  await review();
  await answer("reverse");
  expect(tab.session().candidate).not.toBeNull();
  await act(() => tab.discardPendingFiles());
  await tab.ask((api) => api.trail.bridge());
  expect(tab.session().candidate).toBeNull();
});

it("opens a verified plan without reading it again", async () => {
  const { blob } = await tab.ask((api) => api.persistence.certifiedPlan(tab.presentWork()));
  await act(() => tab.changeSettings({ pool: "20" }));
  await tab.offerProjectFile([new File([blob], "plan.scontra")]);
  await vi.waitUntil(() => tab.useFileTask.getState().kind === "opened", { timeout: 30_000, interval: 5 });
  await act(() => tab.enterOpenedFile(tab.useFileTask.getState().opened));
  expect(totals()).toMatchObject({ cleared: 9000, borrowed: 0 });
  expect(read).not.toHaveBeenCalled();
  await act(() => tab.changeSettings({ pool: "10" }));
  expect(totals().cleared).toBe(11000);
});

it("goes back to the plan without what-ifs, unless a setting has changed too", async () => {
  const { outcome } = tab.session().run;
  await act(() => tab.useProject.setState({ edits: [WITHOUT_RAIL] }));
  expect(totals().cleared).toBe(0);
  await act(() => tab.useProject.setState({ edits: [] }));
  expect(tab.session().run.outcome).toBe(outcome);

  await act(() => tab.useProject.setState({ edits: [WITHOUT_RAIL] }));
  await act(() =>
    tab.useProject.setState(({ settings }) => ({ edits: [], settings: { ...settings, pool: "10" } })),
  );
  expect(totals().cleared).toBe(11000);
});

it("remembers the variants from before a what-if, but none that were solved during it", async () => {
  const variants = () => tab.variantsFor(tab.useRound.getState().result);
  const clearedWith = async (cache, pool) => (await cache.run({ model: "lending", pool })).cleared;
  const before = variants();
  expect(await clearedWith(before, 1000)).toBe(11000);
  await act(() => tab.useProject.setState({ edits: [WITHOUT_RAIL] }));
  expect(await clearedWith(variants(), 1000)).toBe(0);
  await clearedWith(before, 2000);
  await act(() => tab.useProject.setState({ edits: [] }));

  const variant = vi.spyOn(ExploreApi.prototype, "variant");
  expect(await clearedWith(variants(), 1000)).toBe(11000);
  expect(variant).not.toHaveBeenCalled();
  expect(await clearedWith(variants(), 2000)).toBe(13000);
});
