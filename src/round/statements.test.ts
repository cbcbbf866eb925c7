import { expect, it } from "vitest";
import { owedAfter, readingAfter } from "./testing/months";

const POSTINGS = "debtor,creditor,date,document,amount,paid,balance";
const AUGUST = `${POSTINGS}|A,B,2026-08-02,1,1000,,1000|A,B,2026-08-05,P7,,400,600|A,B,2026-08-09,2,700,,1300`;
const september = (paid: number) =>
  `${POSTINGS}|A,B,2026-09-01,Opening balance,,,1300|A,B,2026-09-02,3,200,,1500|A,B,2026-09-05,P9,,${paid},${1500 - paid}`;
const register = (rows: string) => `debtor,creditor,amount,document,date|${rows}`;

it("counts a statement's payments once on the way to its total", async () => {
  const { account } = (await readingAfter([AUGUST])).report.trail;
  expect(account).toMatchObject({ read: "1700.00", paid: "400.00" });
});

it.each([
  [[AUGUST, september(100)], "A>B 1200, A>B 200"],
  [[september(100), AUGUST], "A>B 1200, A>B 200"],
  [[AUGUST, september(1400)], "A>B 100"],
  [
    [
      register("A,B,400,1,2026-09-01|A,B,600,2,2026-09-01|A,B,7,4,2026-10-09"),
      register("A,B,1000,Сальдо на 01.10.2026,2026-10-01|A,B,50,3,2026-10-05"),
    ],
    "A>B 1000, A>B 50, A>B 7",
  ],
])("asks whether a balance brought forward holds the debts before it: %j", async (files, owed) => {
  expect(await owedAfter(files)).toContain("?overlap");
  expect(await owedAfter([...files, { overlap: "once" }])).toBe(owed);
});

it.each([
  ["skip", "A>B 200, A>B 300, A>B 700"],
  ["update", "A>B 1200, A>B 200"],
  ["deduct", "A>B 200, A>B 900"],
])("asks about one in the next round, and under %s gives %s", async (earlierInvoices, owed) => {
  const first = [AUGUST, register("B,A,300,9,2026-08-20")];
  expect(await owedAfter(first, [september(100)])).toContain("?earlierInvoices");
  expect(await owedAfter(first, [september(100), { earlierInvoices }])).toBe(owed);
});
