// A new file that is another version of a loaded table.
import { strToU8, zipSync } from "fflate";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { newBrowser, openTab } from "../testing/tab";

beforeEach(() => void newBrowser());
afterAll(() => vi.unstubAllGlobals());

const register = (...rows) => ["debtor,creditor,amount,document", ...rows].join("\n");
const SHARED = ["A,B,100,N-1", "B,C,20,N-2", "C,A,3,N-3"];
const OLD = register(...SHARED, "C,D,4000,N-4");
const CORRECTED = register(...SHARED, "C,D,5000,N-4");
const SHORTER = register(...SHARED);
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries<string>(files).map(([name, text]) => [name, strToU8(text)])));

async function user(files = {}) {
  const tab = await openTab();
  const round = () => tab.useRound.getState();
  const act = async (action) => {
    await action;
    await tab.settle();
  };
  const add = (added) =>
    act(tab.addFiles(Object.entries<string>(added).map(([name, bytes]) => new File([bytes], name))));
  const pairs = () => tab.versionsOf(round().pendingFiles);
  await add(files);
  return {
    ...tab,
    round,
    act,
    add,
    pairs,
    asked: () => pairs().map(({ earlier, later }) => `${earlier} / ${later}`),
    keep(kept, chosen = pairs()) {
      const { sources, reading } = round().pendingFiles;
      return act(tab.keepOneVersion(sources, reading.report, chosen, kept));
    },
    keepBoth: (choice) => act(tab.keepBothVersions(round().pendingFiles.sources, pairs(), choice)),
    total: () => (round().pendingFiles ? "asks" : round().result.outcome.totals.total / 100),
    files: () => tab.useProject.getState().sources.files.map(({ name }) => name),
  };
}

it.each([
  ["later", 5123, "new.csv"],
  ["earlier", 4123, "old.csv"],
])("keeps only the %s version", async (kept, total, file) => {
  const tab = await user({ "old.csv": OLD });
  await tab.add({ "new.csv": CORRECTED });
  expect(tab.pairs()).toMatchObject([
    { totals: [{ amounts: ["4123.00", "5123.00"] }], counts: { same: 3, changed: 1 } },
  ]);
  await tab.keep(kept);
  expect([tab.total(), tab.files()]).toEqual([total, [file]]);
});

it.each([
  ["later", 5123],
  ["earlier", 4123],
  ["add", 9123],
])("keeps both with the answer %s", async (choice, total) => {
  const tab = await user({ "old.csv": OLD });
  await tab.add({ "new.csv": CORRECTED });
  await tab.keepBoth(choice);
  expect(tab.total()).toBe(total);
});

it("offers a version that only drops a row, also after a reload, and shows no plan meanwhile", async () => {
  const first = await user({ "old.csv": OLD });
  await first.add({ "new.csv": SHORTER });
  expect(first.round()).toMatchObject({
    result: null,
    pendingFiles: { reading: { report: { doubts: [{ code: "missingInvoices" }] } } },
  });
  const tab = await user();
  expect(tab.asked()).toEqual(["old.csv / new.csv"]);
  await tab.act(tab.discardPendingFiles());
  expect([tab.total(), tab.files()]).toEqual([4123, ["old.csv"]]);
});

it("asks once about two versions that both stay, and again if the answer is taken back", async () => {
  const tab = await user({ "old.csv": OLD });
  await tab.add({ "new.csv": SHORTER });
  await tab.keepBoth("later");
  await tab.add({ "other.csv": register("E,F,10000,N-9") });
  expect(tab.total()).toBe(14123);
  tab.openReview("new.csv");
  await tab.act(tab.answerFor("new.csv", { versions: undefined }));
  expect(tab.asked()).toEqual(["old.csv / new.csv"]);
});

it.each([
  ["later", 123],
  ["earlier", 4123],
])(
  "asks no more about an invoice that the new version marks as paid, once the %s holds",
  async (choice, total) => {
    const withStatus = (last) =>
      [
        "debtor,creditor,amount,document,status",
        ...SHARED.map((row) => `${row},open`),
        `C,D,4000,N-4,${last}`,
      ].join("\n");
    const tab = await user({ "old.csv": withStatus("open") });
    await tab.add({ "new.csv": withStatus("paid") });
    await tab.keepBoth(choice);
    expect(tab.total()).toBe(total);
  },
);

it("asks nothing about exports that come together and only overlap", async () => {
  const tab = await user({ "may.csv": SHORTER, "june.csv": OLD });
  expect(tab.total()).toBe(4123);
});

