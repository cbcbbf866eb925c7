import fc from "fast-check";
import { expect, it } from "vitest";
import { LONGEST_LIST } from "../../analysis/whatIf/edit";
import { workbookOf } from "../../import/testing/workbookOf";
import { open, withSnapshot, workOf } from "../../round/testing/rounds";
import { createTranslator, LANGUAGES } from "../../wording/translator";
import { describeProjectProblem } from "../problems";
import { altered, fixture, forged, partsOf, replaceIn } from "../testing/archives";
import { isProjectFile, writeProject } from "./projectFile";

const PROJECT = fixture("v1/project.scontra");

async function contentOf({ project, particulars, snapshot }) {
  const bytes = async (blob) => blob && Buffer.from(await blob.arrayBuffer()).toString("hex");
  const files = await Promise.all(
    project.sources.files.map(async ({ name, blob }) => [name, await bytes(blob)]),
  );
  return {
    ...project,
    sources: { ...project.sources, files },
    particulars,
    snapshot: [snapshot.version, await bytes(snapshot.ledger), await bytes(snapshot.certificate)],
  };
}

it("restores all that was saved, in either format", async () => {
  const { work: old } = await open(PROJECT);
  for (const work of [old, await withSnapshot(old)])
    expect(await contentOf((await open(await writeProject(work))).work)).toEqual(await contentOf(work));
});

it("keeps identical files, empty ones and hostile names, none of which becomes a path", async () => {
  const work = workOf({ "../x": "a", "C:\\b\n.CSV": "a", __proto__x: "" });
  const blob = await writeProject(work);
  expect(await contentOf((await open(blob)).work)).toEqual(await contentOf(work));
  const paths = Object.keys(partsOf(new Uint8Array(await blob.arrayBuffer())));
  expect(paths.filter((path) => path.startsWith("inputs/"))).toEqual([
    "inputs/1",
    "inputs/2.csv",
    "inputs/3",
  ]);
});

it("recognises a project by its name or its content, and never mistakes a table for one", async () => {
  const is = (name, bytes) => isProjectFile({ name, blob: new Blob([bytes]) });
  const repacked = altered(PROJECT, (parts) => {
    const header = parts["scontra.json"];
    delete parts["scontra.json"];
    Object.assign(parts, { "inputs/": Buffer.alloc(0), "scontra.json": header });
  });
  expect(await is("Round.SCONTRA", "")).toBe(true);
  expect(await is("round.zip", PROJECT.subarray(0, 100))).toBe(true);
  expect(await is("round.zip", repacked)).toBe(true);
  expect((await open(repacked)).work.project.edits).toHaveLength(4);
  expect(await is("book.xlsx", workbookOf({ May: [["a"]] }))).toBe(false);
  expect(await is("debts.csv", "PK Trade,Mine,5")).toBe(false);
});

/** Sets the unpacked size that the archive's directory states for a part. */
function declaring(part: string, bytes: number) {
  const archive = Buffer.from(PROJECT);
  archive.writeUInt32LE(bytes, archive.lastIndexOf(part) - 22);
  return archive;
}

const inInputs = (text, replacement) => (parts) => replaceIn(parts, "inputs.json", text, replacement);

it.each([
  ["an empty file", Buffer.alloc(0), { code: "damaged" }],
  ["a file cut short", PROJECT.subarray(0, -30), { code: "damaged" }],
  ["a workbook", workbookOf({ May: [["a"]] }), { code: "missing", part: "scontra.json" }],
  [
    "a newer version, whatever else has changed",
    altered(PROJECT, (parts) => {
      replaceIn(parts, "scontra.json", /"version": \d+/, '"version": 99');
      delete parts.sha256sums;
    }),
    { code: "newer", version: 99 },
  ],
  [
    "a lost part",
    altered(PROJECT, (parts) => delete parts["inputs/1.csv"]),
    { code: "missing", part: "inputs/1.csv" },
  ],
  ["a changed setting", altered(PROJECT, inInputs('"10"', '"11"')), { code: "altered", part: "inputs.json" }],
  ["broken JSON", forged(PROJECT, inInputs("{", "")), { code: "altered", part: "inputs.json" }],
  [
    "a setting that is no number",
    forged(PROJECT, inInputs('"10"', '"ten"')),
    { code: "invalid", place: "settings.pool" },
  ],
  [
    "an unknown edit",
    forged(PROJECT, inInputs("credit-limit", "gift")),
    { code: "invalid", place: "edits.1.kind" },
  ],
  ["a part larger than it says", declaring("inputs/1.csv", 10), { code: "altered", part: "inputs/1.csv" }],
  ["a huge part", declaring("inputs/1.csv", 2 ** 31), { code: "tooLarge", megabytes: 1024 }],
  ["a huge whole", declaring("inputs/1.csv", 2 ** 32 - 2), { code: "tooLarge", megabytes: 3072 }],
  ["a huge description", declaring("inputs.json", 2 ** 29), { code: "tooLarge", megabytes: 256 }],
])("refuses %s", async (_, bytes, expected) => {
  const { problem } = await open(bytes);
  expect(problem).toMatchObject(expected);
  for (const language of LANGUAGES)
    expect(describeProjectProblem(problem, createTranslator(language))).not.toMatch(/{{|problem\./);
});

it("opens work whose what-if and scenario each list as many debts as an edit may", async () => {
  const party = (name: string) => ({ key: name, taxId: "", name });
  const [debtor, creditor] = ["Завод", "Шахта"].map((kind) => party(`${kind} с длинным названием`.repeat(4)));
  const debts = Array.from({ length: LONGEST_LIST }, (_, row) => ({
    debtor,
    creditor,
    amount: "1",
    id: "",
    row,
  }));
  const { work } = await open(PROJECT);
  const choices = { settings: work.project.settings, edits: [{ kind: "leave-out-debts", debts }] };
  const scenarios = [{ ...choices, name: "Long", unit: { scale: null, currency: null } }];
  const saved = await writeProject({
    ...work,
    project: { ...work.project, ...choices },
    studies: { ...work.studies, scenarios },
  });
  const opened = await open(saved);
  expect(opened.problem).toBeUndefined();
  expect(opened.work.project.edits[0].debts).toHaveLength(LONGEST_LIST);
  expect(opened.work.studies.scenarios[0].edits[0].debts).toHaveLength(LONGEST_LIST);
});

it("either refuses a file with a changed byte, or opens it to the same content", async () => {
  const original = await contentOf((await open(PROJECT)).work);
  await fc.assert(
    fc.asyncProperty(fc.nat(PROJECT.length - 1), fc.integer({ min: 1, max: 255 }), async (place, bits) => {
      const bytes = Buffer.from(PROJECT);
      bytes[place] ^= bits;
      const opened = await open(bytes);
      if (opened.work) expect(await contentOf(opened.work)).toEqual(original);
      else expect(opened.status).toBe("rejected");
    }),
    { seed: 1, numRuns: 400 },
  );
});
