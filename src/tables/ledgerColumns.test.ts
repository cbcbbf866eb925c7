// A column that is added to `DEBT_DETAILS`, with its header, must reach every medium with no other change.
import { expect, it, vi } from "vitest";
import { rowsIn, unzipped } from "../export/testing/contents";
import { finish } from "../export/testing/finished";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { CATALOGS } from "../wording/catalogs";
import { solvedApi } from "../worker/testing/solvedApi";

vi.mock("../ledger/debts", async (importOriginal) => {
  const original = await importOriginal<typeof import("../ledger/debts")>();
  const added = { memo: { type: "text", blank: "" }, penalty: { type: "money", blank: 0 } };
  const DEBT_DETAILS = { ...original.DEBT_DETAILS, ...added };
  const isTextDetail = (name) => DEBT_DETAILS[name].type === "text";
  return { ...original, DEBT_DETAILS, DETAIL_NAMES: Object.keys(DEBT_DETAILS), isTextDetail };
});
Object.assign(CATALOGS.en.page.columns, { memo: "Memo", penalty: "Penalty" });

const debts = [
  ["A", "B", 10, 2, 1],
  ["B", "A", 4],
];
const details = {
  memo: ["m1", "m2"],
  penalty: Float64Array.of(7, 0),
  carried: [{ header: "memo", values: ["x", "y"] }],
};
const ledger = ledgerOf({ debts });
Object.assign(ledger.debts, details);
const { text, chunks, statement } = finish({ ledger });

it("ends offsets.csv, which still has no weight and no minimum", () => {
  expect(text({ kind: "csv", table: "offsets", form: "plain" }).split("\n")).toEqual([
    "id,debtor,creditor,amount,set_off,remainder,input_memo,memo,penalty",
    "1,A,B,10,4,6,x,m1,7",
    "2,B,A,4,4,0,y,m2,0",
    "",
  ]);
});

it("has a translated header in the workbook", () => {
  const sheet = unzipped(chunks({ kind: "workbook" }))["xl/worksheets/sheet2.xml"];
  expect(sheet).toMatch(/>Memo<.*>Penalty<.*>m1<.*<v>7<\/v>/);
});

it("goes into the next round, an amount less what was settled", () => {
  const [headers, row] = text({ kind: "csv", table: "remaining-debts", form: "plain" }).split("\n");
  expect(headers).toMatch(/^id,debtor,creditor,amount,weight,\w+,memo,penalty$/);
  expect(row).toBe("1,A,B,6,2,x,m1,3");
});

it("is printed beside the debt", () => {
  expect(rowsIn(statement("A")).slice(0, 2)).toEqual([
    "No.|Creditor|memo|Memo|Amount|Set off|Remainder|Penalty",
    "1|B|x|m1|10|4|6|7",
  ]);
  expect(rowsIn(text({ kind: "agreement" }))).toContain("1|A|B|x|m1|10|4|6|7");
});

it("is shown on the screen", async () => {
  const { api, page, rows } = await solvedApi({ debts });
  Object.assign(api["session"].run.input.ledger.debts, details);
  expect(page("offsets").columns.slice(-2)).toMatchObject([
    { id: "memo", header: "Memo" },
    { id: "penalty", header: "Penalty", total: "7" },
  ]);
  expect(rows("offsets", { search: "m1" })).toEqual(["1|A|B|10|4|6|0.4000|2|1|x|m1|7"]);
});
