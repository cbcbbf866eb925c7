import { describe, expect, it } from "vitest";
import { debtRef, enterpriseRef } from "../analysis/whatIf/edit";
import { HOSTILE_NAMES, ring } from "../export/testing/contents";
import { finished } from "../export/testing/finished";
import { accepted } from "../import/testing/read";

const DEBTS = `id,debtor,debtor_id,creditor,creditor_id,amount,weight,minimum,contract,Balance,currency
007,Mine,0274000001,Plant,770708389312,100.50,2.5,10,1/2,=A1,EUR
b,Plant,770708389312,Mine,0274000002,80,1,,"x;""y""",,EUR
c,Mine,0274000002,Mine,0274000001,30,1,,,,EUR
`;

const remaining = (round, form = "plain") => round.text({ kind: "csv", table: "remaining-debts", form });

describe.each(["plain", "en", "ru"])("in the %s form", (form) => {
  it("reads back to the same enterprises, tax ids, weights and carried columns", async () => {
    const { ledger, debts } = await accepted(remaining(await finished(DEBTS), form));
    expect(debts).toEqual(["Mine>Plant 70.5", "Plant>Mine 50"]);
    expect(ledger.currency).toBe("EUR");
    expect(ledger.enterprises.taxId).toEqual(["0274000001", "770708389312", "0274000002"]);
    expect([...ledger.debts.weight]).toEqual([25_000, 10_000]);
    expect(ledger.debts.minimum).toBeNull();
    expect(ledger.debts.id.at(0)).toBe("007");
    expect(ledger.debts.carried.map(({ header, values }) => [header, values.at(0), values.at(1)])).toEqual([
      ["contract", "1/2", 'x;"y"'],
      ["Balance", "=A1", ""],
    ]);
  });

  it("reads guarded names back as they were", async () => {
    const names = [...HOSTILE_NAMES, "0042", "Total"];
    const { ledger } = await accepted(remaining(await finished(ring(names)), form));
    expect(ledger.enterprises.key.toSorted()).toEqual(names.toSorted());
  });

  it("keeps every digit of the largest amount", async () => {
    const round = await finished("debtor,creditor,amount\nA,B,90071992547409.91");
    expect((await accepted(remaining(round, form))).debts).toEqual(["A>B 90071992547409.91"]);
  });
});

it("puts back the debts that were left out, with their minimums", async () => {
  const editsOf = (ledger) => [{ kind: "leave-out-debt", debt: debtRef(ledger, 0) }];
  const round = await finished("debtor,creditor,amount,minimum\nA,C,9,4\nA,B,10,2\nB,A,6,", { editsOf });
  expect(remaining(round)).toBe("id,debtor,creditor,amount,minimum\n1,A,C,9.00,4.00\n2,A,B,4.00,0.00\n");
});

it("holds a redistribution's new debts beside those of an enterprise left out", async () => {
  const editsOf = (ledger) => [{ kind: "leave-out-enterprise", enterprise: enterpriseRef(ledger, 3) }];
  const round = await finished("debtor,creditor,amount,contract\nA,B,5,x\nB,C,5,y\nC,D,2,z", {
    editsOf,
    settings: { model: "redistribution" },
  });
  expect(remaining(round)).toBe("id,debtor,creditor,amount,contract\n3,C,D,2.00,z\n,A,C,5.00,\n");
});

it("still says that amounts are in thousands", async () => {
  const round = await finished('Должник,Кредитор,"Сумма, тыс. руб."\nA,B,5');
  const again = await finished(remaining(round));
  expect(again.statement("A")).toContain("<dd>thousand RUB</dd>");
});

it("does not let a carried column become a field", async () => {
  const round = await finished("debtor,creditor,amount,weight\nA,B,5,12 t", {
    said: { columns: { weight: null } },
  });
  const { ledger } = await accepted(remaining(round));
  expect(ledger.debts.weight).toBeNull();
  expect(ledger.debts.carried[0].values.at(0)).toBe("12 t");
});

it("does not let a carried balance replace the remainder", async () => {
  const round = await finished("debtor,creditor,amount,Balance\nA,B,5,3\nB,A,1,1", {
    said: { columns: { amount: "amount" } },
  });
  expect((await accepted(remaining(round))).debts).toEqual(["A>B 4"]);
});

it("keeps the headers of columns that are named like ours, or like each other", async () => {
  const round = await finished("debtor,creditor,amount,date,date,vat_set_off\nA,B,5,2026-01-01,x,1");
  expect(remaining(round)).toBe(
    "id,debtor,creditor,amount,date,date,input_vat_set_off\n1,A,B,5.00,2026-01-01,x,1\n",
  );
});
