// What only looks like one debt, one enterprise or one currency, and what only looks like two.
import { expect, it } from "vitest";
import { outcomeOf, read, type Said } from "./testing/read";

async function outcome(texts: string[], said?: Said) {
  const files = Object.fromEntries(texts.map((text, i) => [`${i}.csv`, text.replaceAll("|", "\n")]));
  return outcomeOf(await read(files, said)).join(", ");
}

const INVOICES = "debtor,creditor,amount,document,date";

it.each([
  [
    [`${INVOICES}|ООО Альфа,АО Гамма,5,1,2026-09-01`, `${INVOICES}|Alpha LLC,Gamma JSC,5,1,2026-09-01`],
    "ООО Альфа>АО Гамма 5",
  ],
  [
    [
      "enterprise,counterparty,receivable|Шахта,АО Новый механический завод,10",
      "enterprise,counterparty,payable|НМЗ,Шахта,9",
    ],
    "АО Новый механический завод>Шахта 9",
  ],
])("asks about a name in Latin letters, or by its initials: %j", async (files, merged) => {
  expect(await outcome(files)).toContain("?similarNames");
  expect(await outcome(files, { similarNames: "merge" })).toBe(merged);
});

it.each([
  ["Аренда", "Поставка", "A>B 5, A>B 5, ?overlap"],
  ["Договор 7", "№ 8", "A>B 5, A>B 5, ?overlap"],
  ["Договор № 7 от 01.02.2026", "7", "A>B 5"],
  ["Аренда", "Договор аренды", "A>B 5"],
  ["Аренда", "", "A>B 5"],
])("one number, day and amount under the contracts %s and %s give %s", async (one, other, debts) => {
  expect(
    await outcome([one, other].map((contract) => `${INVOICES},contract|A,B,5,1,2026-08-31,${contract}`)),
  ).toBe(debts);
});

it("asks before it takes the amounts of a Russian table for dollars", async () => {
  const files = ["Должник;Кредитор;Сумма|A;B;3000", "debtor,creditor,amount USD|B,A,100"];
  expect(await outcome(files)).toBe("A>B 3000, B>A 100, ?guess");
  expect(await outcome(files, { homeCurrency: "RUB", currency: "USD" })).toBe("B>A 100");
  expect(await outcome([files[0], files[1].replace("USD", "RUB")])).toBe("A>B 3000, B>A 100");
});

it.each(["уточняется", "физлицо", "физ. лицо", "нерезидент", "pending"])(
  "takes “%s” for no tax id",
  async (mark) => {
    expect(await outcome([`debtor,debtor_id,creditor,creditor_id,amount|A,${mark},B,${mark},5`])).toBe(
      "A>B 5",
    );
  },
);
