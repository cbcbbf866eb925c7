// The driver's races: what happens when the user acts, or the worker fails, while a step is under way.

import { afterAll, afterEach, beforeEach, expect, it, vi } from "vitest";
import { PersistenceApi } from "../../worker/persistenceApi";
import { RoundApi } from "../../worker/roundApi";
import { newBrowser, openTab } from "../testing/tab";

/** It clears 90, and twice the pool more. */
const DEBTS = "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30\n";
const NO_MEMORY = "Array buffer allocation failed";

let tab;
/** What the plans have cleared, in the order in which they were shown. */
let shown: number[];

beforeEach(async () => {
  newBrowser();
  vi.stubGlobal("ErrorEvent", class extends Event {});
  tab = await openTab();
  shown = [];
  tab.useRound.subscribe(({ result }, before) => {
    if (result && result !== before.result) shown.push(result.outcome.totals.cleared / 10 ** result.decimals);
  });
  await tab.addFiles([new File([DEBTS], "debts.csv")]);
  await tab.settle();
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => vi.unstubAllGlobals());

/** Holds back the worker's answer to the next call of a method. */
function holdNext(method: "read" | "solve") {
  const answer = RoundApi.prototype[method];
  let release: (() => void) | undefined;
  const spy = vi.spyOn(RoundApi.prototype, method).mockImplementationOnce(async function (...values) {
    const answered = await answer.apply(this, values);
    await new Promise<void>((resolve) => (release = resolve));
    return answered;
  });
  return {
    calls: spy.mock.calls,
    caught: () => vi.waitUntil(() => release, { timeout: 30_000, interval: 5 }),
    release: () => release!(),
  };
}

async function runAgain() {
  tab.resume();
  await tab.settle();
}

it("never shows an answer that was overtaken, folds the changes into one solve, and reads nothing again", async () => {
  const read = vi.spyOn(RoundApi.prototype, "read");
  const solving = holdNext("solve");
  tab.changeSettings({ pool: "10" });
  await solving.caught();
  tab.changeSettings({ pool: "15" });
  tab.changeSettings({ pool: "20" });
  solving.release();
  await tab.settle();
  expect(shown).toEqual([90, 130]);
  expect(solving.calls.map(([request]) => request.settings.pool)).toEqual(["10", "20"]);
  expect(read).not.toHaveBeenCalled();
});

it("does not load files that were discarded while they were being read", async () => {
  const reading = holdNext("read");
  await tab.addFiles([new File(["debtor,creditor,amount\nRail,Mine,5\n"], "more.csv")]);
  await reading.caught();
  tab.discardPendingFiles();
  reading.release();
  await tab.settle();
  expect(tab.useProject.getState().sources.files.map(({ name }) => name)).toEqual(["debts.csv"]);
  tab.changeSettings({ pool: "20" });
  await tab.settle();
  expect(tab.session().loaded.input.ledger.debts.count).toBe(3);
  expect(shown.at(-1)).toBe(130);
});

it("keeps the setting when a solve is cancelled, and shows no plan that does not match it", async () => {
  const solving = holdNext("solve");
  tab.changeSettings({ pool: "20" });
  await solving.caught();
  tab.cancel();
  // The abandoned run ends after the cancelling, and must not take the message away.
  await new Promise((resolve) => setImmediate(resolve));
  expect(tab.useRound.getState()).toMatchObject({
    stop: { reason: "cancelled" },
    activity: null,
    result: null,
  });
  await runAgain();
  expect(shown).toEqual([90, 130]);
});

it("ignores progress that arrives after its step has ended", async () => {
  const solve = vi.spyOn(RoundApi.prototype, "solve");
  tab.changeSettings({ pool: "20" });
  await tab.settle();
  const [[, , onProgress]] = solve.mock.calls;
  await onProgress("solving", 0.5);
  expect(tab.useRound.getState().activity).toBeNull();
});

it.each([
  ["Something broke", "crashed"],
  [NO_MEMORY, "outOfMemory"],
])('reports and replaces a worker that dies of "%s" in a solve', async (message, reason) => {
  const solving = holdNext("solve");
  tab.changeSettings({ pool: "20" });
  await solving.caught();
  tab.worker().dispatchEvent(Object.assign(new ErrorEvent("error"), { message }));
  expect(tab.useRound.getState()).toMatchObject({ stop: { reason, detail: message }, result: null });
  await runAgain();
  expect(shown).toEqual([90, 130]);
});

it("shows a plan even if there is no memory for its snapshot", async () => {
  const snapshot = vi
    .spyOn(PersistenceApi.prototype, "snapshot")
    .mockRejectedValue(new RangeError(NO_MEMORY));
  tab.changeSettings({ pool: "20" });
  await tab.settle();
  expect(snapshot).toHaveBeenCalledOnce();
  expect(shown).toEqual([90, 130]);
});
