import { expect } from "vitest";
import { test } from "../support/commandTest";

const DEBTS = `id,debtor,debtor_id,creditor,amount,document,due
a,Mill,001,Farm,10,I-1,05/07/2026
b,Farm,002,Mill,30,I-2,02/03/2026
c,Farm,002,Port,4,I-2,`;

test("a cut-off asks about dates, and a certified plan states it", ({ terminal }) => {
  terminal.write({ "d.csv": DEBTS });
  expect(terminal.run("solve d.csv --cut-off 2026-06-30")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--dates dmy or --dates mdy"),
  });

  const solved = terminal.run("solve d.csv --cut-off 2026-06-30 --dates dmy --json --certificate p.scontra");
  expect(JSON.parse(solved.stdout)).toMatchObject({ total: "34.00", excluded: "10.00" });
  expect(solved.stderr).toMatch(/Not yet due: 10.00 \(1 debt\)\n1 debt has no date/);
  expect(terminal.run("verify p.scontra").stdout).toMatch(/Cut-off date: 30.Jun.2026/);
  expect(JSON.parse(terminal.run("solve p.scontra --cut-off 2026-07-05 --json").stdout)).toMatchObject({
    cleared: "20.00",
    excluded: "0.00",
  });
});

test("--without names one enterprise or debt, and is saved as an edit", ({ terminal }) => {
  terminal.write({ "d.csv": DEBTS });
  const excluded = (flags: string) => JSON.parse(terminal.run(`solve ${flags} --json`).stdout).excluded;
  expect(
    ["--without port", "--without 001", "--without-debt I-1 --without-debt c"].map((flags) =>
      excluded(`d.csv ${flags}`),
    ),
  ).toEqual(["4.00", "40.00", "14.00"]);
  excluded("d.csv --without-debt a --certificate p.scontra");
  expect([excluded("p.scontra"), excluded("p.scontra --without Port")]).toEqual(["10.00", "14.00"]);

  for (const [flags, status, words] of [
    ["--without Mine", 1, "no enterprise"],
    ["--without-debt I-2", 1, "2 debts"],
    ["--max-age 3", 2, "needs --cut-off"],
    ["--cut-off 2026-02-30", 2, "Write a date"],
  ] as const)
    expect(terminal.run(`solve d.csv ${flags}`)).toMatchObject({
      status,
      stderr: expect.stringContaining(words),
    });
});
