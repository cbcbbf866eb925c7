import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "./support/app";
import { Terminal } from "./support/command";
import { HTML, writeFolder, XLS } from "./support/containers";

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
