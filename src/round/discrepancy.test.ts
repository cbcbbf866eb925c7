import { expect, it } from "vitest";
import { read } from "../import/testing/read";
import { createTranslator, LANGUAGES } from "../wording/translator";
import { describeDiscrepancy } from "./describeVerdict";
import { differsOnlyInDetails, findDiscrepancy } from "./discrepancy";

const FILES = {
  "debts.csv": "debtor,creditor,amount,invoice\nA,B,5,x\nA,B,5,x\nB,C,3,y\n",
  "goods.csv": "enterprise,good,supply,demand,price\nA,coal,4,,2\nC,coal,,4,\n",
  "enterprises.csv": "enterprise,location,credit_limit\nA,North,1\n",
  "limits.csv": "debtor,creditor,limit\nA,C,\n",
};

async function between(changed: Record<string, string>) {
  return findDiscrepancy(await read(FILES), await read({ ...FILES, ...changed }));
}

const changing = (file: string, text: string, replacement: string) => ({
  [file]: FILES[file].replace(text, replacement),
});

it.each([
  ["the same files", {}],
  [
    "rows and columns in another order",
    { "debts.csv": "invoice,creditor,debtor,amount\ny,C,B,3\nx,B,A,5\nx,B,A,5\n" },
  ],
  ["more decimals", changing("debts.csv", "B,C,3,y", "B,C,3,y\nB,B,0.001,")],
  ["a weight of 1 written out", changing("debts.csv", "invoice\nA,B,5,x", "invoice,weight\nA,B,5,x,1")],
])("finds no discrepancy in %s", async (_, changed) => {
  expect(await between(changed)).toBeNull();
});

it.each([
  ["t,4,2,1", "3", undefined],
  ["tonnes,4.000,2,1", "3", undefined],
  ["kg,4,2,1", "3", ["supply"]],
  ["t,4.001,2,1", "3", ["supply"]],
  ["t,4,2,2", "3", ["supply"]],
  ["t,4,2,1", "3.001", ["routes"]],
])("compares the offer %s and the freight %s in quantities", async (offer, freight, tables) => {
  const inLots = (row: string, cost: string) =>
    read({
      "goods.csv": `enterprise,good,unit,supply,price,lot\nA,coal,${row}\n`,
      "routes.csv": `from,to,cost_per_unit\nA,B,${cost}\n`,
    });
  expect(findDiscrepancy(await inLots("t,4,2,1", "3"), await inLots(offer, freight))?.tables).toEqual(tables);
});

it.each([
  ["an amount", changing("debts.csv", "3,y", "3.01,y"), ["debts"]],
  ["one of two twins", changing("debts.csv", "A,B,5,x\n", ""), ["debts"]],
  ["a debt's direction", changing("debts.csv", "B,C", "C,B"), ["debts"]],
  ["an invoice number", changing("debts.csv", "3,y", "3,z"), ["debts"]],
  ["a price", changing("goods.csv", ",2\n", ",3\n"), ["supply"]],
  ["a credit limit", changing("enterprises.csv", "North,1", "North,2"), ["enterprises"]],
  ["a location", changing("enterprises.csv", "North", "South"), ["enterprises"]],
  ["a pair's limit", changing("limits.csv", "A,C,", "A,C,7"), ["limits"]],
  ["a table of routes", { "routes.csv": "from,to,cost\n" }, ["routes"]],
  ["the currency", changing("debts.csv", "amount", "amount EUR"), []],
])("finds a discrepancy in %s", async (_, changed, tables) => {
  const discrepancy = await between(changed);
  expect(discrepancy).toMatchObject({ code: "otherLedger", tables });
  for (const language of LANGUAGES) {
    const { summary, lines } = describeDiscrepancy(discrepancy, createTranslator(language));
    expect([summary, ...lines].join()).not.toMatch(/{{|discrepancy\./);
  }
});

it("distinguishes two networks", async () => {
  const network = (cost: number) => read(`p min 2 1\na 1 2 0 5 ${cost}\n`);
  expect(findDiscrepancy(await network(1), await network(1))).toBeNull();
  expect(findDiscrepancy(await network(1), await network(2))).toEqual({ code: "otherNetwork" });
});

it("finds a change in a currency that is not cleared", async () => {
  const owing = (usd) =>
    read(`debtor,creditor,amount,currency\nA,B,5,EUR\nA,B,${usd},USD`, { currency: "EUR" });
  expect(findDiscrepancy(await owing(1), await owing(2))).toMatchObject({ tables: ["debts"] });
});

it.each([
  ["a register", "debtor,creditor,amount,date\nA,B,5,2026-01-31\nA,B,7,2026-02-28\n"],
  ["books", "enterprise,counterparty,receivable,date\nA,B,5,2026-01-31\nA,B,7,2026-02-28\n"],
])("tells dates that %s has gained from another amount", async (_, text) => {
  const saved = await read(text, { columns: { date: null } });
  expect(findDiscrepancy(saved, await read(text))).not.toBeNull();
  expect(differsOnlyInDetails(saved, await read(text))).toBe(true);
  expect(differsOnlyInDetails(saved, await read(text.replace("7", "8")))).toBe(false);
  expect(differsOnlyInDetails(await read(text), await read(text.replace("31", "30")))).toBe(false);
});
