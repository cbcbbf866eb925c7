import { Inflate } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { solveFlow } from "../../flow/solveFlow";
import { isOutOfMemory } from "../../ledger/outOfMemory";
import { createTranslator, LANGUAGES } from "../../wording/translator";
import { describeProjectProblem } from "../problems";
import { altered, fixture, forged, partsOf, replaceIn, sha256 } from "../testing/archives";
import { open, planOf } from "../testing/works";
import { writeCertifiedPlan } from "./certifiedPlan";

vi.mock("../../flow/solveFlow", { spy: true });

const PLAN = fixture("v1/offset.scontra");

const replacing = (path, text, replacement) => (parts) => replaceIn(parts, path, text, replacement);

/** Adds to one of the certificate's numbers, counted from its end if negative. */
const shifting = (place: number, by: number) => (parts) => {
  const numbers = new Float64Array(Uint8Array.from(parts["certificate.f64"]).buffer);
  numbers[(place + numbers.length) % numbers.length] += by;
  parts["certificate.f64"] = Buffer.from(numbers.buffer);
};

it("verifies what it wrote without solving, and gives hashes that other tools can compute", async () => {
  const { work } = await open(fixture("v1/project.scontra"));
  const { input, solved } = await planOf({ ...work, certificate: null });
  const { blob, fingerprint } = await writeCertifiedPlan(work, input, solved);
  expect(solveFlow).toHaveBeenCalled();
  vi.mocked(solveFlow).mockClear();

  const parts = partsOf(new Uint8Array(await blob.arrayBuffer()));
  expect((await open(blob)).attestation).toMatchObject({
    fingerprint,
    files: [{ sha256: sha256(parts["inputs/1.csv"]) }, { sha256: sha256(parts["inputs/2.xlsx"]) }],
    edits: 4,
    figures: { model: "lending", cleared: "212.00", borrowed: "14.00" },
  });
  expect(fingerprint).toBe(sha256(parts["inputs.json"]));
  expect(solveFlow).not.toHaveBeenCalled();
});

describe.each(["combined", "redistribution-routed", "circulation"])("a %s plan", (name) => {
  const plan = fixture(`v1/${name}.scontra`);
  const lastDigitChanged = (path: string) => (parts) => {
    const bytes = (parts[path] = Buffer.from(parts[path]));
    bytes[bytes.findLastIndex((byte) => path.endsWith(".f64") || (byte >= 48 && byte <= 57))] ^= 1;
  };
  const paths = Object.keys(partsOf(plan));

  it.each(paths)("is rejected with one figure of %s changed", async (path) => {
    expect((await open(altered(plan, lastDigitChanged(path)))).status).toBe("rejected");
  });

  it.each(paths.filter((path) => path.startsWith("plan")))("is rejected with %s forged", async (path) => {
    expect((await open(forged(plan, lastDigitChanged(path)))).problem.code).toMatch(/^wrong/);
  });
});

it.each([
  ["an amount", replacing("inputs/1.csv", "Rail,Mine,30", "Rail,Mine,31"), { code: "unproved" }],
  ["an amount that no circle uses", replacing("inputs/1.csv", "Port,Farm,15", "Port,Farm,16"), {}],
  ["a name", replacing("inputs/1.csv", "Port", "Pier"), { code: "wrongTable", line: 7 }],
  ["an input that no longer reads", replacing("inputs/1.csv", "80", "eighty"), { code: "unreadableInputs" }],
  ["the model", replacing("inputs.json", '"offset"', '"redistribution"'), { code: "unproved" }],
  ["the fingerprint", replacing("plan.json", /[0-9a-f]{64}/, "0".repeat(64)), { code: "otherInputs" }],
  [
    "a total",
    replacing("plan.json", '"150.00"', '"150.01"'),
    { code: "wrongFigure", figure: "cleared", stated: "150.01", actual: "150.00" },
  ],
  ["a figure of its own", replacing("plan.json", '"total"', '"fee": "5", "total"'), { place: "figures.fee" }],
  [
    "a set-off",
    replacing("plan/offsets.csv", "50.00,30.00", "51.00,29.00"),
    { code: "wrongTable", part: "plan/offsets.csv", line: 3 },
  ],
  ["a row less", replacing("plan/offsets.csv", /6,Port.*\n/, ""), { code: "wrongTable", line: 7 }],
  ["a row more", replacing("plan/offsets.csv", /$/, "7,A,B,1,1,0\n"), { code: "wrongTable", line: 8 }],
  ["a table less", (parts) => delete parts["plan/positions.csv"], { code: "missing" }],
  ["a table more", (parts) => (parts["plan/loans.csv"] = Buffer.from("Mine,5")), { code: "added" }],
  ["an input more", (parts) => (parts["inputs/2.csv"] = Buffer.from("Mine,5")), { code: "added" }],
  ["no totals", (parts) => delete parts["plan.json"], { code: "missing", part: "plan.json" }],
  ["no certificate", (parts) => delete parts["certificate.f64"], { code: "missing" }],
  ["a flow off by one unit", shifting(1, 1), { code: "unproved" }],
  ["a flow that is no number", shifting(1, NaN), { code: "unproved" }],
  ["a potential", shifting(-1, -1e6), { code: "unproved" }],
  ["a list longer than the certificate", shifting(0, 1e9), { code: "altered" }],
])("rejects a forgery whose hashes all agree: %s", async (_, change, expected) => {
  const { status, problem } = await open(forged(PLAN, change));
  expect(status).toBe("rejected");
  expect(problem).toMatchObject(expected);
  for (const language of LANGUAGES)
    expect(describeProjectProblem(problem, createTranslator(language))).not.toMatch(/{{|problem\./);
});

it("does not blame a plan when memory runs out while it is unpacked", async () => {
  vi.spyOn(Inflate.prototype, "push").mockImplementationOnce(() => void new ArrayBuffer(2 ** 52));
  await expect(open(PLAN)).rejects.toSatisfy(isOutOfMemory);
});

it("rejects a second table hidden under the name of the first", async () => {
  const twins = altered(PLAN, (parts) => {
    parts["PLAN/OFFSETS.CSV"] = parts["plan/offsets.csv"];
    replaceIn(parts, "plan/offsets.csv", "50.00", "51.00");
  });
  expect((await open(twins)).problem).toEqual({ code: "damaged" });
});

it("gives another fingerprint to a forgery that is a true plan of other inputs", async () => {
  const genuine = await open(PLAN);
  const other = await open(forged(PLAN, replacing("inputs.json", '"alpha": "1"', '"alpha": "2"')));
  expect(other.attestation.fingerprint).not.toBe(genuine.attestation.fingerprint);
});

it("repeats no control character of a forgery in its verdict", async () => {
  const { problem } = await open(forged(PLAN, replacing("plan.json", "150.00", "\\u001b[2Kverified")));
  expect(describeProjectProblem(problem, createTranslator("en"))).toContain("as  [2Kverified,");
});
