import { expect, it } from "vitest";
import { NO_ANSWERS } from "../import/answers";
import { readFiles } from "../import/readFiles";
import { holdsRemaindersOf } from "./ownRemainders";

const file = (text) => ({ name: "март.csv", blob: new Blob([text]) });
const HEADER = "id,debtor,creditor,amount\n";

it.each([
  ["its remainders", `${HEADER}1,A,B,70.00\n2,B,C,50.00`, true],
  [
    "them in the Russian form, with a loan",
    "id;debtor;creditor;amount\n1;A;B;70,00\n2;B;C;50,00\n3;A;Bank;9,00",
    true,
  ],
  ["other debts under the same numbers", `${HEADER}1,C,B,70\n2,A,C,50`, false],
  ["larger debts of the same pairs", `${HEADER}1,A,B,101\n2,B,C,81`, false],
  ["the same debts again, which the reader asks about", `${HEADER}1,A,B,100\n2,B,C,80\n3,C,A,30`, false],
  ["debts without ids", "debtor,creditor,amount\nA,B,70\nB,C,50", false],
  ["no table", "\0", false],
])("tells whether a file holds %s", async (_, text, expected) => {
  const { input } = await readFiles(
    [file("debtor,creditor,amount\nA,B,100\nB,C,80\nC,A,30")],
    NO_ANSWERS,
    () => {},
  );
  expect(await holdsRemaindersOf(input.ledger, file(text))).toBe(expected);
});
