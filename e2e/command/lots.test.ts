import { expect } from "vitest";
import { test } from "../support/commandTest";
import { LOTS } from "../support/rounds";

test.beforeEach(({ terminal }) => terminal.write({ "goods.csv": LOTS }));

test("a plan in lots is audited, written with its payments, certified and verified", ({ terminal }) => {
  const solved = terminal.run("solve goods.csv --out plan --json --certificate plan.scontra");
  expect(solved.status).toBe(0);
  const summary = JSON.parse(solved.stdout);
  expect(summary).toMatchObject({ status: "audited", barter: "2988.00", balancing: "12.00" });
  expect(Number(summary.bound)).toBeGreaterThan(2988);
  expect(terminal.read("plan/balancing.csv")).toBe("payer,payee,amount\nFarm,Mine,10.00\nKiln,Mill,2.00\n");
  expect(terminal.read("plan/deliveries.csv")).toContain("Farm,Mine,grain,990.00,60,16.5,0.00,t,Farm,Mine\n");

  const { status, balancing, bound } = summary;
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout)).toMatchObject({
    status,
    balancing,
    bound,
  });
  const verdict = terminal.run("verify plan.scontra").stdout;
  expect(verdict).toMatch(/^Model barter. Audited: at least \d\d% of the best possible/);
  expect(verdict).not.toMatch(/optimal|is proved best/);
});

test("the terms of delivery have flags", ({ terminal }) => {
  terminal.run("solve goods.csv --out plan --agreement --delivery-date 2027-02-15 --transport-payer seller");
  expect(terminal.read("plan/agreement.html")).toMatch(/15 February 2027.*The seller/s);
  expect(terminal.run("solve goods.csv --transport-payer bank").status).toBe(2);
});
