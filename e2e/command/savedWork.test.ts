import { existsSync, linkSync, readdirSync, readFileSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { changingColumn, forged, replaceIn } from "../../src/project/testing/archives";
import { test } from "../support/commandTest";
import { DEBTS } from "../support/rounds";

const cleared = ({ stdout }) => JSON.parse(stdout).cleared;

function forgedPlan(terminal, change) {
  terminal.write({ "debts.csv": DEBTS });
  terminal.run("solve debts.csv --certificate plan.scontra");
  terminal.write({ "plan.scontra": forged(readFileSync(join(terminal.folder, "plan.scontra")), change) });
}

test("keeps a saved ledger whose files read otherwise, until --afresh", ({ terminal }) => {
  forgedPlan(terminal, (parts) => replaceIn(parts, "inputs/1.csv", "Rail,Mine,30", "Rail,Mine,50"));
  const saved = terminal.run("solve plan.scontra --json");
  expect([saved.status, cleared(saved)]).toEqual([0, "90.00"]);
  expect(saved.stderr).toMatch(/Only as saved: Rail → Mine, 30\.00 \(debts\.csv, line 4\).*--afresh/s);
  expect(terminal.run("verify plan.scontra").stdout).toContain("! This is the round as it was saved");
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout).discrepancy.today.total).toBe(
    "230.00",
  );
  expect(cleared(terminal.run("solve plan.scontra --afresh --json"))).toBe("150.00");
});

test("tells of a saved round that reads otherwise today, and of its doubts", ({ terminal }) => {
  forgedPlan(terminal, (parts) =>
    replaceIn(parts, "inputs/1.csv", "Rail,Mine,30", "Rail,Mine,50\nTotal,,999"),
  );
  const saved = terminal.run("solve plan.scontra --json");
  expect(JSON.parse(saved.stdout).doubts).toMatchObject([{ code: "totals" }]);
  const next = terminal.run("next plan.scontra");
  expect([next.status, next.stderr]).toEqual([0, expect.stringMatching(/Only as saved: /)]);
});

test("does not replace a project's plan that fails its check, until --afresh", ({ terminal }) => {
  forgedPlan(terminal, (parts) => {
    changingColumn("certificate.columns", "settled", (settled) => settled.fill(0))(parts);
    for (const path in parts) if (path.startsWith("plan")) delete parts[path];
  });
  expect(terminal.run("solve plan.scontra")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/--afresh/),
  });
  expect(cleared(terminal.run("solve plan.scontra --afresh --json"))).toBe("90.00");
});

test("tells an auditor of a file that was left out, skipped rows and swapped columns", ({ terminal }) => {
  terminal.write({
    "a.csv": `${DEBTS}Mine,Rail,ten\n`,
    "b.csv": "debtor,creditor,amount\nMine,Port,18000\n",
  });
  const flags = "--skip-bad-rows --column debtor=creditor --column creditor=debtor --for b.csv --leave-out";
  terminal.run(`solve a.csv b.csv ${flags} --certificate plan.scontra`);
  const { stdout } = terminal.run("verify plan.scontra");
  expect(stdout).toContain("! a.csv (Debts): rows read 3, set aside 1, rejected 1. Total 210.00.");
  expect(stdout).toContain("! b.csv was left out");
  expect(stdout).toContain("All files: debtor from “creditor”");
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout)).toMatchObject({
    tables: [{ rejected: 1 }, { name: "b.csv", used: false }],
    answers: { everyTable: { skipBadRows: true } },
  });
});

test("names the unit and the chosen currency of a file in thousands", ({ terminal }) => {
  terminal.write({
    "debts.csv": "debtor,creditor,amount (thousands),currency\nA,B,5,RUB\nB,A,3,RUB\nA,B,9,USD\n",
  });
  terminal.run("solve debts.csv --currency RUB --out out --remaining --agreement --certificate plan.scontra");
  expect(terminal.read("out/remaining-debts.csv")).toContain("amount (thousands),currency\n1,A,B,2.00,RUB");
  expect(terminal.read("out/agreement.html")).toContain("thousand RUB");
  expect(terminal.run("verify plan.scontra").stdout).toMatch(/Amounts in +thousand RUB/);
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout)).toMatchObject({
    currency: null,
    unit: { scale: "thousands", currency: "RUB" },
  });
});

test("refuses to write a certified plan over a table, by any of its names", ({ terminal }) => {
  terminal.write({ "mine.csv": DEBTS });
  symlinkSync("mine.csv", join(terminal.folder, "soft"));
  linkSync(join(terminal.folder, "mine.csv"), join(terminal.folder, "hard"));
  for (const name of ["mine.csv", "./mine.csv", "soft", "hard"])
    expect(terminal.run(`solve mine.csv --certificate ${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/input files/),
    });
  expect(terminal.read("mine.csv")).toBe(DEBTS);
});

test("runs month after month on its own remainders, and keeps each input", ({ terminal }) => {
  terminal.write({ "debts.csv": DEBTS, "new.csv": "debtor,creditor,amount\nRail,Mine,20\n" });
  terminal.run("solve debts.csv --out out --remaining");
  for (const kept of ["remaining-debts.csv", "remaining-debts (2).csv"]) {
    const input = terminal.read("out/remaining-debts.csv");
    const month = terminal.run(
      "solve out/remaining-debts.csv new.csv --out out --remaining --certificate p.scontra --json",
    );
    expect([month.status, cleared(month)]).toEqual([0, "60.00"]);
    expect(terminal.read(`out/replaced-inputs/${kept}`)).toBe(input);
    expect(terminal.read("out/remaining-debts.csv")).not.toBe(input);
    expect(JSON.parse(terminal.run("verify p.scontra --json").stdout).discrepancy).toBeNull();
  }
});

test("leaves an input in place when another file cannot be written", ({ terminal }) => {
  terminal.write({ "remaining-debts.csv": DEBTS });
  expect(terminal.run("solve remaining-debts.csv --out . --remaining --certificate .").status).toBe(1);
  expect(terminal.read("remaining-debts.csv")).toBe(DEBTS);
  expect(readdirSync(terminal.folder).filter((name) => name.startsWith("remaining"))).toHaveLength(1);
  expect(existsSync(join(terminal.folder, "replaced-inputs"))).toBe(false);
});

test("refuses a file of over 4 GiB, and does not read only its start", ({ terminal }) => {
  const path = join(terminal.folder, "huge.csv");
  terminal.write({ "huge.csv": DEBTS });
  // The rest is a hole, which takes no space on the disk.
  truncateSync(path, 2 ** 32 + DEBTS.length);
  const run = terminal.run("solve huge.csv");
  rmSync(path);
  expect(run).toMatchObject({ status: 1, stdout: "" });
  expect(run.stderr).toMatch(/huge\.csv.*(GiB|MiB)/);
});
