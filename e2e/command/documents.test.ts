import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { unzipSync } from "fflate";
import { ring, sheetIn, unzipped } from "../../src/export/testing/contents";
import { DIFFERING_BOOKS, INVOICES } from "../../src/export/testing/invoices";
import { pdfPages } from "../../src/export/testing/pdfText";
import { test } from "../support/commandTest";
import { DEBTS, GOODS } from "../support/rounds";

test("solve writes the workbook, the documents and the remaining debts", ({ terminal }) => {
  terminal.write({ "debts.csv": DEBTS, "goods.csv": GOODS });
  const files = "--workbook --statements --agreement --report --remaining";
  const { status } = terminal.run(
    `solve debts.csv goods.csv --out plan ${files} --csv ru --language ru --date 2025-03-31`,
  );
  expect(status).toBe(0);
  const zip = (name: string) => unzipped([readFileSync(join(terminal.folder, "plan", name))]);
  expect(Object.keys(zip("statements.zip"))).toEqual([
    "1 Акт Mine.html",
    "2 Акт Plant.html",
    "3 Акт Rail.html",
  ]);
  expect(zip("results.xlsx")["xl/worksheets/sheet2.xml"]).toContain("<v>55.00</v>");
  expect(terminal.read("plan/agreement.html")).toContain("31 марта 2025");
  expect(terminal.read("plan/report.html")).toMatch(/погашает 66,7\s% задолженности/);
  expect(terminal.read("plan/offsets.csv")).toContain("1;Mine;Plant;100,00;55,00;45,00");
  expect(JSON.parse(terminal.run("solve plan/remaining-debts.csv --json").stdout)).toMatchObject({
    total: "70.00",
  });
  expect(terminal.run("solve plan/results.xlsx").stderr).toContain("holds the results of a round");
});

test("a certified plan keeps what the flags have set for its documents", ({ terminal }) => {
  terminal.write({ "debts.csv": DEBTS });
  const fingerprintOf = (flags: string) =>
    terminal.run(`solve debts.csv --certificate round.scontra ${flags}`).stderr;
  expect(fingerprintOf("--json")).toBe(fingerprintOf("--out plan --title Springtime"));
  terminal.run("solve round.scontra --out again --agreement");
  expect(terminal.read("again/agreement.html")).toContain("Springtime");
});

test("solve writes PDFs and postings as the flags ask, and they override a project", ({ terminal }) => {
  terminal.write({ ...INVOICES, "terms.txt": "=1+1 <b>Own</b> clause" });
  const flags =
    "--effective 2025-04-01 --currency-name ₽ --clauses terms.txt --no-draft --list-all --payables-account 60.01";
  const bytes = (name: string) => readFileSync(join(terminal.folder, "plan", name));
  terminal.run("solve debts.csv firms.csv --certificate round.scontra");
  expect(terminal.run(`solve round.scontra --out plan --packets --pdf ${flags}`)).toMatchObject({
    status: 0,
    stderr: "",
  });

  const packets = unzipSync(bytes("packets.zip"));
  const [page] = pdfPages(packets["2 Mine 01/Statement Mine 01.pdf"]);
  expect(page).toMatch(
    /^Statement of set-off .* 1 April 2025 .* =1\+1 <b>Own<\/b> clause .* I-3 .* 45\.00 ₽ /,
  );
  expect(sheetIn([packets["2 Mine 01/Postings Mine 01.xlsx"]])).toMatchObject([{ "Debit account": "60.01" }]);
  expect(pdfPages(bytes("statements.pdf"))).toHaveLength(3);
  expect(pdfPages(bytes("agreement.pdf"))[0]).toContain("Ninety roubles");
});

test("solve writes a reconciliation sheet for each enterprise with differences", ({ terminal }) => {
  terminal.write({ ...DIFFERING_BOOKS, "debts.csv": DEBTS });
  terminal.run("solve mine.csv plant.csv --out plan --reconciliation --language ru");
  const sheets = unzipSync(readFileSync(join(terminal.folder, "plan/reconciliation.zip")));
  expect(Object.keys(sheets)).toEqual(["1 Сверка Mine.pdf", "2 Сверка Plant.pdf", "3 Сверка Rail.pdf"]);
  expect(terminal.run("solve debts.csv --out other --reconciliation").stderr).toContain(
    "no books that differ",
  );
});

test("solve neither relabels a currency nor prints clauses that it cannot read", ({ terminal }) => {
  terminal.write({ ...INVOICES, "cp1251.txt": Buffer.from([0xcf, 0xf3, 0xed]) });
  expect(terminal.run("solve debts.csv --out plan --agreement --currency-name EUR")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("The files are in RUB"),
  });
  expect(terminal.run("solve debts.csv --out plan --clauses cp1251.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("UTF-8"),
  });
  expect(terminal.run("solve debts.csv --no-draft").stderr).toContain("'--no-draft' needs --out");
});

test("solve explains the options that it cannot follow", ({ terminal }) => {
  terminal.write({ "debts.csv": DEBTS, "net.min": "p min 2 1\nn 1 1\nn 2 -1\na 1 2 0 1 3\n" });
  expect(terminal.run("solve debts.csv --statements")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs --out"),
  });
  expect(terminal.run("solve debts.csv --out plan --date 2025-02-30").status).toBe(2);
  const { status, stderr } = terminal.run("solve net.min --out plan --statements --workbook");
  expect([status, stderr]).toEqual([0, expect.stringContaining("--statements does not apply")]);
});

test("solve writes the report's PDF only with both flags", ({ terminal }) => {
  terminal.write({ "debts.csv": ring(["Mine", "Plant"]) });
  const reportsOf = (flags: string, folder: string) => {
    terminal.run(`solve debts.csv --out ${folder} ${flags}`);
    return readdirSync(join(terminal.folder, folder)).filter((name) => name.startsWith("report"));
  };
  expect(reportsOf("--report", "a")).toEqual(["report.html"]);
  expect(reportsOf("--pdf", "b")).toEqual([]);
  expect(reportsOf("--report --pdf", "c").sort()).toEqual(["report.html", "report.pdf"]);
});
