// The fixtures are what the release of format 3 wrote. Never regenerate them to get these tests to pass: users hold
// the same bytes. See "Changing a format" in docs/project-format.md.
import "fake-indexeddb/auto";
import { openDB } from "idb";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { writeProject } from "../project/file/projectFile";
import { Database } from "../project/storage/database";
import { fixture, partsOf } from "../project/testing/archives";
import { contentOf } from "./testing/content";
import { certified, open, runOf, withSnapshot } from "./testing/rounds";

const jsonIn = (path: string) => JSON.parse(fixture(`v3/${path}.json`).toString());

/** A later release may add fields, but each value that was saved must come back. */
async function expectWhole(work, name: string) {
  expect(await contentOf(work)).toMatchObject(jsonIn(`expected/${name}`));
}

/** Each with its model, its objective and its fingerprint. */
const CERTIFIED = {
  "amended-in-lots": [
    "combined",
    "1932.50",
    "5a32c1299ab152a6fa8eca877b56e5a9ad606a9a04aea760857ca51925a06abe",
  ],
  amended: ["combined", "207.25", "319c77bf1a462f59c31ff1d97bd9ab7a065dceb6bf9889098f0729add4acc513"],
  barter: ["barter", "94.00", "0c0247d84392b4f688d34584d6ad755e64f1c3a9d65cabba9e6fd92bbaac9d17"],
  circulation: ["circulation", "8", "eedcc8cf4157ea93e324abb3b5dfbf031fd7d5cbdc86ef8939b6cb176f0ff4ce"],
  "combined-in-lots": [
    "combined",
    "2032.50",
    "3ca631f751484afd0e0a98e586a155082f5c543ae3bcde6686a04a13ccef5bdb",
  ],
  currencies: ["offset", "12.24", "2e802ad14ad3a7f64418571941e5fca96db70b28a463661f2a26d702d2d9541d"],
  "debt-barter": [
    "debt-barter",
    "390.00",
    "b047327c2cc861da8c83c739bbd09e742c50b7bab81d05a0f6b9c51a30932d45",
  ],
  lending: ["lending", "281.00", "329e3383dac54bf7dc40d561af5bb057ccd6c1238389136c530c0054fa5332ce"],
  "next-round": ["combined", "128.75", "4c85b805d01fdf219c34333d8234a3ce1665346c7d8e6ac3c90a4ab0ed5a89f1"],
  offset: ["offset", "220.00", "90292876a41a332ec8abc0aa6db4dc7bce58f7f4dfa6a90d861b5a1fa55ce1c7"],
  redistribution: [
    "redistribution",
    "100.00",
    "aa435137fef5e20ffd557a8f6dc768d71fd2a8465dfddb717753a91279e44139",
  ],
};

describe.each(Object.entries(CERTIFIED))("the certified plan %s", (name, [model, objective, fingerprint]) => {
  const bytes = partsOf(fixture("v3/certified-plans.zip"))[`${name}.scontra`];

  it("is verified with its fingerprint, and opens whole", async () => {
    const { problem, work, verified } = await open(bytes);
    expect(problem).toBeUndefined();
    expect(verified.verdict).toMatchObject({ formatVersion: 3, fingerprint, figures: { model, objective } });
    await expectWhole(work, name);
  });

  it("is whole and verified once it is certified anew", async () => {
    const { work, verified } = await open(await certified((await open(bytes)).work));
    expect(verified.verdict.figures).toMatchObject({ model, objective });
    await expectWhole(work, name);
  });
});

/** Each with the totals of its saved plan. */
const PROJECTS = {
  // Corrections, a merge, lots, rates, groups, studies, two editions and their signatures.
  "first-round": { total: 233500, cleared: 196500, borrowed: 5000, barter: 190000 },
  "second-round": { total: 98556, cleared: 40000, borrowed: 0, barter: 0 },
  "every-answer": { total: 301050, cleared: 120000, borrowed: 0, barter: 0 },
  "every-edit": { total: 33500, cleared: 31500, borrowed: 2500, barter: 0 },
  "in-thousands": { total: 1550, cleared: 1200, borrowed: 0, barter: 0 },
  "from-format-2": { total: 18000, cleared: 3600, borrowed: 1800, barter: 0 },
};

describe.each(Object.entries(PROJECTS))("the project %s", (name, totals) => {
  const saved = async () => (await open(fixture(`v3/${name}.scontra`))).work;

  it("opens whole, to its own plan", async () => {
    const work = await saved();
    await expectWhole(work, name);
    expect((await runOf(work)).outcome.totals).toMatchObject(totals);
  });

  it("is whole once it is saved anew", async () => {
    const { work } = await open(await writeProject(await withSnapshot(await saved())));
    await expectWhole(work, name);
  });
});

it("opens a project that was saved before its files were read", async () => {
  const { work } = await open(fixture("v3/unread.scontra"));
  await expectWhole(work, "unread");
  await expectWhole((await open(await writeProject(work))).work, "unread");
  expect((await runOf(work)).outcome.totals).toMatchObject({ total: 30000, pool: 3000, objective: "180.00" });
});

describe("the browser's storage", () => {
  beforeEach(async () => {
    vi.stubGlobal("indexedDB", new IDBFactory());
    const { version, stores } = jsonIn("storage");
    const planted = await openDB("scontra", version, {
      upgrade(database) {
        for (const [name, { keyPath, rows }] of Object.entries(stores)) {
          const store = database.createObjectStore(name, { keyPath });
          for (const { key, value, blob } of rows)
            void store.put(value ?? new Blob([Buffer.from(blob, "base64")]), keyPath ? undefined : key);
        }
      },
    });
    planted.close();
    return () => vi.unstubAllGlobals();
  });

  const IN_SERIES = { name: "Вымышленный зачёт", editions: 0, signatures: 0, isClosed: false, isCopy: false };
  /** The latest first, each with its line in the list of rounds. */
  const STORED = {
    "stored-sample": { ...IN_SERIES, name: "debts.csv", number: "" },
    "stored-copy": { ...IN_SERIES, number: "2", isCopy: true },
    "second-round": { ...IN_SERIES, number: "2" },
    "first-round": { ...IN_SERIES, number: "1", editions: 2, signatures: 1, isClosed: true },
  };

  it("lists its rounds", async () => {
    expect(await new Database(vi.fn()).list()).toMatchObject(Object.values(STORED));
  });

  it.each(Object.keys(STORED))("holds %s whole, and again once it is saved anew", async (name) => {
    const database = new Database(vi.fn());
    const { id } = (await database.list())[Object.keys(STORED).indexOf(name)];
    const { work, place } = await database.load(id);
    await expectWhole(work, name);
    await database.save(work, place);
    await expectWhole((await new Database(vi.fn()).load(id)).work, name);
  });
});
