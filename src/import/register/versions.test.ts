import { describe, expect, it } from "vitest";
import { accepted, outcomeOf, read } from "../testing/read";

const filesOf = (texts) =>
  Object.fromEntries(texts.map((text, i) => [`${i}.csv`, text.replaceAll("|", "\n")]));
const outcome = async (texts, said?) =>
  outcomeOf(await read(filesOf(texts), said))
    .toSorted()
    .join(", ");
const register = (rows) => `debtor,creditor,amount,document,date|${rows}`;
const balances = (rows) => `enterprise,counterparty,receivable,payable|${rows}`;
const sheet = (account, rows) =>
  `ООО "М"|Оборотно-сальдовая ведомость по счету ${account} за Июнь 2026 г.|Контрагенты;Сальдо на конец периода Дебет;Сальдо на конец периода Кредит|${rows}`;

describe("two registers", () => {
  const first = register("A,B,5,1,2026-06-01|A,C,6,2,2026-06-02");

  it("count the invoices that they share once", async () => {
    expect(await outcome([first, register("A,C,6,No. 2,02.06.2026|A,C,6,3,2026-06-02")])).toBe(
      "A>B 5, A>C 6, A>C 6",
    );
  });

  it("are described by what the later would change", async () => {
    const { report } = await accepted(
      filesOf([
        `${first}|A,D,1,4,2026-06-04`,
        register("A,B,5,1,2026-06-01|A,C,8,2,2026-06-02|B,C,2,3,2026-06-03"),
      ]),
    );
    expect(report.versions).toMatchObject([
      {
        earlier: "0.csv",
        later: "1.csv",
        areWhole: true,
        totals: [{ currency: null, amounts: ["12.00", "15.00"] }],
        counts: { same: 1, changed: 1, added: 1, removed: 1 },
      },
    ]);
    expect(report.doubts).toMatchObject([
      { code: "versions", table: "1.csv", other: "0.csv", amount: "8.00" },
    ]);
  });

  it("give the last figure of three, where each later one holds", async () => {
    const files = [5, 6, 7].map((amount) => register(`A,B,${amount},1,2026-06-01`));
    expect(await outcome(files, { versions: "later" })).toBe("A>B 7");
    expect(await outcome(files, { versions: "earlier" })).toBe("A>B 5");
  });

  it.each([
    ["Договор 5 от 01.02.2026", "№ 5", "A>B 5", "A>B 5"],
    ["5 от 01.02.26", "5 от 1 февраля 2026 г.", "A>B 5", "A>B 5"],
    ["5/2026", "5", "A>B 5", "A>B 5"],
    ["2026-14", "2026-15", "?overlap, A>B 5, A>B 5", "A>B 5, A>B 5"],
    ["Rent", "Supply", "?overlap, A>B 5, A>B 5", "?overlap, A>B 5, A>B 5"],
  ])("compare the contracts %s and %s by one rule", async (one, other, numbered, unnumbered) => {
    const under = (number) =>
      [one, other].map(
        (contract) => `debtor,creditor,amount,document,date,contract|A,B,5,${number},2026-06-01,${contract}`,
      );
    expect([await outcome(under("1")), await outcome(under(""))]).toEqual([numbered, unnumbered]);
  });

  it("do not confuse two years' invoices of one number", async () => {
    expect(await outcome([first, register("A,B,9,1,2027-06-01")])).toBe("A>B 5, A>B 9, A>C 6");
  });
});

