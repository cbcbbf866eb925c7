import { expect, it } from "vitest";
import { finish } from "../export/testing/finished";
import { ledgerOf } from "../ledger/testing/ledgerOf";

it("lists each step in the direction of payment", () => {
  const ledger = ledgerOf({
    debts: [
      ["A", "B", 30],
      ["B", "=C", 30],
      ["F", "G", 7],
    ],
    supply: [["F", "coal", 7]],
    demand: [["G", "coal", 7]],
  });
  const { text } = finish({ ledger }, { settings: { pool: "20" } });
  expect(text({ kind: "csv", table: "cycles", form: "plain" }).split("\n")).toEqual([
    "cycle,step,kind,from,to,amount,debt_or_good",
    "1,1,loan,(bank),A,20,",
    "1,2,debt,A,B,20,1",
    "1,3,debt,B,'=C,20,2",
    "1,4,cash,'=C,(bank),20,",
    "2,1,debt,F,G,7,3",
    "2,2,delivery,G,F,7,coal",
    "",
  ]);
});
