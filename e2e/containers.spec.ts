import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { excel5 } from "../src/import/testing/excel5";
import { expect, test } from "./support/app";
import { Terminal, test as commandTest } from "./support/command";

const XLS = excel5([
  ["Должник", "Кредитор", "Сумма"],
  ["Заря", "Шахта", 100.5],
  ["Шахта", "Заря", 80],
]);
const HTML =
  "<table><tr><td>debtor<td>creditor<td>amount<tr><td>&laquo;Луч&raquo;<td>Заря<td>1&nbsp;000</table>";

function writeFolder(terminal: Terminal) {
  mkdirSync(join(terminal.folder, "in/more"), { recursive: true });
  terminal.write({ "in/a.xls": XLS, "in/more/b.xls": HTML, "in/Thumbs.db": "\0" });
}

test("an .xls file is read", async ({ app }) => {
  await app.load({ "debts.xls": XLS });
  await app.expectFigures({ total: "180.50", cleared: "160.00" });
});

test("a zip of files is read", async ({ app }) => {
  await app.load({ "all.zip": Buffer.from(zipSync({ "a.xls": XLS, "b.xls": Buffer.from(HTML) })) });
  await app.expectFigures({ total: "1180.50", cleared: "160.00" });
});

test("a dropped folder is read", async ({ app, page }, info) => {
  const terminal = new Terminal(info.outputPath());
  writeFolder(terminal);
  await expect(page.getByRole("button", { name: "Choose files" })).toBeVisible();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(terminal.folder, "in")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  await app.expectFigures({ total: "1180.50", cleared: "160.00" });
});

commandTest("the command reads a folder, but not the results that were written into it", ({ terminal }) => {
  writeFolder(terminal);
  expect(JSON.parse(terminal.run("solve in --json --out in/out").stdout)).toMatchObject({ total: "1180.50" });
  expect(terminal.run("solve in")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("offsets.csv"),
  });
});

test("removes and replaces one table of a zip, and keeps the others", async ({ app, page }) => {
  const table = (row: string) => Buffer.from(`debtor,creditor,amount\n${row}\n`);
  await app.load({
    "all.zip": Buffer.from(
      zipSync({ "a.csv": table("A,B,1"), "b.csv": table("B,C,20"), "c.csv": table("C,A,300") }),
    ),
  });
  await app.openTab("Data");
  await app.press("Remove all.zip [a.csv]");
  await app.expectFigures({ total: "320.00" });
  await app.settle();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    app.press(/Replace all\.zip \[b\.csv\]/),
  ]);
  await chooser.setFiles({ name: "b.csv", mimeType: "text/csv", buffer: table("B,C,50") });
  await app.expectFigures({ total: "350.00" });
});
