import { describe, expect, it } from "vitest";
import { UNCLEAR_DAY } from "../ledger/dates";
import { accepted, objection } from "./testing/read";
import { readGrid } from "./testing/readGrid";

/** A debt of 120 for each of the cells, which stand under the given headers. */
const register = (headers: string, ...cells: string[]) =>
  [`debtor;creditor;amount;${headers}`, ...cells.map((own, i) => `A;B${i};120;${own}`)].join("\n");
const columnOf = async (name, text, said?) => {
  const { debts } = (await accepted(text, said)).ledger;
  return debts[name] && Array.from({ length: debts.count }, (_, debt) => debts[name].at(debt));
};

describe("dates", () => {
  it("take their order from any row of their own column", async () => {
    const text = register("date;due", ...Array(300).fill("01/02/2026;01/02/2026"), "13/02/2026;02/13/2026");
    expect([(await columnOf("date", text))[0], (await columnOf("due", text))[0]]).toEqual([
      2026_02_01, 2026_01_02,
    ]);
  });

  it.each([
    ["no row tells the order", ["01/02/2026"], { code: "dateOrder", isMixed: false, line: 2 }],
    [
      "rows tell both orders",
      ["01/02/2026", "13/02/2026", "02/13/2026"],
      { code: "dateOrder", isMixed: true, line: 4 },
    ],
    [
      "one does not exist",
      ["31.06.2026"],
      { code: "badRows", first: [{ line: 2, column: "due", value: "31.06.2026" }] },
    ],
  ])("are asked about only when they matter, if %s", async (_, cells, question) => {
    const text = register("due", ...cells);
    expect((await columnOf("due", text))[0]).toBe(UNCLEAR_DAY);
    expect(await objection(text, { checkDates: true })).toMatchObject(question);
  });

  it("follow the user's order, and then a row against it is bad", async () => {
    const text = register("due", "01/02/2026", "13/02/2026");
    expect(await columnOf("due", text, { dates: "mdy", checkDates: true, skipBadRows: true })).toEqual([
      2026_01_02,
    ]);
  });

  it.each([
    ["Due", "150"],
    ["Срок оплаты", "30"],
  ])("are not sought in %s over %s", async (header, cell) => {
    expect(await columnOf("due", register(header, cell), { checkDates: true })).toBeNull();
  });

  it("come from the first of two columns, with no question", async () => {
    expect(await columnOf("date", register("Дата;Дата", "01.02.2026;03.04.2026"))).toEqual([2026_02_01]);
  });
});

describe("VAT", () => {
  it("has no say in the decimals or the decimal mark of the amounts", async () => {
    const { ledger } = await accepted(register("НДС", "16,6667", "1.5", "без НДС", "-"));
    expect([ledger.decimals, ...ledger.debts.vat]).toEqual([2, 16_67, 1_50, 0, 0]);
  });

  it.each(["121", "lots", "20%"])("of %s is noted, and keeps its debt", async (cell) => {
    const { ledger, notes } = await accepted(register("vat", "19", cell));
    expect([[...ledger.debts.vat], notes]).toEqual([[19_00, 0], ["3 unclearVat"]]);
  });

  it.each([
    ["НДС, %", ["20"]],
    ["НДС", ["20%", "10%"]],
    ["НДС", ["20", "20", "10", "20", "22"]],
    ["VAT amount;Tax amount", ["1;2"]],
  ])("is not read from %s over %j", async (header, cells) => {
    expect(await columnOf("vat", register(header, ...cells))).toBeNull();
  });

  it("beside a balance is the share that is still owed", async () => {
    const text = "Должник;Кредитор;Сумма с НДС;в т.ч. НДС;Остаток долга\nA;B;1200;200;300";
    expect(await columnOf("vat", text)).toEqual([50_00]);
  });
});

it("takes any text but a form of no as a reason to exclude", async () => {
  const text = register("Исключён", "", "Нет", "no", "FALSE", "0", "–", "спор в суде", "1");
  expect(await columnOf("excluded", text)).toEqual(["", "", "", "", "", "", "спор в суде", "1"]);
});

