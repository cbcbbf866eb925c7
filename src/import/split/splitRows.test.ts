import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { splitRegular } from "./splitRows";

const text = fc.string({ unit: fc.constantFrom("a", "я", " ", ";", '"'), maxLength: 6 });

it("gives back the cells of any well-quoted lines", () => {
  const rows = fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(rows, fc.boolean(), (cells, quotes) => {
      const block = `${Papa.unparse(cells, { delimiter: ";", newline: "\n", quotes })}\n`;
      expect(splitRegular(block, ";")).toEqual(cells);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each(['a;"b\nc"\n', 'a;"b\n', '"a" Ltd;b\n', 'a; "b;c"\n', '"a""\n', '"\n'])(
  "leaves %j to the slower splitter",
  (block) => {
    expect(splitRegular(block, ";")).toBeNull();
  },
);

it("keeps a quote inside a cell that does not start with one", () => {
  expect(splitRegular('ООО "Заря";5"\n\n', ";")).toEqual([['ООО "Заря"', '5"'], [""]]);
});
