import { expect, it } from "vitest";
import { ring, rowsIn } from "../testing/contents";
import { finished } from "../testing/finished";
import { AGREEMENT_LIMITS } from "./agreement";

const DEBTS = "debtor,creditor,amount\nA,B,10\nB,A,4\nB,C,3\nD,C,9";
const signers = (html: string) => [...html.matchAll(/class="signer"><b>(.*?)</g)].map(([, name]) => name);

it("lists what is set off, and is signed by those whom it concerns", async () => {
  const html = (await finished(DEBTS, { settings: { pool: "3" } })).text({ kind: "agreement" });
  expect(rowsIn(html)).toEqual(
    expect.arrayContaining([
      "Debt cleared|14.00",
      "Total|17.00|Total|17.00",
      "A|4.00|3.00|7.00|0.00",
      "1|A|B|10.00|7.00|3.00",
      "Total|17.00|14.00|3.00",
      "A|3.00|0.00",
    ]),
  );
  expect(signers(html)).toEqual(["A", "B", "C", "Organiser of the round", "Lender"]);
});

it("shows that a redistribution keeps each net position", async () => {
  const html = (await finished(DEBTS, { settings: { model: "redistribution" } })).text({ kind: "agreement" });
  expect(rowsIn(html)).toEqual(
    expect.arrayContaining(["A|10.00|6.00|-6.00|-6.00", "Total|26.00|15.00|0.00|0.00"]),
  );
});

it("says so when there is nothing to sign", async () => {
  const html = (await finished("debtor,creditor,amount\nA,B,1")).text({ kind: "agreement" });
  expect(html).toContain("nothing to sign");
  expect(signers(html)).toEqual([]);
});

it("annexes the result files when the round is too large to list", async () => {
  const names = Array.from({ length: AGREEMENT_LIMITS.parties + 1 }, (_, i) => `F${i}`);
  const html = (await finished(ring(names))).text({ kind: "agreement" });
  expect(rowsIn(html)).toEqual(
    expect.arrayContaining(["Debt cleared|10,010.00", "Debts set off|offsets.csv|1,001"]),
  );
  expect(signers(html)).toEqual(["Organiser of the round"]);
});

it("annexes no positions to a large barter, which changes none", async () => {
  const count = AGREEMENT_LIMITS.parties + 1;
  const offers = Array.from({ length: count }, (_, i) => `F${i},g${i},5,\nF${i},g${(i + 1) % count},,5`);
  const round = await finished(["enterprise,good,supply,demand", ...offers].join("\n"));
  const annexes = rowsIn(round.text({ kind: "agreement" })).filter((row) => row.includes(".csv"));
  expect(annexes).toEqual(["Deliveries|deliveries.csv|1,001"]);
});

it("heads each pair's debts with both names, where long contracts leave no room for the creditor", async () => {
  const contract = "Contract for the supply of coal and coke, No. 17 of 2025";
  const round = await finished(
    `debtor,creditor,amount,contract,document
Mine,Plant,1,"${contract}",A
Mine,Rail,2,"${contract}",B
Plant,Mine,1,"${contract}",C
Rail,Mine,2,"${contract}",D`,
  );
  const rows = rowsIn(round.text({ kind: "agreement" }));
  const first = rows.indexOf("Contract|Document|Amount|Set off|Remainder") + 1;
  expect(rows.slice(first, first + 6)).toEqual([
    "Debtor: Mine · Creditor: Plant",
    `${contract}|A|1.00|1.00|0.00`,
    "Debtor: Mine · Creditor: Rail",
    `${contract}|B|2.00|2.00|0.00`,
    "Debtor: Plant · Creditor: Mine",
    `${contract}|C|1.00|1.00|0.00`,
  ]);
});
