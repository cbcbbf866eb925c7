import { describe, expect, it } from "vitest";
import { EVERY_GOOD, NO_PRICE } from "../../ledger/ledger";
import { accepted, objection } from "../testing/read";

const debts = "debtor,creditor,amount\nA,B,5";

describe("an enterprise's own books", () => {
  it("count a debt once, at the lower figure, and mark what one side reports", async () => {
    const { debts, ledger, report } = await accepted({
      north: "enterprise,counterparty,receivable,payable\nN,S,40,60\nN,S,0,40\nN,E,,7\nN,Total,40,107",
      south: "Организация;Контрагент;Нам должны;Мы должны\nS;N;95;40",
    });
    expect(debts).toEqual(["S>N 40", "N>S 95", "N>E 7"]);
    expect([...ledger.debts.unconfirmed!]).toEqual([0, 0, 1]);
    expect(report.differences).toMatchObject([
      { byDebtor: "100.00", byCreditor: "95.00", gap: "5.00" },
      { byDebtor: "7.00", byCreditor: null },
    ]);
  });

  it("need an owner, and give their closing balances", async () => {
    const text =
      "Контрагент;Обороты за период;;Сальдо на конец периода;\n;Дебет;Кредит;Дебет;Кредит\nS;90;50;40;\nE;;;-3;\nИтого;90;50;37;";
    expect(await objection(text)).toMatchObject({ code: "owner" });
    expect(await objection(text, { owner: "N" })).toMatchObject({ code: "negative", line: 4 });
    expect((await accepted(text, { owner: "N", negative: "reverse" })).debts).toEqual(["S>N 40", "N>E 3"]);
  });
});

it("covers an enterprise's own need for a good first", async () => {
  const { ledger, notices } = await accepted(
    "enterprise,good,supply,demand,price\nA,Coal,10,,1.2345\nA,coal,,4,\nB,Coal,3,8,",
  );
  expect(notices).toEqual(["ownNeed"]);
  expect([...ledger.supply.value, ...ledger.supply.price, ledger.priceDecimals]).toEqual([600, 12345, 4]);
  expect([...ledger.demand.enterprise, ...ledger.demand.value, ...ledger.demand.price]).toEqual([
    1,
    500,
    NO_PRICE,
  ]);
});

it("places an enterprise without a location at itself, where routes find it", async () => {
  const { ledger, notices } = await accepted({
    routes: "from,to,cost,good\nb,North,0.25,\nNorth,Mars,1,Ice",
    firms: "enterprise,location,credit_limit\nA,north,7\nC,,",
    debts,
  });
  const { location, creditLimit, debtLimit } = ledger.enterprises;
  expect([...location].map((place) => ledger.locations[place])).toEqual(["North", "b", "C"]);
  expect([...creditLimit, debtLimit[0]]).toEqual([700, 0, 0, Infinity]);
  expect([ledger.routes!.from[0], ledger.routes!.good[0], ledger.routes!.cost[0]]).toEqual([
    location[1],
    EVERY_GOOD,
    2500,
  ]);
  expect(notices.sort()).toEqual(["unmatchedGoods", "unmatchedNames", "unmatchedPlaces"]);
});

it.each([
  ["from,to,cost", "A,B,1", "A,B,2"],
  ["debtor,creditor,limit", "A,B,", "A,B,2"],
  ["enterprise,credit_limit", "A,1", "A,2"],
])("sets aside a repeated row of %s, and rejects one that differs", async (header, row, other) => {
  expect((await accepted({ debts, side: [header, row, row].join("\n") })).notes).toEqual(["3 repeat"]);
  expect(await objection({ debts, side: [header, row, other].join("\n") })).toMatchObject({
    first: [{ line: 3, reason: "contradiction" }],
  });
});

it("does not guess whether a dash is no limit or no debt", async () => {
  expect(await objection({ debts, side: "debtor,creditor,limit\nA,B,-" })).toMatchObject({
    first: [{ reason: "badNumber" }],
  });
});
