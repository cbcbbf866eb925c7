// Merging enterprises and goods, and changing the answers to doubts.
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { decisionsIn, goodsPair } from "../../project/merges";
import { settledDoubts, withChoice } from "../review/settledDoubts";
import { newBrowser, openTab } from "../testing/tab";

beforeEach(() => void newBrowser());
afterAll(() => vi.unstubAllGlobals());

const party = (name, taxId = "") => ({ name, taxId });
const DEBTS = "debtor,creditor,amount\nMill,Farm,100\nFarm,Old Mill,40";
const MILLS = { list: "merges", pair: [party("Mill"), party("Old Mill")] };
const WITH_IDS = "debtor,debtor tax id,creditor,creditor tax id,amount";
/** Each of three names has two tax ids, and clears its own amount only as one enterprise. */
const NAMESAKES = [
  WITH_IDS,
  ...Object.entries({ Mill: 1, Farm: 20, Mine: 300 }).flatMap(([name, amount]) => [
    `${name},A${amount},Port,P,${amount}`,
    `Port,P,${name},B${amount},${amount}`,
  ]),
].join("\n");

async function user(files = {}) {
  const tab = await openTab();
  const round = () => tab.useRound.getState();
  const answers = () => tab.useProject.getState().sources.answers;
  const act = async (action) => {
    await action;
    await tab.settle();
  };
  const add = (added) =>
    act(tab.addFiles(Object.entries<string>(added).map(([name, text]) => new File([text], name))));
  await add(files);
  return {
    ...tab,
    round,
    answers,
    act,
    add,
    decide: (...decisions) => act(tab.decidePairs(decisions)),
    undo: (...decisions) => act(tab.undoDecisions(decisions, round().report)),
    decisions: () => decisionsIn(answers(), round().report),
    pairsAsked: () => tab.doubtsOf(round().pendingFiles).flatMap(({ pairs }) => pairs),
    figure: (name) => (round().pendingFiles ? "asks" : round().result.outcome.totals[name] / 100),
  };
}

it("merges any two enterprises, keeps that over a reload, and undoes it", async () => {
  const first = await user({ "debts.csv": DEBTS });
  await first.decide(MILLS);
  const tab = await user();
  expect([tab.figure("cleared"), tab.decisions()]).toEqual([80, [MILLS]]);
  await tab.undo(MILLS);
  expect([tab.figure("cleared"), tab.decisions()]).toEqual([0, []]);
});

it("merges two enterprises that have tax ids with no further question, and drops the debt between them", async () => {
  const tab = await user({
    "debts.csv": `${WITH_IDS}\nMill,A1,Farm,B2,100\nFarm,B2,Depot,C3,40\nMill,A1,Depot,C3,7`,
  });
  await tab.decide({ list: "merges", pair: [party("Mill", "A1"), party("Depot", "C3")] });
  expect([tab.figure("total"), tab.figure("cleared")]).toEqual([140, 80]);
});

it("lets a merge take the place of keeping the same pair apart", async () => {
  const tab = await user({ "debts.csv": DEBTS });
  await tab.decide({ list: "dismissed", pair: MILLS.pair.toReversed() });
  await tab.decide(MILLS);
  expect(tab.decisions()).toEqual([MILLS]);
});

it("leaves an issued round as it is, and carries its merges into the next", async () => {
  const tab = await user({ "debts.csv": DEBTS });
  await tab.decide(MILLS);
  await tab.act(tab.issuePlan());
  await tab.undo(MILLS);
  expect([tab.useRoundDialog.getState().kind, tab.figure("cleared")]).toEqual(["frozen", 80]);
  tab.closeRoundDialog();
  await tab.act(tab.closeAndStartNext({ cutOff: "", files: [], isFiled: false }));
  await tab.add({ "july.csv": "debtor,creditor,amount\nFarm,Old Mill,5" });
  expect([tab.figure("cleared"), tab.decisions()]).toEqual([10, [MILLS]]);
});

it("suggests goods that are spelt alike until they are merged or kept apart", async () => {
  const goods = "enterprise,good,supply,demand\nMill,Coal A,50,\nFarm,Coal-A,,50";
  const tab = await user({ "debts.csv": "debtor,creditor,amount\nMill,Farm,100", "goods.csv": goods });
  const [pair] = tab.round().report.similarGoods.map(goodsPair);
  await tab.decide({ list: "dismissedGoods", pair });
  expect([tab.figure("cleared"), tab.round().report.similarGoods]).toEqual([0, []]);
  await tab.decide({ list: "mergedGoods", pair });
  expect(tab.figure("cleared")).toBe(50);
  await tab.undo(...tab.decisions());
  expect([tab.figure("cleared"), tab.round().report.similarGoods]).toEqual([0, [["Coal A", "Coal-A"]]]);
});

it("answers the pairs of a doubt one by one, and asks about none again when a file is added", async () => {
  const tab = await user({ "debts.csv": NAMESAKES });
  const [mill, farm, mine] = tab.pairsAsked();
  await tab.decide({ list: "merges", pair: mill }, { list: "dismissed", pair: farm });
  expect(tab.pairsAsked()).toEqual([mine]);
  await tab.decide({ list: "merges", pair: mine });
  await tab.add({ "more.csv": "debtor,creditor,amount\nRail,Depot,5" });
  expect(tab.figure("cleared")).toBe(602);
});

it.each([
  ["leadingZeros", "Mill,0274000001", "Mill,274000001"],
  ["mistypedIds", "Mill,7707083893", "Mill,7707083894"],
  ["sharedIds", "Mill,G7", "Dairy,G7"],
])(
  "settles the doubt %s by either decision about its pair, and asks again after an undo",
  async (code, one, other) => {
    const tab = await user({ "debts.csv": `${WITH_IDS}\n${one},Port,P,5\nPort,P,${other},5` });
    for (const [list, cleared] of Object.entries({ merges: 10, dismissed: 0 })) {
      expect(tab.doubtsOf(tab.round().pendingFiles)).toMatchObject([{ code }]);
      await tab.decide({ list, pair: tab.pairsAsked()[0] });
      expect(tab.figure("cleared")).toBe(cleared);
      await tab.undo(...tab.decisions());
    }
  },
);

it("undoes one pair of an answer to a whole doubt, and keeps the others", async () => {
  const tab = await user({ "debts.csv": NAMESAKES });
  await tab.act(tab.submitAnswers({ sharedNames: "merge" }));
  const [, farm] = tab.decisions();
  await tab.undo(farm);
  expect(tab.pairsAsked()).toEqual([farm.pair]);
  await tab.decide({ ...farm, list: "dismissed" });
  expect(tab.figure("cleared")).toBe(602);
});

it("lists the safe answers with the choices that overrule them, and then as the user's own", async () => {
  const header = "debtor,creditor,amount,document,status";
  const tab = await user({
    "a.csv": `${header}\nA,B,100,N-1,open\nA,B,7,N-2,paid`,
    "b.csv": `${header}\nA,B,100,N-1,open`,
  });
  const settled = () => settledDoubts(tab.answers(), tab.round().report);
  expect(settled()).toMatchObject([
    { code: "overlap", table: null, answer: "once", choices: ["once", "add"] },
    { code: "status", table: "a.csv", answer: "skip" },
  ]);
  const answers = settled().reduce((said, doubt) => withChoice(said, doubt, doubt.choices[1]), tab.answers());
  await tab.act(tab.offerSources({ ...tab.latestSources(), answers }));
  expect(tab.figure("total")).toBe(207);
  expect(settled()).toMatchObject([
    { answer: "add", assumed: [] },
    { answer: "keep", assumed: [] },
  ]);
});
