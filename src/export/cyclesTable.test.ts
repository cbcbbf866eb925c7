import { expect, it } from "vitest";
import { CycleList } from "../analysis/cycles/cycleList";
import { solved } from "../analysis/testing/ledgers";
import { ledgerOf } from "../ledger/testing/ledgerOf";
import { csvChunks } from "./csv";
import { cyclesTable } from "./cyclesTable";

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
  const list = new CycleList(ledger, solved(ledger, { pool: "20" }).plan);
  list.cut();
  expect([...csvChunks(cyclesTable(list))].join("").split("\n")).toEqual([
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
