// People sign these documents, so each figure must have the right label. The labels are written out here.
import { describe, expect, it } from "vitest";
import { VariantSolver } from "../../analysis/variants/variant";
import { debtRef } from "../../analysis/whatIf/edit";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { ring, rowsIn, sheetIn } from "../testing/contents";
import { finished } from "../testing/finished";
import { DIFFERING_BOOKS, INVOICES } from "../testing/invoices";

/** The mine pays 71 down the chain: 30 that it collects, 24 in coal, 10 from the pool and 7 of targeted credit. */
const ROUND = {
  "debts.csv":
    "id,debtor,creditor,amount\na1,Mine,Plant,100\na2,Plant,Rail,80\na3,Rail,Mine,30\na4,Farm,Shop,9",
  "goods.csv": "enterprise,good,supply,demand,price\nMine,coal,40,,8\nRail,coal,,24,10",
  "firms.csv": "enterprise,credit_limit\nMine,7",
  "routes.csv": "from,to,cost\nMine,Rail,0.25",
};
const BARTER =
  "enterprise,good,supply,demand\nMine,coal,40,\nRail,coal,,24\nRail,freight,50,\nMine,freight,,35";
/** The plant's 30 to the railway passes to the mine, which has never owed it. */
const CHAIN = "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,30";
const BOOKS = {
  "mine.csv": "enterprise,counterparty,receivable,payable\nMine,Plant,0,60\nMine,Rail,7,0",
  "plant.csv": "enterprise,counterparty,receivable,payable\nPlant,Mine,60,0\nPlant,Rail,0,9",
};

const combined = (language = "en") => finished(ROUND, { settings: { pool: "10" }, language });
const redistributed = (language = "en") =>
  finished(CHAIN, { settings: { model: "redistribution" }, language });

type Round = Awaited<ReturnType<typeof finished>>;
const agreementOf = (round: Round) => round.text({ kind: "agreement" });
const reportOf = (round: Round, variants = null) => round.text({ kind: "report", variants });

const plain = (html: string) =>
  html
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ")
    .trim();
const textOf = (html: string) => plain(html.slice(html.indexOf("<body")));

/** The content under each heading, by the heading's text. */
function sectionsIn(html: string): Record<string, string> {
  const sections = [...html.matchAll(/<h2[^>]*>(?:\d+\. )?(.*?)<\/h2>(.*?)(?=<h2|$)/gs)];
  return Object.fromEntries(sections.map(([, heading, content]) => [heading, content]));
}

/**
 * The rows of the first table under a heading, without its total. Each cell is found by its header, and the party
 * that heads a group of rows by its role.
 */
function tableIn(html: string, heading: string): Record<string, string>[] {
  const [table] = sectionsIn(html)[heading].split("</table>");
  const [headers, ...rows] = rowsIn(table).map((row) => row.split("|").map(plain));
  let group = {};
  return rows.flatMap((cells) => {
    if (cells.length === 1) group = Object.fromEntries([/^(.*?): (.*)/.exec(cells[0])!.slice(1)]);
    if (cells.length === 1 || ["Total", "Итого"].includes(cells[0])) return [];
    return { ...group, ...Object.fromEntries(headers.map((header, at) => [header, cells[at]])) };
  });
}

/** The last table under a heading, as two sides of labels with their figures. */
function balanceIn(html: string, heading: string) {
  const table = sectionsIn(html)[heading].split("<table").at(-1)!;
  const [titles, ...rows] = rowsIn(table).map((row) => row.split("|"));
  const side = (at: number) => Object.fromEntries(rows.map((cells) => cells.slice(2 * at, 2 * at + 2)));
  return Object.fromEntries(titles.map((title, at) => [title, side(at)]));
}

function factsIn(html: string): Record<string, string> {
  const facts = [...html.matchAll(/<dt[^>]*>(.*?)<\/dt>\s*<dd[^>]*>(.*?)<\/dd>/gs)];
  return Object.fromEntries(facts.map(([, label, value]) => [label, plain(value)]));
}

const amountsIn = (html: string) =>
  [...html.matchAll(/<p class="amount">.*?<\/p>/gs)].map(([each]) => plain(each));

/** A sheet of the workbook. The first is the summary. */
const sheetOf = (round: Round, name?: string) => sheetIn(round.chunks({ kind: "workbook" }), name);

describe.each([
  {
    language: "en",
    label: "Amounts in",
    currency: "RUB",
    details: "Details",
    units: ["hundredths", "thousand", "million", "billion"],
  },
  {
    language: "ru",
    label: "Валюта",
    currency: "руб.",
    details: "Сведения",
    units: ["сотые доли", "тыс.", "млн", "млрд"],
  },
])("the unit, in the language $language", ({ language, label, currency, details, units }) => {
  it.each(
    ["cents", "thousands", "millions", "billions"].map((scale, at) => [scale, `${units[at]} ${currency}`]),
  )("is named in every document for amounts in %s: %s", async (scale, unit) => {
    const round = await finished(`debtor,creditor,amount ${scale} RUB\nA,B,5\nB,A,3`, { language });
    const documents = [round.statement("A"), agreementOf(round), reportOf(round)];
    expect(documents.map((html) => factsIn(html)[label])).toEqual([unit, unit, unit]);
    expect(sheetOf(round).filter((line) => line[details] === unit)).toHaveLength(3);
  });
});

