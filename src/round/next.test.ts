import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { accepted } from "../import/testing/read";
import { debtId } from "../ledger/debts";
import { writeProject } from "../project/file/projectFile";
import { withFiles } from "../project/sources";
import { CATALOGS } from "../wording/catalogs";
import { describeDoubt } from "../wording/describeDoubt";
import { createTranslator, LANGUAGES } from "../wording/translator";
import { lastEditionOf } from "./editions";
import { nextRound } from "./next";
import { pastFiguresOf } from "./series";
import { amended, issued } from "./testing/issued";
import { open, runOf } from "./testing/rounds";

const HEADER = "№ п/п;Должник;Кредитор;Сумма;Документ;Дата;НДС";
const JUNE = `${HEADER}
1;Шахта;Завод;120,00;СФ-1;01.06.2026;20,00
2;Завод;Депо;60,00;СФ-2;02.06.2026;10,00
3;Депо;Шахта;60,00;СФ-3;03.06.2026;10,00
4;Порт;Депо;30,00;СФ-4;04.07.2026;5,00
`;

const next = ({ work, edition }, lender?: string) =>
  nextRound(work, edition, { date: "2026-06-30", lender }, CATALOGS.en);

function adding(work, files: Record<string, string>, answers = {}) {
  const added = Object.entries(files).map(([name, text]) => ({ name, blob: new Blob([text]) }));
  const sources = withFiles(work.project.sources, added);
  return {
    ...work,
    project: { ...work.project, sources: { ...sources, answers: { ...sources.answers, ...answers } } },
  };
}

const listed = ({ debts, enterprises: { key } }) =>
  Array.from(
    debts.amount,
    (units, debt) =>
      `${debtId(debts, debt)} ${key[debts.debtor[debt]]}>${key[debts.creditor[debt]]} ${units / 100}`,
  );

async function read(work) {
  const { ledger, report } = (await runOf(work)).loaded;
  return {
    ledger,
    debts: listed(ledger),
    doubts: report.doubts,
    assumed: report.assumed.filter(({ code }) => code !== "status"),
    notices: report.notices.map(({ code }) => code),
  };
}

const june = await issued({ "июнь.csv": JUNE }, { settings: { cutOff: "2026-06-30" } });
const july = await next(june);

