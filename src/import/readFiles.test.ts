import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { MAX_UNITS, sumUnits } from "../ledger/money";
import {
  describeBadRow,
  describeNotice,
  describeProblem,
  describeQuestion,
} from "../wording/describeReading";
import { createTranslator, LANGUAGES } from "../wording/translator";
import { LIMITS } from "./limits";
import type { Reading } from "./reading";
import { accepted, objection, read } from "./testing/read";
import { randomDebts, randomForm, save } from "./testing/savedForms";
import { workbookOf } from "./testing/workbookOf";

const FIXTURES = new URL("fixtures/", import.meta.url);
const translators = LANGUAGES.map(createTranslator);

/** All that a reading has to say, in every language. Fails on a missing text or value. */
function wordsOf(reading: Reading): string {
  const texts = translators.flatMap((translator) => {
    if (reading.status === "refused") return describeProblem(reading.problem, translator);
    const questions = reading.status === "question" ? reading.questions : [];
    return [
      ...reading.report.notices.map((notice) => describeNotice(notice, translator)),
      ...questions.map((question) => describeQuestion(question, translator)),
      ...questions
        .flatMap((question) => ("first" in question ? question.first : []))
        .map((note) => describeBadRow(note, translator)),
    ];
  });
  for (const text of texts) expect(text).not.toMatch(/^(notice|question|problem)\.|{{\w+|undefined/);
  return texts.join("\n");
}

it.each(readdirSync(FIXTURES))("reads the example %s", async (name) => {
  const folder = new URL(`${name}/`, FIXTURES);
  const { "case.json": spec, ...files } = Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder))]),
  );
  const { options, expect: wanted } = JSON.parse(spec.toString());
  const words = wordsOf(await read(files, options));
  if (wanted.status === "refused") {
    await objection(files, options);
    for (const mention of wanted.mentions) expect(words).toContain(mention);
  } else {
    const { ledger } = await accepted(files, options);
    expect(sumUnits(ledger.debts.amount) / 10 ** ledger.decimals).toBe(Number(wanted.total));
    if (wanted.enterprises) expect(ledger.enterprises.count).toBe(wanted.enterprises);
  }
});

it("reads back random debts from any mix of forms, and accounts for every row", async () => {
  const property = fc.asyncProperty(randomDebts, randomForm, async (debts, form) => {
    const { bytes, rows, expected } = save(debts, form);
    // A row or two cannot tell the Latin code pages apart, or the halves of UTF-16. KOI8-R is never guessed.
    const encoding = /125[02]|koi8|utf-16/.test(form.container) ? form.container : undefined;
    const result = await accepted(bytes, { negative: "reverse", encoding });
    expect(result.debts.map((debt) => debt.toLowerCase())).toEqual(
      expected.map((debt) => debt.toLowerCase()),
    );
    expect(result.notices).not.toContain("totalsDiffer");
    expect(result.report.tables[0]).toMatchObject({
      accepted: debts.length,
      setAside: rows - debts.length,
      rejected: 0,
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

describe("gives a sound ledger or a clear message", () => {
  const pieces = [
    ...',,;;\t|\n\n\r""-(). ',
    "A",
    "B",
    "1",
    "25",
    "000",
    "1e99",
    "€",
    "$",
    "Total",
    "debtor",
    "limit",
    "p min ",
  ];
  const headers = [
    "",
    "debtor,creditor,amount,weight\n",
    "debtor;creditor;amount;debtor_id\n",
    ",A,B\nA,,1\nB,1,\n",
    "enterprise;counterparty;payable\n",
    "enterprise,good,supply,demand\n",
  ];
  const noise = fc
    .tuple(fc.constantFrom(...headers), fc.array(fc.constantFrom(...pieces), { size: "medium" }))
    .map(([header, parts]) => Buffer.from(header + parts.join("")));
  const damaged = fc
    .tuple(randomDebts, randomForm, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }))
    .map(([debts, form, changes]) => {
      const { bytes } = save(debts, form);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return bytes;
    });

  it.each([
    ["random bytes", fc.uint8Array({ size: "medium" })],
    ["random cells", noise],
    ["damaged files", damaged],
  ])("for %s", async (_, files: fc.Arbitrary<Uint8Array>) => {
    const property = fc.asyncProperty(files, fc.boolean(), async (bytes, lenient) => {
      const reading = await read(
        bytes,
        lenient ? { skipBadRows: true, negative: "reverse", decimal: "." } : {},
      );
      const words = wordsOf(reading);
      if (reading.status !== "read") expect(words).not.toBe("");
      else if (reading.input.kind === "ledger") {
        const { amount, debtor, creditor } = reading.input.ledger.debts;
        expect(
          amount.every((units, i) => Number.isInteger(units) && units > 0 && debtor[i] !== creditor[i]),
        ).toBe(true);
        expect(sumUnits(amount)).toBeLessThanOrEqual(MAX_UNITS);
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 200 });
  });
});

it.each([
  ["a text file", Buffer.from("debtor,creditor,amount\nA,B,1")],
  [
    "a workbook",
    workbookOf({
      Debts: [
        ["debtor", "creditor", "amount"],
        ["A", "B", 1],
      ],
    }),
  ],
])("does not blame %s when memory runs out, at whichever read", async (_, bytes) => {
  const failure = new RangeError("Array buffer allocation failed");
  const reads = vi.spyOn(Blob.prototype, "arrayBuffer");
  onTestFinished(() => reads.mockRestore());
  await accepted(bytes);
  const earlier = reads.mock.results.map(({ value }) => value);
  for (const failing of earlier.keys()) {
    let count = 0;
    reads.mockImplementation(() => (count === failing ? Promise.reject(failure) : earlier[count++]));
    await expect(read(bytes)).rejects.toBe(failure);
  }
});

describe("refuses, naming the limit,", () => {
  const HEADER = "debtor,creditor,amount\n";
  /** The parts of a blob share their memory. */
  const repeated = (text: string, times: number) =>
    new Blob([HEADER, ...Array(times).fill(new Blob([text]))]);

  it.each([
    ["an endless line", repeated("x".repeat(2 ** 20), 100), "lineTooLong", LIMITS.line],
    ["a long cell", `${HEADER}${"x".repeat(40_000)},B,1`, "cellTooLong", LIMITS.cell],
    ["a wide row", "a,".repeat(20_000), "tooManyColumns", LIMITS.columns],
    ["too many rows", repeated("A,B,1\n".repeat(100_000), 201), "tooManyRows", LIMITS.rows],
    ["too much text", repeated("x".repeat(2 ** 20), 1024), "tooMuchText", LIMITS.textBytes],
  ])("%s", async (_, file, code, limit) => {
    const reading = await read(file);
    expect(reading).toMatchObject({ problem: { code, limit } });
    expect(wordsOf(reading)).toContain("limit");
  });
});
