import { existsSync } from "node:fs";
import { chromium, type LaunchOptions } from "@playwright/test";
import which from "which";

/** Chromium without its window, which it would otherwise build anew for each test. */
export const HEADLESS_SHELL = "chromium-headless-shell";
const FULL_BROWSERS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];

/** The browser named by SCONTRA_BROWSER, else one on PATH. With none, Playwright starts its own headless shell. */
export function findBrowser(commands = [HEADLESS_SHELL, ...FULL_BROWSERS]): string | undefined {
  const setting = process.env.SCONTRA_BROWSER;
  const found = (setting ? [setting] : commands)
    .map((command) => which.sync(command, { nothrow: true }))
    .find(Boolean);
  if (setting && !found)
    throw new Error(`SCONTRA_BROWSER is "${setting}", which is not a program on this computer.`);
  return found ?? undefined;
}

/** A browser such as users have, where there is one. */
export function findFullBrowser(): string | undefined {
  return findBrowser(FULL_BROWSERS) ?? [chromium.executablePath()].find(existsSync);
}

export function launchOptions(executablePath = findBrowser()): LaunchOptions {
  // Without a graphics card, emulating one takes a quarter of the time.
  return { executablePath, args: ["--disable-gpu"] };
}

export const APP_URL = new URL("../../dist/index.html", import.meta.url).href;