describe("the next round", () => {
  it("has the remainders with their documents and VAT, and what took no part", async () => {
    const { debts, ledger, doubts } = await read(july);
    expect(debts).toEqual(["R1-1 Шахта>Завод 60", "R1-4 Порт>Депо 30"]);
    expect([[...ledger.debts.vat], ledger.debts.document.at(0), ledger.debts.date[0]]).toEqual([
      [1000, 500],
      "СФ-1",
      20260601,
    ]);
    expect(doubts).toEqual([]);
    expect(july.project).toMatchObject({ settings: { cutOff: "2026-06-30" }, edits: [] });
    expect(july.project.issued).toBeUndefined();
  });

  it("gets back the debts of one who withdrew", async () => {
    expect((await read(await next(amended(june, "Завод", "most")))).debts).toHaveLength(4);
  });

  it("owes the loans to the lender that is named", async () => {
    const chain = await issued({
      "debts.csv": "id,debtor,creditor,amount\nx,A,B,10\ny,B,C,15\n",
      "firms.csv": "enterprise,credit_limit\nA,10\n",
    });
    const { debts, ledger } = await read(await next(chain, "Bank, ИНН 7707083893"));
    expect(debts).toEqual(["y B>C 5", "2 A>Bank 10"]);
    expect(ledger.enterprises.taxId).toContain("7707083893");

    expect((await read(await next(chain))).debts).toEqual(["y B>C 5"]);
  });

  it("takes the side tables of a zip, and not its old debts", async () => {
    const zip = zipSync({
      "debts.csv": strToU8("debtor,creditor,amount\nA,B,10\nB,A,4\n"),
      "firms.csv": strToU8("enterprise,address\nA,Here\n"),
    });
    const { debts, ledger } = await read(await next(await issued({ "all.zip": zip })));
    expect([debts, ledger.enterprises.address.at(0)]).toEqual([["R1-1 A>B 6"], "Here"]);
  });

  it("waits for its files when nothing is left", async () => {
    const empty = await next(await issued({ "debts.csv": "debtor,creditor,amount\nA,B,10\nB,A,10\n" }));
    expect((await read(empty)).debts).toEqual([]);
    expect((await read(adding(empty, { "new.csv": "debtor,creditor,amount\nA,B,7\n" }))).debts).toEqual([
      "1 A>B 7",
    ]);
  });

  it("does not read a carried column as an answer that was given already", async () => {
    const files = { "debts.csv": "debtor,creditor,amount,status\nA,B,10,paid\nB,A,4,open\n" };
    const { debts, doubts } = await read(
      await next(await issued(files, { answers: { everyTable: { status: "keep", decimal: "," } } })),
    );
    expect([debts, doubts]).toEqual([["R1-1 A>B 6"], []]);
  });

  it.each([
    ["", "2"],
    ["7", "8"],
    ["09/2026", "10/2026"],
    ["12", "13"],
    ["12/2026", ""],
    ["Spring", ""],
  ])("follows the round “%s” with “%s”", async (round, expected) => {
    const dates = { date: "2026-06-30", effective: "2026-07-01", deliveryDate: "2026-07-15" };
    const particulars = { ...june.work.particulars, ...dates, title: "T", round, draft: false };
    expect((await next({ ...june, work: { ...june.work, particulars } })).particulars).toMatchObject({
      title: "T",
      round: expected,
      date: "",
      effective: "",
      deliveryDate: "",
      draft: true,
    });
  });

  it("shows in the history what one who withdrew still owes", async () => {
    const [past] = (await next(amended(june, "Завод", "most"))).record.series;
    expect(past).toMatchObject({ total: "240.00", cleared: "0.00" });
    expect(await pastFiguresOf(past, { key: "Завод", taxId: "" })).toMatchObject({ total: "60.00" });
    expect(await pastFiguresOf(past, { key: "Шахта", taxId: "" })).toMatchObject({ total: "120.00" });
  });

  it.each([
    ["paid", "Должник;Кредитор;Сумма;Документ;Статус\nШахта;Завод;120;сф 1;Оплачен\nПорт;Шахта;9;СФ-9;"],
    ["zero", "Должник;Кредитор;Сумма;Документ\nШахта;Завод;0;СФ-1\nПорт;Шахта;9;СФ-9"],
    ["zero in books", "enterprise,counterparty,receivable,document\nЗавод,Шахта,0,СФ-1\nШахта,Порт,9,СФ-9"],
    [
      "paid, with a date and another form of its number",
      "Должник;Кредитор;Сумма;Документ;Дата;Статус\nШахта;Завод;120;1;01.06.2026;Оплачен\nПорт;Шахта;9;СФ-9;;",
    ],
  ])("ends a carried invoice that comes again as %s", async (_, text) => {
    const under = (answers) => read(adding(july, { "new.csv": text }, answers));
    const { assumed: doubts } = await under({});
    expect(doubts).toMatchObject([{ code: "endedInvoices", amount: "60.00", source: "new.csv", line: 2 }]);
    for (const language of LANGUAGES)
      expect(describeDoubt(doubts[0], "", createTranslator(language))).toMatch(/new\.csv.*1, Шахта.*60/);
    const [dropped, kept] = [await under({}), await under({ endedInvoices: "keep" })];
    expect([dropped.doubts, kept.doubts]).toEqual([[], []]);
    expect([dropped.debts.length, kept.debts.length, kept.debts[0]]).toEqual([2, 3, "R1-1 Шахта>Завод 60"]);
  });

  it("does not ask about other paid invoices of the same parties", async () => {
    const text =
      "Должник;Кредитор;Сумма;Документ;Дата;Статус\nШахта;Завод;120;СФ-7;01.06.2026;Оплачен\nШахта;Завод;120;СФ-1;01.06.2025;Оплачен";
    expect((await read(adding(july, { "new.csv": text }))).doubts).toEqual([]);
  });

  it("keeps the history of the series in its project file", async () => {
    const { series } = (await open(await writeProject(july))).work.record;
    expect(series).toMatchObject([
      { name: "1", closed: "2026-06-30", total: "240.00", cleared: "180.00", borrowed: "0.00" },
    ]);
    expect(await pastFiguresOf(series[0], { key: "ШАХТА", taxId: "77" })).toEqual({
      total: "120.00",
      cleared: "60.00",
      borrowed: "0.00",
    });
    expect(await pastFiguresOf(series[0], { key: "Мельница", taxId: "" })).toBeNull();
  });
});

