import { expect } from "vitest";
import { test } from "../support/commandTest";
import { DEBTS } from "../support/rounds";

test.beforeEach(({ terminal }) =>
  terminal.write({
    "debts.csv": `${DEBTS}Farm,Mill,20\nMill,Farm,25\n`,
    "firms.csv": "enterprise,district\nFarm,North\nMill,South\nMine,North\n",
  }),
);

test("--invite clears among the best few, and certifies that round", ({ terminal }) => {
  const { stdout } = terminal.run(
    "solve debts.csv firms.csv --invite 2 --out plan --json --certificate a.scontra",
  );
  expect(JSON.parse(stdout)).toMatchObject({ invited: 2, cleared: "40.00", leftOut: "210.00" });
  expect(terminal.read("plan/invitations.csv")).toBe(
    "enterprise,set_off,district\nFarm,20.00,North\nMill,20.00,South\n",
  );
  expect(terminal.run("verify a.scontra").stdout).toContain("Farm");
  expect(terminal.run("solve debts.csv --invite 3").stdout).toContain(
    "3 enterprises are enough for 69.2% of the effect.",
  );
});

test("--critical and --refusals say what refusals cost, and the report has them", ({ terminal }) => {
  const { stdout } = terminal.run("solve debts.csv --critical 4 --refusals 100% --out plan --json --report");
  expect(JSON.parse(stdout).refusals).toEqual({ low: "0.00", median: "0.00", high: "0.00" });
  expect(terminal.read("plan/critical.csv")).toMatch(/^enterprise,loss\n(\w+,90.00\n){3}\w+,40.00\n$/);
  expect(terminal.read("plan/report.html")).toContain("If 100% refuse, about 0 is still cleared.");
  expect(terminal.read("plan/report.html")).not.toContain("Whom to invite");
});

test.for([
  ["--refusals 0.15", "such as 15%"],
  ["--refusals 101%", "0% to 100%"],
  ["--invite 0", "whole number"],
  ["--critical 3", "--out"],
  ["--invite 2 --model redistribution", "needs a model that settles debts"],
])("refuses %s", ([flags, reason], { terminal }) => {
  const { status, stderr } = terminal.run(`solve debts.csv ${flags}`);
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining(reason)]);
});
