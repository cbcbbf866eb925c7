import { expect } from "vitest";
import { test } from "../support/commandTest";

const DEBTS =
  "id,debtor,creditor,amount,weight\na,A,B,10,1\nb,A,C,10,4\nc,B,D,10,1\nd,C,D,10,1\ne,D,A,10,1\nf,D,E,7,1\n";

test("explain answers in the order asked, for programs and for people", ({ terminal }) => {
  terminal.write({ "round.csv": DEBTS });
  const answers = JSON.parse(
    terminal.run("explain round.csv --debt f --debt a --debt b --debt c --without-debt c --json").stdout,
  );
  expect(answers.map(({ debt, reason }) => `${debt} ${reason}`)).toEqual([
    "f no-circle",
    "a no-circle",
    "b cleared",
    "c outside",
  ]);
  expect(JSON.parse(terminal.run("explain round.csv --debt a --json").stdout)).toMatchObject([
    { reason: "outweighed", loss: "3" },
  ]);
  expect(terminal.run("explain round.csv --debt a --language ru").stdout).toContain(
    "A → C: гасится меньше (долг b, сейчас 10)",
  );
  expect(terminal.run("explain round.csv --debt z")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--debt: no debt has"),
  });
});

test("solve suggests purchases, and lends against claims", ({ terminal }) => {
  terminal.write({ "round.csv": "debtor,creditor,amount\nA,B,9\nB,C,9\nC,D,9\n" });
  terminal.run("solve round.csv --suggest 1 --out plan");
  expect(terminal.read("plan/suggestions.csv")).toBe("buyer,seller,amount,gain\nD,A,9.00,27.00\n");
  expect(terminal.run("solve round.csv --suggest 1").status).toBe(2);
  expect(JSON.parse(terminal.run("solve round.csv --pool 5 --secured --json").stdout).cleared).toBe("10.00");
});
