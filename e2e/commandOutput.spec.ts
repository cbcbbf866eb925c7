// What the command line gives to a browser. Its other tests need none, and are in command/.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { unzipped } from "../src/export/testing/contents";
import { COMMAND, Terminal } from "./support/command";
import { DEBTS } from "./support/rounds";

test("serve offers the app and nothing else, and reports a port in use", async ({ page }, info) => {
  const terminal = new Terminal(info.outputPath());
  terminal.write({ "debts.csv": DEBTS });
  const server = spawn(process.execPath, [COMMAND, "--port", "0"]);
  try {
    const [line] = await once(server.stdout, "data");
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(line))!;
    await page.goto(address);
    await page.locator("input[type=file]").first().setInputFiles(`${terminal.folder}/debts.csv`);
    await expect(page.getByTestId("cleared")).toHaveAttribute("data-value", "90.00");
    expect((await page.request.get(`${address}scontra.js`)).status()).toBe(404);
    expect(terminal.run(`serve --port ${port}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("in use"),
    });
  } finally {
    server.kill();
  }
});

test("the widest documents still fit across A4", async ({ page }, info) => {
  const terminal = new Terminal(info.outputPath());
  const [a, b] = [
    "Ш".repeat(200),
    "Общество с ограниченной ответственностью «Северо-Западная топливная компания»",
  ];
  const carried = `${"Д".repeat(80)},Счёт-фактура № 1234567890 от 31.03.2025,7 505 999 378 950.83`;
  terminal.write({
    "debts.csv": `id,debtor,creditor,amount,contract,invoice,VAT\n${"9".repeat(40)},${a},${b},45035996273704.95,${carried}\n2,${b},${a},25035996273704.95,${carried}\n`,
    "goods.csv": `enterprise,good,supply,demand\n${a},coal,10000000000000.01,\n${b},coal,,10000000000000.01\n`,
  });
  terminal.run(
    "solve debts.csv goods.csv --pool 20% --loan-cost 0.5 --out plan --statements --agreement --report --language ru",
  );
  const [statement] = Object.values(unzipped([readFileSync(join(terminal.folder, "plan/statements.zip"))]));
  terminal.write({ "plan/statement.html": statement });

  const printable = Math.floor((176 / 25.4) * 96);
  await page.setViewportSize({ width: printable, height: 1000 });
  await page.emulateMedia({ media: "print" });
  for (const name of ["statement", "agreement", "report"]) {
    await page.goto(pathToFileURL(join(terminal.folder, `plan/${name}.html`)).href);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(printable);
  }
});
