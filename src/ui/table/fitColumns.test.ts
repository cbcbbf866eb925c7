import fc from "fast-check";
import { expect, it } from "vitest";
import { fitColumns, type ColumnNeeds } from "./fitColumns";

const figure = (least: number, isLesser = false): ColumnNeeds => ({
  kind: "figure",
  least,
  wanted: least,
  isLesser,
});
const name = (least: number, wanted: number): ColumnNeeds => ({
  kind: "name",
  least,
  wanted,
  isLesser: false,
});
const text = (least: number, wanted: number): ColumnNeeds => ({
  kind: "text",
  least,
  wanted,
  isLesser: true,
});
const sum = (widths: readonly number[]) => widths.reduce((a, b) => a + b, 0);

it("gives spare room to names, then to texts, and then to all", () => {
  const columns = [name(100, 200), figure(100), text(100, 200)];
  expect(fitColumns(columns, 1, 350).widths).toEqual([150, 100, 100]);
  expect(fitColumns(columns, 1, 450).widths).toEqual([200, 100, 150]);
  expect(fitColumns(columns, 1, 1000).widths).toEqual([400, 200, 400]);
});

it("widens names before it shows lesser columns, but not before the main figures", () => {
  const lesser = [figure(100, true), figure(100, true), figure(100, true)];
  expect(fitColumns([name(100, 300), figure(200), ...lesser], 1, 500)).toMatchObject({
    widths: [300, 200, 100, 100, 100],
    stops: [0, 0, 200, 200, 300],
  });
  expect(fitColumns([name(100, 300), figure(200), figure(150), ...lesser], 1, 500).widths[0]).toBe(150);
});

it("pins only as many columns as leave room for the rest", () => {
  const columns = [figure(50), name(150, 150), name(150, 150), ...Array(8).fill(figure(100))];
  expect([1000, 500, 120].map((room) => fitColumns(columns, 3, room).pinnedCount)).toEqual([3, 2, 0]);
});

it("keeps the width that the user chose", () => {
  expect(fitColumns([{ ...name(100, 300), chosen: 80 }, figure(100)], 1, 500).widths).toEqual([80, 420]);
});

it("shows every column whole at its stop, with no column across either edge", () => {
  const column = fc
    .tuple(fc.constantFrom(figure, name, text), fc.integer({ min: 40, max: 250 }), fc.nat(300))
    .map(([make, least, more]) => (make === figure ? figure(least) : make(least, least + more)));
  const table = fc.array(column, { minLength: 1, maxLength: 25, size: "max" });
  fc.assert(
    fc.property(
      table,
      fc.integer({ min: 1, max: 4 }),
      fc.integer({ min: 250, max: 1800 }),
      (columns, identity, room) => {
        const { widths, pinnedCount, stops } = fitColumns(columns, identity, room);
        const edges = [0, ...widths.map((_, i) => sum(widths.slice(0, i + 1)))];
        widths.forEach((width, i) => {
          expect(width).toBeGreaterThanOrEqual(columns[i].least);
          if (i < pinnedCount) return;
          const [left, right] = [stops[i] + edges[pinnedCount], stops[i] + room];
          expect(edges).toEqual(expect.arrayContaining([left, right]));
          expect(edges[i] >= left && edges[i + 1] <= right).toBe(true);
        });
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