describe("a debt that one of two versions lacks", () => {
  const ROWS = [
    "A,B,1,1,2026-06-01",
    "A,B,2,2,2026-06-02",
    "B,C,3,3,2026-06-03",
    "C,A,4,4,2026-06-04",
    "C,D,5,5,2026-06-05",
  ];
  /** Each table by the numbers of its rows. */
  const tables = (...lists) => lists.map((list) => register([...list].map((n) => ROWS[n - 1]).join("|")));
  const doubtsIn = async (texts, said?) =>
    (await read(filesOf(texts), said)).report.doubts.map(
      (doubt) => `${doubt.code} ${doubt.table} ${doubt.amount}`,
    );

  it.each([
    ["1234", "234", "0.csv 1.00"],
    ["1234", "134", "0.csv 2.00"],
    ["1234", "124", "0.csv 3.00"],
    ["1234", "123", "0.csv 4.00"],
    ["1234", "1245", "0.csv 3.00"],
    ["1234", "1235", "0.csv 4.00"],
    ["124", "1234", "1.csv 3.00"],
    ["234", "1234", "1.csv 1.00"],
  ])("is asked about between the rows %s and %s", async (one, other, asked) => {
    expect(await doubtsIn(tables(one, other))).toEqual([`missingInvoices ${asked}`]);
  });

  it.each([
    ["a longer period", "123", "12345"],
    ["a later period", "1234", "2345"],
    ["an earlier period", "2345", "1234"],
    ["an earlier period, newest first", "5432", "4321"],
    ["a short extract", "12345", "24"],
    ["another sender", "125", "135"],
  ])("is not asked about beside an export of %s", async (_, one, other) => {
    expect(await doubtsIn(tables(one, other))).toEqual([]);
  });

  it("is asked about if a column is added, but not if the table has other headers", async () => {
    const [one, other] = tables("1234", "124");
    const noted = other.replace("debtor", "note,debtor").replaceAll("|", "|x,");
    expect(await doubtsIn([one, noted])).toEqual(["missingInvoices 0.csv 3.00"]);
    expect(await doubtsIn([one, other.replace("debtor", "payer")])).toEqual([]);
  });

  it("is asked about though the other holds where figures differ", async () => {
    const [one, other] = tables("1234", "124");
    const files = [one, other.replace("C,A,4", "C,A,9")];
    expect(await doubtsIn(files, { versions: "later" })).toEqual(["missingInvoices 0.csv 3.00"]);
    expect(await outcome(files, { versions: "later", missingInvoices: "drop" })).toBe("A>B 1, A>B 2, C>A 9");
  });

  it.each(["RUB", "EUR"])(
    "is asked about if it is the only one in euros, and %s is cleared",
    async (currency) => {
      const files = tables("1234", "124").map((text) =>
        text
          .replace("date", "date,currency")
          .replace(/2026-06-0\d/g, (day) => `${day},${day.endsWith("3") ? "EUR" : "RUB"}`),
      );
      expect(await doubtsIn(files, { currency })).toEqual(["missingInvoices 0.csv 3.00"]);
    },
  );

  it("counts if a third version brings it back", async () => {
    const [one, other, third] = tables("1234", "124", "12345");
    const said = { tables: { "0.csv": { missingInvoices: "drop" }, "2.csv": { missingInvoices: "keep" } } };
    expect(await outcome([one, other, third], said)).toBe("A>B 1, A>B 2, B>C 3, C>A 4, C>D 5");
  });

  it("is asked about among plain rows, unless the tables hold different debts", async () => {
    const files = ["A,B,1|B,C,2|C,A,3", "A,B,1|C,A,3"].map((rows) => `debtor,creditor,amount|${rows}`);
    expect(await doubtsIn(files, { overlap: "once" })).toEqual(["missingInvoices 0.csv 2.00"]);
    expect(await doubtsIn(files, { overlap: "separate" })).toEqual([]);
  });

  it("is asked about in one side's books, and is then left to the other side's", async () => {
    const books = (rows) => `enterprise,counterparty,receivable,payable,document|${rows}`;
    const files = [books("M,A,1,,1|M,B,2,,2|M,C,3,,3"), books("M,A,1,,1|M,C,3,,3")];
    expect(await doubtsIn(files)).toEqual(["missingInvoices 0.csv 2.00"]);
    expect(await outcome(files, { missingInvoices: "drop" })).toBe("A>M 1, C>M 3");
    expect(await outcome([...files, books("B,M,,2,2")], { missingInvoices: "drop" })).toBe(
      "A>M 1, B>M 2, C>M 3",
    );
  });
});

describe("two versions of one side's balances", () => {
  const first = balances("M,A,10,|M,B,20,|M,C,30,");

  it("are asked about even if every figure has changed", async () => {
    const files = [first, balances("M,A,11,|M,B,21,|M,C,31,")];
    expect(await outcome(files)).toContain("?versions");
    expect(await outcome(files, { versions: "later" })).toBe("A>M 11, B>M 21, C>M 31");
  });

  it.each([
    ["another counterparty", "M,A,10,|M,B,20,|M,D,30,", "A>M 10, B>M 20, D>M 30"],
    ["the other side", "M,A,10,|M,B,20,|M,C,,30", "A>M 10, B>M 20, M>C 30"],
    ["a third, beside a changed figure", "M,A,40,|M,B,20,", "A>M 40, B>M 20"],
  ])("count a balance that has moved to %s only as the one that holds has it", async (_, rows, later) => {
    const files = [first, balances(rows)];
    expect(await outcome(files)).toContain("?versions");
    expect(await outcome(files, { versions: "later" })).toBe(later);
    expect(await outcome(files, { versions: "earlier" })).toBe("A>M 10, B>M 20, C>M 30");
  });

  it("leave a debt to the other side's books where the one that holds is silent", async () => {
    const files = [first, balances("M,A,10,|M,B,20,"), balances("C,M,,30")];
    expect(await outcome(files, { versions: "later" })).toBe("A>M 10, B>M 20, C>M 30");
  });

  it("do not differ on the books of another enterprise that only one of them holds", async () => {
    expect(await outcome([`${first}|N,A,4,`, first.replace("10", "10.00")])).toBe(
      "A>M 10, A>N 4, B>M 20, C>M 30",
    );
  });

  it("are not the sheets of two accounts", async () => {
    expect(await outcome([sheet(62, "А;10;|Б;20;"), sheet(76, "А;10;|Б;5;")])).toBe(
      'А>ООО "М" 20, Б>ООО "М" 25',
    );
  });

  it("are not a sheet of one account and books of all", async () => {
    const all = 'enterprise;counterparty;receivable;payable|ООО "М";А;10;|ООО "М";Б;20;|ООО "М";В;;7';
    expect(await outcome([all, sheet(62, "А;10;|Б;20;")])).toBe('А>ООО "М" 10, Б>ООО "М" 20, ООО "М">В 7');
  });
});
