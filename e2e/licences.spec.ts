import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";
import { installed, read, VERSION } from "./support/licences";

async function choose(page: Page, name: string) {
  await page.getByRole("option", { name: new RegExp(`^${name} `) }).click();
  return page.getByRole("region", { name: `Licence of ${name}`, exact: true });
}

async function expectListed(page: Page, name: string) {
  const { version, license, text } = installed(name);
  const shown = await choose(page, name);
  await expect(shown).toContainText(`Version ${version} · Licence: ${license}`);
  await expect(shown).toContainText(text);
}

test("the start screen leads to Scontra's version and licence", async ({ app, page }) => {
  await app.press("About");
  const dialog = page.getByRole("dialog", { name: "About Scontra" });
  await expect(dialog).toContainText(`Scontra ${VERSION} is free software under the MIT licence`);
  await expect(dialog).toContainText(read("LICENSE"));
  await app.expectAccessible();

  await choose(page, "comlink");
  await page.keyboard.press("Home");
  await expect(page.getByRole("region", { name: "Licence of Scontra" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "About" })).toBeFocused();
});

test("the page lists what it bundles, and what only its worker bundles", async ({ app, page }) => {
  await app.press("About");
  await expectListed(page, "lucide-react");
  await expectListed(page, "react-aria");
  await expectListed(page, "cytoscape");
  await expectListed(page, "@noble/hashes");
  // One belongs to the command line, and the other to the tests.
  await expect(page.getByRole("option", { name: /^(commander|highs) / })).toHaveCount(0);
});

test("the page lists every library of the service worker", async ({ app, page }) => {
  const parts = [...read("dist/scontra-sw.js").matchAll(/"workbox:([a-z-]+):/g)].map(([, part]) => part);
  expect(parts).toContain("core");
  await app.press("About");
  for (const part of parts) await expectListed(page, `workbox-${part}`);
});

test("the page gives the notices that are not in a licence file", async ({ app, page }) => {
  await app.press("About");
  await expect(await choose(page, "cytoscape")).toContainText("based on jQuery events, MIT license");
  await expect(await choose(page, "saxes")).toContainText(/Copyright \(c\) \w.*Permission to use, copy/s);
});

test("a downloaded copy keeps the licences, and its workspace shows them in Russian", async ({
  app,
  browser,
}, info) => {
  await app.press("Saved work and offline use");
  const { name, text } = await app.download(() => app.press("Download Scontra as one file"));
  writeFileSync(info.outputPath(name), text);

  const copy = await browser.newPage({ locale: "ru-RU" });
  await copy.goto(pathToFileURL(info.outputPath(name)).href);
  await copy.getByRole("button", { name: "Урок на пяти фирмах" }).click();
  await copy.getByTestId("skip-lesson").click();
  await expect(copy.getByTestId("verified")).toBeVisible();
  await copy.getByRole("button", { name: "О программе" }).click();
  await copy.getByRole("option", { name: "fflate" }).click();
  await expect(copy.getByRole("region", { name: "Лицензия fflate" })).toContainText(installed("fflate").text);
  await copy.close();
});
