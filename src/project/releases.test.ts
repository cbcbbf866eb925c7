// The fixtures are what earlier releases wrote. Never make them anew to get these tests to pass: a user holds
// the same bytes. See "Changing a format" in docs/project-format.md.
import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { MODELS } from "../models/settings";
import { fixture, FIXTURES } from "./testing/archives";
import { open, planOf } from "./testing/works";
import { FORMAT_VERSION } from "./work";

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, i) => `v${i + 1}`);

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

it("keeps fixtures of every version, and of every model", () => {
  expect(readdirSync(FIXTURES)).toEqual(VERSIONS);
  expect(MODELS.filter((model) => !Object.keys(OBJECTIVES).some((name) => name.startsWith(model)))).toEqual(
    [],
  );
});

it.each(VERSIONS.flatMap((version) => Object.entries(OBJECTIVES).map((entry) => [version, ...entry])))(
  "still verifies the certified plan %s/%s, which needs the same network and the same tables",
  async (version, name, objective) => {
    const opened = await open(fixture(`${version}/${name}.scontra`));
    expect(opened.problem).toBeUndefined();
    expect(opened.attestation.figures.objective).toBe(objective);
  },
);

it.each(VERSIONS)("opens the project of %s whole, to the same plan", async (version) => {
  const { work } = await open(fixture(`${version}/project.scontra`));
  expect(work.project.sources.files.map(({ name }) => name)).toEqual(["север.csv", "south.xlsx"]);
  expect(work.project.edits).toHaveLength(4);
  expect(work.particulars).toEqual({
    title: "Вымышленный раунд",
    round: "7",
    date: "2026-05-29",
    place: "Северск",
  });
  const { solved } = await planOf(work);
  expect(solved.seconds.solve).toBe(0);
  expect(solved.totals).toMatchObject({ total: 27550, cleared: 21200, borrowed: 1400, objective: "262.00" });
  expect([...solved.plan.settled]).toEqual([6400, 6400, 3000, 3400, 2000]);
});
