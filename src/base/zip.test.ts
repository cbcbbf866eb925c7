import { expect, it } from "vitest";
import { bytesOf, unzipped } from "../export/testing/contents";
import { streamedZipChunks, zipChunks } from "./zip";

it("packs empty, short and long files, whatever their chunks", () => {
  const long = Array.from({ length: 5 }, (_, i) =>
    Array.from({ length: 40_000 }, (_, j) => ((i + 1) * j * 7919) % 100_003).join("я"),
  );
  const files = { empty: [], "папка/short": ["one"], long: [...long, ""] };
  const entries = Object.entries(files);
  expect(unzipped(zipChunks(entries.map(([name, chunks]) => ({ name, chunks }))))).toEqual(
    Object.fromEntries(entries.map(([name, chunks]) => [name, chunks.join("")])),
  );
});

it("packs files that begin alike, however they go on", () => {
  const start = "Общее начало. ".repeat(50);
  const files = {
    a: [start, "one"],
    b: [start, "two"],
    c: [start],
    d: [start, start, "x"],
    e: ["other", start],
  };
  const entries = Object.entries(files);
  expect(unzipped(zipChunks(entries.map(([name, chunks]) => ({ name, chunks }))))).toEqual(
    Object.fromEntries(entries.map(([name, chunks]) => [name, chunks.join("")])),
  );
});

it("packs files that must be waited for", async () => {
  async function* slow() {
    yield* [Buffer.from("one "), Buffer.from("two")];
  }
  const pieces = [];
  for await (const piece of streamedZipChunks([
    { name: "a", chunks: slow() },
    { name: "b", chunks: ["three"] },
  ]))
    pieces.push(piece);
  expect(unzipped(pieces)).toEqual({ a: "one two", b: "three" });
});

it("marks each file as a readable one from Unix, without which unzip garbles a Russian name", () => {
  const zip = bytesOf(zipChunks([{ name: "Акт.html", chunks: ["x"] }]));
  const entry = zip.subarray(zip.indexOf("PK\x01\x02"));
  expect({ system: entry[5], mode: entry.readUInt16LE(40).toString(8) }).toEqual({
    system: 3,
    mode: "100644",
  });
});
