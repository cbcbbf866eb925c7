import fc from "fast-check";
import { expect, it } from "vitest";
import { UNNUMBERED } from "../grid";
import { ByteSplitter } from "./byteSplitter";
import { withoutMarks } from "./lineBlocks";
import { splitRegular } from "./splitRows";

/** Splits blocks with one splitter. Each gives its rows with the numbers of their keys, or null if it is declined. */
function split(blocks, columns = [], encoding = "utf-8") {
  const keys = columns.map((pair) => ({ columns: pair, number: UNNUMBERED }));
  let rows;
  const onRow = (cells, line) => rows.push({ cells, line, numbers: keys.map(({ number }) => number) });
  const splitter = new ByteSplitter(";", encoding, onRow, keys);
  return blocks.map((block) => {
    rows = [];
    expect(splitter.split(Buffer.from(block), 5)).toBe(rows.length);
    expect(keys.map(({ number }) => number)).toEqual(keys.map(() => UNNUMBERED));
    return rows.length > 0 ? rows : null;
  });
}

const column = fc.option(fc.nat(2), { nil: undefined });
const keyColumns = fc.array(fc.tuple(column, column), { maxLength: 2 });
const linesOf = (...pieces) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14, size: "max" }).map((text) => `${text}\n`);

it("gives the rows that decoded text gives, and declines just the blocks that need more care", () => {
  const common = ["a", "a", "я", "1234567", " ", ";", ";", '"', '"b;""c"', "\n", "\r\n", "\0"];
  const block = fc.oneof(linesOf(...common), linesOf(...common, "\r", "\uFEFF", "\x1a", "\x1c", "\x7f"));
  const property = fc.property(
    fc.array(block, { minLength: 40 }),
    keyColumns,
    fc.boolean(),
    (later, columns, long) => {
      // Long lines at the start make it keep the cells of keys.
      const blocks = long ? [`${"a".repeat(99)}\n`, ...later] : later;
      const expected = blocks.map((each) => {
        const text = each.replaceAll("\r\n", "\n");
        return text.includes("\r") || withoutMarks(text) !== text ? null : splitRegular(text, ";");
      });
      expect(split(blocks, columns).map((rows) => rows?.map(({ cells }) => cells) ?? null)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it("gives two keys one number just when their cells are the same", () => {
  const block = linesOf("a", "\0", "1234567", ";", ";", "\n");
  const property = fc.property(fc.array(block, { minLength: 30 }), keyColumns, (blocks, columns) => {
    const rows = split(blocks, columns).flat();
    const written = rows.flatMap(({ cells }) =>
      columns.map((pair) => JSON.stringify(pair.map((at) => cells[at]))),
    );
    const distinct = [...new Set(written)];
    expect(rows.flatMap(({ numbers }) => numbers)).toEqual(written.map((key) => distinct.indexOf(key)));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it("keeps 300,000 names apart, though some share a hash, and finds each again", () => {
  const names = Array.from({ length: 300_000 }, (_, i) => `Firm ${i}`);
  const blocks = Array.from({ length: 30 }, (_, i) => `${names.slice(i * 1e4, (i + 1) * 1e4).join("\n")}\n`);
  const rows = split([...blocks, ...blocks], [[0, undefined]]).flat();
  expect(rows).toHaveLength(600_000);
  const isRight = ({ cells, numbers }, i) => numbers[0] === i % 3e5 && cells[0] === names[i % 3e5];
  expect(rows.findIndex((row, i) => !isRight(row, i))).toBe(-1);
});

it("holds the most rows and cells that a block can have, and declines a longer or a wider one", () => {
  const size = 2 ** 18;
  const wideLine = `${";".repeat(63)}\n`;
  const blocks = ["\n".repeat(size), wideLine.repeat(size / 64), `${"a".repeat(size - 1)}\n`];
  const [tall, wide, long, ...declined] = split(
    [...blocks, "\n".repeat(size + 1), `;${wideLine}`],
    [
      [0, 0],
      [0, 1],
    ],
  );
  expect([tall.length, tall.at(-1)]).toEqual([size, { cells: [""], line: size + 4, numbers: [0, 1] }]);
  expect([wide.length, wide.at(-1).cells]).toEqual([size / 64, Array(64).fill("")]);
  expect([long[0].cells[0].length, ...declined]).toEqual([size - 1, null, null]);
});

it("declines a line that has not ended", () => {
  expect(split(["a;b\n", "c"])[1]).toBeNull();
});

it("declines every block once its dictionary is full", () => {
  const splitter = new ByteSplitter(";", "utf-8", () => {}, [{ columns: [0, 0], number: UNNUMBERED }]);
  const block = Buffer.from(`${"a".repeat(2 ** 18 - 1)}\n`);
  splitter.split(Buffer.from("a\n"), 1);
  const counts = Array.from({ length: 600 }, (_, i) => (block.write(String(i)), splitter.split(block, 1)));
  expect(counts.join("")).toMatch(/^1{400,}0+$/);
  expect(splitter.split(Buffer.from("a\n"), 1)).toBe(0);
});

it.each([
  ["utf-8", [0xd1, 0x3b, 0xd1, 0x8f, 0xe2, 0x84], ["\uFFFD", "я\uFFFD"]],
  ["windows-1251", [0xff, 0x3b, 0xb9], ["я", "№"]],
  ["windows-1252", [0x8a, 0x3b, 0x80], ["Š", "€"]],
])("decodes %s", (encoding, bytes, cells) => {
  expect(split([[...bytes, 10]], [], encoding)[0][0].cells).toEqual(cells);
});
