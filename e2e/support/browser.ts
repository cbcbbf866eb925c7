import { existsSync } from "node:fs";
import { chromium, type LaunchOptions } from "@playwright/test";
import which from "which";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

/** The browser named by SCONTRA_BROWSER, else one on PATH, else Playwright's own if it is installed. */
export function findBrowser(): string | undefined {
  const setting = process.env.SCONTRA_BROWSER;
  const found = (setting ? [setting] : COMMANDS)
    .map((command) => which.sync(command, { nothrow: true }))
    .find(Boolean);
  if (found) return found;
  if (setting) throw new Error(`SCONTRA_BROWSER is "${setting}", which is not a program on this computer.`);
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

export function launchOptions(): LaunchOptions {
  // Without a graphics card, emulating one takes a quarter of the time.
  return { executablePath: findBrowser(), args: ["--disable-gpu"] };
}

export const APP_URL = new URL("../../dist/index.html", import.meta.url).href;
