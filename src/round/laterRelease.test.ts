// Each test saves work with today's code, changes the code as a later release might, and opens the work with that.
import { afterEach, describe, expect, it, vi } from "vitest";
import { writeProject } from "../project/file/projectFile";
import { fixture } from "../project/testing/archives";
import { verbatim } from "../tables/declaration";
import * as today from "./testing/rounds";

/** Two cycles through one debt, of which only one can be cleared. */
const DEBTS = "debtor,creditor,amount,rank\nA,B,10,1\nB,C,10,2\nC,A,10,3\nB,D,10,4\nD,A,10,5\n";
const work = today.workOf({ "debts.csv": DEBTS }, { settings: { shares: "any" } });
const changed: string[] = [];

async function laterRelease(module: string, change: (original) => object): Promise<typeof today> {
  vi.resetModules();
  changed.push(module);
  vi.doMock(module, async (importOriginal) => {
    const original = await importOriginal<object>();
    return { ...original, ...change(original) };
  });
  return import("./testing/rounds");
}

afterEach(() => changed.splice(0).forEach((module) => vi.doUnmock(module)));

const settledIn = async (release, saved) => [...(await release.runOf(saved)).outcome.plan.settled];

describe("a new header synonym", () => {
  const withSynonym = (field: string, header: string) =>
    laterRelease("../import/layout/synonyms", ({ SYNONYMS }) => ({
      SYNONYMS: { ...SYNONYMS, [field]: [...SYNONYMS[field], header] },
    }));

  it("leaves a certified plan verified, and reports the discrepancy", async () => {
    const plan = await today.certified(work);
    const { verdict } = (await today.open(plan)).verified;
    expect(verdict.discrepancy).toBeNull();

    const later = await withSynonym("weight", "rank");
    expect((await later.open(plan)).verified.verdict).toEqual({
      ...verdict,
      discrepancy: expect.objectContaining({ code: "otherLedger", tables: ["debts"] }),
    });
  });

  it("leaves a project with its plan, which reading the files again would change", async () => {
    const file = await writeProject(await today.withSnapshot(work));
    const later = await withSynonym("minimum", "rank");
    const { work: opened } = await later.open(file);
    expect(await settledIn(later, opened)).toEqual(await settledIn(today, work));
    expect(await settledIn(later, work)).not.toEqual(await settledIn(today, work));
  });

  it("does not reach the files of version 1, even when it makes them raise a question", async () => {
    const later = await laterRelease("../import/layout/synonyms", ({ SYNONYMS }) => ({
      SYNONYMS: { ...SYNONYMS, id: ["amount"] },
    }));
    expect((await later.open(fixture("v1/offset.scontra"))).verified.verdict).toMatchObject({
      figures: { cleared: "150.00" },
      discrepancy: { code: "unreadable" },
    });
  });
});

describe("another order of arcs", () => {
  const withDebtsReversed = () =>
    laterRelease("../models/enterpriseOrder", ({ inOrderOfIdentity }) => ({
      inOrderOfIdentity: (enterprises) => inOrderOfIdentity(enterprises).toReversed(),
    }));

  it("leaves a project with its plan, although the solver now picks another", async () => {
    const [file, plan] = [await writeProject(await today.withSnapshot(work)), await today.certified(work)];
    const later = await withDebtsReversed();
    expect(await settledIn(later, work)).not.toEqual(await settledIn(today, work));
    expect(await settledIn(later, (await later.open(file)).work)).toEqual(await settledIn(today, work));
    expect((await later.open(plan)).verified.verdict).toEqual((await today.open(plan)).verified.verdict);
  });

  it.each(["offset", "lending", "combined"])("leaves the %s plan of version 1 verified", async (name) => {
    const plan = fixture(`v1/${name}.scontra`);
    const later = await withDebtsReversed();
    expect((await later.open(plan)).verified.verdict).toEqual((await today.open(plan)).verified.verdict);
  });
});

it("verifies the plans of both versions after result tables have gained a column, and a new table", async () => {
  const plans = [await today.certified(work), fixture("v1/combined.scontra")];
  const later = await laterRelease("../tables/resultTables", ({ RESULT_TABLES }) => {
    const fee = { type: "amount", decimals: 2, at: () => 100, file: verbatim("fee") };
    const withFee = (table) => ({
      ...table,
      contents(context) {
        const contents = table.contents(context);
        return { ...contents, columns: [fee, ...contents.columns] };
      },
    });
    const fees = {
      name: "fees",
      models: () => true,
      contents: () => ({ rowCount: 1, columns: [fee] }),
    };
    return { RESULT_TABLES: [...RESULT_TABLES.map(withFee), fees] };
  });
  for (const plan of plans)
    expect((await later.open(plan)).verified.verdict).toEqual((await today.open(plan)).verified.verdict);
  expect((await today.open(await later.certified(work))).problem).toMatchObject({
    code: "wrongTable",
    line: 1,
  });
});
