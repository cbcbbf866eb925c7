import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { PLAIN_ROWS, PLAIN_STRINGS } from "./shortcuts";
import { parseXml } from "./xml";

const file = { name: "book.xlsx", blob: new Blob([]) };

/** What a sheet's or a string table's reader takes from the elements. */
async function heard(xml: string, pieceLength: number, shortcut?) {
  const events = [];
  const listener = {
    shortcut,
    open: (name, attributes) => ["row", "c", "si"].includes(name) && events.push([name, { ...attributes }]),
    close: (name, text) => name !== "is" && events.push([name, ["v", "t", "f"].includes(name) && text]),
  };
  async function* pieces() {
    for (let at = 0; at < xml.length; at += pieceLength) yield [xml.slice(at, at + pieceLength), 0];
  }
  try {
    for await (const done of parseXml(file, pieces(), listener)) expect(done).toBe(0);
  } catch {
    return "damaged";
  }
  return events;
}

const cell = fc.constantFrom(
  '<c r="A1" s="2" t="s"><v>12</v></c>',
  "<c><v>-1.5E-3</v></c>",
  '<c r="B1" s="1"/>',
  '<c t="inlineStr"><is><t xml:space="preserve"> ООО "Заря"\n</t></is></c>',
  '<c t="inlineStr"><is><t>A &amp; B</t></is></c>',
  '<c t="inlineStr"><is><t>two\r\nlines</t></is></c>',
  '<c t="s" r="C1"><v></v></c>',
  "<c><f>A1</f><v>3</v></c>",
);
const row = fc
  .tuple(
    fc.constantFrom("", ' r="7" spans="1:3" x14ac:dyDescent="0.25"', ' hidden="1"', " r='2'"),
    fc.array(cell, { maxLength: 3 }),
  )
  .map(([attributes, cells]) => `<row${attributes}>${cells.join("")}</row>`);
const HIDDEN_ROW = "<!-- </row><row><c><v>9</v></c></row> -->";

it.each([
  [
    PLAIN_ROWS,
    fc.oneof({ arbitrary: row, weight: 6 }, fc.constantFrom("<row/>", "<row></row >", HIDDEN_ROW)),
  ],
  [
    PLAIN_STRINGS,
    fc.constantFrom(
      "<si><t>Заря</t></si>",
      "<si><t>&lt;</t></si>",
      "<si><r><t>a</t></r></si>",
      "<si><t/></si>",
    ),
  ],
])("hears what the parser would, wherever the text is cut", async (shortcut, element) => {
  const read = vi.spyOn(shortcut, "read");
  const property = fc.asyncProperty(
    fc.array(element, { minLength: 5 }),
    fc.integer({ min: 1, max: 900 }),
    async (parts, length) => {
      const xml = `<all>${parts.join("")}</all>`;
      const expected = await heard(xml, length);
      expect(expected).not.toBe("damaged");
      expect(await heard(xml, length, shortcut)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 200 });
  expect(
    read.mock.results.filter(({ value }, call) => value > read.mock.calls[call][1]).length,
  ).toBeGreaterThan(50);
});

it.each(["<row><c><v>1</c></row>", "<row><c><v>\x01</v></c></row>", "<row><c><v>1</v></c>"])(
  "lets the parser refuse %j",
  async (broken) => {
    expect(await heard(`<all><row></row>${broken}</all>`, 1000, PLAIN_ROWS)).toBe("damaged");
  },
);