describe("a statement", () => {
  it.each([
    [
      "en",
      "Mine",
      "What the enterprise owes",
      [{ "No.": "a1", Creditor: "Plant", Amount: "100.00", "Set off": "71.00", Remainder: "29.00" }],
    ],
    [
      "en",
      "Rail",
      "What the enterprise is owed",
      [{ "No.": "a2", Debtor: "Plant", Amount: "80.00", "Set off": "71.00", Remainder: "9.00" }],
    ],
    [
      "en",
      "Mine",
      "Goods that it delivers",
      [{ Buyer: "Rail", Good: "coal", Quantity: "3", Price: "8.00", Transport: "6.00", Value: "24.00" }],
    ],
    ["en", "Rail", "Goods that it receives", [{ Seller: "Mine", Good: "coal", Value: "24.00" }]],
    [
      "en",
      "Mine",
      "The loan that it takes",
      [
        { Source: "Credit pool", Amount: "10.00" },
        { Source: "Targeted credit", Amount: "7.00" },
      ],
    ],
    [
      "ru",
      "Mine",
      "Долги предприятия",
      [{ Кредитор: "Plant", Сумма: "100,00", Зачтено: "71,00", Остаток: "29,00" }],
    ],
    ["ru", "Rail", "Требования предприятия", [{ Должник: "Plant", Сумма: "80,00" }]],
    [
      "ru",
      "Mine",
      "Товары, поставляемые предприятием",
      [{ Покупатель: "Rail", Количество: "3", Цена: "8,00", Перевозка: "6,00", Стоимость: "24,00" }],
    ],
    ["ru", "Rail", "Товары, получаемые предприятием", [{ Продавец: "Mine" }]],
    [
      "ru",
      "Mine",
      "Кредит, предоставляемый предприятию",
      [
        { Источник: "Кредитный фонд", Сумма: "10,00" },
        { Источник: "Целевой кредит", Сумма: "7,00" },
      ],
    ],
  ])("in the language %s tells %s: %s", async (language, name, heading, rows) => {
    expect(tableIn((await combined(language)).statement(name), heading)).toMatchObject(rows);
  });

  it("has just the sections that concern its enterprise, and their signers", async () => {
    const html = (await combined()).statement("Plant");
    expect(Object.keys(sectionsIn(html))).toEqual([
      "Terms",
      "What the enterprise owes",
      "What the enterprise is owed",
      "Total and signatures",
    ]);
    expect(plain(sectionsIn(html)["Total and signatures"])).toBe(
      "Total set off: 71.00 (Seventy-one). Plant Head signature, full name, date Chief accountant signature, full name " +
        "Organiser of the round Position and full name signature, date",
    );
  });

  it("of barter alone says nothing of debts", async () => {
    const round = await finished(
      { "debts.csv": ring(["Mine", "Rail"]), "goods.csv": BARTER },
      { settings: { model: "barter" } },
    );
    expect(Object.keys(sectionsIn(round.statement("Mine")))).toEqual([
      "Terms",
      "Goods that it delivers",
      "Goods that it receives",
      "Total and signatures",
    ]);
  });

  it.each([
    ["no offer has a price", "", { Buyer: "Rail", Good: "coal", Value: "24.00" }],
    [
      "only other offers have one",
      "5",
      { Buyer: "Rail", Good: "coal", Quantity: "—", Price: "—", Value: "24.00" },
    ],
  ])("makes up no price or quantity when %s", async (_, price, row) => {
    const round = await finished(
      `enterprise,good,supply,demand,price\nMine,freight,,35,\nMine,coal,40,,\nRail,freight,50,,${price}\nRail,coal,,24,`,
    );
    expect(tableIn(round.statement("Mine"), "Goods that it delivers")).toEqual([row]);
  });

  it("repeats the user's own columns that are chosen, each as a column", async () => {
    const round = await finished(
      "debtor,creditor,amount,branch,clerk,site,memo\nMine,Plant,5,North,K,Pit,M\nPlant,Mine,3,x,x,x,x",
      { particulars: { printedColumns: ["Site", "branch", "clerk"] } },
    );
    expect(
      Object.entries(tableIn(round.statement("Mine"), "What the enterprise owes")[0]).slice(2, -3),
    ).toEqual([
      ["branch", "North"],
      ["clerk", "K"],
      ["site", "Pit"],
    ]);
  });

  it.each([
    [
      "en",
      "What the enterprise owes",
      {
        Creditor: "Plant Tax ID 02, KPP 990002002 2 Mill Road",
        Contract: "K-1",
        Document: "I-1",
        Date: "10 Jan 2025",
        Due: "9 Feb 2025",
        Amount: "120.00",
        "Set off": "45.00",
        "VAT in it": "7.50",
        Remainder: "75.00",
      },
    ],
    [
      "ru",
      "Требования предприятия",
      {
        Должник: "Plant ИНН 02, КПП 990002002 2 Mill Road",
        Договор: "K-2",
        Документ: "I-2",
        Дата: "03.02.2025",
        "Срок оплаты": "05.03.2025",
        Сумма: "45,00",
        Зачтено: "45,00",
        "В т. ч. НДС": "4,09",
        Остаток: "0,00",
      },
    ],
  ])("in the language %s names each invoice and its VAT: %s", async (language, heading, row) => {
    expect(tableIn((await finished(INVOICES, { language })).statement("Mine"), heading)).toEqual([row]);
  });

  it.each([
    ["a set-off", () => finished(INVOICES), ["Total set off: 45.00 RUB (Forty-five roubles 00 kopecks)."]],
    [
      "a set-off, in Russian",
      () => finished(INVOICES, { language: "ru" }),
      ["Всего зачтено: 45,00 руб. (Сорок пять рублей 00 копеек)."],
    ],
    ["loans and goods", () => combined(), ["Total settled: 71.00 (Seventy-one)."]],
    [
      "a redistribution",
      () => redistributed(),
      ["New debts in all: 100.00 (One hundred).", "New claims in all: 0.00 (Zero)."],
    ],
  ])("spells out the total of %s", async (_, round, totals) => {
    expect(amountsIn((await round()).statement("Mine"))).toEqual(totals);
  });

  it("names targeted credit alone when there is no pool", async () => {
    expect(tableIn((await finished(ROUND)).statement("Mine"), "The loan that it takes")).toEqual([
      { Source: "Targeted credit", Amount: "7.00" },
    ]);
  });

  it.each([
    [
      "en",
      "What it will owe instead",
      "Mine",
      [
        { Creditor: "Plant", Amount: "70.00" },
        { Creditor: "Rail New relationship", Amount: "30.00" },
      ],
    ],
    ["en", "What it will be owed instead", "Rail", [{ Debtor: "Mine New relationship", Amount: "30.00" }]],
    ["ru", "Новые долги взамен прежних", "Mine", [{ Кредитор: "Plant" }, { Кредитор: "Rail Новая связь" }]],
    ["ru", "Новые требования взамен прежних", "Plant", [{ Должник: "Mine", Сумма: "70,00" }]],
  ])("of redistribution in the language %s tells: %s", async (language, heading, name, rows) => {
    expect(tableIn((await redistributed(language)).statement(name), heading)).toMatchObject(rows);
  });

  it.each([
    [
      "a seller who borrows",
      () => combined(),
      "Mine",
      "Total and signatures",
      {
        Given: {
          "Claims given up": "30.00",
          "Goods delivered": "24.00",
          "New debt to the lender": "17.00",
          Total: "71.00",
        },
        "Received in return": {
          "Own debts cleared": "71.00",
          "Goods received": "0.00",
          "Cash received": "0.00",
          Total: "71.00",
        },
      },
    ],
    [
      "a buyer who keeps cash",
      () => combined("ru"),
      "Rail",
      "Итог и подписи",
      {
        Предоставлено: {
          "Зачтённые требования": "71,00",
          "Поставленные товары": "0,00",
          "Обязательство по кредиту": "0,00",
          Итого: "71,00",
        },
        "Получено взамен": {
          "Погашенная задолженность": "30,00",
          "Полученные товары": "24,00",
          "Денежные средства": "17,00",
          Итого: "71,00",
        },
      },
    ],
    [
      "one who only barters",
      () => finished(BARTER),
      "Mine",
      "Total and signatures",
      {
        Given: { "Goods delivered": "24.00", Total: "24.00" },
        "Received in return": { "Goods received": "24.00", Total: "24.00" },
      },
    ],
    [
      "one whose debts are replaced",
      () => redistributed(),
      "Plant",
      "Total and signatures",
      {
        Before: { Claims: "100.00", "Less debts": "-30.00", "Net position": "70.00" },
        After: { Claims: "70.00", "Less debts": "0.00", "Net position": "70.00" },
      },
    ],
    [
      "one whose debts are replaced, in Russian",
      () => redistributed("ru"),
      "Plant",
      "Итог и подписи",
      {
        До: { Требования: "100,00", "За вычетом долгов": "-30,00", Сальдо: "70,00" },
        После: { Требования: "70,00", "За вычетом долгов": "0,00", Сальдо: "70,00" },
      },
    ],
  ])("gives the balance of %s", async (_, round, name, heading, balance) => {
    expect(balanceIn((await round()).statement(name), heading)).toEqual(balance);
  });

  it.each([-1, 1])("is not printed when its sides differ by %d", async (slip) => {
    const round = await combined();
    round.outcome.plan.settled[0] += slip;
    expect(() => round.statement("Mine")).toThrow(`does not balance: 7100 against ${7100 + slip}`);
  });

  it("has a title and a language, and leaves blanks to fill in by hand", async () => {
    const html = (await combined("ru")).statement("Mine");
    expect(html).toContain("<title>Акт взаимозачёта — Mine</title>");
    expect(html).toContain('<html lang="ru"');
    expect(factsIn(html)).toMatchObject({ Дата: "", "Зачёт №": "" });
  });

  it.each([
    [
      "en",
      {
        Place: "Larchford",
        Date: "1 March 2025",
        Round: "7",
        "Effective date": "31 March 2025",
        "Amounts in": "RUB",
        Enterprise: "Mine",
        "Tax ID": "01",
        KPP: "990001001",
        Address: "1 Pit Lane",
        Signatory: "Director",
        Authority: "Charter",
      },
    ],
    [
      "ru",
      {
        "Место составления": "Larchford",
        Дата: "1 марта 2025 г.",
        "Зачёт №": "7",
        "Дата проведения": "31 марта 2025 г.",
        Валюта: "руб.",
        Предприятие: "Mine",
        ИНН: "01",
        КПП: "990001001",
        Адрес: "1 Pit Lane",
        Подписант: "Director",
        "Основание полномочий": "Charter",
      },
    ],
  ])(
    "in the language %s names its enterprise and its round, each under its own label",
    async (language, facts) => {
      const particulars = { round: "7", date: "2025-03-01", effective: "2025-03-31", place: "Larchford" };
      expect(factsIn((await finished(INVOICES, { particulars, language })).statement("Mine"))).toEqual(facts);
    },
  );

  it("takes effect on its own date unless another is given", async () => {
    const round = await finished(INVOICES, { particulars: { date: "2025-03-01" } });
    expect(factsIn(round.statement("Mine"))["Effective date"]).toBe("1 March 2025");
  });
});