describe("new files that repeat an invoice", () => {
  const JULY = `${HEADER}
1;Шахта;Завод;120,00;сф 01;01.06.2026;20,00
2;Завод;Депо;60,00;СФ-2;02.06.2026;10,00
3;Депо;Шахта;45,00;СФ-3;03.06.2027;7,50
4;Порт;Депо;30,00;СФ-9;04.07.2026;5,00
`;
  const answering = (earlierInvoices?: string) =>
    read(adding(july, { "июль.csv": JULY }, { earlierInvoices }));
  const NEW = ["3 Депо>Шахта 45", "4 Порт>Депо 30"];

  it("count what was left of the carried and the settled, and take no row number or another year's number for them", async () => {
    const { debts, doubts, assumed, notices } = await answering();
    expect([debts, doubts]).toEqual([["R1-1 Шахта>Завод 60", "R1-4 Порт>Депо 30", ...NEW], []]);
    expect(assumed).toMatchObject([
      {
        code: "earlierInvoices",
        count: 2,
        amount: "180.00",
        source: "июль.csv",
        line: 2,
        value: "сф 01, Шахта → Завод",
      },
    ]);
    expect(notices).not.toContain("repeatedIds");
  });

  it.each([
    ["skip", ["R1-1 Шахта>Завод 60", "R1-4 Порт>Депо 30", ...NEW]],
    ["replace", ["R1-4 Порт>Депо 30", "1 Шахта>Завод 120", "2 Завод>Депо 60", ...NEW]],
    ["add", ["R1-1 Шахта>Завод 60", "R1-4 Порт>Депо 30", "1 Шахта>Завод 120", "2 Завод>Депо 60", ...NEW]],
  ])("are settled by the answer %s", async (answer, debts) => {
    expect(await answering(answer)).toMatchObject({ debts, doubts: [] });
  });

  it("are still known two rounds later", async () => {
    const august = await next(lastEditionOf(july, { run: await runOf(july), editions: [] }));
    expect((await read(adding(august, { "июнь.csv": JUNE }))).debts).toEqual((await read(august)).debts);
    expect(august.record.series.map(({ name }) => name)).toEqual(["1", "2"]);
  });

  it("are known by their amounts where they have no numbers", async () => {
    const text = "debtor,creditor,amount\nA,B,10\nB,A,4\n";
    const second = await next(await issued({ "debts.csv": text }));
    const answered = (earlierInvoices) =>
      read(adding(second, { "new.csv": `${text}B,A,4\nA,B,3\n` }, { earlierInvoices }));
    expect((await answered("skip")).debts).toEqual(["R1-1 A>B 6", "2 B>A 4", "3 A>B 3"]);
    expect((await answered("replace")).debts).toEqual(["1 A>B 10", "2 B>A 4", "3 B>A 4", "4 A>B 3"]);
  });

  it("are known by their digits and date, however the document is spelt", async () => {
    const again = `${HEADER}\n1;Завод;Депо;60,00;2;02.06.2026;10,00\n2;Депо;Шахта;60,00;3;09.07.2026;10,00\n`;
    expect(await read(adding(july, { "july.csv": again }))).toMatchObject({
      assumed: [{ line: 2, amount: "60.00" }],
      // The same number on another day of the year.
      doubts: [{ line: 3, amount: "60.00" }],
    });
  });

  it("include a file of remainders that is added beside the carried debts", async () => {
    const remainders = await july.project.sources.files[0].blob.text();
    const { assumed } = await read(adding(july, { "remaining-debts.csv": remainders.replaceAll("R1-", "") }));
    expect(assumed).toMatchObject([{ count: 2, amount: "90.00" }]);
  });

  it("give way to books that hold a pair's whole balance", async () => {
    const books = { "books.csv": "enterprise,counterparty,receivable,payable\nЗавод,Шахта,95,\n" };
    expect((await read(adding(july, books))).doubts).toMatchObject([
      { code: "earlierInvoices", amount: "95.00" },
    ]);
    expect((await read(adding(july, books, { earlierInvoices: "update" }))).debts).toEqual([
      "R1-4 Порт>Депо 30",
      "2 Шахта>Завод 95",
    ]);
  });
});

