import { Linter } from "eslint";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import tseslint from "typescript-eslint";
import { expect, it, onTestFinished } from "vitest";
import { noImportCircles } from "./importCircles.ts";

function lintFirst(files) {
  const cwd = mkdtempSync(join(tmpdir(), "circles-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: tseslint.parser },
    plugins: { imports: { rules: { circles: noImportCircles } } },
    rules: { "imports/circles": "error" },
  };
  const first = join(cwd, "a.ts");
  return new Linter({ cwd }).verify(readFileSync(first, "utf8"), config, first).map(({ message }) => message);
}

it("names the files of a circle, even one closed by a type", () => {
  const files = {
    "a.ts": 'import "./b";',
    "b.tsx": 'export * from "./c";',
    "c.ts": 'import type { A } from "./a";',
  };
  expect(lintFirst(files)).toEqual(["This import closes a circle: b.tsx → c.ts → a.ts."]);
});

it("passes a file that only leads to a circle, or to one file by two ways", () => {
  const files = { "a.ts": 'import "./b"; import "./c";', "b.ts": 'import "./c";', "c.ts": 'import "./b";' };
  expect(lintFirst(files)).toEqual([]);
});
