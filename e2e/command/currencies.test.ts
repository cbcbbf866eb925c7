import { expect } from "vitest";
import { test } from "../support/commandTest";

test("clears at a bank's rates, and asks for new ones in the next round", ({ terminal }) => {
  terminal.write({
    "debts.csv": "debtor,creditor,amount,currency\nA,B,100,USD\nB,C,9000,RUB\nC,A,50,EUR\n",
    "bank.csv": "Букв. код;Единиц;Валюта;Курс\nUSD;1;Доллар США;90,0000\nEUR;1;Евро;100,0000\n",
    "new.csv": "currency,rate\nUSD,0.8\nRUB,0.01\n",
  });
  expect(terminal.run("solve debts.csv --currency EUR").stderr).toContain("add a table of exchange rates");
  const asked = terminal.run("solve debts.csv bank.csv --currency EUR");
  expect([asked.status, asked.stderr]).toEqual([1, expect.stringContaining('--for "bank.csv" --quoted-in')]);

  const first = terminal.run(
    "solve debts.csv bank.csv --currency EUR --quoted-in RUB --out first --remaining --certificate 1.scontra --json",
  );
  expect(JSON.parse(first.stdout)).toMatchObject({
    currency: "EUR",
    rates: { USD: "0.9", RUB: "0.01" },
    cleared: "150.00",
  });
  expect(terminal.read("first/offsets.csv")).toContain(
    "remainder,original_currency,original_amount,original_set_off\n1,A,B,90.00,50.00,40.00,USD,100.00,55.56\n",
  );
  expect(terminal.read("first/remaining-debts.csv")).toContain("1,A,B,44.44,USD\n2,B,C,4000.00,RUB\n");
  expect(terminal.run("verify 1.scontra").stdout).toContain("1 USD = 0.9 EUR");

  const next = terminal.run("next 1.scontra");
  expect([next.status, next.stderr]).toEqual([1, expect.stringContaining("44.44 USD; 4,000.00 RUB")]);
  expect(JSON.parse(terminal.run("next 1.scontra new.csv --json").stdout).total).toBe("75.55");
  expect(terminal.run("next 1.scontra --missing-rates outside").status).toBe(0);
});