describe("remaining-debts.csv beside a new file", () => {
  const remaining = "id,debtor,creditor,amount\n3,A,B,6\n7,B,C,2\nB1,C,D,1\n";
  const idsBeside = async (text: string) => {
    const { ledger, notices, report } = await accepted({ "remaining-debts.csv": remaining, "new.csv": text });
    return [
      listed(ledger)
        .map((line) => line.split(" ")[0])
        .join(" "),
      ...notices,
      ...report.doubts.map(({ code }) => code),
    ];
  };
  it("is known as carried in a zip too", async () => {
    const files = { "remaining-debts.csv": remaining, "new.csv": "id,debtor,creditor,amount\nB1,C,D,4\n" };
    const doubtsIn = async (given) => (await accepted(given)).report.doubts.map(({ code }) => code);
    const zip = zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    );
    expect(await doubtsIn(files)).toEqual(["earlierInvoices"]);
    expect(await doubtsIn({ "july.zip": zip })).toEqual(["earlierInvoices"]);
  });

  const rows = (...ids: string[]) =>
    ["id,debtor,creditor,amount", ...ids.map((id) => `${id},A,B,9`)].join("\n");

  it.each([
    ["rows that count from 1", rows("1", "2", "3"), ["3 7 B1 C1 C2 C3"]],
    ["rows with no ids", rows("", "", "", ""), ["3 7 B1 C4 C5 C6 C7"]],
    ["rows whose numbers are free", rows("1", "2"), ["3 7 B1 1 2"]],
    ["an invoice that comes again", rows("900", "3"), ["3 7 B1 900 3", "earlierInvoices"]],
  ])("numbers %s", async (_, text, expected) => {
    expect(await idsBeside(text)).toEqual(expected);
  });
});

it("covers an enterprise's own need from the same offer in any order of rows", async () => {
  const goods = ["A,coal,10,,5", "A,coal,10,,9", "A,coal,,10,"];
  for (const rows of [goods, goods.toReversed()]) {
    const { supply, priceDecimals } = (
      await accepted(["enterprise,good,supply,demand,price", ...rows].join("\n"))
    ).ledger;
    expect([...supply.price]).toEqual([5 * 10 ** priceDecimals]);
  }
});

it("does not carry as owed the paid rows that an old plan counted unasked", async () => {
  const files = { "debts.csv": "debtor,creditor,amount,status\nA,B,10,paid\nB,C,4,open\n" };
  const { work, edition } = await issued(files, { answers: { everyTable: { status: "keep" } } });
  const { debts, notices } = await read(await next({ work: adding(work, {}, { everyTable: {} }), edition }));
  expect(debts).toEqual(["R1-2 B>C 4"]);
  expect(notices).not.toEqual([]);
});

it("remembers the lender's name", async () => {
  expect((await next(june, "City Bank")).particulars.lender).toBe("City Bank");
});