describe("a reconciliation sheet", () => {
  const sheet = async (name: string, language = "en") => {
    const round = await finished(DIFFERING_BOOKS, { language });
    return round.text({ kind: "reconciliation", enterprise: round.ledger.enterprises.key.indexOf(name) });
  };
  const row = (own: string, their: string, Finding: string, ...[ours, theirs, Difference]: string[]) => ({
    "Our document": own,
    "Their document": their,
    Finding,
    "In our books": ours,
    "In their books": theirs,
    Difference,
  });

  it("gives each side's figure from where its reader stands, and leaves out what is agreed", async () => {
    expect(tableIn(await sheet("Mine"), "What the enterprise owes")).toEqual([
      { Creditor: "Plant", ...row("P-2", "P-2", "Amounts differ", "25.00", "31.00", "-6.00") },
      { Creditor: "Plant", ...row("", "P-3", "Not in our books", "0.00", "8.00", "-8.00") },
    ]);
    expect(tableIn(await sheet("Plant"), "What the enterprise is owed")).toEqual([
      { Debtor: "Mine", ...row("P-2", "P-2", "Amounts differ", "31.00", "25.00", "6.00") },
      { Debtor: "Mine", ...row("P-3", "", "Not in their books", "8.00", "0.00", "8.00") },
    ]);
  });

  it("tells a missing document from missing books", async () => {
    expect(tableIn(await sheet("Mine"), "What the enterprise is owed")).toEqual([
      { Debtor: "Rail", ...row("M-1", "", "They sent no books", "7.00", "0.00", "7.00") },
    ]);
    const html = await sheet("Rail", "ru");
    expect(html).toContain("Предприятие не прислало данных учёта");
    expect(html).not.toContain("Plant");
    expect(tableIn(html, "Долги предприятия")).toEqual([
      {
        Кредитор: "Mine",
        "Наш документ": "",
        "Документ контрагента": "M-1",
        "Итог сверки": "Нужно подтвердить",
        "По нашим данным": "",
        "По данным контрагента": "7,00",
        Расхождение: "",
      },
    ]);
  });
});

