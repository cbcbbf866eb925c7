import fc from "fast-check";
import { expect, it } from "vitest";
import { isoDate } from "../../ledger/dates";
import { matchStatus } from "../../ledger/matches";
import { sumUnits } from "../../ledger/money";
import { accepted } from "../testing/read";

/** What D owes C by the books of each. A row is `document;amount;date;contract;vat;excluded`, from the left. */
async function matched(byCreditor: string[], byDebtor: string[]) {
  const books = (owner, other, side, rows) =>
    [
      `enterprise;counterparty;document;${side};date;contract;vat;excluded`,
      ...rows.map((row) => `${owner};${other};${row}`),
    ].join("\n");
  const { ledger, notices } = await accepted(
    { "c.csv": books("C", "D", "receivable", byCreditor), "d.csv": books("D", "C", "payable", byDebtor) },
    { repeatedInvoices: "each", structure: "flat" },
  );
  const { debts, matches } = ledger;
  return {
    ledger,
    notices,
    debts: Array.from(
      debts.amount,
      (units, i) =>
        `${debts.document?.at(i) || debts.contract?.at(i) || "-"} ${units / 100}/${(debts.confirmed?.[i] ?? 0) / 100}`,
    ),
    statuses: Array.from(matches.debtor, (_, row) => matchStatus(matches, row)),
  };
}

it.each([
  ["INV-7", "inv 007"],
  ["№ 0012", "12"],
  ["СФ-10/А", "cф10a"],
  ["1-01", "1/1"],
  ["Invoice 77", "77"],
  ["Реализация (акт, накладная, УПД) 0000-000012", "с/ф 12"],
  ["No. 5", "5"],
  ["АВ-3 от 05.03.2026", "AB3"],
])("%s is %s", async (one, other) => {
  expect((await matched([`${one};5`], [`${other};5`])).debts).toEqual([`${one} 5/5`]);
});

it.each([
  ["INV-10", "INV-1"],
  ["A-1", "B-1"],
  ["1-01", "101"],
  ["1/14", "11/4"],
  ["Credit note 5", "Invoice 5"],
])("%s is not %s", async (one, other) => {
  expect(await matched([`${one};5`], [`${other};5`])).toMatchObject({
    debts: [`${one} 5/0`],
    statuses: ["creditor-only", "debtor-only"],
    notices: ["documentsDiffer"],
  });
});

it.each([
  ["by date and amount", ["I-1;5;2026-01-01"], ["P-9;5;01.01.2026"], ["I-1 5/5"]],
  [
    "not by date and amount where two would fit",
    ["I-1;5;2026-01-01", "I-2;5;2026-01-01"],
    ["P-9;5;2026-01-01"],
    ["I-1 5/0"],
  ],
  [
    "at the lower figure, with the rest on the oldest",
    ["I-1;10;2026-03-01", "I-2;10;2026-01-01"],
    ["I-1;4", "X-1;12"],
    ["I-1 6/4", "I-2 10/0"],
  ],
  ["an invoice's lines as one", ["I-1;3", "I-1;4"], ["I-1;7"], ["I-1 7/7"]],
  ["documents against a balance", ["I-2;5;2026-02-01", "I-1;5;2026-01-01"], [";8"], ["I-2 3/3", "I-1 5/5"]],
  ["a balance against documents", [";9"], ["P-1;8"], ["P-1 8/8"]],
  ["balances whose contracts have other names", [";5;;K-1", ";3;;K-2"], [";6;;Main"], ["K-1 5/5", "K-2 1/1"]],
  ["nothing, where only the debtor reports", [], ["P-1;8"], ["P-1 8/0"]],
])("matches %s", async (_, byCreditor, byDebtor, debts) => {
  expect((await matched(byCreditor, byDebtor)).debts).toEqual(debts);
});

it("takes from the debtor what the creditor leaves blank, and scales VAT to what is counted", async () => {
  const { debts } = (await matched(["I-1;120;;;20"], ["I-1;60;2026-01-05;K-7;;disputed"])).ledger;
  expect([debts.vat[0], isoDate(debts.date[0]), debts.contract.at(0), debts.excluded.at(0)]).toEqual([
    10_00,
    "2026-01-05",
    "K-7",
    "disputed",
  ]);
});

it("counts the lower total, and the same debts whatever the order of rows", async () => {
  const row = fc
    .tuple(fc.nat(5), fc.integer({ min: 1, max: 6 }), fc.nat(2))
    .map(
      ([number, amount, day]) => `${number ? `I-${number}` : ""};${amount};${day ? `2026-01-0${day}` : ""}`,
    );
  const rows = fc.array(row, { minLength: 1, maxLength: 5 });
  const total = (list: string[]) => list.reduce((sum, each) => sum + 100 * Number(each.split(";")[1]), 0);
  for (const [byCreditor, byDebtor] of fc.sample(fc.tuple(rows, rows), { seed: 1, numRuns: 200 })) {
    const { ledger, debts } = await matched(byCreditor, byDebtor);
    const lower = Math.min(total(byCreditor), total(byDebtor));
    const { matches } = ledger;
    expect(
      [ledger.debts.amount, matches.counted, matches.byCreditor, matches.byDebtor].map(sumUnits),
    ).toEqual([lower, lower, total(byCreditor), total(byDebtor)]);
    expect(
      (await matched(byCreditor.toReversed(), byDebtor.toReversed())).debts.toSorted(),
      `${byCreditor} / ${byDebtor}`,
    ).toEqual(debts.toSorted());
  }
});

it("leaves between two enterprises an amount within the range of their net balances", async () => {
  const figure = fc.constantFrom("", "0", "300", "700", "1000");
  const row = fc.tuple(figure, figure).filter((cells) => cells.some(Boolean));
  for (const [ofA, ofB, named] of fc.sample(fc.tuple(row, row, fc.boolean()), { seed: 1, numRuns: 150 })) {
    const { debts } = await accepted(
      `enterprise,counterparty,receivable,payable,document\nA,B,${ofA},${named ? "N-1" : ""}\nB,A,${ofB},\nC,D,1,,`,
    );
    const owedBy = (name) =>
      debts.reduce((sum, debt) => sum + (debt.startsWith(name) ? Number(debt.slice(4)) : 0), 0);
    const nets = [Number(ofA[1]) - Number(ofA[0]), Number(ofB[0]) - Number(ofB[1])];
    const place = `${ofA} / ${ofB} ${named}`;
    expect(owedBy("A") - owedBy("B"), place).toBeGreaterThanOrEqual(Math.min(...nets));
    expect(owedBy("A") - owedBy("B"), place).toBeLessThanOrEqual(Math.max(...nets));
  }
});
