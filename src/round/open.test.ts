import { Inflate } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { solveFlow } from "../flow/solveFlow";
import { isOutOfMemory } from "../base/outOfMemory";
import { describeProjectProblem } from "../project/problems";
import { FORMAT_VERSION } from "../project/snapshot/snapshot";
import {
  altered,
  changingColumn,
  fixture,
  forged,
  partsOf,
  replaceIn,
  sha256,
} from "../project/testing/archives";
import { createTranslator, LANGUAGES } from "../wording/translator";
import { certified, open, workOf } from "./testing/rounds";

vi.mock("../flow/solveFlow", { spy: true });

const recertified = async (name: string) => certified((await open(fixture(`v1/${name}.scontra`))).work);
const PLANS = { 1: fixture("v1/offset.scontra"), [FORMAT_VERSION]: await recertified("offset") };
const replacing = (path, text, replacement) => (parts) => replaceIn(parts, path, text, replacement);

it("verifies what it wrote without solving, and gives hashes that other tools can compute", async () => {
  const plan = await recertified("project");
  expect(solveFlow).toHaveBeenCalled();
  vi.mocked(solveFlow).mockClear();

  const parts = partsOf(plan);
  expect((await open(plan)).verified.verdict).toMatchObject({
    fingerprint: sha256(parts["inputs.json"]),
    formatVersion: FORMAT_VERSION,
    writtenBy: expect.stringMatching(/^\d+\.\d+\.\d+/),
    files: [{ sha256: sha256(parts["inputs/1.csv"]) }, { sha256: sha256(parts["inputs/2.xlsx"]) }],
    edits: { length: 4 },
    figures: { model: "lending", cleared: "212.00", borrowed: "14.00" },
    discrepancy: null,
  });
  expect(solveFlow).not.toHaveBeenCalled();
});

describe.each(["combined", "redistribution-routed", "circulation"])("a %s plan", async (name) => {
  const plan = await recertified(name);
  const lastDigitChanged = (path: string) => (parts) => {
    const bytes = (parts[path] = Buffer.from(parts[path]));
    bytes[bytes.findLastIndex((byte) => byte >= 48 && byte <= 57)] ^= 1;
  };
  const paths = Object.keys(partsOf(plan));

  it.each(paths)("is rejected with one figure of %s changed", async (path) => {
    expect((await open(altered(plan, lastDigitChanged(path)))).status).toBe("rejected");
  });

  it.each(paths.filter((path) => path.startsWith("plan")))("is rejected with %s forged", async (path) => {
    expect((await open(forged(plan, lastDigitChanged(path)))).problem.code).toMatch(/^wrong/);
  });
});