it("asks about versions that come together, if the later drops a row", async () => {
  const tab = await user({ "old.csv": OLD, "new.csv": SHORTER });
  expect(tab.asked()).toEqual(["old.csv / new.csv"]);
  await tab.keep("later");
  expect(tab.total()).toBe(123);
});

it("asks about them in the other order too, and counts the row if both stay", async () => {
  const tab = await user({ "new.csv": register(...SHARED.slice(1)), "old.csv": SHORTER });
  expect(tab.asked()).toEqual(["new.csv / old.csv"]);
  await tab.keepBoth("later");
  expect(tab.total()).toBe(123);
});

it.each([
  ["dropped", "", { same: 3, removed: 1, changed: 0 }, null],
  ["changed", "\nC,D,9,N-4,EUR", { same: 3, removed: 0, changed: 1 }, "9.00"],
])("compares every currency, and shows a row that is %s in the second", async (_, last, counts, after) => {
  const roubles = ["debtor,creditor,amount,document,currency", ...SHARED.map((row) => `${row},RUB`)].join(
    "\n",
  );
  const tab = await user({ "old.csv": `${roubles}\nC,D,7,N-4,EUR`, "new.csv": roubles + last });
  const { sources } = tab.round().pendingFiles;
  await tab.act(tab.offerSources({ ...sources, answers: { ...sources.answers, currency: "RUB" } }));
  expect(tab.pairs()).toMatchObject([
    {
      counts,
      changes: [{ document: "N-4", currency: "EUR", before: "7.00", after }],
      totals: [
        { currency: "RUB", amounts: ["123.00", "123.00"] },
        { currency: "EUR", amounts: ["7.00", after ?? "0.00"] },
      ],
    },
  ]);
  await tab.keepBoth("later");
  expect(tab.total()).toBe(123);
});

it("undoes a replacement, until the files change again", async () => {
  const tab = await user({ "old.csv": OLD });
  await tab.add({ "new.csv": SHORTER });
  await tab.keep("later");
  expect(tab.total()).toBe(123);
  await tab.act(tab.undoReplacement());
  expect([tab.total(), tab.files(), tab.round().beforeReplacement]).toEqual([4123, ["old.csv"], null]);
});

it("replaces one table of a zip, and offers the choice again when that is brought back", async () => {
  const tab = await user({ "all.zip": zip({ "a.csv": OLD, "b.csv": register("E,F,10000,N-9") }) });
  await tab.add({ "new.csv": SHORTER });
  await tab.keep("later");
  expect(tab.total()).toBe(10123);
  await tab.act(tab.bringBackTable("all.zip [a.csv]"));
  await tab.keep("earlier");
  expect([tab.total(), tab.files()]).toEqual([14123, ["all.zip"]]);
});

it("keeps a removed table out of the new version of its zip, but not one that has just been replaced", async () => {
  const tables = (last, other) => ({
    "a.csv": last,
    "b.csv": register("E,F,10000,N-8", `F,G,${other},N-9`),
    "c.csv": register("X,Y,700000,N-7"),
  });
  const tab = await user({ "may.zip": zip(tables(OLD, 20000)) });
  await tab.act(tab.removeTable(tab.round().report.tables[2], tab.round().report));
  await tab.add({ "june.zip": zip(tables(CORRECTED, 30000)) });
  await tab.keep("later", tab.pairs().slice(0, 1));
  await tab.keep("later");
  expect([tab.total(), tab.files()]).toEqual([45123, ["june.zip"]]);
});

it("compares a file of the same name, and does not ask again if both stay", async () => {
  const tab = await user({ "debts.csv": OLD });
  await tab.add({ "debts.csv": CORRECTED });
  const { files } = tab.useIncomingFiles.getState();
  const pairs = await tab.ask((api) => tab.compareNamesakes(api, tab.latestSources(), files));
  expect(pairs).toMatchObject([{ earlier: "debts.csv", counts: { changed: 1 } }]);
  await tab.act(tab.keepBothNamesakes(pairs, "later"));
  expect(tab.total()).toBe(5123);
});

it("undoes the replacement of a file of the same name", async () => {
  const tab = await user({ "debts.csv": OLD });
  await tab.add({ "debts.csv": CORRECTED });
  await tab.act(tab.placeIncomingFiles("replace"));
  expect(tab.total()).toBe(5123);
  await tab.act(tab.undoReplacement());
  expect(tab.total()).toBe(4123);
});
