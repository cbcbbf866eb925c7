import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { accepted, objection } from "../testing/read";
import { rowSplitter } from "./splitRows";

function split(block, separator = ";") {
  const rows = [];
  rowSplitter(separator, (cells, line, broken) => rows.push(broken ? `${line} broken` : [line, ...cells]))(
    block,
    1,
    true,
  );
  return rows;
}

const text = fc.string({ unit: fc.constantFrom("a", "я", " ", ";", '"', "\n"), maxLength: 6 });

it.each(["", '"Stray" Ltd\n'])(
  "gives back the cells and lines of any well-quoted rows, before %j",
  (stray) => {
    const tables = fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(tables, fc.boolean(), (table, quotes) => {
        const written = table.map((cells) => `${Papa.unparse([cells], { delimiter: ";", quotes })}\n`);
        const lineOf = (row) => written.slice(0, row).join("").split("\n").length;
        expect(split(written.join("") + stray).slice(0, table.length)).toEqual(
          table.map((cells, row) => [lineOf(row), ...cells]),
        );
      }),
      { seed: 1, numRuns: 500 },
    );
  },
);

it.each([
  ['ООО "Заря";5"', ['ООО "Заря"', '5"']],
  ['"Заря" ООО;5', ['"Заря" ООО', "5"]],
  ['"ООО "Заря"";5', ['ООО "Заря"', "5"]],
  ['"ТД "Заря" ООО;5', ['"ТД "Заря" ООО', "5"]],
  ['"ООО "Заря";5', ['ООО "Заря"', "5"]],
  ['"ТД "Заря";5', ['"ТД "Заря"', "5"]],
  ['a; "b;c" ;5', ["a", "b;c", "5"]],
])("reads %s as its writer meant it", (line, cells) => {
  expect(split(`${line}\n${line}\n`)).toEqual([
    [1, ...cells],
    [2, ...cells],
  ]);
});

it.each(["Acts 5;6;7;8", "1;2;3;4;5;6", "x;y;z;w", "see 5; 6; 7; 8"])(
  "lets a cell's second line be %s",
  (note) => {
    expect(split(`A;B;100;"Contract;\n${note}"\nB;A;8;\n`)).toEqual([
      [1, "A", "B", "100", `Contract;\n${note}`],
      [3, "B", "A", "8", ""],
    ]);
  },
);

it("does not let two stray quotes swallow the rows between them", () => {
  expect(split('A;B;1;"pipes\nB;C;2;nails\nC;A;3;5"\n')).toEqual([
    "1 broken",
    [2, "B", "C", "2", "nails"],
    [3, "C", "A", "3", '5"'],
  ]);
});

it.each(["3,Oak, Inc.,Elm,", "3,Oak,Sons,Elm,", "3,Oak, Inc.,Elm", "3,Elm,Oak, LLC"])(
  "rejects %s, where a comma has cut a name",
  async (row) => {
    const problem = await objection(`amount,debtor,creditor,note\n1,A,B,\n2,B,A,rent\n${row}\n`);
    expect(problem).toMatchObject({ first: [{ line: 4, reason: "surplusCells" }] });
  },
);

it("takes a stray separator at the end of a row for nothing, where no name can have been cut", async () => {
  const { debts } = await accepted("debtor,creditor,amount,note\nA,B,1,\nA,B,2,x\nB,A,3,rent,\n");
  expect(debts).toEqual(["A>B 1", "A>B 2", "B>A 3"]);
});