describe("the agreement", () => {
  it.each([
    [
      "en",
      "Totals",
      [
        ["Debt before", "219.00"],
        ["Debt cleared", "172.00"],
        ["Remaining", "47.00"],
        ["Borrowed", "17.00"],
        ["Bartered", "24.00"],
      ].map(([label, Amount]) => ({ "The whole round": label, Amount })),
    ],
    [
      "en",
      "The parties",
      [
        {
          Enterprise: "Mine",
          "Claims given up": "30.00",
          "Goods delivered": "24.00",
          "Loan taken": "17.00",
          "Debts cleared": "71.00",
        },
        { Enterprise: "Plant" },
        { Enterprise: "Rail", "Goods received": "24.00", "Cash received": "17.00" },
      ],
    ],
    [
      "en",
      "Debts set off",
      [
        { Debtor: "Mine", Creditor: "Plant", Amount: "100.00", "Set off": "71.00", Remainder: "29.00" },
        { "No.": "a2" },
        { "No.": "a3" },
      ],
    ],
    ["en", "Loans", [{ Enterprise: "Mine", "Credit pool": "10.00", "Targeted credit": "7.00" }]],
    ["en", "Deliveries", [{ Seller: "Mine", Buyer: "Rail", Good: "coal", Value: "24.00" }]],
    [
      "ru",
      "Стороны",
      [
        {
          "Зачтено требований": "30,00",
          "Поставлено товаров": "24,00",
          "Взято в кредит": "17,00",
          "Погашено долгов": "71,00",
        },
        { Предприятие: "Plant" },
        { "Получено товаров": "24,00", "Получено деньгами": "17,00" },
      ],
    ],
    [
      "ru",
      "Зачитываемые долги",
      [
        { Должник: "Mine", Кредитор: "Plant", Зачтено: "71,00", Остаток: "29,00" },
        { "№": "a2" },
        { "№": "a3" },
      ],
    ],
    ["ru", "Кредиты", [{ "Кредитный фонд": "10,00", "Целевой кредит": "7,00" }]],
    ["ru", "Поставки", [{ Продавец: "Mine", Покупатель: "Rail" }]],
  ])("in the language %s lists: %s", async (language, heading, rows) => {
    expect(tableIn(agreementOf(await combined(language)), heading)).toMatchObject(rows);
  });

  it("lists invoices under their debtors, and gives each party in full where it signs", async () => {
    const html = agreementOf(await finished(INVOICES, { settings: { cutOff: "2025-03-31" } }));
    expect(factsIn(html)["Debts due by"]).toBe("31 March 2025");
    expect(tableIn(html, "Debts set off")).toMatchObject([
      {
        Debtor: "Mine",
        Creditor: "Plant",
        Contract: "K-1",
        Document: "I-1",
        Date: "10 Jan 2025",
        "Set off": "45.00",
        "VAT in it": "7.50",
      },
      { Debtor: "Plant", Creditor: "Mine", Document: "I-2", "VAT in it": "4.09" },
    ]);
    expect(plain(sectionsIn(html)["Details and signatures of the parties"])).toMatch(
      /^Mine Tax ID 01, KPP 990001001 1 Pit Lane Authority: Charter Director signature, date Chief accountant .* Plant Tax ID 02/,
    );
  });

  it.each([
    [() => finished(INVOICES), "Total set off: 90.00 RUB (Ninety roubles 00 kopecks)."],
    [() => combined(), "Total of debts cleared: 172.00 (One hundred and seventy-two)."],
    [() => redistributed(), "New debts in all: 100.00 (One hundred)."],
  ])("spells out its total: %#", async (round, total) => {
    expect(amountsIn(agreementOf(await round()))).toEqual([total]);
  });

  it("lists a borrower who has targeted credit alone", async () => {
    expect(tableIn(agreementOf(await finished(ROUND)), "Loans")).toEqual([
      { Enterprise: "Mine", "Credit pool": "0.00", "Targeted credit": "7.00" },
    ]);
  });

  it.each([
    [
      "en",
      "The parties",
      [
        { Enterprise: "Mine" },
        {
          "Debts before": "30.00",
          "Debts after": "0.00",
          "Net position before": "70.00",
          "Net position after": "70.00",
        },
        { Enterprise: "Rail" },
      ],
    ],
    [
      "en",
      "Debts that end",
      [
        { Debtor: "Mine", Creditor: "Plant", Amount: "100.00" },
        { Debtor: "Plant", Amount: "30.00" },
      ],
    ],
    [
      "en",
      "New debts",
      [
        { Debtor: "Mine", Creditor: "Plant", Amount: "70.00" },
        { Debtor: "Mine", Creditor: "Rail New relationship" },
      ],
    ],
    [
      "ru",
      "Стороны",
      [
        { Предприятие: "Mine" },
        { "Задолженность до зачёта": "30,00", "Задолженность после зачёта": "0,00" },
        { Предприятие: "Rail" },
      ],
    ],
    ["ru", "Прекращаемые долги", [{ Сумма: "100,00" }, { Сумма: "30,00" }]],
    ["ru", "Новые долги", [{ Сумма: "70,00" }, { Сумма: "30,00" }]],
  ])("on redistribution in the language %s lists: %s", async (language, heading, rows) => {
    expect(tableIn(agreementOf(await redistributed(language)), heading)).toMatchObject(rows);
  });

  it.each([
    ["only pays, with a loan", CHAIN, "30", ["Mine", "Plant", "Rail"]],
    [
      "only buys, with a claim",
      { "debts.csv": "debtor,creditor,amount\nMine,Rail,9", "goods.csv": ROUND["goods.csv"] },
      "0",
      ["Mine", "Rail"],
    ],
  ])("counts among its parties one who %s", async (_, files, pool, names) => {
    const html = agreementOf(await finished(files, { settings: { pool } }));
    expect(tableIn(html, "The parties").map(({ Enterprise }) => Enterprise)).toEqual(names);
  });

  it("puts each note under the table that it concerns", async () => {
    const sections = Object.entries(sectionsIn(agreementOf(await combined())));
    const under = (phrase: string) =>
      sections.filter(([, content]) => content.includes(phrase)).map(([heading]) => heading);
    const phrases = [
      "receives exactly as much",
      "gives, on the left",
      "owed to the lender",
      "Transport costs",
      "only once all of them have signed",
    ];
    expect(phrases.map(under)).toEqual([["Totals"], ["The parties"], ["Loans"], ["Deliveries"], ["Terms"]]);
  });

  it("annexes the files of a round with few parties and too many debts", async () => {
    const html = agreementOf(
      await finished("debtor,creditor,amount" + "\nMine,Plant,1\nPlant,Mine,1".repeat(5000)),
    );
    expect(sectionsIn(html).Annexes).toContain("too large to list on paper");
    expect(tableIn(html, "Annexes")).toEqual([
      { Annex: "The parties", File: "positions.csv", "Entries concerned": "2" },
      { Annex: "Debts set off", File: "offsets.csv", "Entries concerned": "10,000" },
    ]);
  });

  it("names the method, counts the parties, and balances the whole round of a settlement", async () => {
    const html = agreementOf(await combined());
    expect(factsIn(html)).toMatchObject({ Method: "Set-off, credit and barter", Parties: "3" });
    expect(sectionsIn(agreementOf(await redistributed())).Totals).not.toContain("Received in return");
    expect(balanceIn(html, "Totals")).toMatchObject({
      Given: { "Claims given up": "172.00", "New debt to the lender": "17.00", Total: "213.00" },
      "Received in return": { "Goods received": "24.00", Total: "213.00" },
    });
  });
});

