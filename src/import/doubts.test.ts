import { describe, expect, it } from "vitest";
import { describeDoubt, describeDoubtChoice } from "../wording/describeDoubt";
import { foldNotices } from "../wording/foldNotices";
import { createTranslator, LANGUAGES } from "../wording/translator";
import { choicesFor } from "./doubts";
import type { Reading } from "./reading";
import { outcomeOf, read, type Said } from "./testing/read";
import { readGrid } from "./testing/readGrid";

type Read = (said?: Said) => Promise<Reading>;
const files =
  (...texts: string[]): Read =>
  (said) =>
    read(Object.fromEntries(texts.map((text, i) => [`${i}.csv`, text.replaceAll("|", "\n")])), said);
const DEBTS = "debtor,creditor,amount";

/** What raises each doubt, the amount at stake, and the debts under each answer. The last is as written. */
const CASES: [code: string, Read, amount: string, debts: Record<string, string>][] = [
  [
    "hidden",
    (said) => readGrid([DEBTS.split(","), ["A", "B", "5"], { cells: ["B", "A", "2"], hidden: true }], said),
    "2.00",
    { skip: "A>B 5", keep: "A>B 5|B>A 2" },
  ],
  [
    "quantities",
    files(`${DEBTS}|A,B,5`, "enterprise,good,supply (bushels),price|A,corn,2,3"),
    "2.00",
    { measures: "A>B 5", money: "A>B 5" },
  ],
  [
    "freight",
    files(`${DEBTS}|A,B,5`, "enterprise,good,supply (t),price|A,corn,2,3", "from,to,tariff|A,B,4"),
    "6.00",
    { unit: "A>B 5", value: "A>B 5" },
  ],
  [
    "repeatedOffers",
    files(`${DEBTS}|A,B,5`, "enterprise,good,supply|A,corn,2", "enterprise,good,supply|A,corn,3"),
    "2.00",
    { later: "A>B 5", earlier: "A>B 5", update: "A>B 5", add: "A>B 5" },
  ],
  [
    "versions",
    files(`${DEBTS},document|A,B,5,I-1|B,C,1,I-3`, `${DEBTS},document|A,B,2,i 1|C,A,4,I-5`),
    "5.00",
    { later: "B>C 1|A>B 2|C>A 4", earlier: "A>B 5|B>C 1|C>A 4", add: "A>B 5|B>C 1|A>B 2|C>A 4" },
  ],
  [
    "missingInvoices",
    files(`${DEBTS},document|A,B,5,I-1|B,C,1,I-3`, `${DEBTS},document|B,C,1,I-3`),
    "5.00",
    { drop: "B>C 1", keep: "A>B 5|B>C 1" },
  ],
  [
    "endedInvoices",
    files(`${DEBTS},document|A,B,5,I-1|B,C,1,I-3`, `${DEBTS},document|A,B,0,i 1`),
    "5.00",
    { drop: "B>C 1", open: "A>B 5|B>C 1" },
  ],
  [
    "earlierInvoices",
    (said) =>
      read(
        { "remaining-debts.csv": `${DEBTS},document\nA,B,5,I-1`, "new.csv": `${DEBTS},document\nA,B,3,i 1` },
        said,
      ),
    "3.00",
    { skip: "A>B 5", update: "A>B 3", deduct: "A>B 3", separate: "A>B 5|A>B 3" },
  ],
  [
    "omittedDebts",
    (said) =>
      read(
        {
          "remaining-debts.csv": `${DEBTS},document,confirmed_by_both\nA,M,5,I-1,5\nB,M,2,I-2,2`,
          "new.csv": "enterprise,counterparty,receivable,document\nM,B,2,I-2",
        },
        said,
      ),
    "5.00",
    { drop: "B>M 2", open: "A>M 5|B>M 2" },
  ],
  [
    "restatedDebts",
    (said) =>
      read(
        {
          "remaining-debts.csv": `${DEBTS}\nA,B,5\nB,C,1\nC,D,1`,
          "new.csv": `${DEBTS}\nA,B,8\nB,C,2\nC,D,2`,
        },
        said,
      ),
    "7.00",
    {
      booked: "A>B 8|B>C 2|C>D 2",
      unbooked: "A>B 8|B>C 2|C>D 2",
      separate: "A>B 5|B>C 1|C>D 1|A>B 8|B>C 2|C>D 2",
    },
  ],
  [
    "twoCurrencies",
    (said) =>
      files(`${DEBTS},document,currency|A,B,90,I-1,RUB|B,A,5,I-2,RUB|A,B,1,I-1,EUR`)({
        ...said,
        currency: "RUB",
      }),
    "1.00",
    { round: "A>B 90|B>A 5", other: "B>A 5", separate: "A>B 90|B>A 5" },
  ],
  [
    "bookDates",
    files(
      ...["June 30, 2026|Customer;Balance|B;5", "July 31, 2026|Customer;Balance|C;2"].map(
        (rest) => `Mill|Customer Balance Summary|As of ${rest}`,
      ),
    ),
    "5.00",
    { accept: "B>Mill 5|C>Mill 2" },
  ],
  [
    "sharedNames",
    files(`${DEBTS},debtor_id|A,C,5,1|A,C,2,2`),
    "2.00",
    { merge: "A>C 5|A>C 2", apart: "A>C 5|A>C 2" },
  ],
  [
    "side",
    files(`${DEBTS},Dr/Cr|A,B,5,Dr|A,C,2,Cr`),
    "2.00",
    { reverse: "A>B 5|C>A 2", skip: "A>B 5", keep: "A>B 5|A>C 2" },
  ],
  [
    "side",
    files(`${DEBTS},Dr/Cr|A,B,5,Dr|A,C,2,Cr|Total,,7,`),
    "2.00",
    { reverse: "A>B 5|C>A 2", skip: "A>B 5", keep: "A>B 5|A>C 2" },
  ],
  [
    "repeatedInvoices",
    files(`Invoice,${DEBTS}|I-1,A,B,5|I-1,A,B,5|I-2,B,A,2`),
    "5.00",
    { once: "A>B 5|B>A 2", each: "A>B 5|A>B 5|B>A 2" },
  ],
  [
    "splitAmounts",
    files(`${DEBTS},note|A,B,5|B,A,1,200.50`),
    "1200.50",
    { skip: "A>B 5", keep: "A>B 5|B>A 1" },
  ],
  ["totals", files(`${DEBTS}|A,B,5|B,A,2|Total,,6`), "1.00", { ignore: "A>B 5|B>A 2" }],
  [
    "totals",
    files("enterprise,counterparty,invoice,receivable|O,A,1,3|O,A,2,4|O,A,,7"),
    "7.00",
    { ignore: "A>O 14" },
  ],
  [
    "overlap",
    files(`${DEBTS}|A,B,5`, "enterprise,counterparty,payable|A,B,5"),
    "5.00",
    { once: "A>B 5", separate: "A>B 5|A>B 5" },
  ],
  [
    "overlap",
    files(`${DEBTS}|A,B,2|A,B,3`, `${DEBTS}|A,B,5`),
    "5.00",
    { once: "A>B 2|A>B 3", separate: "A>B 2|A>B 3|A>B 5" },
  ],
  [
    "leadingZeros",
    files(`${DEBTS},debtor_id|A,C,5,0274|B,C,2,274`),
    "2.00",
    { merge: "A>C 5|A>C 2", apart: "A>C 5|B>C 2" },
  ],
  [
    "mistypedIds",
    files(`${DEBTS},debtor_id|A,C,2,5401002742|A,C,5,5401002741`),
    "2.00",
    { merge: "A>C 2|A>C 5", apart: "A>C 2|A>C 5" },
  ],
  [
    "similarNames",
    files("enterprise,counterparty,payable|Mill Ltd,B,5", "enterprise,counterparty,receivable|B,Mill,5"),
    "5.00",
    { merge: "Mill Ltd>B 5", apart: "Mill Ltd>B 5|Mill>B 5" },
  ],
];

