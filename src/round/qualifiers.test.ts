import { expect, it } from "vitest";
import { accepted } from "../import/testing/read";
import { CATALOGS } from "../wording/catalogs";
import { nextRound } from "./next";
import { issued } from "./testing/issued";
import { runOf } from "./testing/rounds";

const DEBTS = "debtor,creditor,amount";

it.each([
  [`${DEBTS},Paid\nA,B,20,5\nB,A,4,0`, {}],
  [`${DEBTS},Applied\nA,B,20.00,5.00\nB,A,4.00,0.00`, { unknownColumns: "paid" }],
  [`${DEBTS},Share\nA,B,15,3\nB,A,4,4`, { unknownColumns: "neither" }],
  [`${DEBTS},D/K\nB,A,15,K\nB,A,4,D`, { side: "reverse" }],
  [`${DEBTS},Status\nA,B,15,Partly paid\nB,A,4,Open`, { partlyPaid: "keep" }],
  [`${DEBTS},Currency,Amount in currency\nA,B,30,EUR,15\nB,A,8,EUR,4`, {}],
  [`${DEBTS},Document,Revision\nA,B,20,7,\nA,B,15,7,1\nB,A,4,8,`, {}],
])("a column that has had its effect has none on the remainders: %j", async (text, everyTable) => {
  const { work, edition } = await issued({ "debts.csv": text }, { answers: { everyTable } });
  const next = await nextRound(work, edition, { date: "" }, CATALOGS.en);
  const { ledger, report } = (await runOf(next)).loaded;
  expect([[...ledger.debts.amount], report.doubts]).toEqual([[1100], []]);

  const byHand = await accepted({ "remaining-debts.csv": next.project.sources.files[0].blob });
  expect([byHand.debts, byHand.report.doubts]).toEqual([["A>B 11"], []]);
});