it("joins the documents of files that head them differently", async () => {
  const files = { "1.csv": register("Invoice", "I-1"), "2.csv": register("Счёт-фактура", "СФ-2", "СФ-3") };
  expect(await columnOf("document", files)).toEqual(["I-1", "СФ-2", "СФ-3"]);
});

it("reads no detail from a hidden column", async () => {
  const { input } = await readGrid(
    [
      ["debtor", "creditor", "amount", "vat"],
      ["A", "B", "5", "1"],
    ],
    {},
    [3],
  );
  expect([input.ledger.debts.vat, input.ledger.debts.carried]).toEqual([null, []]);
});

it("takes contracts and documents from the levels of a report", async () => {
  const rows = [
    "Контрагент;Нам должны",
    "ООО «Заря»;10",
    "  Договор № 7;10",
    "    Реализация 12 от 05.03.2026;6",
    "    Реализация 15 от 09.03.2026;4",
    "Итого;10",
  ];
  const columns = ["contract", "document", "date"].map((name) =>
    columnOf(name, rows.join("\n"), { owner: "O" }),
  );
  expect(await Promise.all(columns)).toEqual([
    ["Договор № 7", "Договор № 7"],
    ["Реализация 12", "Реализация 15"],
    [2026_03_05, 2026_03_09],
  ]);
});

it("keeps an enterprise's first address, where each branch has a row", async () => {
  const enterprises = "Предприятие;КПП;Адрес;Подписант\nA;001001001;North;\nA;001001002;South;Director";
  const { ledger } = await accepted({ "d.csv": register("note", "x"), "e.csv": enterprises });
  expect(ledger.enterprises).toMatchObject({
    kpp: ["001001001", ""],
    address: ["North", ""],
    signatory: ["Director", ""],
    authority: null,
  });
});

it("keeps the debts of each other currency apart, exact, and matched between books", async () => {
  const books =
    "enterprise,counterparty,receivable,payable,currency\nA,B,5,,EUR\nA,C,1.125,,KWD\nC,A,,1.125,KWD\nA,D,,7,USD";
  const { ledger } = await accepted(books, { currency: "EUR" });
  expect([ledger.enterprises.key, ledger.decimals]).toEqual([["A", "B"], 2]);
  expect(ledger.otherCurrencies.map(({ currency, debts }) => [currency, ...debts.amount])).toEqual([
    ["KWD", 1125],
    ["USD", 7000],
  ]);
});

describe("a wrong check digit", () => {
  const RIGHT = ["0012345673", "0098765437", "0011111111", "001234567887"];
  const noticed = async (header: string, ids: string[], currency = "") => {
    const text = [
      `debtor;${header};creditor;amount;currency`,
      ...ids.map((id, i) => `A${i};${id};B;1;${currency}`),
    ].join("\n");
    return (await accepted(text)).report.notices.find(({ code }) => code === "wrongTaxIds")?.value;
  };

  it.each(["0012345674", "001234567897", "001234567888", "0012345674/001201001"])(
    "is noticed in %s",
    async (id) => {
      expect(await noticed("ИНН должника", [RIGHT[0], id])).toBe(id);
    },
  );

  it("is noticed under any header, among ids that are mostly Russian", async () => {
    expect(await noticed("debtor_id", RIGHT)).toBeUndefined();
    expect(await noticed("debtor_id", [...RIGHT, "0012345674"])).toBe("0012345674");
  });

  it.each([
    ["debtor_id", ""],
    ["БИН должника", "RUB"],
    ["ИНН должника", "KZT"],
  ])("is not sought under %s in %j", async (header, currency) => {
    expect(await noticed(header, ["001234567897", "0012345674"], currency)).toBeUndefined();
  });
});

it.each([
  [["9", "10", "11"], false],
  [["9", "10", "10"], true],
  [["10", "9", "10"], true],
])("notices a repeat among the ids %j: %s", async (ids, isNoticed) => {
  const { notices } = await accepted(register("id", ...ids));
  expect(notices.includes("repeatedIds")).toBe(isNoticed);
});
