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
        totals: ["12.00", "15.00"],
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
