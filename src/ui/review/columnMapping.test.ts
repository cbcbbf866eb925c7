import { expect, it } from "vitest";
import { outcomeOf, read } from "../../import/testing/read";
import { fieldOfColumn, withColumnMapped } from "./columnMapping";

const TEXT = "Who,creditor,amount,Note,Paid\nA,B,5,Paid,\nB,A,7,,2";

async function mapped(...steps) {
  let answers = {};
  for (const [column, field] of steps) {
    const { report } = await read(TEXT, answers);
    answers = { ...answers, ...withColumnMapped(report.tables[0], answers, column, field) };
  }
  const reading = await read(TEXT, answers);
  const fields = [0, 1, 2, 3, 4].map((column) => fieldOfColumn(reading.report.tables[0], answers, column));
  return { debts: outcomeOf(reading), fields };
}

it("still sees what is paid when another column is mapped by hand", async () => {
  expect(await mapped([0, "debtor"])).toEqual({
    debts: ["B>A 5"],
    fields: ["debtor", "creditor", "amount", "status", "paid"],
  });
});

it("takes a column's meaning away, and gives it back", async () => {
  const none = await mapped([0, "debtor"], [4, null]);
  expect([none.debts, none.fields[4]]).toEqual([["B>A 7"], undefined]);
  expect((await mapped([0, "debtor"], [4, null], [4, "paid"])).debts).toEqual(["B>A 5"]);
  expect((await mapped([0, "debtor"], [4, "paid"], [4, null])).debts).toEqual(["B>A 7"]);
});
