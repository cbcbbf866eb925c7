// The fixtures are what the release of format 1 wrote. Never regenerate them to get these tests to pass: users hold
// the same bytes. See "Changing a format" in docs/project-format.md.
import { expect, it } from "vitest";
import { NO_PARTICULARS } from "../export/particulars";
import { MODEL_NAMES } from "../models/model";
import { writeProject } from "../project/file/projectFile";
import { FORMAT_VERSION } from "../project/snapshot/snapshot";
import { fixture, partsOf } from "../project/testing/archives";
import { open, runOf, withSnapshot } from "./testing/rounds";

const OBJECTIVES = {
  offset: "235.00",
  lending: "199311500.00",
  barter: "20.00",
  "debt-barter": "553872500.00",
  combined: "271319500.00",
  "redistribution-any": "117460000.00",
  "redistribution-partners": "170270000.00",
  "redistribution-none": "140.00",
  "redistribution-routed": "180.00",
  circulation: "14",
};

it("keeps a certified plan of every model", () => {
  expect(
    MODEL_NAMES.filter((model) => !Object.keys(OBJECTIVES).some((name) => name.startsWith(model))),
  ).toEqual([]);
});

it.each(Object.entries(OBJECTIVES))("verifies the certified plan %s", async (name, objective) => {
  const opened = await open(fixture(`v1/${name}.scontra`));
  expect(opened.problem).toBeUndefined();
  expect(opened.verified.verdict).toMatchObject({
    formatVersion: 1,
    writtenBy: null,
    figures: { objective },
  });
});

// Files in every form, many of which version 1 misread. Each states its debts and its plan, and both must still be
// correct.
it.each(Object.entries(partsOf(fixture("v1/certified-plans.zip"))))(
  "verifies %s with the same fingerprint",
  async (_, bytes) => {
    const opened = await open(bytes);
    expect(opened.problem).toBeUndefined();
    expect(opened.verified.verdict.fingerprint).toBe(
      JSON.parse(partsOf(bytes)["plan.json"].toString()).fingerprint,
    );
  },
);

it("opens a project whole, to the same plan, and again once it is saved in today's format", async () => {
  const { work: old } = await open(fixture("v1/project.scontra"));
  const { work: resaved } = await open(await writeProject(await withSnapshot(old)));
  expect([old.snapshot.version, resaved.snapshot.version]).toEqual([1, FORMAT_VERSION]);

  for (const work of [old, resaved]) {
    expect(work.project.sources.files.map(({ name }) => name)).toEqual(["север.csv", "south.xlsx"]);
    expect(work.project.edits).toHaveLength(4);
    expect(work.particulars).toEqual({
      ...NO_PARTICULARS,
      title: "Вымышленный раунд",
      round: "7",
      date: "2026-05-29",
      place: "Северск",
    });
    const { outcome } = await runOf(work);
    expect(outcome.totals).toMatchObject({
      total: 27550,
      cleared: 21200,
      borrowed: 1400,
      objective: "262.00",
    });
    expect([...outcome.plan.settled]).toEqual([6400, 6400, 3000, 3400, 2000]);
  }
});
