import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import which from "which";
import { findBrowser } from "./browser";

function run(command: string, ...options: string[]): boolean {
  return spawnSync(command, options, { stdio: "inherit" }).status === 0;
}

function installPlaywrights(): void {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const libraries = process.getuid?.() === 0 ? ["--with-deps"] : [];
  run(process.execPath, cli, "install", "--no-shell", ...libraries, "chromium");
}

function installDebians(): void {
  if (!which.sync("apt-get", { nothrow: true })) return;
  const apt = (...options: string[]): boolean =>
    process.getuid?.() === 0 ? run("apt-get", ...options) : run("sudo", "apt-get", ...options);
  apt("update");
  apt("install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation");
}

if (!findBrowser()) installPlaywrights();
if (!findBrowser()) installDebians();

const browser = findBrowser();
if (browser) console.log(`Testing in ${browser}`);
else {
  console.error("No browser could be installed. Install Chromium or Chrome, or name one in SCONTRA_BROWSER.");
  process.exitCode = 1;
}
