import { describe, expect, it } from "vitest";
import { accepted, objection } from "../testing/read";

const debts = (...rows: string[]) => ["debtor;creditor;amount", ...rows].join("\n");
const LONG = "A;B;1\n".repeat(300).trim();

describe("a bad row", () => {
  it.each([
    ["2,A,B,tbd,,", "badNumber", "tbd"],
    ["2,A,B,,,", "missingValue", "2,A,B"],
    ["2,,B,5,,", "missingValue", "2,,B,5"],
    ["2,#N/A,B,5,,", "badName", "#N/A"],
    ["2,A,B,5,6,", "minimumAboveAmount", "6"],
    ["2,A,B,5,,-1", "negativeValue", "-1"],
    ["2,A,B,1e30,,", "tooLarge", "1e30"],
    ["2,A,B,5,1,1,9", "surplusCells", "2,A,B,5,1,1,9"],
    ["2,A,B,1,250,,", "surplusCells", "2,A,B,1,250"],
    ["2,A,50,5", "missingCells", "2,A,50,5"],
  ])("%s is listed as %s, and skipped only by choice", async (row, reason, value) => {
    const text = `id,debtor,creditor,amount,minimum,weight\n1,X,Y,1,,\n${row}\n`;
    expect(await objection(text)).toMatchObject({
      code: "badRows",
      count: 1,
      first: [{ line: 3, reason, value }],
    });
    const { ledger, report } = await accepted(text, { skipBadRows: true });
    expect(ledger.enterprises.key).toEqual(["X", "Y"]);
    expect(report.tables[0]).toMatchObject({ accepted: 1, setAside: 1, rejected: 1 });
  });

  it("is no remark when it may hold an amount", async () => {
    expect(await objection(debts("A;B;1", "", "B,A,3"))).toMatchObject({ first: [{ line: 4 }] });
  });
});

describe("totals", () => {
  it.each([
    [
      ["Итого по A;;3", "B;A;4", "Итого по B;;4", "ВСЕГО:;;7"],
      ["4 subtotal", "6 subtotal", "7 totals"],
    ],
    [["Total;;3"], ["4 totals"]],
    [[";Total;3"], ["4 totals"]],
    [["Total;All firms;3"], ["4 totals"]],
    [["Total of 2 debts;;3"], ["4 totals"]],
    [[";;3"], ["4 totals"]],
  ])("%j are checked and set aside", async (rows, notes) => {
    const result = await accepted(debts("A;B;1", "A;C;2", ...rows));
    expect([result.notes, result.report.doubts]).toEqual([notes, []]);
  });

  it("that differ from the sum get a notice", async () => {
    const { report } = await accepted(debts("A;B;1", "Total;;9"));
    expect(report.notices[0]).toMatchObject({
      code: "totalsDiffer",
      line: 3,
      stated: "9.00",
      summed: "1.00",
    });
  });

  it.each(["Total", "Total Oil", "TotalEnergies", "Sum", "Всего понемногу"])(
    "are not seen in an enterprise named %s",
    async (name) => {
      expect((await accepted(debts("A;B;1", "A;C;2", `${name};A;3`, `B;${name};6`))).debts).toHaveLength(4);
    },
  );

  it("are no excuse for a missing party", async () => {
    expect(await objection(debts("A;B;1", "Total Oil;;7"))).toMatchObject({
      first: [{ reason: "missingValue" }],
    });
  });
});

describe("the decimal mark", () => {
  it("is decided by a row far down the file", async () => {
    expect((await accepted(debts("B;A;1,250", LONG, "B;A;0,5"))).debts[0]).toBe("B>A 1.25");
    expect((await accepted(debts("B;A;1,250", LONG, "B;A;0.5"))).debts[0]).toBe("B>A 1250");
  });

  it("is a point in a comma-separated file with no other evidence", async () => {
    expect(await accepted('debtor,creditor,amount\nA,B,"1,250"\nB,A,1.250')).toMatchObject({
      debts: ["A>B 1250", "B>A 1.25"],
      notices: ["pointAssumed"],
    });
  });

  it("is asked when rows disagree, and the others are then bad", async () => {
    const text = debts("A;B;1.5", "B;A;2,5");
    expect(await objection(text)).toMatchObject({ code: "mixedDecimals", line: 2, otherLine: 3 });
    expect(await objection(text, { decimal: "," })).toMatchObject({ first: [{ line: 2, value: "1.5" }] });
  });

  it("is each file's own", async () => {
    expect((await accepted({ a: debts("A;B;1.5"), b: debts("B;A;2,5") })).debts).toEqual([
      "A>B 1.5",
      "B>A 2.5",
    ]);
  });
});

