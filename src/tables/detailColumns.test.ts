// A column that is added to `INVOICE_DETAILS`, with its header, must reach every medium with no other change.
import { expect, it, vi } from "vitest";
import { unzipped } from "../export/testing/contents";
import { finished } from "../export/testing/finished";
import { CATALOGS } from "../wording/catalogs";
import { tableFor } from "./declaration";
import { offsets } from "./offsets";

vi.mock("../ledger/debts", async (importOriginal) => {
  const original = await importOriginal<typeof import("../ledger/debts")>();
  const added = { received: { type: "date", blank: 0 }, memo: { type: "text", blank: "" } };
  for (const schema of [original.INVOICE_DETAILS, original.DEBT_DETAILS, original.DEBT_COLUMNS])
    Object.assign(schema, added);
  for (const names of [original.INVOICE_DETAIL_NAMES, original.DETAIL_NAMES]) names.push("received", "memo");
  return original;
});
vi.mock("../import/layout/synonyms", async (importOriginal) => {
  const original = await importOriginal<typeof import("../import/layout/synonyms")>();
  return { ...original, SYNONYMS: { ...original.SYNONYMS, received: ["got on"], memo: [] } };
});
Object.assign(CATALOGS.en.invoices.columns, { received: "Received", memo: "Memo" });

const round = await finished("Got on,debtor,creditor,amount,note,memo\n31/01/2026,A,B,10,x,m1\n,B,A,4,y,m2");
const csv = (table) => round.text({ kind: "csv", table, form: "plain" }).split("\n");

it("stays in offsets.csv as it was written", () => {
  expect(csv("offsets").slice(0, 2)).toEqual([
    "id,debtor,creditor,amount,set_off,remainder,Got on,note,memo",
    "1,A,B,10.00,4.00,6.00,31/01/2026,x,m1",
  ]);
});

it("is a real value in the workbook", () => {
  const sheet = unzipped(round.chunks({ kind: "workbook" }))["xl/worksheets/sheet2.xml"];
  expect(sheet).toMatch(/>Got on<.*<v>46053<\/v>.*>m1</);
});

it("goes into the next round", () => {
  expect(csv("remaining-debts").slice(0, 2)).toEqual([
    "id,debtor,creditor,amount,Got on,note,memo",
    "1,A,B,6.00,2026-01-31,x,m1",
  ]);
});

it("is shown on the screen", () => {
  const run = { ledger: round.ledger, outcome: round.outcome };
  const { columns } = tableFor(offsets, { run, medium: "screen", words: CATALOGS.en });
  expect(columns.slice(-3).map(({ header, type }) => `${header} ${type}`)).toEqual([
    "Received date",
    "Memo text",
    "note text",
  ]);
});
