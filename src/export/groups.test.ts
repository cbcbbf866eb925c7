import { expect, it } from "vitest";
import { ring, rowsIn, sheetIn, unzipped } from "./testing/contents";
import { finished } from "./testing/finished";
import { pdfPages } from "./testing/pdfText";

const FILES = {
  "d.csv": "debtor,creditor,amount\nTax,Heat,60\nHeat,Mine,40\nMine,Tax,100\nSchool,Heat,10\nFarm,Mine,7",
  "e.csv": "enterprise,district,industry\nTax,N,Budget\nSchool,S,Budget\nHeat,N,<b>Utilities\nMine,S,Mining",
};
const particulars = { groupBy: "industry" };
const REPORT = { kind: "report", variants: null };
const cellsOf = (rows) => rows.map((row) => Object.values(row).join("|"));

it("gives the workbook every group's figures, and the matrix in its three views", async () => {
  const { chunks } = await finished(FILES, { particulars });
  expect(sheetIn(chunks({ kind: "workbook" }), "Groups")[0]).toEqual({
    Group: "Budget",
    Enterprises: "2",
    "Debts before": "70.00",
    Cleared: "40.00",
    "Debts after": "30.00",
    "Share cleared": "0.5714",
    "Claims before": "100.00",
    "Claims after": "60.00",
    "Largest members": "Tax; School",
  });
  const matrix = cellsOf(sheetIn(chunks({ kind: "workbook" }), "Who owes whom"));
  expect(matrix.filter((row) => row.includes("|Budget|"))).toEqual([
    "Before|Budget|0.00|0.00|70.00|0.00",
    "Cleared|Budget|0.00|0.00|40.00|0.00",
    "After|Budget|0.00|0.00|30.00|0.00",
  ]);
});

it("reports the groups, out of the whole round, and the what-if about one", async () => {
  const editsOf = () => [{ kind: "leave-out-group", group: { by: "industry", names: [""] } }];
  const { text, bytes } = await finished(FILES, { particulars, editsOf });
  const html = text(REPORT);
  expect(html).toContain("Without the group “industry: Not stated”");
  expect(rowsIn(html)).toContain("Not stated|7.0|7.0|0.0%|0.0|0.0");
  expect(rowsIn(html)).toContain("Total|217.0|97.0|55.3%|217.0|97.0");
  expect(html).toMatch(/aria-label="Who owes whom".*&lt;b&gt;Utilities/);
  expect(text({ kind: "groups", form: "plain" })).toContain("\n,Mining,7.00,0.00,7.00");
  expect((await pdfPages(await bytes({ kind: "pdf", of: REPORT }))).join()).toMatch(
    /Groups: industry.*Who owes whom/s,
  );
});

it("has groups only where the data calls for them", async () => {
  const has = async (count: number) => {
    const { text, chunks } = await finished(ring(Array.from({ length: count }, (_, i) => `Firm ${i}`)));
    const sheets = unzipped(chunks({ kind: "workbook" }))["xl/workbook.xml"];
    return [text(REPORT).includes("Groups:"), sheets.includes('"Groups"')];
  };
  expect([await has(99), await has(100)]).toEqual([
    [false, false],
    [true, true],
  ]);
});
