import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { chromium, type TestInfo } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import writeWorkbook from "write-excel-file/node";
import { encode } from "../src/import/testing/encode";
import { expect, test } from "./support/app";
import { APP_URL } from "./support/browser";
import { Firefox } from "./support/firefox";
import { findFirefox, OLD_CHROMIUM, RUNS_OLD_CHROMIUM } from "./support/oldBrowsers";

/** The little that both browsers must be able to do. Each action waits for its element. */
interface Driver {
  open(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  chooseFile(path: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
}

/** The first amount is one that no double holds. */
const DEBTS = [
  ["Должник", "Кредитор", "Сумма"],
  ["Заря", "Шахта", "90000000000000,01"],
  ["Шахта", "Луч", "80,50"],
  ["Луч", "Заря", "30,25"],
];

async function coreJourney(browser: Driver, info: TestInfo) {
  const eventually = (expression: string) => expect.poll(() => browser.evaluate(expression));
  const press = (text: string) =>
    browser.click(
      `(//*[self::button or @role="tab" or @role="menuitem"][not(@disabled)][starts-with(normalize-space(), "${text}") or @aria-label="${text}"])[last()]`,
    );
  async function downloaded(name: string): Promise<Buffer> {
    const path = info.outputPath("downloads", name);
    await expect.poll(() => existsSync(path) && readFileSync(path).length).toBeGreaterThan(0);
    return readFileSync(path);
  }
  async function expectFigures() {
    await eventually(`document.querySelector("[data-testid=cleared]")?.dataset.value`).toBe("90.75");
    await eventually(`document.querySelector("[data-testid=total]").textContent`).toContain(
      "90,000,000,000,110.76",
    );
  }

  writeFileSync(info.outputPath("долги.xlsx"), await writeWorkbook(DEBTS).toBuffer());
  await browser.open(APP_URL);
  await browser.chooseFile(info.outputPath("долги.xlsx"));
  await expectFigures();
  await eventually(`document.querySelector("[data-testid=curve-findings]")?.dataset.done`).toBe("true");

  await press("Offsets");
  await eventually(`document.querySelector("tbody")?.textContent ?? ""`).toContain("90,000,000,000,000.01");

  await press("Network");
  await eventually(
    `document.querySelector("[role=img]")?._cyreg?.cy.nodes(".tag.named").map((tag) => tag.data("label"))`,
  ).toEqual(["30.25", "30.25", "30.25"]);

  await press("Present");
  await eventually(`document.querySelector("[data-testid=slide-total]")?.dataset.value`).toBe(
    "90000000000110.76",
  );
  await press("End the presentation (Esc)");

  await press("Hand over");
  await press("Statements");
  await eventually(`document.querySelector("iframe")?.contentDocument.body?.textContent ?? ""`).toMatch(
    /Заря.*30\.25/s,
  );
  await press("Download as one PDF");
  expect((await downloaded("statements.pdf")).toString("latin1", 0, 5)).toBe("%PDF-");
  await press("Close");

  await press("Hand over");
  await press("results.xlsx");
  const parts = Object.values(unzipSync(await downloaded("results.xlsx"))).map((part) => strFromU8(part));
  expect(parts.join()).toContain("Шахта");

  await eventually(`document.querySelector("[data-testid=saving]").dataset.status`).toBe("saved");
  await browser.reload();
  await expectFigures();

  // It is long enough for the byte splitter.
  const register = `${DEBTS[0].join(";")}\r\n${'"ООО ""Рассвет""";Луч;1\r\n'.repeat(9000)}`;
  writeFileSync(info.outputPath("реестр.csv"), encode(register, "windows-1251"));
  await browser.chooseFile(info.outputPath("реестр.csv"));
  await eventually(`document.querySelector("[data-testid=total]")?.dataset.value`).toBe("90000000009110.76");
}

test("the core journey in Chromium 109", async ({ locale }, info) => {
  test.skip(!RUNS_OLD_CHROMIUM, "Its build is for Linux on x64");
  const browser = await chromium.launch({ executablePath: OLD_CHROMIUM, args: ["--disable-gpu"] });
  try {
    expect(browser.version()).toMatch(/^109\./);
    const page = await browser.newPage({ locale });
    page.on("download", async (file) => {
      mkdirSync(info.outputPath("downloads"), { recursive: true });
      writeFileSync(info.outputPath("downloads", file.suggestedFilename()), readFileSync(await file.path()));
    });
    await coreJourney(
      {
        open: (url) => page.goto(url),
        reload: () => page.reload(),
        click: (xpath) => page.click(`xpath=${xpath}`),
        chooseFile: (path) => page.setInputFiles("input[type=file]", path),
        evaluate: (expression) => page.evaluate(expression),
      },
      info,
    );
  } finally {
    await browser.close();
  }
});

test("the core journey in Firefox", async ({ locale }, info) => {
  const firefox = await Firefox.start(findFirefox(), info.outputPath("profile"), {
    "intl.accept_languages": locale,
    "browser.download.dir": info.outputPath("downloads"),
  });
  const patiently = (action: () => Promise<unknown>) => expect(action).toPass({ timeout: 30_000 });
  try {
    console.log(`Firefox ${firefox.version}`);
    await coreJourney(
      {
        open: (url) => firefox.send("Navigate", { url }),
        reload: () => firefox.send("Refresh"),
        click: (xpath) =>
          patiently(async () => firefox.send("ElementClick", { id: await firefox.find(xpath) })),
        chooseFile: (text) =>
          patiently(async () =>
            firefox.send("ElementSendKeys", { id: await firefox.find('//input[@type="file"]'), text }),
          ),
        evaluate: (expression) => firefox.send("ExecuteScript", { script: `return ${expression}`, args: [] }),
      },
      info,
    );
  } finally {
    await firefox.close();
  }
});

test("an older browser is told what is needed, in both languages", async ({ app, page }) => {
  await expect(page.getByText("too old")).toHaveCount(0);
  await page.addInitScript(() => delete window.DecompressionStream);
  await page.reload();
  await expect(page.getByRole("heading")).toHaveText([/too old/, /слишком старый/]);
  await expect(page.getByText(/109.*Firefox.*115/s)).toHaveCount(2);
  await expect(app.page.getByRole("button")).toHaveCount(0);
});

test("a browser with WebAssembly switched off is told so, in both languages", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.reload();
  await expect(page.getByRole("heading")).toHaveText([/WebAssembly is switched off/, /отключён WebAssembly/]);
  await expect(app.page.getByRole("button")).toHaveCount(0);
});