describe("precision", () => {
  it.each([
    [["1"], 2, "1", []],
    [["0.0001"], 4, "0.0001", []],
    [["0.1234567"], 6, "0.123457", ["rounded"]],
    [["0.29999999999999999"], 2, "0.3", ["rounded"]],
    [["9000000000000.123456"], 3, "9000000000000.123", ["rounded", "fewerDecimals"]],
    [["90071992547409.91"], 2, "90071992547409.91", []],
    [["9007199254740991"], 0, "9007199254740991", ["wholeUnits"]],
  ])("of %j is %i decimals", async (amounts, decimals, first, notices) => {
    const result = await accepted(debts(...amounts.map((amount) => `A;B;${amount}`)));
    expect([result.ledger.decimals, result.debts[0], result.notices]).toEqual([
      decimals,
      `A>B ${first}`,
      notices,
    ]);
  });

  it("follows a row far down the file", async () => {
    expect((await accepted(debts(LONG, "B;A;0.004"))).debts.at(-1)).toBe("B>A 0.004");
  });

  it.each([
    ["9007199254740991", "1"],
    ["90071992547409.91", "0.01"],
  ])("cannot hold %s and %s", async (a, b) => {
    expect(await objection(debts(`A;B;${a}`, `B;A;${b}`))).toMatchObject({ code: "totalTooLarge" });
  });
});

describe("currencies", () => {
  const mixed = debts("A;B;$5", "B;A;3 €", "B;A;2 usd");

  it("are never added, whether named by signs, a column or headers", async () => {
    const question = { code: "currency", currencies: ["EUR", "USD"] };
    expect(await objection(mixed)).toEqual(question);
    expect(await objection("debtor;creditor;amount;ccy\nA;B;5;840\nB;A;3;Euro")).toEqual(question);
    expect(
      await objection({ a: "debtor;creditor;amount, $\nA;B;5", b: "debtor;creditor;Amount (EUR)\nA;B;5" }),
    ).toEqual(question);
  });

  it("are cleared one at a time", async () => {
    expect(await accepted(mixed, { currency: "usd" })).toMatchObject({
      debts: ["A>B 5", "B>A 2"],
      notes: ["3 otherCurrency"],
      ledger: { currency: "USD" },
    });
    expect(await objection(mixed, { currency: "GBP" })).toMatchObject({ code: "currencyAbsent" });
  });

  it("must be named in every row of a table that mixes them", async () => {
    expect(await objection(`${mixed}\nA;B;7`, { currency: "USD" })).toMatchObject({
      first: [{ line: 5, reason: "unclearCurrency" }],
    });
  });

  it("are not mixed with thousands of themselves", async () => {
    const thousands = "Должник;Кредитор;Сумма, тыс. руб.\nA;B;5";
    expect(await accepted(thousands)).toMatchObject({
      debts: ["A>B 5"],
      notices: ["scaledUnit"],
      ledger: { scale: "thousands", currency: "RUB" },
    });
    expect(await objection({ a: thousands, b: debts("B;A;5000") })).toMatchObject({ code: "mixedUnits" });
  });
});

it("asks about negative amounts, and reverses or skips them", async () => {
  const text = debts("A;B;5", "A;B;(2)");
  expect(await objection(text)).toMatchObject({ code: "negative", line: 3, count: 1 });
  expect((await accepted(text, { negative: "reverse" })).debts).toEqual(["A>B 5", "B>A 2"]);
  expect(await accepted(text, { negative: "skip" })).toMatchObject({
    debts: ["A>B 5"],
    notes: ["3 negativeSkipped"],
  });
});

it("lines up ids, weights and carried columns across files", async () => {
  const { ledger } = await accepted({
    a: "debtor,creditor,amount,Contract\nA,B,1,K-1\nA,A,1,K-2",
    b: "id,debtor,creditor,amount,weight,contract\n007,B,A,2,0.5,'=K-3",
    c: "debtor,creditor,amount\nB,C,3",
  });
  const { id, weight, carried } = ledger.debts;
  expect([0, 1, 2].map((debt) => [id?.at(debt), weight?.[debt], carried[0].values.at(debt)])).toEqual([
    ["", 10_000, "K-1"],
    ["007", 5_000, "=K-3"],
    ["", 10_000, ""],
  ]);
});

it("counts a file given twice once", async () => {
  const text = debts("A;B;1", "B;A;2");
  expect(await accepted({ a: text, b: text })).toMatchObject({
    debts: ["A>B 1", "B>A 2"],
    notices: ["sameFile"],
  });
});
