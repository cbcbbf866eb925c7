import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  afterScroll,
  bodyHeight,
  offsetShowing,
  positionAt,
  rowsInSight,
  rowsMovedBy,
  widened,
} from "./scrolling";

const extentOf = (rowCount: number) => ({ rowCount, rowHeight: 32, viewHeight: 400 });
const TOP = { offset: 0, scrollTop: 0 };

describe.each([10, 1000, 250_001, 1_000_000, 10_000_000])("a table of %i rows", (rowCount) => {
  const extent = extentOf(rowCount);
  const bottom = Math.max(0, bodyHeight(extent) - extent.viewHeight);

  it("has a body that Firefox can lay out", () => {
    expect(bodyHeight(extent)).toBeLessThan(17_000_000);
  });

  it("shows its first and last rows at the ends of the scrollbar, however they are reached", () => {
    expect(rowsInSight(afterScroll(TOP, bottom, extent).offset, extent).end).toBe(rowCount);
    const drifted = { offset: (rowCount * 32) / 2, scrollTop: 50 };
    expect(afterScroll(drifted, 0, extent).offset).toBe(0);
    expect(positionAt(Infinity, extent).scrollTop).toBe(bottom);
    expect(positionAt(-5, extent)).toEqual(TOP);
  });

  it("can bring any row into sight", () => {
    fc.assert(
      fc.property(fc.nat(rowCount - 1), fc.nat(rowCount * 32), (place, from) => {
        const { offset, scrollTop } = positionAt(offsetShowing(place, from, extent), extent);
        expect(place * 32).toBeGreaterThanOrEqual(offset);
        expect((place + 1) * 32).toBeLessThanOrEqual(offset + 400);
        expect(scrollTop).toBeLessThanOrEqual(bottom);
      }),
      { seed: 1 },
    );
  });
});

describe("ten million rows", () => {
  const extent = extentOf(10_000_000);
  const middle = positionAt(160_000_000, extent);

  it("move pixel for pixel under the wheel", () => {
    expect(afterScroll(middle, middle.scrollTop + 96, extent).offset).toBe(middle.offset + 96);
  });

  it("follow the scrollbar's thumb in proportion, even by one of its pixels", () => {
    const thumbPixel = bodyHeight(extent) / 1000;
    const moved = afterScroll(middle, middle.scrollTop + thumbPixel, extent).offset - middle.offset;
    expect(moved / 320_000).toBeCloseTo(1, 1);
  });

  it("do not jump when the wheel reaches the top", () => {
    expect(positionAt(640, extent).scrollTop).toBe(640);
  });
});

it("counts a row as in sight from its half", () => {
  expect(rowsInSight(15, extentOf(100))).toEqual({ start: 0, end: 13 });
  expect(rowsInSight(17, extentOf(100))).toEqual({ start: 1, end: 13 });
  expect(rowsInSight(0, extentOf(3))).toEqual({ start: 0, end: 3 });
});

it("leaves a row that is in sight where it is", () => {
  expect(offsetShowing(5, 100, extentOf(100))).toBe(100);
});

it("widens a range to whole blocks", () => {
  expect(widened({ start: 5, end: 17 }, 10, 20)).toEqual({ start: 0, end: 40 });
  expect(widened({ start: 55, end: 67 }, 10, 20)).toEqual({ start: 40, end: 80 });
});

it("turns a page by the rows that are wholly in sight", () => {
  expect(["PageUp", "PageDown", "a"].map((key) => rowsMovedBy(key, extentOf(100)))).toEqual([
    -12,
    12,
    undefined,
  ]);
});
