import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { COMMAND } from "../support/command";
import { test } from "../support/commandTest";
import { writeFolder } from "../support/containers";
import { DEBTS, GOODS } from "../support/rounds";

test.beforeEach(({ terminal }) => terminal.write({ "debts.csv": DEBTS, "goods.csv": GOODS }));

test("solve prints a summary and writes the result files", ({ terminal }) => {
  const { status, stdout } = terminal.run("solve debts.csv --out plan --cycles");
  expect(status).toBe(0);
  expect(stdout).toMatch(/offset: verified optimal[^]*Cleared +90\.00/);
  expect(terminal.read("plan/offsets.csv")).toBe(
    "id,debtor,creditor,amount,set_off,remainder\n1,Mine,Plant,100.00,30.00,70.00\n2,Plant,Rail,80.00,30.00,50.00\n3,Rail,Mine,30.00,30.00,0.00\n",
  );
  expect(terminal.read("plan/positions.csv")).toContain("Mine,100.00,30.00,70.00,0.00\n");
  expect(terminal.read("plan/cycles.csv").match(/^1,\d,debt,\w+,\w+,30\.00/gm)).toHaveLength(3);
});

test("solve says when a pool is cut to the largest amount", ({ terminal }) => {
  expect(terminal.run("solve debts.csv --pool 99999999999999999").stderr).toContain(
    "Only 90,071,992,547,409.91",
  );
  expect(terminal.run("solve debts.csv --pool 90071992547409.90").stderr).toBe("");
});

test("solve uses all that it is given, and says so in JSON", ({ terminal }) => {
  const summary = JSON.parse(
    terminal.run("solve goods.csv debts.csv --pool 10 --json --timings --out plan").stdout,
  );
  expect(summary).toMatchObject({
    model: "combined",
    status: "optimal",
    verified: true,
    enterprises: 3,
    debts: 3,
  });
  expect(summary).toMatchObject({
    total: "210.00",
    cleared: "160.00",
    remaining: "50.00",
    borrowed: "10.00",
    barter: "25.00",
  });
  expect(Object.keys(summary.seconds)).toEqual(["read", "solve", "verify"]);
  expect(terminal.read("plan/loans.csv")).toBe(
    "enterprise,pool,targeted,cash\nMine,10.00,0.00,0.00\nRail,0.00,0.00,10.00\n",
  );
  expect(terminal.read("plan/deliveries.csv")).toContain("Mine,Rail,coal,25.00,8,3.125,0.00\n");
});

test("solve redistributes debts, and solves a DIMACS network", ({ terminal }) => {
  terminal.write({ "net.min": "p min 3 3\nn 1 5\nn 3 -5\na 1 2 0 3 1\na 2 3 0 9 1\na 1 3 0 9 4\n" });
  terminal.run("solve debts.csv --model redistribution --out plan");
  expect(terminal.read("plan/new-debts.csv")).toContain(
    "Mine,Plant,20.00,100.00,no\nMine,Rail,50.00,0.00,yes\n",
  );
  expect(JSON.parse(terminal.run("solve net.min --json --out plan").stdout).objective).toBe("14");
  expect(terminal.read("plan/flows.csv")).toBe("from,to,flow\n1,2,3\n2,3,3\n1,3,2\n");
});

test("solve reads a folder, but not the results that were written into it", ({ terminal }) => {
  writeFolder(terminal);
  expect(JSON.parse(terminal.run("solve in --json --out in/out").stdout)).toMatchObject({ total: "1180.50" });
  expect(terminal.run("solve in")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("offsets.csv"),
  });
});

test("solve warns of result files that an earlier plan left in the folder", ({ terminal }) => {
  expect(terminal.run("solve debts.csv --pool 10 --out plan").stderr).not.toContain("earlier run");
  expect(terminal.run("solve debts.csv --out plan").stderr).toMatch(/earlier run.*: loans\.csv\.$/m);
});

test("an infeasible round exits with 3 and is explained, in either language", ({ terminal }) => {
  terminal.write({ "tight.csv": "debtor,creditor,amount,minimum\nMine,Plant,10,7\nPlant,Mine,3,\n" });
  const { status, stdout } = terminal.run("solve tight.csv --json");
  expect(status).toBe(3);
  expect(JSON.parse(stdout).reason).toMatch(/Mine: .* 7\.00, .* 3\.00 .* 4\.00 short/);
  expect(terminal.run("solve tight.csv --language ru").stdout).toContain("Не хватает 4,00");
});

