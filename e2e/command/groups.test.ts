import { expect } from "vitest";
import { test } from "../support/commandTest";
import { DEBTS } from "../support/rounds";

test.beforeEach(({ terminal }) =>
  terminal.write({
    "debts.csv": DEBTS,
    "firms.csv": "enterprise,District,industry\nMine,North,Coal\nPlant,North,Steel\nRail,,Steel\n",
  }),
);

test("--group-by writes who owes whom, and groups the report", ({ terminal }) => {
  expect(terminal.run("solve debts.csv firms.csv --out plan --group-by district").status).toBe(0);
  expect(terminal.read("plan/groups.csv")).toBe(
    "debtor_group,creditor_group,amount,set_off,remainder\nNorth,North,100.00,30.00,70.00\nNorth,,80.00,30.00,50.00\n,North,30.00,30.00,0.00\n",
  );
  expect(terminal.read("plan/positions.csv")).toContain("Mine,100.00,30.00,70.00,0.00,North,Coal\n");
  terminal.run("solve debts.csv firms.csv --out other --group-by industry --report");
  expect(terminal.read("other/report.html")).toContain("Groups: industry");
});

test("--group-by names the columns that there are, when it is given another", ({ terminal }) => {
  const { status, stderr } = terminal.run("solve debts.csv firms.csv --out plan --group-by town");
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/District.*industry/);
});