it.each([
  [
    "en",
    "Reported by one side only",
    "What the enterprise is owed",
    "What the enterprise owes",
    "Debts set off",
  ],
  [
    "ru",
    "По данным только одной стороны",
    "Требования предприятия",
    "Долги предприятия",
    "Зачитываемые долги",
  ],
])(
  "marks, in the language %s, just the debts that one side reports",
  async (language, mark, claims, debts, all) => {
    const round = await finished(BOOKS, { language });
    const marks = (html: string, heading: string) =>
      tableIn(html, heading).map((row) => Object.values(row).join().includes(mark));
    expect(marks(round.statement("Mine"), claims)).toEqual([true]);
    expect(marks(round.statement("Mine"), debts)).toEqual([false]);
    expect(marks(round.statement("Plant"), debts)).toEqual([true]);
    expect(marks(agreementOf(round), all).sort()).toEqual([false, true, true]);
  },
);

describe("names and notes", () => {
  const PHRASES = {
    setOff: "each in the amount set off",
    barter: "goods of the same value",
    redistribution: "end in full",
    loan: "A loan is owed to the lender",
    lender: "Lender Position and full name",
    transport: "Transport costs are shown for information",
    halves: "what the party gives, on the left",
    terms: "only once all of them have signed",
    strangers: "may then owe a party that it has never dealt with",
    verified: "has proved that no better plan exists",
  };
  const ofMine = (round: Round) => round.statement("Mine");
  const ofRail = (round: Round) => round.statement("Rail");
  const ofPlant = (round: Round) => round.statement("Plant");
  const bartered = () => finished(BARTER);

  it.each([
    [
      "Statement of set-off",
      "a seller who borrows",
      combined,
      ofMine,
      ["setOff", "loan", "lender", "transport", "terms"],
    ],
    ["Statement of set-off", "a buyer", combined, ofRail, ["setOff", "transport", "terms"]],
    ["Statement of set-off", "one who only sets off", combined, ofPlant, ["setOff", "terms"]],
    ["Statement of barter", "free deliveries", bartered, ofMine, ["barter", "terms"]],
    ["Statement of redistribution of debts", "a debtor", redistributed, ofMine, ["redistribution", "terms"]],
    [
      "Agreement on multilateral set-off",
      "loans and routes",
      combined,
      agreementOf,
      ["setOff", "loan", "lender", "transport", "halves", "terms"],
    ],
    ["Agreement on multilateral barter", "free deliveries", bartered, agreementOf, ["barter", "terms"]],
    [
      "Agreement on redistribution of debts",
      "a chain",
      redistributed,
      agreementOf,
      ["redistribution", "terms"],
    ],
    ["Report on the clearing round", "a settlement", combined, reportOf, ["verified"]],
    ["Report on the clearing round", "a redistribution", redistributed, reportOf, ["strangers", "verified"]],
  ])("%s says what concerns %s, and no more", async (name, _, round, document, expected) => {
    const text = textOf(document(await round()));
    expect(text).toContain(`${document === reportOf ? "For management" : "Draft"} ${name}`);
    expect(Object.keys(PHRASES).filter((key) => text.includes(PHRASES[key]))).toEqual(expected);
  });

  it.each([
    ["Акт взаимозачёта", "Кредит, предоставляемый предприятию", "кредит остаётся долгом", ofMine],
    ["Акт взаимозачёта", "Товары, поставляемые предприятием", "Стоимость перевозки", ofMine],
    ["Акт взаимозачёта", "Итог и подписи", "Организатор зачёта", ofPlant],
    ["Акт взаимозачёта", "Условия", "прекратить перечисленные обязательства", ofPlant],
    [
      "Соглашение о многостороннем взаимозачёте",
      "Условия",
      "прекратить перечисленные обязательства",
      agreementOf,
    ],
    ["Отчёт о взаимозачёте", "Кто выигрывает", "Доля погашения", reportOf],
  ])("%s says after “%s”: %s", async (name, place, phrase, document) => {
    const text = textOf(document(await combined("ru")));
    expect(text).toContain(name);
    expect(text.slice(text.indexOf(place)).split(/ \d\. /)[0]).toContain(phrase);
  });
});