async function expectRejection(plan: Uint8Array, change, expected: object) {
  const { status, problem } = await open(forged(plan, change));
  expect(status).toBe("rejected");
  expect(problem).toMatchObject(expected);
  for (const language of LANGUAGES)
    expect(describeProjectProblem(problem, createTranslator(language))).not.toMatch(/{{|problem\./);
}

describe.each([1, FORMAT_VERSION])("in format %i", (version) => {
  const plan = PLANS[version];
  const inOffsets = (text, replacement) => replacing("plan/offsets.csv", text, replacement);

  it.each([
    ["the model", replacing("inputs.json", '"offset"', '"barter"'), {}],
    ["the fingerprint", replacing("plan.json", /[0-9a-f]{64}/, "0".repeat(64)), { code: "otherInputs" }],
    [
      "a total",
      replacing("plan.json", '"150.00"', '"150.01"'),
      { code: "wrongFigure", figure: "cleared", stated: "150.01", actual: "150.00" },
    ],
    ["a tenfold total", replacing("plan.json", '"150.00"', '"1500"'), { code: "wrongFigure" }],
    ["a currency", replacing("plan.json", '"currency": null', '"currency": "EUR"'), { figure: "currency" }],
    [
      "a figure of its own",
      replacing("plan.json", '"total"', '"fee": "5", "total"'),
      { place: "figures.fee" },
    ],
    [
      "a set-off",
      inOffsets("50.00,30.00", "51.00,29.00"),
      { code: "wrongTable", part: "plan/offsets.csv", line: 3 },
    ],
    ["a name", inOffsets("Port", "Pier"), { code: "wrongTable", line: 7 }],
    [
      "two headers swapped",
      inOffsets("set_off,remainder", "remainder,set_off"),
      { code: "wrongTable", line: 2 },
    ],
    ["a column of its own", inOffsets(/\n/g, ",bonus\n"), { code: "wrongTable", line: 1 }],
    ["a cell more", inOffsets(/\n$/, ",1\n"), { code: "wrongTable", line: 7 }],
    ["a row less", inOffsets(/6,Port.*\n/, ""), { code: "wrongTable", line: 7 }],
    ["a row more", inOffsets(/$/, "7,A,B,1,1,0"), { code: "wrongTable", line: 8 }],
    ["an empty table", inOffsets(/.*/s, ""), { code: "wrongTable", line: 1 }],
    ["a table less", (parts) => delete parts["plan/positions.csv"], { code: "missing" }],
    ["a table more", (parts) => (parts["plan/loans.csv"] = Buffer.from("Mine,5")), { code: "added" }],
    ["an input more", (parts) => (parts["inputs/2.csv"] = Buffer.from("Mine,5")), { code: "added" }],
    ["no totals", (parts) => delete parts["plan.json"], { code: "missing", part: "plan.json" }],
    [
      "no certificate",
      (parts) => delete parts[Object.keys(parts).find((path) => path.startsWith("certificate"))],
      { code: "missing" },
    ],
    [
      "the other version",
      replacing("scontra.json", `"version": ${version}`, `"version": ${version === 1 ? FORMAT_VERSION : 1}`),
      {},
    ],
  ])("rejects a forgery whose hashes all agree: %s", (_, change, expected) =>
    expectRejection(plan, change, expected),
  );

  it.each([
    ["other line ends", inOffsets(/\n/g, "\r\n")],
    ["no last line end", inOffsets(/\n$/, "")],
    ["quotes", inOffsets(/Mine/g, '"Mine"')],
    ["fewer zeros", inOffsets(/\.00/g, "")],
    ["a byte-order mark", inOffsets(/^/, "\uFEFF")],
    ["columns in another order", inOffsets(/^([^,]*),(.*)$/gm, "$2,$1")],
  ])("compares a table by value: %s", async (_, change) => {
    expect((await open(forged(plan, change))).verified.verdict.figures.cleared).toBe("150.00");
  });

  it("gives another fingerprint to a forgery that is a true plan of other inputs", async () => {
    const other = await open(forged(plan, replacing("inputs.json", '"alpha": "1"', '"alpha": "2"')));
    expect(other.verified.verdict.fingerprint).not.toBe((await open(plan)).verified.verdict.fingerprint);
  });
});

/** Adds to one of the numbers of a certificate of format 1. */
const shifting = (place: number, by: number) => (parts) => {
  const numbers = new Float64Array(Uint8Array.from(parts["certificate.f64"]).buffer);
  numbers[place] += by;
  parts["certificate.f64"] = Buffer.from(numbers.buffer);
};

it.each([
  ["an amount", replacing("inputs/1.csv", "Rail,Mine,30", "Rail,Mine,31"), { code: "unproved" }],
  [
    "an amount on no circle",
    replacing("inputs/1.csv", "Port,Farm,15", "Port,Farm,16"),
    { code: "wrongFigure" },
  ],
  ["an input that no longer reads", replacing("inputs/1.csv", "80", "eighty"), { code: "unreadableInputs" }],
  ["a flow off by one unit", shifting(1, 1), { code: "unproved" }],
  ["a flow past its debt", shifting(3, 1e6), { code: "unproved" }],
  ["a flow that is no number", shifting(1, NaN), { code: "altered" }],
  ["a list longer than the certificate", shifting(0, 1e9), { code: "altered" }],
])("rejects a forgery of format 1: %s", (_, change, expected) => expectRejection(PLANS[1], change, expected));

const inLedger = (column, change) => changingColumn("ledger.columns", column, change);
const inCertificate = (column, change) => changingColumn("certificate.columns", column, change);

it.each([
  ["a debt that a circle needs", inLedger("debts.amount", (amounts) => amounts[2]++), { code: "unproved" }],
  ["a debt of nothing", inLedger("debts.amount", (amounts) => (amounts[5] = 0)), { place: "debts.amount" }],
  ["a negative debt", inLedger("debts.amount", (amounts) => (amounts[5] = -1)), { place: "debts.amount" }],
  ["an unknown debtor", inLedger("debts.debtor", (debtors) => (debtors[0] = 99)), { place: "debts.debtor" }],
  ["a debt to oneself", inLedger("debts.debtor", (debtors) => (debtors[0] = 1)), { place: "debts.creditor" }],
  ["a set-off", inCertificate("settled", (settled) => settled[0]++), { code: "unproved" }],
  [
    "a plan that balances and clears nothing",
    inCertificate("settled", (all) => all.fill(0)),
    { code: "unproved" },
  ],
  ["a price", inCertificate("objective.enterprise", (prices) => (prices[0] += 9)), { code: "unproved" }],
  [
    "a ledger cut short",
    (parts) => (parts["ledger.columns"] = parts["ledger.columns"].subarray(0, -1)),
    { code: "altered" },
  ],
  ["no ledger", (parts) => delete parts["ledger.columns"], { code: "otherInputs" }],
])("rejects a forgery of the present format: %s", (_, change, expected) =>
  expectRejection(PLANS[FORMAT_VERSION], change, expected),
);

it("rejects another ledger under the same fingerprint", async () => {
  const swapped = forged(
    PLANS[FORMAT_VERSION],
    inLedger("debts.sourceLine", (lines) => lines[0]++),
    { keepFingerprint: true },
  );
  expect((await open(swapped)).problem).toEqual({ code: "otherInputs" });
});

it("tells where the saved ledger is not what the files say", async () => {
  const { verified } = await open(
    forged(PLANS[FORMAT_VERSION], replacing("inputs/1.csv", "Port,Farm,15", "Port,Farm,16")),
  );
  const debt = { table: verified.verdict.files[0].name, line: 7, debtor: "Port", creditor: "Farm" };
  expect(verified.verdict.discrepancy).toMatchObject({
    saved: { debts: 6, unmatched: 1, examples: [{ ...debt, amount: "15.00" }] },
    today: { debts: 6, unmatched: 1, examples: [{ ...debt, amount: "16.00" }] },
  });
});

it("keeps the mappings of other rounds out of a certified plan and its fingerprint", async () => {
  const files = { "debts.csv": "who,whom,sum\nA,B,5\nB,A,3\n" };
  const own = { "headers:who|whom|sum": { kind: "debts", columns: { debtor: 1, creditor: 2 } } };
  const foreign = { "headers:secret client|bribe": { kind: "debts" } };
  const [alone, among] = await Promise.all(
    [own, { ...foreign, ...own }].map(async (remembered) =>
      partsOf(await certified(workOf(files, { answers: { remembered } }))),
    ),
  );
  expect(among).toEqual(alone);
  expect(JSON.parse(among["inputs.json"].toString()).answers.remembered).toEqual(own);
});

it("verifies names that a table must quote or guard", async () => {
  const debts = 'debtor,creditor,amount,=note\n=1+1,"B, ""the"" mill",5,-x\n"B, ""the"" mill",=1+1,3,\n';
  expect((await open(await certified(workOf({ "debts.csv": debts })))).verified.verdict.figures.cleared).toBe(
    "6.00",
  );
});

it("does not blame a plan when memory runs out while it is unpacked", async () => {
  vi.spyOn(Inflate.prototype, "push").mockImplementationOnce(() => void new ArrayBuffer(2 ** 52));
  await expect(open(PLANS[FORMAT_VERSION])).rejects.toSatisfy(isOutOfMemory);
});

it("rejects a second table hidden under the name of the first", async () => {
  const twins = altered(PLANS[FORMAT_VERSION], (parts) => {
    parts["PLAN/OFFSETS.CSV"] = parts["plan/offsets.csv"];
    replaceIn(parts, "plan/offsets.csv", "50.00", "51.00");
  });
  expect((await open(twins)).problem).toEqual({ code: "damaged" });
});

it("repeats no control character of a forgery in its verdict", async () => {
  const { problem } = await open(
    forged(PLANS[FORMAT_VERSION], replacing("plan.json", "150.00", "\\u001b[2Kverified")),
  );
  expect(describeProjectProblem(problem, createTranslator("en"))).toContain("as  [2Kverified,");
});
