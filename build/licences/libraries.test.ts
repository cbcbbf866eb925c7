import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { librariesOf } from "./libraries.ts";

/** Installs a package of one module, and gives that module's path. */
function install(about: object, files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), "scontra-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "node_modules", "sample");
  mkdirSync(folder, { recursive: true });
  const manifest = JSON.stringify({ name: "sample", version: "1.0.0", ...about });
  for (const [name, text] of Object.entries({ "package.json": manifest, "index.js": "", ...files }))
    writeFileSync(join(folder, name), text);
  return join(folder, "index.js");
}

it("reads every licence file, and no script with a like name", () => {
  const files = { "LICENSE-APACHE": "First", "LICENSE-MIT.md": "Second", "license-update.mjs": "code" };
  expect(librariesOf([install({ license: "MIT OR Apache-2.0" }, files)])).toEqual([
    { name: "sample", version: "1.0.0", licence: "MIT OR Apache-2.0", text: "First\n\nSecond" },
  ]);
});

it("refuses a library whose terms are not known", () => {
  expect(() => librariesOf([install({}, { LICENSE: "Terms" })])).toThrow("names no licence");
  expect(() => librariesOf([install({ license: "MIT", author: "A" }, {})])).toThrow("has no licence file");
});
