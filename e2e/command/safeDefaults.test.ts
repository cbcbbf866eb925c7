// What the command line does with no flag, where the figures could be wrong.

import { expect } from "vitest";
import { readFileSync } from "node:fs";
import { test } from "../support/commandTest";

const CHAIN = "debtor,creditor,amount,currency\nMine,Plant,900,RUB\nPlant,Rail,900,RUB\n";

test("stops at a doubt and writes nothing, but opens a saved round as it was", ({ terminal }) => {
  const saved = readFileSync(
    new URL("../../src/project/fixtures/v2/pool-in-percent.scontra", import.meta.url),
  );
  terminal.write({ "debts.csv": "debtor,creditor,amount\nA,B,5\nB,A,2\nTotal,,6\n", "old.scontra": saved });
  expect(terminal.run("solve debts.csv --json --certificate p.scontra")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--totals ignore"),
  });
  expect(() => terminal.read("p.scontra")).toThrow();
  expect(JSON.parse(terminal.run("solve old.scontra --json").stdout)).toMatchObject({
    cleared: "180.00",
    edition: 2,
  });
});

test("leaves paid rows out and says so, or stops at them when strict", ({ terminal }) => {
  terminal.write({ "debts.csv": "debtor,creditor,amount,status\nA,B,5,open\nB,A,2,paid\n" });
  const { stdout, stderr } = terminal.run("solve debts.csv --json");
  expect([JSON.parse(stdout).total, stderr]).toEqual([
    "5.00",
    expect.stringContaining("its 2.00 is left out"),
  ]);
  expect(terminal.run("solve debts.csv --strict")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--status skip"),
  });
});

test("asks about the rows that a cut-off turns bad in a saved round", ({ terminal }) => {
  terminal.write({
    "debts.csv": "debtor,creditor,amount,due\nA,B,ten,\nA,B,5,2026-02-31\nB,A,2,2026-01-01\n",
  });
  terminal.run("solve debts.csv --skip-bad-rows --certificate p.scontra");
  const again = "solve p.scontra --afresh --cut-off 2026-06-30";
  expect(terminal.run(again)).toMatchObject({ status: 1, stderr: expect.stringContaining("2026-02-31") });
  expect(terminal.run(`${again} --skip-bad-rows`).status).toBe(0);
});

test("asks about the loans, and about a pool in another currency", ({ terminal }) => {
  terminal.write({
    "debts.csv": CHAIN,
    "euros.csv": CHAIN.replaceAll("RUB", "EUR").replaceAll("900", "800"),
  });
  terminal.run("solve debts.csv --pool 1000 --certificate 1.scontra");
  expect(terminal.run("next 1.scontra")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--carry-loans"),
  });
  const totalWith = (flags: string) =>
    JSON.parse(terminal.run(`next 1.scontra ${flags} --json`).stdout).total;
  expect([totalWith("--carry-loans Bank"), totalWith("--no-carry-loans")]).toEqual(["900.00", "0.00"]);

  const inEuros = "euros.csv --currency EUR --carry-loans Bank";
  expect(terminal.run(`next 1.scontra ${inEuros}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("100 RUB"),
  });
  expect(totalWith(`${inEuros} --pool 0`)).toBe("1600.00");
});

test("shows people the whole debt when an enterprise is left out, and scripts the part that takes part", ({
  terminal,
}) => {
  terminal.write({ "debts.csv": "debtor,creditor,amount\nA,B,10\nB,A,10\nC,A,80\n" });
  expect(terminal.run("solve debts.csv --without C").stdout).toMatch(
    /Debt before +100.00.*% +20.00\nRemaining +80.00\nOf that, left out +80.00/s,
  );
  expect(JSON.parse(terminal.run("solve debts.csv --without C --json").stdout)).toMatchObject({
    total: "20.00",
    leftOut: "80.00",
  });
});

test("prints an own column, or an earlier edition's notices, only by a name that exists", ({ terminal }) => {
  terminal.write({ "debts.csv": "debtor,creditor,amount,note\nA,B,5,stall\nB,A,2,\nB,C,1,\nC,B,1,\n" });
  terminal.run("solve debts.csv --out out --agreement --print-column Note --certificate 1.scontra");
  expect(terminal.read("out/agreement.html")).toContain("stall");
  expect(terminal.run("solve debts.csv --out out --print-column nite")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("debts: note"),
  });

  terminal.run("amend 1.scontra --without C --goal most --certificate 2.scontra");
  terminal.run("amend 2.scontra --without A --goal most --out out --amendments-of 2");
  expect(terminal.read("out/amendments-2.zip")).toContain("Notice C");
  expect(terminal.run("solve 2.scontra --out out --amendments-of 3").status).toBe(1);
});

test("sends no control character of a file to the terminal, and keeps it in JSON", ({ terminal }) => {
  const header = "\u001b[2J\u009b\u202enote";
  terminal.write({ "debts.csv": `debtor,creditor,amount,${header}\nA\u202e,B,5,\nB,A,2,\n` });
  const runs = [
    "solve debts.csv --certificate p.scontra",
    "explain debts.csv --debt 1",
    "verify p.scontra",
    "verify p.scontra --json",
  ].map((line) => terminal.run(line));
  for (const { stdout, stderr } of runs) expect(stdout + stderr).not.toMatch(/\p{Bidi_Control}|[^\P{Cc}\n]/u);
  expect(JSON.parse(runs[3].stdout).tables[0].headers[3]).toContain("\u202enote");
});

test("merges enterprises by name or tax id, and refuses a name that no file has", ({ terminal }) => {
  terminal.write({
    "debts.csv": "debtor,debtor_id,creditor,amount\nMine,77,BTH,5\nBrook,,Pit,3\nPit,,Rail,1\n",
  });
  const { stdout } = terminal.run("solve debts.csv --json --merge BTH=Brook --merge 77=Pit");
  expect(JSON.parse(stdout)).toMatchObject({ enterprises: 3, cleared: "6.00" });
  expect(terminal.run("solve debts.csv --merge BHT=Brook")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("BHT"),
  });
});

test("stops at a corrected file, and says how to replace the older one", ({ terminal }) => {
  const sheet = (amount) => `enterprise,counterparty,receivable\nMine,Plant,${amount}\nMine,Rail,4\n`;
  terminal.write({ "old.csv": sheet(9), "new.csv": sheet(7) });
  expect(terminal.run("solve old.csv new.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--for "old.csv" --leave-out'),
  });
  expect(JSON.parse(terminal.run("solve old.csv new.csv --json --versions later").stdout).total).toBe(
    "11.00",
  );
});
