// The fixtures are what the release of format 2 wrote. Never regenerate them to get these tests to pass: users hold
// the same bytes. See "Changing a format" in docs/project-format.md.
import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../models/model";
import { writeProject } from "../project/file/projectFile";
import { FORMAT_VERSION } from "../project/snapshot/snapshot";
import { fixture, partsOf } from "../project/testing/archives";
import { lastEditionOf } from "./editions";
import { amended } from "./testing/issued";
import { open, runOf } from "./testing/rounds";

const PLANS = Object.entries(partsOf(fixture("v2/certified-plans.zip")));
const statedIn = (bytes: Uint8Array) => JSON.parse(partsOf(bytes)["plan.json"].toString());

it("keeps a certified plan of every model", () => {
  const models = PLANS.map(([, bytes]) => statedIn(bytes).figures.model);
  expect(new Set(models)).toEqual(new Set(MODEL_NAMES));
});

it.each(PLANS)("verifies %s with the same fingerprint and figures", async (_, bytes) => {
  const opened = await open(bytes);
  const { fingerprint, figures } = statedIn(bytes);
  expect(opened.problem).toBeUndefined();
  expect(opened.verified.verdict).toMatchObject({ formatVersion: 2, fingerprint, figures });
});

it("opens an amended second round whole, and again once it is saved anew", async () => {
  const { work: old } = await open(fixture("v2/project.scontra"));
  const { work: resaved } = await open(await writeProject(old));
  for (const work of [old, resaved]) {
    expect(work.project.sources.files).toHaveLength(3);
    expect(work.project.issued.editions.map(({ goal }) => goal)).toEqual([null, "reduce"]);
    expect(work.particulars).toMatchObject({ title: "Вымышленный раунд", round: "2" });
    expect(work.record).toMatchObject({
      signatures: { signed: [[2]], refused: [1] },
      series: [{ name: "1", editions: 2, total: "445.00", cleared: "440.00", borrowed: "10.00" }],
    });
    expect((await runOf(work)).outcome.totals).toMatchObject({ total: 8800, cleared: 600, borrowed: 0 });
  }
});

describe("a plan whose pool in percent shrank with what was left out, and which counted a paid row", () => {
  const saved = () => open(fixture("v2/pool-in-percent.scontra"));

  it("opens as it was saved, and again once it is saved anew", async () => {
    const { work, verified } = await saved();
    expect(verified.verdict).toMatchObject({ formatVersion: 2, discrepancy: { code: "otherLedger" } });
    expect(work.snapshot.version).toBe(FORMAT_VERSION);
    expect(verified.editions.map(({ outcome }) => outcome.totals.pool)).toEqual([20000, 6000]);
    const { work: resaved } = await open(await writeProject(work));
    expect((await runOf(resaved)).outcome.totals).toMatchObject({ pool: 6000, cleared: 18000 });
  });

  it("keeps its pool in a further amendment, also when that is saved", async () => {
    const { work, verified } = await saved();
    const third = amended(lastEditionOf(work, verified), "Port", "most");
    const { work: resaved } = await open(await writeProject(third.work));
    expect((await runOf(resaved)).outcome.totals).toMatchObject({ pool: 6000, cleared: 12000 });
  });
});
