import { zipSync } from "fflate";
import { expect, it, vi } from "vitest";
import { LIMITS } from "../limits";
import { encode } from "../testing/encode";
import { accepted, objection } from "../testing/read";
import { workbookOf } from "../testing/workbookOf";

const csv = (row: string) => `debtor,creditor,amount\n${row}\n`;
const zip = (files: Record<string, string | Uint8Array>) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, data]) => [path, Buffer.from(data)])), {
      level: 0,
    }),
  );
const BOOKS = workbookOf({
  May: [
    ["counterparty", "payable"],
    ["C", 2],
  ],
});
const changed = (bytes: Buffer, change: (bytes: Buffer, directory: number) => unknown) => {
  change(bytes, bytes.indexOf("PK\x01\x02"));
  return bytes;
};

it("reads each file of a zip under its path, and passes over a system's own", async () => {
  const files = {
    "in/": "",
    "in/a.csv": csv("A,B,1"),
    "in/b.xlsx": BOOKS,
    "more.zip": zip({ "c.csv": csv("C,A,3") }),
  };
  const system = {
    "__MACOSX/in/._a.csv": "\0",
    "in/Thumbs.db": "\0",
    "in/~$b.xlsx": "\0",
    ".DS_Store": "\0",
  };
  const tables = { "all.zip [in/b.xlsx]": { owner: "B" } };
  const { debts, report } = await accepted({ "all.zip": zip({ ...files, ...system }) }, { tables });
  expect(debts.sort()).toEqual(["A>B 1", "B>C 2", "C>A 3"]);
  expect(report.tables.map(({ file, sheet }) => `${file} ${sheet}`)).toEqual([
    "all.zip in/a.csv",
    "all.zip in/b.xlsx/May",
    "all.zip more.zip/c.csv",
  ]);
});

it("counts an exact copy once, inside a zip or beside it", async () => {
  const one = csv("A,B,1");
  const { debts, notices } = await accepted({
    "a.csv": one,
    "all.zip": zip({ b: one, c: one, d: csv("A,B,2") }),
  });
  expect([debts, notices]).toEqual([
    ["A>B 1", "A>B 2"],
    ["sameFile", "sameFile"],
  ]);
});

it("reads both of two files with one name", async () => {
  const bytes = zip({ "a.csv": csv("A,B,1"), "b.csv": csv("A,B,2") }).toString("latin1");
  expect((await accepted(Buffer.from(bytes.replaceAll("b.csv", "a.csv"), "latin1"))).debts).toEqual([
    "A>B 1",
    "A>B 2",
  ]);
});

it.each(["utf-8", "ibm866"] as const)("reads names in %s", async (encoding) => {
  const name = encode("Долги.csv", encoding).toString("latin1");
  const blank = "x".repeat(name.length);
  const bytes = zip({ [blank]: csv("A,B,1") }).toString("latin1");
  const { report } = await accepted(Buffer.from(bytes.replaceAll(blank, name), "latin1"));
  expect(report.tables[0].sheet).toBe("Долги.csv");
});

it.each([
  ["text that is no table", zip({ a: "who,whom\nA,B\n", b: csv("A,B,1") }), "columns", "z [a]"],
  ["a PDF", zip({ a: "%PDF-1.7", b: csv("A,B,1") }), "foreignFormat", "z [a]"],
  ["an empty file", zip({ a: "", b: csv("A,B,1") }), "empty", "z [a]"],
  [
    "a password",
    changed(zip({ a: csv("A,B,1") }), (bytes, at) => (bytes[at + 8] |= 1)),
    "lockedMember",
    "z [a]",
  ],
  [
    "a changed digit",
    changed(zip({ a: csv("A,B,1") }), (bytes, at) => bytes[at - 2]++),
    "damagedMember",
    "z [a]",
  ],
  [
    "a broken directory",
    changed(zip({ a: "1", b: "2" }), (bytes, at) => bytes[at + 47]++),
    "damagedWorkbook",
    "z",
  ],
  ["nothing", zip({}), "emptyArchive", "z"],
  ["results", zip({ "offsets.csv": csv("A,B,1"), "positions.csv": "x" }), "resultsInside", "z"],
  ["too many zips", zip({ a: zip({ b: zip({ c: zip({ d: "x" }) }) }) }), "archiveTooDeep", "z [a/b/c]"],
  [
    "too much",
    changed(zip({ a: "x" }), (bytes, at) => bytes.writeUInt32LE(LIMITS.unpackedBytes + 1, at + 24)),
    "archiveTooLarge",
    "z",
  ],
  [
    "too many files",
    zip(Object.fromEntries(Array.from({ length: LIMITS.files + 1 }, (_, i) => [i, ""]))),
    "tooManyFiles",
    "z",
  ],
])("names the place in a zip that holds %s", async (_, z, code, table) => {
  const objected = await objection({ z });
  expect(objected.problem ?? objected).toMatchObject({ code, table });
});

it("leaves out a file that cannot be read when told to, and says so", async () => {
  const z = zip({ a: "%PDF-1.7", b: csv("A,B,1") });
  const { debts, notices } = await accepted({ z }, { tables: { "z [a]": { leaveOut: true } } });
  expect([debts, notices]).toEqual([["A>B 1"], ["leftOut"]]);
});

it("offers to go on without one bad file among others, and refuses bad files alone", async () => {
  const scans = { "a.pdf": "%PDF-1.7", "b.pdf": "%PDF-1.4" };
  const files = { "a.pdf": scans["a.pdf"], "b.csv": csv("A,B,1") };
  expect(await objection(files)).toMatchObject({
    code: "badFile",
    table: "a.pdf",
    problem: { format: "pdf" },
  });
  expect((await accepted(files, { tables: { "a.pdf": { leaveOut: true } } })).debts).toEqual(["A>B 1"]);
  const skipped = { tables: { "a.pdf": { skipBadFile: true } } };
  expect((await accepted(files, skipped)).notices).toEqual(["badFileSkipped"]);
  expect((await accepted({ ...files, "a.pdf": csv("B,C,2") }, skipped)).debts).toEqual(["B>C 2", "A>B 1"]);
  expect(await objection(scans)).toMatchObject({ code: "foreignFormat", table: "a.pdf" });
});

it("reads each small file of a folder from the disk once", async () => {
  const blobs = ["A,B,1", "B,C,2"].map((row) => new Blob([csv(row)]));
  const reads = blobs.map((blob) => vi.spyOn(blob, "slice"));
  await accepted({ ...blobs });
  expect(reads.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

it("reads a name in CP866 whose bytes are also sound UTF-8", async () => {
  const name = encode("рай", "ibm866");
  const bytes = zip({ "xxx.csv": csv("A,B,1") });
  for (let at; (at = bytes.indexOf("xxx")) >= 0;) name.copy(bytes, at);
  expect(new TextDecoder("utf-8", { fatal: true }).decode(name)).toHaveLength(1);
  expect((await accepted({ z: bytes })).report.tables[0].name).toBe("z [рай.csv]");
});