describe("the headline", () => {
  it.each([
    [
      "a settlement",
      () => combined(),
      { "Debt before": 219, "Debt cleared": 172, Remaining: 47, Borrowed: 17, Bartered: 24 },
    ],
    ["a barter", () => finished(BARTER), { "Goods offered": 90, "Goods wanted": 59, Bartered: 48 }],
    ["a redistribution", () => redistributed(), { "Debt before": 130, "Debt cleared": 30, Remaining: 100 }],
    [
      "a settlement, in Russian",
      () => combined("ru"),
      { "Долг до зачёта": 219, "Погашено долгов": 172, Остаток: 47, Кредит: 17, Бартер: 24 },
    ],
    [
      "a barter, in Russian",
      () => finished(BARTER, { language: "ru" }),
      { Предложение: 90, Спрос: 59, Бартер: 48 },
    ],
  ])("of %s is the same in the report and the workbook", async (_, solved, figures) => {
    const round = await solved();
    const numbersIn = (entries: string[][]) =>
      Object.fromEntries(
        entries.filter(([, value]) => /^[\d.]+$/.test(value)).map(([label, value]) => [label, Number(value)]),
      );
    expect(numbersIn(Object.entries(factsIn(reportOf(round))))).toEqual(figures);
    expect(
      numbersIn(sheetOf(round).map((line) => [line.Item ?? line.Показатель, line.Amount ?? line.Сумма])),
    ).toEqual(figures);
  });

  it("stands in the workbook between the particulars and the notes", async () => {
    const round = await finished(CHAIN, { particulars: { title: "Spring", place: "Larchford" } });
    expect(sheetOf(round).filter(({ Amount }) => !Amount)).toMatchObject([
      { Item: "Title", Details: "Spring" },
      { Item: "Place", Details: "Larchford" },
      { Item: "Method", Details: "Set-off" },
      { Item: "Note", Details: expect.stringContaining("over 15 digits") },
    ]);
  });
});