it.each(CASES)(
  "%s (%#) is raised, worded, and settled by each answer",
  async (code, readWith, amount, debts) => {
    const reading = await readWith();
    expect(outcomeOf(reading).join("|")).toBe(`${Object.values(debts).at(-1)}|?${code}`);
    const [doubt] = reading.status === "read" ? reading.report.doubts : [];
    expect([doubt.amount, choicesFor(doubt)]).toEqual([amount, Object.keys(debts)]);

    for (const [choice, expected] of Object.entries(debts))
      expect(outcomeOf(await readWith({ [code]: choice })).join("|"), choice).toBe(expected);
    for (const language of LANGUAGES) {
      const translator = createTranslator(language);
      const choices = choicesFor(doubt).map((choice) => describeDoubtChoice(doubt.code, choice, translator));
      const text = describeDoubt(doubt, "RUB", translator);
      expect(text.replaceAll("\u00a0", " ")).toContain(
        `${amount.slice(-2)} ${doubt.unit?.currency ?? "RUB"}`,
      );
      for (const words of [text, ...choices]) {
        expect(words).not.toMatch(/\{\{|undefined|^\w+\.\w+$/);
        expect(/[а-я]/.test(words.replace(/“.*”/, ""))).toBe(language === "ru");
      }
    }
  },
);

it.each([
  [
    "open rows, and part-paid ones with what is left",
    files("debtor,creditor,outstanding,Status|A,B,5,Unpaid|B,A,2,Paid in part|C,A,1,Оплачен частично"),
  ],
  ["a column of states", files(`${DEBTS},State|A,B,5,Ohio`)],
  ["a column of grades", files(`${DEBTS},Rating|A,B,5,C|B,A,2,D`)],
  ["equal amounts of two invoices", files(`Invoice,${DEBTS}|I-1,A,B,5|I-2,A,B,5`)],
  ["instalments of one invoice", files(`Invoice,${DEBTS}|I-1,A,B,5|I-1,A,B,4`)],
  [
    "equal payments to one bank account",
    files("Должник;Кредитор;Сумма;Расчетный счет|A;B;5;40702|A;B;5;40702"),
  ],
  ["numbers beside the amounts", files(`${DEBTS},days|A,B,5,30|B,A,2,120`)],
  ["a total that agrees", files(`${DEBTS}|A,B,5|B,A,2|Total,,7`)],
  ["equal instalments", files(`Invoice,due,${DEBTS}|I-1,2026-01-01,A,B,5|I-1,2026-02-01,A,B,5`)],
  ["similar names in a register alone", files(`${DEBTS}|Mill Ltd,B,5|Mill,B,2`)],
  ["two legal forms", files("enterprise,counterparty,payable|Mill Ltd,B,5|Mill PLC,B,2")],
  ["the same rent in two months", files(`${DEBTS},document|A,B,5,I-1`, `${DEBTS},document|A,B,5,I-2`)],
  ["a name in the header of an invoice", files(`Invoice Partner Name,${DEBTS}|x,A,B,5|x,A,B,5`)],
  [
    "goods in money, with the unit of their price",
    files('enterprise,good,"supply, RUB",unit,price|A,coal,5,t,2'),
  ],
  ["goods by value", files("enterprise,good,supply (value),demand (thousands)|A,coal,5,")],
  ["a unit that is a currency", files("enterprise,good,supply,unit|A,coal,5,тыс. руб.")],
  ["two months", files(`${DEBTS}|A,B,5|B,A,1`, `${DEBTS}|A,B,6|B,A,2`)],
  [
    "both sides' books",
    files("enterprise,counterparty,payable|A,B,5", "enterprise,counterparty,receivable|B,A,5"),
  ],
])("%s raise no doubt", async (_, readWith) => {
  expect(await readWith()).toMatchObject({ status: "read", report: { doubts: [] } });
});

describe("rows that are marked as paid or void", () => {
  it.each([
    `${DEBTS},Status|A,B,5,Open|B,A,2,Voided|Total,,7,`,
    "Должник;Кредитор;Сумма;Оплачено|A;B;5;нет|B;A;2;да",
    "Должник;Кредитор;Сумма;Статус оплаты|A;B;5;Не оплачен|B;A;2;Оплачен 05.07.2026",
  ])("are left out unasked, with a notice of their amount: %s", async (text) => {
    const reading = await files(text)();
    expect(outcomeOf(reading)).toEqual(["A>B 5"]);
    expect(reading.report.assumed).toMatchObject([{ code: "status", amount: "2.00", line: 3 }]);
    for (const language of LANGUAGES)
      expect(foldNotices(reading.report.notices, createTranslator(language))[0].text).toMatch(
        /^0\.csv: .*2[.,]00/,
      );
    expect(outcomeOf(await files(text)({ status: "keep" }))).toEqual(["A>B 5", "B>A 2"]);
  });

  it.each([
    ["Status", "Paid 50%"],
    ["Статус", "Погашение просрочено"],
    ["Status", "Draft"],
    ["Contract status", "Closed"],
  ])("are asked about where “%s” says “%s”", async (header, value) => {
    const { report } = await files(
      `${DEBTS},${header}|A,B,5,|C,A,1,${header === "Contract status" ? value : "Deleted"}|B,A,2,${value}`,
    )();
    expect([report.assumed, report.doubts]).toMatchObject([
      [],
      [{ code: "status", count: 2, amount: "3.00", value }],
    ]);
  });

  it("are added up only in the round's currency", async () => {
    const { report } = await files(`${DEBTS},currency,status|A,B,5,RUB,|B,A,2,RUB,paid|B,A,70,EUR,paid`)();
    expect(report.assumed).toMatchObject([{ count: 2, amount: "2.00" }]);
  });
});

it("says by how much the books differ from the register that is counted", async () => {
  const { report } = await files(
    `${DEBTS}|A,B,5`,
    "enterprise,counterparty,payable|A,B,3",
  )({ overlap: "once" });
  expect(report.notices).toContainEqual({ code: "sourcesDiffer", count: 1, amount: "2.00" });
});

it.each([
  ["a changed digit", "5401002742", ["5401002741"]],
  ["two swapped digits", "5401007241", ["5401002741"]],
  ["a valid id", "5401001378", ["5401001378", "5401002741"]],
  ["an unlike id", "7701002742", ["7701002742", "5401002741"]],
])("merges namesakes only where a tax id is mistyped: %s", async (_, id, ids) => {
  const reading = await files(`${DEBTS},debtor_id|Заря,C,2,${id}|Заря,C,5,5401002741`)({
    mistypedIds: "merge",
  });
  expect(reading.input.ledger.enterprises.taxId.filter(Boolean)).toEqual(ids);
});
