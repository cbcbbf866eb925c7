import { expect, it } from "vitest";
import { fonts } from "./engine";
import { bold, plain } from "./look";
import { ALIGN, Paragraph } from "./paragraph";

const SIZE = 10;
const widthOf = (text: string) => fonts.regular.widthOf(text) * SIZE;
const of = (text: string) => new Paragraph([{ text, style: plain(SIZE) }], fonts);

/** Each line, as what is drawn on it and where that starts. */
const linesOf = ({ marks }) =>
  marks.map(({ x, y, draw }) => {
    const drawn = [];
    draw({ text: (text, left) => drawn.push([text, Math.round(left)]) }, x, y);
    return drawn;
  });
const textsOf = (box) => linesOf(box).map((line) => line.map(([text]) => text).join(""));

it("fills each line, and breaks after a hyphen but not at a no-break space", () => {
  expect(textsOf(of("one two north-west 1\u00a0000").wrapped(widthOf("one two north-")))).toEqual([
    "one two north-",
    "west 1\u00a0000",
  ]);
  expect(textsOf(of("pay 1\u00a0000").wrapped(widthOf("pay 1\u00a000")))).toEqual(["pay", "1\u00a0000"]);
});

it("breaks a word that is wider than a line between its letters", () => {
  expect(textsOf(of("a 11111111 b").wrapped(widthOf("11111") + 1))).toEqual(["a", "11111", "111 b"]);
});

it("aligns a line without the space that ends it", () => {
  const width = widthOf("1111") + 1;
  expect(linesOf(of("111 11").wrapped(width, ALIGN.end))).toEqual([
    [["111", Math.round(width - widthOf("111"))]],
    [["11", Math.round(width - widthOf("11"))]],
  ]);
});

it("keeps a word of two styles whole, and sets each part after the one before", () => {
  const spans = [
    { text: "total (", style: plain(SIZE) },
    { text: "100", style: bold(SIZE) },
  ];
  expect(linesOf(new Paragraph(spans, fonts).wrapped(widthOf("total (1")))).toEqual([
    [["total", 0]],
    [
      ["(", 0],
      ["100", Math.round(widthOf("("))],
    ],
  ]);
});

it("kerns letters, and moves the pen in the file just as far as it measures", () => {
  const [{ width, glyphs, operands }] = fonts.regular.shape("ГАТА");
  const unkerned = fonts.regular.unkernedWidthOf("ГАТА");
  const back = operands.match(/ \S+ /g).reduce((sum, number) => sum + number / 1000, 0);
  expect(glyphs).toHaveLength(4);
  expect(width).toBeLessThan(unkerned - 0.05);
  expect(unkerned - back).toBeCloseTo(width, 5);
});