it.each([
  ["en", "Offsets", { Debtor: "Mine", Creditor: "Plant", "Set off": "71.00", Remainder: "29.00" }],
  ["en", "Loans", { Enterprise: "Mine", "From the pool": "10.00", "Targeted credit": "7.00" }],
  ["en", "Deliveries", { Seller: "Mine", Buyer: "Rail" }],
  [
    "en",
    "Positions",
    { "Debts before": "100.00", "Claims before": "30.00", "Debts after": "29.00", "Claims after": "0.00" },
  ],
  ["ru", "Кредиты", { "Из фонда": "10.00", "Целевой кредит": "7.00" }],
  ["ru", "Поставки", { Продавец: "Mine", Покупатель: "Rail" }],
  [
    "ru",
    "Позиции",
    {
      "Задолженность до зачёта": "100.00",
      "Требования до зачёта": "30.00",
      "Задолженность после зачёта": "29.00",
      "Требования после зачёта": "0.00",
    },
  ],
])("heads the workbook's figures rightly in the language %s: %s", async (language, sheet, firstRow) => {
  expect(sheetOf(await combined(language), sheet)[0]).toMatchObject(firstRow);
});

describe("the report", () => {
  const DETOUR = {
    "debts.csv": "debtor,creditor,amount\nMine,Plant,100",
    "limits.csv": "debtor,creditor,limit\nMine,Plant,80\nMine,Rail,50",
  };
  const withoutFarm = (ledger) => [{ kind: "leave-out-debt", debt: debtRef(ledger, 3) }];

  it.each([
    ["The plan clears 78.5% of the debt", () => combined()],
    ["Method Set-off, credit and barter Taking part 5 enterprises, 4 debts", () => combined()],
    ["The plan clears 0.0% of the debt", () => finished(CHAIN)],
    [
      "Debt 1.18K: 150 in the arrows, 1.03K inside groups.",
      () => finished(ring([..."ABCDEFGHIJKLMNOPQRST"].flatMap((letter) => [`${letter}1`, `${letter}2`]))),
    ],
    ["A → B → C → D → E → F → G → H → A 8", () => finished(ring([..."ABCDEFGH"]))],
    ["A → B → C → D → E → F → G → H → … 9", () => finished(ring([..."ABCDEFGHI"]))],
    ["Cycles in the whole plan: 3.", () => combined()],
    ["План погашает 78,5 % задолженности", () => combined("ru")],
    ["Taking part 2 enterprises The plan exchanges goods worth 48,", () => finished(BARTER)],
    ["raises the total of debts by 20.0%", () => finished(DETOUR, { settings: { model: "redistribution" } })],
    [
      "увеличивает общий долг на 20,0 %",
      () => finished(DETOUR, { settings: { model: "redistribution" }, language: "ru" }),
    ],
    [
      "This is a what-if. Without debt No. a4, Farm → Shop, 9.",
      () => finished(ROUND, { editsOf: withoutFarm }),
    ],
    ["What-if, not issued", () => finished(ROUND, { editsOf: withoutFarm })],
    ["What remains includes 1 debt of 9 that is left out.", () => finished(ROUND, { editsOf: withoutFarm })],
  ])("says: %s", async (sentence, round) => {
    expect(textOf(reportOf(await round()))).toContain(sentence);
  });

  it("lists no cycles and no leading enterprises when nothing is cleared, and no debt in the cycles of a barter", async () => {
    const idle = reportOf(await finished(CHAIN));
    expect(Object.keys(sectionsIn(idle))).toEqual([
      "The debt that remains",
      "The network",
      "The largest cycles and chains",
    ]);
    expect(textOf(idle)).toContain("This plan has no cycles");
    expect(tableIn(reportOf(await finished(BARTER)), "The largest cycles and chains")).toEqual([
      { "Who pays whom": "Mine → Rail → Mine", Steps: "2", "At each step": "24.00" },
    ]);
  });

  it("gives the debt that cycles clear when only some of them clear any", async () => {
    const round = await finished({ "debts.csv": ring(["Farm", "Shop"]), "goods.csv": BARTER });
    expect(
      tableIn(reportOf(round), "The largest cycles and chains").map((row) => row["Debt cleared"]),
    ).toEqual(["0.00", "20.00"]);
  });

  it("does not mention debts left out when there are none", async () => {
    expect(textOf(reportOf(await combined()))).not.toContain("left out");
  });

  it.each([
    [
      "The largest cycles and chains",
      () => combined(),
      [
        { Steps: "3", "At each step": "30.00", "Debt cleared": "90.00" },
        { Steps: "3", "At each step": "24.00", "Debt cleared": "48.00" },
        {
          "Who pays whom": "Bank → Mine → Plant → Rail (keeps the cash)",
          Steps: "4",
          "At each step": "17.00",
          "Debt cleared": "34.00",
        },
      ],
    ],
    [
      "Who gains most",
      () => combined(),
      [
        { Enterprise: "Mine", "Share of its debts": "71.0%", "Debts cleared": "71.00" },
        { Enterprise: "Plant", "Share of its debts": "88.8%" },
        { Enterprise: "Rail", "Share of its debts": "100.0%", "Debts cleared": "30.00" },
      ],
    ],
    [
      "Who sells most",
      () => finished(BARTER),
      [
        { Enterprise: "Mine", "Share of its offers": "60.0%", "Goods delivered": "24.00" },
        { Enterprise: "Rail", "Share of its offers": "48.0%" },
      ],
    ],
  ])("lists: %s", async (heading, round, rows) => {
    expect(tableIn(reportOf(await round()), heading)).toMatchObject(rows);
  });

  it("says what more credit would clear", async () => {
    const round = await combined();
    const settings = { ...DEFAULT_SETTINGS, pool: "10" };
    const solved = (pool: number) =>
      new VariantSolver(round.ledger).solve(settings, { model: "combined", pool });
    const points = [0, 1000, 1900].map(solved);
    const html = reportOf(round, {
      curves: { own: { points, done: true }, other: { points: [] } },
    });
    expect(textOf(html)).toContain(
      "The next 9 of credit clears 2.00 of debt for each 1 lent. A pool of 19 clears 190,",
    );
  });

  it.each([
    ["no pool meets the minimums", [], "No pool of any size gives a plan with these settings"],
    ["credit adds nothing", [0], "A credit pool of any size would add nothing"],
  ])("draws no curve when %s", async (_, pools, sentence) => {
    const round = await finished(CHAIN);
    const points = pools.map((pool) => ({ ...round.outcome.totals, pool }));
    const html = reportOf(round, {
      comparison: [],
      curves: { own: { points, done: true }, other: { points: [] } },
    });
    expect(plain(sectionsIn(html)["What credit buys"])).toContain(sentence);
  });

  it.each([
    ["on the curve when it is its start", CHAIN, true],
    [
      "off the curve when it lacks the targeted credit that the curve has",
      { "debts.csv": CHAIN, "firms.csv": ROUND["firms.csv"] },
      false,
    ],
  ])("puts a plan of set-off alone %s", async (_, files, isMarked) => {
    const round = await finished(files, { settings: { model: "offset" } });
    const points = [0, 2000].map((pool) =>
      new VariantSolver(round.ledger).solve(DEFAULT_SETTINGS, { model: "lending", pool }),
    );
    const section = plain(
      sectionsIn(
        reportOf(round, { comparison: [], curves: { own: { points, done: true }, other: { points: [] } } }),
      )["What credit buys"],
    );
    expect(section.includes("This plan")).toBe(isMarked);
    expect(section).toContain("The next 20 of credit clears 2.00");
  });
});
