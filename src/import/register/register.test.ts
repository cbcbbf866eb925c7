import { describe, expect, it } from "vitest";
import { formatTrimmed } from "../../ledger/money";
import { accepted, outcomeOf, read } from "../testing/read";

const lines = (text) => text.replaceAll("|", "\n");
const outcome = async (texts, said) =>
  outcomeOf(await read(Object.fromEntries(texts.map((text, i) => [`${i}.csv`, lines(text)])), said));
const doubtsIn = async (...given) => (await outcome(...given)).filter((each) => each.startsWith("?"));
const CARRIED = { tables: { "0.csv": { earlier: "carried" } } };

it("overrules a row between two spellings of one enterprise, in its place among the notes", async () => {
  const { debts, notes, report } = await accepted(lines("debtor,creditor,amount|A,B,5|A,a,7|B,A,0|B,A,2"));
  expect([debts, notes]).toEqual([
    ["A>B 5", "B>A 2"],
    ["3 self", "4 zero"],
  ]);
  expect(report.tables[0]).toMatchObject({ accepted: 2, setAside: 3, total: "7.00" });
  expect(report.tables[0].preview[2].reason).toBe("self");
});

it("joins the columns of several registers, and keeps each debt's own details", async () => {
  const { ledger } = await accepted({
    a: lines("debtor,creditor,amount,note|A,B,1,x"),
    b: lines("creditor,debtor,amount,weight,document,note|A,C,2,3,N-7,|C,B,4,,,y"),
  });
  const { debtor, weight, document, sourceTable, sourceLine, carried } = ledger.debts;
  const texts = (column) => [0, 1, 2].map((row) => column.at(row));
  expect([debtor, weight, sourceTable, sourceLine].map((column) => [...column])).toEqual([
    [0, 2, 1],
    [10_000, 30_000, 10_000],
    [0, 1, 1],
    [2, 2, 3],
  ]);
  expect([texts(document), texts(carried[0].values)]).toEqual([
    ["", "N-7", ""],
    ["x", "", "y"],
  ]);
});

describe("a debt in a currency that is not cleared", () => {
  const HEAD = "debtor,creditor,amount,currency,document,status";
  const first = `${HEAD}|A,B,5,RUB,1,|A,B,70,EUR,2,`;

  it.each([
    ["earlierInvoices", "A,B,70,EUR,2,", CARRIED, 70],
    ["endedInvoices", "A,B,70,EUR,2,Paid", CARRIED, undefined],
    ["overlap", "A,B,70,EUR,2,", {}, 70],
  ])("takes the safe answer to %s in its own currency", async (code, row, said, left) => {
    const files = { "0.csv": lines(first), "1.csv": lines(`${HEAD}|B,A,3,RUB,9,|${row}`) };
    const { report, ledger } = await accepted(files, { ...said, currency: "RUB" });
    expect([report.doubts, report.assumed]).toMatchObject([
      [],
      [{ code, amount: "70.00", unit: { currency: "EUR" } }],
    ]);
    expect(ledger.otherCurrencies.at(0)?.debts.amount).toEqual(left && Float64Array.of(100 * left));
  });

  it("is another invoice than its namesake in the round's currency, if the user says so", async () => {
    const files = { "0.csv": lines(first), "1.csv": lines(`${HEAD}|A,B,5,EUR,1,Paid|A,B,70,RUB,2,`) };
    const { debts, ledger } = await accepted(files, {
      ...CARRIED,
      currency: "RUB",
      twoCurrencies: "separate",
    });
    expect([debts, ledger.otherCurrencies[0].debts.count]).toEqual([["A>B 5", "A>B 70"], 1]);
  });
});

it("doubts an invoice that one register lists as open and another as paid", async () => {
  const files = ["A,B,5,N1,Open|B,A,4,N2,Open", "A,B,5,N1,Paid|C,A,1,N3,Open"].map(
    (rows) => `debtor,creditor,amount,document,status|${rows}`,
  );
  expect(await doubtsIn(files)).toEqual(["?endedInvoices"]);
  expect(await outcome(files, { endedInvoices: "drop" })).toEqual(["B>A 4", "C>A 1"]);
});

it.each([
  ["15-A", "15-B", ["A>B 5"]],
  ["1/11", "11/1", ["A>B 5"]],
  ["Rent Jan 2026", "Rent Feb 2026", ["A>B 5"]],
  ["INV-101", "Счёт № 101", []],
  ["1-01", "1/01", []],
  ["ТД-101", "101", ["A>B 5", "?earlierInvoices"]],
])("after %s was carried, %s of the same amount adds %j", async (earlier, later, added) => {
  const files = [earlier, later].map((document) => `debtor,creditor,amount,document|A,B,5,${document}`);
  expect(await outcome(files, CARRIED)).toEqual(["A>B 5", ...added]);
});

