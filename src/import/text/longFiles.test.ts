import { describe, expect, it, vi } from "vitest";
import { NO_ANSWERS } from "../answers";
import { readFiles } from "../readFiles";
import { encode } from "../testing/encode";
import { accepted, objection, outcomeOf } from "../testing/read";

const ROWS = 9000;
const nameOf = (firm) => `ООО "Заря ${firm}"`;
const partiesOf = (row) => [row % 41, 41 + ((row * 7) % 53)];
const lineOf = (row) =>
  `${partiesOf(row)
    .map((firm) => `"${nameOf(firm).replaceAll('"', '""')}";${100 + firm}`)
    .join(";")};${row + 1};`;
const HEADER = "debtor;debtor_id;creditor;creditor_id;amount;note";
const LINES = Array.from({ length: ROWS }, (_, row) => lineOf(row));
const DEBTS = LINES.map((_, row) => `${partiesOf(row).map(nameOf).join(">")} ${row + 1}`);

it.each([
  ["utf-8", "\r\n"],
  ["utf-8", "\r"],
  ["windows-1251", "\n"],
  ["ibm866", "\r\n"],
  ["utf-16le", "\r\n"],
  ["utf-16be", "\n"],
])("reads every row of a long file in %s with %j", async (encoding, lineEnd) => {
  const { debts, ledger } = await accepted(encode([HEADER, ...LINES].join(lineEnd), encoding), { encoding });
  expect(debts).toEqual(DEBTS);
  expect(ledger.debts.sourceLine.at(-1)).toBe(ROWS + 1);
});

it("keeps count of the lines where plain blocks and others take turns", async () => {
  const lines = [...LINES];
  // The note starts in the second block of 64 KiB, and ends in the third.
  const row = lines.findIndex(
    (_, i) => i % 100 === 0 && Buffer.byteLength(lines.slice(0, i).join("\r\n")) > 110_000,
  );
  lines[row] += `"${"word\n".repeat(6000)}end"`;
  lines[5000] = `\uFEFF${lines[5000]}\x1a`;
  lines[6000] = `"Open;1;B;2;5;`;
  const { debts, notes, ledger } = await accepted([HEADER, ...lines].join("\r\n"), { skipBadRows: true });
  expect(debts).toEqual(DEBTS.toSpliced(6000, 1));
  expect(notes).toEqual([`${6002 + 6000} openQuote`]);
  expect(ledger.debts.sourceLine.at(-1)).toBe(ROWS + 1 + 6000);
});

it("reads a line that is longer than two blocks", async () => {
  const [one, other] = ["Я", "Ю"].map((letter) => letter.repeat(32_000));
  const { debts } = await accepted([HEADER, ...LINES, `${one};1;${other};2;5;${one}`, ...LINES].join("\n"));
  expect(debts).toEqual([...DEBTS, `${one}>${other} 5`, ...DEBTS]);
});

it("rejects a damaged name each time that it comes, and tells namesakes apart by their ids", async () => {
  const late = ["???;;B;1;5;", "???;;B;1;6;", "A;2;A;3;7;", "A;3;A;2;8;"];
  const { ledger, notes } = await accepted([HEADER, ...LINES, ...late, ""].join("\n"), { skipBadRows: true });
  expect(notes).toEqual([`${ROWS + 2} badName`, `${ROWS + 3} badName`]);
  const idsOf = (column) => [...column.slice(-2)].map((enterprise) => ledger.enterprises.taxId[enterprise]);
  expect([idsOf(ledger.debts.debtor), idsOf(ledger.debts.creditor)]).toEqual([
    ["2", "3"],
    ["3", "2"],
  ]);
});

describe("a third decimal after the first rows", () => {
  const withFine = (...more) =>
    [HEADER, ...LINES.slice(0, 500), "A;1;B;2;0.125;", ...more, ...LINES].join("\n");

  it("is kept, and the file is gone through only once", async () => {
    const shares = [];
    const files = [{ name: "debts.csv", blob: new Blob([withFine()]) }];
    const reading = await readFiles(files, NO_ANSWERS, (_, done) => shares.push(done));
    expect(outcomeOf(reading)).toEqual([...DEBTS.slice(0, 500), "A>B 0.125", ...DEBTS]);
    expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  });

  it("is rounded where the total leaves no room for it", async () => {
    const { debts } = await accepted(withFine("B;2;A;1;50000000000000;"));
    expect(debts.slice(500)).toEqual(["A>B 0.13", "B>A 50000000000000", ...DEBTS]);
  });
});

describe("late in a long file, between parties that earlier rows have named", () => {
  const withLate = (...late) => [HEADER, ...LINES, ...late, ...LINES.slice(0, 3), ""].join("\n");
  const lateLine = ROWS + 2;

  it("a cell that is too long is refused", async () => {
    const problem = await objection(withLate(lineOf(5) + "x".repeat(40_000)));
    expect(problem).toMatchObject({ code: "cellTooLong", line: lateLine });
  });

  it("a repeated header and a blank line are set aside", async () => {
    const { debts, notes } = await accepted(withLate(HEADER, ";;;;;"));
    expect([debts.length, notes]).toEqual([ROWS + 3, [`${lateLine + 1} blank`]]);
  });

  it.each([
    ["a row that sums its debtor's others", ["A;1;B;2;10;x", "A;1;C;3;20;x", "A;1;B;2;30;"], true],
    ["a row that is alike but no sum", ["A;1;B;2;10;x", "A;1;C;3;20;x", "A;1;B;2;31;"], false],
    ["an indented debtor", ["C;3;  A;1;5;", lineOf(1), "  A;1;B;2;10;"], true],
  ])("%s is weighed like any other", async (_, late, isSurveyed) => {
    const known = ["A;1;B;2;1;", "B;2;C;3;2;", lineOf(2)];
    const readsOf = async (text) => {
      const blob = new Blob([text]);
      const reads = vi.spyOn(blob, "slice");
      await accepted(blob);
      return reads.mock.calls.length;
    };
    // A survey goes over the file again.
    expect((await readsOf(withLate(...known, ...late))) > (await readsOf(withLate(...known)))).toBe(
      isSurveyed,
    );
  });
});
