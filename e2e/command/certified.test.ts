import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { fixture, forged, replaceIn, sha256 } from "../../src/project/testing/archives";
import { test } from "../support/commandTest";
import { DEBTS, GOODS } from "../support/rounds";

test.beforeEach(({ terminal }) =>
  terminal.write({ "debts.csv": DEBTS, "goods.csv": GOODS, "round.scontra": fixture("v1/project.scontra") }),
);

test("a certified plan does not depend on the folder of its files", ({ terminal }) => {
  terminal.write({ "odd.csv": "who,whom,sum due\nA,B,5\nB,A,3" });
  const certify = (path: string) => {
    const columns = "--column debtor=1 --column creditor=2 --column amount=3";
    return terminal.run(`solve ${path} --for ${path} ${columns} --certificate plan.scontra`).stderr;
  };
  const [fingerprint] = /[0-9a-f]{64}/.exec(certify("odd.csv"))!;

  expect(certify("./odd.csv")).toContain(fingerprint);
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout)).toMatchObject({
    verified: true,
    files: [{ name: "odd.csv" }],
  });
});

test("verify accepts the plan that solve certified, and rejects an altered one", ({ terminal }) => {
  const { stderr } = terminal.run("solve debts.csv goods.csv --pool 10 --certificate plan.scontra");
  const [fingerprint] = /[0-9a-f]{64}/.exec(stderr)!;

  const verdict = terminal.run(`verify plan.scontra --fingerprint ${fingerprint}`);
  expect(verdict.status).toBe(0);
  expect(verdict.stdout).toMatch(/combined: verified optimal[^]*Cleared +160\.00/);
  expect(verdict.stdout).toContain(`${sha256(Buffer.from(DEBTS))}  debts.csv`);
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout)).toMatchObject({
    verified: true,
    cleared: "160.00",
    fingerprint,
  });
  expect(terminal.run(`verify plan.scontra --fingerprint ${"0".repeat(64)}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("for other inputs"),
  });

  const plan = readFileSync(join(terminal.folder, "plan.scontra"));
  terminal.write({
    "forged.scontra": forged(plan, (parts) => replaceIn(parts, "plan/loans.csv", "10.00", "12.00")),
  });
  const rejected = terminal.run("verify forged.scontra --json");
  expect(rejected.status).toBe(1);
  expect(JSON.parse(rejected.stdout)).toEqual({
    status: "rejected",
    verified: false,
    reason: expect.stringContaining("Line 2 of plan/loans.csv differs"),
  });
  expect(terminal.run("solve forged.scontra").status).toBe(1);
});

test("solve takes a project with its answers, settings and edits, and flags override the settings", ({
  terminal,
}) => {
  const solve = (flags: string) => JSON.parse(terminal.run(`solve round.scontra --json${flags}`).stdout);
  expect(solve("")).toMatchObject({ model: "lending", debts: 5, cleared: "212.00", borrowed: "14.00" });
  expect(solve(" --pool 0 --certificate plan.scontra")).toMatchObject({
    cleared: "182.00",
    borrowed: "4.00",
  });
  const { stdout } = terminal.run("verify plan.scontra");
  expect(stdout).toMatch(/Cleared +182\.00[^]*4 what-if edits/);
  expect(stdout.match(/(?<=^ {2}).+/gm)).toEqual([
    "Порт is left out.",
    "Шахта has a credit limit of 4.",
    "Debt 8 (Завод → Шахта, 9) is left out.",
    "Debt 1 (Шахта → Завод, 100.5) has a priority of 2.",
  ]);
});

for (const [line, status, message] of [
  ["verify round.scontra", 1, "no certified plan"],
  ["verify debts.csv", 1, "not a complete Scontra project"],
  ["verify debts.csv --language ru", 1, "повреждён"],
  ["verify round.scontra --fingerprint abc", 2, "64 hexadecimal digits"],
  ["solve round.scontra debts.csv", 2, "opened alone"],
  ["solve round.scontra --decimal ,", 2, "its own answers"],
  ["solve debts.csv --certificate .", 1, "Cannot write"],
] as const) {
  test(`scontra ${line} exits with ${status} and names the cause`, ({ terminal }) => {
    expect(terminal.run(line)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  });
}
