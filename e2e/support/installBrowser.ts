import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "@playwright/test";
import which from "which";
import { findBrowser, HEADLESS_SHELL } from "./browser";
import { findFirefox, OLD_BROWSERS, OLD_CHROMIUM, OLD_FIREFOX, RUNS_OLD_CHROMIUM } from "./oldBrowsers";

const FIREFOX_LIBRARIES = ["libgtk-3-0", "libdbus-glib-1-2", "libasound2", "libxtst6", "libx11-xcb1"];

function run(command: string, ...options: string[]): boolean {
  return spawnSync(command, options, { stdio: "inherit" }).status === 0;
}

function installPlaywrights(): void {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const libraries = process.getuid?.() === 0 ? ["--with-deps"] : [];
  run(process.execPath, cli, "install", "--only-shell", ...libraries, "chromium");
}

function installDebians(...packages: string[]): void {
  if (!which.sync("apt-get", { nothrow: true })) return;
  const apt = (...options: string[]): boolean =>
    process.getuid?.() === 0 ? run("apt-get", ...options) : run("sudo", "apt-get", ...options);
  apt("update");
  apt("install", "--yes", "--no-install-recommends", ...packages);
}

/** Neither Debian nor conda-forge has this version. The package is only unpacked. */
function installOldChromium(): void {
  const name = "@sparticuz/chromium";
  mkdirSync(OLD_BROWSERS, { recursive: true });
  if (!run("npm", "install", "--prefix", OLD_BROWSERS, "--ignore-scripts", `${name}@109.0.6`)) return;
  const packed = readFileSync(`${OLD_BROWSERS}node_modules/${name}/bin/chromium.br`);
  writeFileSync(OLD_CHROMIUM, brotliDecompressSync(packed), { mode: 0o755 });
}

async function hasChromium(): Promise<boolean> {
  if (findBrowser()) return true;
  // Playwright does not say where its headless shell is.
  const browser = await chromium.launch().catch(() => undefined);
  await browser?.close();
  return browser !== undefined;
}

function firefoxStarts(): boolean {
  const firefox = findFirefox();
  return firefox !== undefined && spawnSync(firefox, ["--version"]).status === 0;
}

if (!(await hasChromium())) installPlaywrights();
if (!(await hasChromium())) {
  installDebians("chromium", "fonts-liberation");
  // On its own, since not every release has it.
  installDebians(HEADLESS_SHELL);
}
if (RUNS_OLD_CHROMIUM && !existsSync(OLD_CHROMIUM)) installOldChromium();
if (which.sync("micromamba", { nothrow: true }) && !existsSync(OLD_FIREFOX))
  run(
    "micromamba",
    "create",
    "--yes",
    "--quiet",
    "--prefix",
    OLD_FIREFOX,
    "-c",
    "conda-forge",
    "firefox=115",
  );
if (!firefoxStarts()) installDebians(...(findFirefox() ? FIREFOX_LIBRARIES : ["firefox-esr"]));

const lacking = [
  !(await hasChromium()) && "Install Chromium or Chrome, or name one in SCONTRA_BROWSER.",
  !firefoxStarts() && "Install Firefox, or name one in SCONTRA_FIREFOX.",
].filter(Boolean);
if (lacking.length === 0)
  console.log(`Testing in ${findBrowser() ?? "Playwright's Chromium"} and ${findFirefox()}`);
else {
  console.error("A browser could not be installed.", ...lacking);
  process.exitCode = 1;
}
