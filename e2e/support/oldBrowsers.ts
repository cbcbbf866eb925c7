// The oldest browsers that the product supports. They are kept among the packages, but only the tests fetch them.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import which from "which";

export const OLD_BROWSERS = fileURLToPath(new URL("../../node_modules/.cache/browsers/", import.meta.url));
export const OLD_CHROMIUM = `${OLD_BROWSERS}chromium-109`;
export const OLD_FIREFOX = `${OLD_BROWSERS}firefox-115`;

/** No other kind of computer has a build of it that a program can fetch. */
export const RUNS_OLD_CHROMIUM = process.platform === "linux" && process.arch === "x64";

const USUAL_FIREFOXES = [
  "firefox-esr",
  "firefox",
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

/** The one named by SCONTRA_FIREFOX, else version 115 if it was fetched, else any that is installed. */
export function findFirefox(): string | undefined {
  const fetched = `${OLD_FIREFOX}/bin/firefox`;
  return (
    process.env.SCONTRA_FIREFOX ??
    (existsSync(fetched)
      ? fetched
      : (USUAL_FIREFOXES.map((command) => which.sync(command, { nothrow: true })).find(Boolean) ?? undefined))
  );
}
