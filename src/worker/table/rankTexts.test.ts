import fc from "fast-check";
import { expect, it } from "vitest";
import { rankTexts } from "./rankTexts";

function sorted(texts) {
  const ranks = rankTexts(texts, texts.length);
  return [...texts.keys()].sort((a, b) => ranks[a] - ranks[b]).map((i) => texts[i]);
}

it.each([
  [["INV-2", "INV-010", "inv-11", "INV-100"]],
  [["ООО «Азот»", "ООО Бор", 'ООО "Волга"']],
  [["Ель", "Ёмкость", "Енисей", "Ия", "Йод"]],
  [["", "9", "Éclair", "Farm", "Farm 2"]],
])("puts %j in reading order", (texts) => {
  expect(sorted(texts.toReversed())).toEqual(texts);
});

it("agrees with the collator on letters, digits and spaces", () => {
  const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  const text = fc.string({ unit: fc.constantFrom(..."aAb 019яЖ"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(text, { maxLength: 40 }), (texts) => {
      expect(sorted(texts)).toEqual(texts.toSorted(compare));
    }),
    { seed: 1 },
  );
});
