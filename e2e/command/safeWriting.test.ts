// However a run ends, the files of the run before are whole: all of them old, or all of them new.

import { expect } from "vitest";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { FARMS } from "../../src/round/testing/farms";
import { COMMAND, type Terminal } from "../support/command";
import { test } from "../support/commandTest";

const ALL = "--out out --remaining --workbook --statements --agreement --certificate plan.scontra";
const LARGER = [
  "debtor,creditor,amount",
  ...Array.from({ length: 300 }, (_, i) => `F${i % 9},F${(i + 1 + (i % 4)) % 9},${i + 1}`),
].join("\n");

/** Every file and folder, with the files' bytes. */
function contentsOf({ folder }: Terminal) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((path) => [
      path,
      statSync(join(folder, path)).isFile() && readFileSync(join(folder, path), "latin1"),
    ]);
}

/** Code that runs before the program, in both its threads, and puts `wrapper` around one function of the file system. */
function around(name: string, wrapper: string) {
  const code = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const real = fs.promises.${name}; let calls = 0;
    fs.promises.${name} = (...given) => (${wrapper})(() => real(...given), ++calls);
    syncBuiltinESMExports();`;
  return ["--import", `data:text/javascript,${encodeURIComponent(code)}`];
}

const failing = (name: string, call: number, code: string) =>
  around(
    name,
    `async (go, call) => { if (call === ${call}) throw Object.assign(new Error(), { code: "${code}", syscall: "x" }); return go(); }`,
  );

test.beforeEach(({ terminal }) => {
  terminal.write({ "debts.csv": FARMS, "larger.csv": LARGER });
  expect(terminal.run(`solve debts.csv ${ALL}`).status).toBe(0);
});

test("a full disk at any file leaves every file as it was", ({ terminal }) => {
  const before = contentsOf(terminal);
  const failed: string[] = [];
  for (let call = 1; ; call++) {
    const { status, stderr } = terminal.run(`solve larger.csv ${ALL}`, failing("writeFile", call, "ENOSPC"));
    if (status === 0) break;
    failed.push(/Cannot write (\S+): the disk is full\. No file was changed\./.exec(stderr)![1]);
    expect(contentsOf(terminal)).toEqual(before);
  }
  expect(failed).toEqual(
    expect.arrayContaining(["out/remaining-debts.csv", "out/statements.zip", "plan.scontra"]),
  );
});

test("a file that is cut off by a real limit is not left behind", ({ terminal, skip }) => {
  skip(process.platform === "win32", "It has no such limit");
  const before = contentsOf(terminal);
  const line = [
    "-c",
    'ulimit -f 4; exec "$@"',
    "sh",
    process.execPath,
    COMMAND,
    ...`solve larger.csv ${ALL}`.split(" "),
  ];
  const { status, stderr } = spawnSync("sh", line, { cwd: terminal.folder, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("the file is larger than the disk allows")]);
  expect(contentsOf(terminal)).toEqual(before);
});

test("a file that is open in Excel brings back those that were replaced before it", ({ terminal }) => {
  const before = contentsOf(terminal);
  for (const call of [3, 6]) {
    const { status, stderr } = terminal.run(
      `solve larger.csv --cycles ${ALL}`,
      failing("rename", call, "EBUSY"),
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining("open in another program, such as Excel")]);
    expect(contentsOf(terminal)).toEqual(before);
  }
});

async function interrupted(terminal: Terminal, name: string, signal: NodeJS.Signals) {
  const pause = `async (go, call) => { await go(); if (call !== 3) return;
    fs.writeSync(1, "!"); await new Promise((done) => setTimeout(done, ${name === "rename" ? 1000 : 60_000})); }`;
  const child = spawn(
    process.execPath,
    [...around(name, pause), COMMAND, ...`solve larger.csv ${ALL}`.split(" ")],
    { cwd: terminal.folder },
  );
  await once(child.stdout, "data");
  child.kill(signal);
  return once(child, "exit");
}

for (const signal of ["SIGINT", "SIGTERM"] as const)
  test(`${signal} during the writing leaves every file as it was`, async ({ terminal }) => {
    const before = contentsOf(terminal);
    expect(await interrupted(terminal, "writeFile", signal)).toEqual([null, signal]);
    expect(contentsOf(terminal)).toEqual(before);
  });

test("Ctrl-C while the files are put in place lets that finish", async ({ terminal }) => {
  expect(await interrupted(terminal, "rename", "SIGINT")).toEqual([0, null]);
  expect(JSON.parse(terminal.run("verify plan.scontra --json").stdout).debts).toBe(300);
  expect(readdirSync(join(terminal.folder, "out")).filter((name) => name.startsWith("."))).toEqual([]);
});

test("keeps an amended plan and a file of clauses that it replaces, but no plain plan", ({ terminal }) => {
  const read = (name: string) => readFileSync(join(terminal.folder, name), "latin1");
  expect(terminal.run("solve larger.csv --certificate plan.scontra").stderr).not.toContain("kept");
  terminal.run("amend plan.scontra --without F1 --goal most --certificate amended.scontra");
  const amended = read("amended.scontra");
  expect(terminal.run("solve debts.csv --certificate amended.scontra").stderr).toContain(
    "That work is kept as",
  );
  expect(read("replaced-inputs/amended.scontra")).toBe(amended);

  terminal.write({ "terms.txt": "Pay.", "out/agreement.html": "Pay." });
  expect(terminal.run("solve debts.csv --out out --clauses terms.txt --certificate terms.txt").status).toBe(
    1,
  );
  terminal.run("solve debts.csv --out out --agreement --clauses out/agreement.html");
  expect([read("terms.txt"), read("out/replaced-inputs/agreement.html")]).toEqual(["Pay.", "Pay."]);
});