test("a share that is nearly all is not printed as all", ({ terminal }) => {
  terminal.write({ "near.csv": "debtor,creditor,amount\nA,B,1000000\nB,A,1000001\n" });
  expect(terminal.run("solve near.csv").stdout).toMatch(/Cleared, % +99\.99/);
});

test("the flags that a question suggests answer for its own file alone", ({ terminal }) => {
  terminal.write({ "turned.csv": "creditor,debtor,amount\nA,B,5\n", "bare.csv": "A,B,3\nA,B,1\n" });
  const line = "solve turned.csv bare.csv --json";
  const [, flags] = /Answer with (.*) or /.exec(terminal.run(line).stderr)!;
  expect(JSON.parse(terminal.run(`${line} ${flags.replaceAll('"', "")}`).stdout).cleared).toBe("8.00");
  expect(terminal.run("solve bare.csv --language ru").stderr).toContain("или --header-row СТРОКА");
});

test("running out of memory is told in plain words", ({ terminal }) => {
  const rows = Array.from({ length: 400_000 }, (_, i) => `Debtor ${i},Creditor ${i},1\n`);
  terminal.write({ "many.csv": `debtor,creditor,amount\n${rows.join("")}` });
  expect(terminal.run("solve many.csv", ["--max-old-space-size=40"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Scontra ran out of the memory that Node.js allows it.*\n$/),
  });

  terminal.write({
    "fail.cjs": `globalThis.Int32Array = new Proxy(Int32Array, {
      construct(Type, args) {
        if (args[0] > 100_000) throw new RangeError("Array buffer allocation failed");
        return new Type(...args);
      },
    });`,
  });
  expect(terminal.run("solve many.csv --language ru", ["--require", "./fail.cjs"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Компьютеру не хватило памяти.*\n$/),
  });
});

for (const [line, status, message] of [
  ["solve absent.csv", 1, "absent.csv: there is no such file"],
  ["solve debts.csv --out goods.csv", 1, "Cannot write"],
  ["solve debts.csv --model circulation", 1, "DIMACS"],
  ["solve debts.csv --model barter", 1, "needs a table of goods"],
  ["solve", 2, "missing required argument"],
  ["solve debts.csv --pool ten", 2, "a share such as 1%"],
  ["solve debts.csv --model best", 2, "offset, lending"],
  ["solve debts.csv --cycles", 2, "needs --out"],
  ["solve debts.csv goods.csv --for good.csv --leave-out", 2, "“good.csv”, which is none of these"],
  ["slove debts.csv", 2, "unknown command"],
  ["serve --port 70000", 2, "0 to 65535"],
] as const) {
  test(`scontra ${line} exits with ${status} and names the cause`, ({ terminal }) => {
    const result = terminal.run(line);
    expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain("\n    at ");
  });
}

test("a reader that closes either pipe does not stop the work", async ({ terminal }) => {
  terminal.write({ "noted.csv": "debtor,creditor,amount,note\nA,B,5,x\nB,A,3,y\n" });
  const line = "solve noted.csv --out plan";
  expect(terminal.run(line).stderr).not.toBe("");
  for (const pipe of ["stdout", "stderr"] as const) {
    const child = spawn(process.execPath, [COMMAND, ...`${line}-${pipe}`.split(" ")], {
      cwd: terminal.folder,
    });
    child[pipe].destroy();
    expect(await once(child, "exit"), pipe).toEqual([0, null]);
    expect(terminal.read(`plan-${pipe}/offsets.csv`)).toBe(terminal.read("plan/offsets.csv"));
  }
});

test("solves where address space is limited, and keeps its exit status", ({ terminal, skip }) => {
  skip(process.platform !== "linux", "Only Linux enforces this limit");
  terminal.write({ "two.csv": "debtor,creditor,amount\nA,B,5\nB,A,3\n" });
  const limited = (file: string) =>
    spawnSync(
      "sh",
      ["-c", 'ulimit -v 4000000; exec "$@"', "sh", process.execPath, COMMAND, "solve", file, "--json"],
      {
        cwd: terminal.folder,
        encoding: "utf8",
      },
    );
  expect(JSON.parse(limited("two.csv").stdout).cleared).toBe("6.00");
  expect(limited("missing.csv").status).toBe(1);
});