it.each([
  ["due", "2026-01-31", "2026-02-28", CARRIED, ["A>B 5"]],
  ["due", "2026-01-31", "2026-01-31", CARRIED, ["A>B 5", "?earlierInvoices"]],
  ["date", "2026-01-31", "2026-02-28", {}, ["A>B 5"]],
  ["date", "2026-01-31", "2026-01-31", {}, []],
])(
  "tells equal charges with no numbers apart by their %s: %s and %s",
  async (field, one, other, said, added) => {
    const files = [one, other].map((day, i) => `debtor,creditor,amount,${field},note|A,B,5,${day},${i}`);
    expect(await outcome(files, said)).toEqual(["A>B 5", ...added]);
  },
);

it.each([
  ["status", "Paid?"],
  ["payment status", "Cancelled"],
  ["status,payment status", "Closed,Unpaid"],
  ["status,paid", "Closed,no"],
])("asks about a row whose %s is %s", async (headers, cells) => {
  const blanks = headers.replace(/[^,]/g, "");
  expect(await doubtsIn([`debtor,creditor,amount,${headers}|A,B,5,${cells}|B,A,3,${blanks}`])).toEqual([
    "?status",
  ]);
});

it.each([8, 3])("takes a grand total of %i, with the paid rows or without them", async (total) => {
  expect(await outcome([`debtor,creditor,amount,status|A,B,5,Paid|B,A,3,Open|Total,,${total},`])).toEqual([
    "B>A 3",
  ]);
});

it.each(["т.р.", "т.руб.", "т. руб."])("counts amounts in %s as thousands", async (unit) => {
  const { report } = await accepted(lines(`Должник;Кредитор;Сумма, ${unit}|А;Б;5`));
  expect(report.unit).toEqual({ scale: "thousands", currency: "RUB" });
});

it("brings a price in roubles to the scale of the values beside it", async () => {
  const { ledger } = await accepted(
    lines("Предприятие;Товар;Предложение, тыс. руб.;Цена, руб.|А;Уголь;50;2500,5"),
  );
  expect(formatTrimmed(ledger.supply.price[0], ledger.priceDecimals)).toBe("2.5005");
});

it("rejects the books of a bare name that two tax ids share", async () => {
  const { debts, notes } = await accepted(
    {
      a: lines("debtor,debtor_id,creditor,amount|B,1,X,1|B,2,X,2"),
      b: lines("enterprise,counterparty,payable|B,Y,3"),
    },
    { skipBadRows: true },
  );
  expect([debts, notes]).toEqual([["B>X 1", "B>X 2"], ["2 sharedName"]]);
});

it("rejects a whole row of a matrix for one cell under a shared name", async () => {
  const { debts, notes } = await accepted(
    { a: lines("debtor,debtor_id,creditor,amount|C,1,X,1|C,2,X,2"), b: lines(",A,B,C|a,9,3,4|B,5,,") },
    { skipBadRows: true },
  );
  expect([debts, notes]).toEqual([["C>X 1", "C>X 2", "B>A 5"], ["2 sharedName"]]);
});

it("takes the lower figure of an invoice that the other side's books mark as paid", async () => {
  const files = ["A,B,100,,N1,|A,C,,5,N2,", "B,A,,100,N1,Paid|B,C,7,,N3,"].map(
    (rows) => `enterprise,counterparty,receivable,payable,document,status|${rows}`,
  );
  expect(await outcome(files)).toEqual(["A>C 5", "C>B 7"]);
  expect(await outcome(files, { endedInvoices: "keep" })).toEqual(["B>A 100", "A>C 5", "C>B 7"]);
});

it("tells a paid row's amount in its own currency", async () => {
  const text = lines("debtor,creditor,amount,currency,status|A,B,5,RUB,|B,A,30,USD,Paid");
  const { report } = await accepted(text, { currency: "RUB" });
  expect(report.assumed).toEqual([]);
  expect(report.notices.at(-1)).toMatchObject({
    code: "paidLeftOut",
    amount: "30.00",
    unit: { currency: "USD" },
  });
});

it("takes nothing from a row that contradicts an earlier one", async () => {
  const { ledger } = await accepted(lines("enterprise,credit_limit,excluded|A,10,|a,20,bankrupt"), {
    skipBadRows: true,
  });
  expect([ledger.enterprises.creditLimit[0], ledger.enterprises.excluded]).toEqual([1000, null]);
});
