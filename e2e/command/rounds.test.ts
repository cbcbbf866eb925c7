import { expect } from "vitest";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { FARMS } from "../../src/round/testing/farms";
import { test } from "../support/commandTest";

test("amends a certified plan twice, and verifies every edition", ({ terminal }) => {
  terminal.write({ "debts.csv": FARMS });
  terminal.run("solve debts.csv --certificate 1.scontra --out first --agreement");
  expect(terminal.read("first/agreement.html")).toContain("Edition 1");

  const second = terminal.run(
    "amend 1.scontra --without 0274000018 --goal reduce --out second --amendments --pdf --certificate 2.scontra --json",
  );
  expect(JSON.parse(second.stdout)).toMatchObject({
    cleared: "270.00",
    edition: 2,
    goal: "reduce",
    raised: 0,
    reduced: 2,
  });
  expect(terminal.read("second/changes.csv")).toBe(
    "enterprise,change,enterprise_id\nMill,reduced,7701000019\nDepot,reduced,7703000033\n",
  );
  expect(readdirSync(join(terminal.folder, "second"))).toEqual(
    expect.arrayContaining(["amendments.zip", "amendments.pdf"]),
  );
  expect(terminal.run("verify 2.scontra").stdout).toContain("verified as the best within the issued amounts");

  terminal.run("amend 2.scontra --without-debt f --goal most --certificate 3.scontra");
  expect(JSON.parse(terminal.run("verify 3.scontra --json").stdout).editions).toMatchObject([
    { amends: null, figures: { cleared: "420.00" } },
    { amends: 1, figures: { cleared: "270.00" } },
    { amends: 2, goal: "most", figures: { cleared: "300.00" } },
  ]);
  expect(JSON.parse(terminal.run("solve 2.scontra --json").stdout)).toMatchObject({
    cleared: "270.00",
    edition: 2,
  });
  expect(terminal.run("solve 2.scontra --pool 5").stderr).toContain("The issued plan is edition 2");
});

test("says why it cannot amend", ({ terminal }) => {
  terminal.write({
    "debts.csv": FARMS,
    "bound.csv": "debtor,creditor,amount,minimum\nA,B,5,5\nB,C,5,\nC,A,5,\n",
  });
  terminal.run("solve debts.csv --without Idle --certificate plan.scontra");
  terminal.run("solve debts.csv --model redistribution --certificate replaced.scontra");
  terminal.run("solve bound.csv --certificate bound.scontra");
  for (const [line, status, words] of [
    ["plan.scontra --without Mill", 2, "--goal"],
    ["plan.scontra --goal most", 2, "name what to leave out"],
    ["plan.scontra --without Idle --goal most", 1, "left out already"],
    ["plan.scontra --without Nobody --goal most", 1, "no enterprise has the name"],
    ["replaced.scontra --without Mill --goal reduce", 1, "cannot only be lowered"],
    ["bound.scontra --without C --goal reduce", 3, "no plan is possible"],
  ] as const) {
    const { stdout, stderr, ...rest } = terminal.run(`amend ${line}`);
    expect({ ...rest, text: stdout + stderr }, line).toEqual({
      status,
      text: expect.stringContaining(words),
    });
  }
});

test("carries loans and remainders into the next round", ({ terminal }) => {
  terminal.write({
    "june.csv": "id,debtor,creditor,amount\nx,A,B,10\ny,B,C,15\n",
    "july.csv": "id,debtor,creditor,amount\nx,A,B,10\nz,C,B,2\n",
  });
  const first = "solve june.csv --pool 10 --out june --remaining --certificate june.scontra";
  expect(terminal.run(first).stderr).toContain("Loans of 10.00 are not among the debts carried");
  terminal.run(`${first} --carry-loans Bank`);
  expect(terminal.read("june/remaining-debts.csv")).toBe(
    "id,debtor,creditor,amount\ny,B,C,5.00\n,A,Bank,10.00\n",
  );

  const next = "next june.scontra july.csv --carry-loans Bank --pool 0 --json";
  expect(terminal.run(`${next} --strict`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--earlier-invoices skip"),
  });
  const answered = terminal.run(`${next} --earlier-invoices skip --certificate july.scontra`);
  expect(JSON.parse(answered.stdout)).toMatchObject({ total: "17.00", cleared: "4.00", doubts: [] });
  expect(terminal.run("verify july.scontra").stdout).toContain(
    "Read again, the original files give the same round",
  );
});

test("an answer follows a new file that has the name of the carried debts", ({ terminal }) => {
  terminal.write({
    "june.csv": "debtor,creditor,amount\nA,B,10\n",
    "carried-from-round-1.csv": "debtor,creditor,amount\nA,B,-4\nC,D,1\nD,E,2\n",
  });
  terminal.run("solve june.csv --certificate june.scontra");
  const { stdout } = terminal.run(
    "next june.scontra carried-from-round-1.csv --for carried-from-round-1.csv --negative reverse --json",
  );
  expect(JSON.parse(stdout)).toMatchObject({ total: "17.00", cleared: "8.00" });
});
