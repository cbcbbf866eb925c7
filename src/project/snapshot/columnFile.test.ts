import { expect, it } from "vitest";
import { outOfMemory } from "../../base/outOfMemory";
import { PackedText } from "../../ledger/packedText";
import { ColumnReader, ColumnWriter } from "./columnFile";
import { blobOf, numbers, takenApart, textBlocks, texts, type StoredColumn } from "./testing/columnFiles";

const ALTERED = { problem: { code: "altered", part: "part" } };

const fileOf = (column: StoredColumn) => blobOf({ facts: null, columns: { column } });
const open = (blob: Blob) => ColumnReader.open(blob, "part");

function written(values: Float64Array | string[]): Blob {
  const writer = new ColumnWriter();
  writer.add("column", values, values.length);
  return writer.finish({ rows: values.length });
}

it.each([
  [[], "u8"],
  [[0, 255], "u8"],
  [[256, 0], "i32"],
  [[-1, 2 ** 31 - 1], "i32"],
  [[1, 2 ** 31], "f64"],
  [[-0.5], "f64"],
  [[0.5, Infinity, Number.MAX_SAFE_INTEGER], "f64"],
])("stores %j as %s, and reads the same back", async (values, encoding) => {
  const blob = written(Float64Array.from(values));
  expect((await takenApart(blob)).columns.column.encoding).toBe(encoding);
  const reader = await open(blob);
  expect(reader.facts).toEqual({ rows: values.length });
  expect(await reader.numbers("column", Float64Array)).toEqual(Float64Array.from(values));
});

it("stores long text in several blocks, and reads the same back", async () => {
  const values = ["", 'a "b"\n', "x".repeat(2 ** 20), "Я", ...Array(1500).fill("🙂")];
  const blob = written(values);
  expect((await takenApart(blob)).columns.column).toMatchObject({ encoding: "text", blocks: { length: 2 } });
  expect(await (await open(blob)).texts("column", [])).toEqual(values);
});

it("stores packed text, with the blank rows after its end", async () => {
  const values = Array.from({ length: 3500 }, (_, row) => (row < 2100 ? `СФ-${row}` : ""));
  const packed = new PackedText();
  for (const text of values.filter(Boolean)) packed.push(text);
  const writer = new ColumnWriter();
  for (const name of ["one", "same"]) writer.add(name, packed, values.length);
  const reader = await open(writer.finish(null));
  expect([await reader.texts("one", []), await reader.texts("same", [])]).toEqual([values, values]);
});

const sound = fileOf(numbers("i32", 1, 2));
const withHeader = (header: string, rest = "") => new Blob([Uint32Array.of(header.length), header, rest]);

it.each([
  ["is empty", new Blob([])],
  ["ends inside its header", sound.slice(0, 10)],
  ["lacks its last byte", sound.slice(0, -1)],
  ["has a byte too many", new Blob([sound, "x"])],
  ["has a header that is no JSON", withHeader("{")],
  ["lists no columns", withHeader('{"facts":null}')],
  ["has an unknown encoding", fileOf({ encoding: "f32", blocks: [] })],
  [
    "has a block of negative size",
    withHeader('{"facts":0,"columns":{"a":{"encoding":"u8","blocks":[2,-1]}}}', "x"),
  ],
  [
    "has a block of half a byte",
    withHeader('{"facts":0,"columns":{"a":{"encoding":"u8","blocks":[0.5,0.5]}}}', "x"),
  ],
])("does not open a file that %s", async (_, blob) => {
  await expect(open(blob)).rejects.toMatchObject(ALTERED);
});

it.each([
  ["text", texts(["12"]), Int32Array],
  ["doubles, which an index would cut short", numbers("f64", 1.5), Int32Array],
  ["integers, which a flag would wrap round", numbers("i32", 257), Uint8Array],
  ["a part of a number", { encoding: "i32", blocks: [new Uint8Array(5)] }, Int32Array],
])("does not read numbers from %s", async (_, column, Type) => {
  await expect((await open(fileOf(column))).numbers("column", Type)).rejects.toMatchObject(ALTERED);
});

it.each([
  ["numbers", numbers("i32", 1, 2)],
  ["a number in place of text", textBlocks({ lengths: [1], text: 7 })],
  ["lengths that leave text over", textBlocks({ lengths: [1, 1], text: "abc" })],
  ["lengths that overrun the text", textBlocks({ lengths: [2, 2], text: "abc" })],
  ["a negative length", textBlocks({ lengths: [4, -1], text: "abc" })],
])("does not read texts from %s", async (_, column) => {
  await expect((await open(fileOf(column))).texts("column", [])).rejects.toMatchObject(ALTERED);
});

it("names a column that is missing, and one that nobody read", async () => {
  const reader = await open(sound);
  const invalid = (place: string) => expect.objectContaining({ problem: { code: "invalid", place } });
  expect(() => reader.numbers("other", Int32Array)).toThrow(invalid("other"));
  expect(() => reader.finish()).toThrow(invalid("column"));
});

it("does not blame the file when memory runs out", async () => {
  const error = outOfMemory();
  const full = {
    push() {
      throw error;
    },
  };
  await expect((await open(fileOf(texts(["a"])))).texts("column", full)).rejects.toBe(error);
});
