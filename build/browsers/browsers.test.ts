import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { expect, it, onTestFinished } from "vitest";
import { STYLE } from "../../src/export/html/style";
import { noNewerBuiltIns } from "./lintRule";
import { newerStyle } from "./newerStyle";

/** A browser that lacks one of these passes over it, and loses only some polish. */
const OPTIONAL_STYLE = [
  ":-webkit-search-cancel-button",
  "scrollbar-width",
  "scrollbar-color",
  "text-wrap",
  "text-wrap: balance",
  "size",
  "print-color-adjust",
  "break-after: avoid",
  "break-before: avoid",
];

it("the styles of the page and its documents use nothing that Chrome 109 or Firefox 115 lacks", () => {
  const sheets = ts.sys.readDirectory("src", [".css"]).map((name) => readFileSync(name, "utf8"));
  const uses = [...sheets, STYLE].flatMap(newerStyle);
  expect(uses.filter((use) => !OPTIONAL_STYLE.includes(use))).toEqual([]);
});

it("tells newer built-ins from older ones, and from our own names", () => {
  const folder = mkdtempSync(join(tmpdir(), "scontra-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "sample.ts").replaceAll("\\", "/");
  const lines = {
    "[1].toSorted()": "Array.toSorted",
    "new Int32Array(1).with(0, 1)": "Int32Array.with",
    "Object.groupBy([], String)": "Object.groupBy",
    "new Map().keys().toArray()": "IteratorObject.toArray",
    "AbortSignal.any([])": "AbortSignal.any",
    "document.body.showPopover()": "HTMLElement.showPopover",
    "new Intl.Segmenter()": "Intl.Segmenter",
    "new Intl.NumberFormat('ru', { roundingMode: 'trunc' })": "NumberFormat.options_roundingMode_parameter",
    "for await (const _ of new Blob().stream());": "ReadableStream.@@asyncIterator",
    "[1].findLast(Boolean); structuredClone({ with: () => 1 }).with()": null,
  };
  const code = Object.keys(lines).join(";\n");
  writeFileSync(file, code);
  const lib = ["lib.esnext.d.ts", "lib.dom.d.ts"];
  const config = {
    files: ["*.ts"],
    languageOptions: { parser, parserOptions: { programs: [ts.createProgram([file], { lib, types: [] })] } },
    plugins: { browsers: { rules: { rule: noNewerBuiltIns } } },
    rules: { "browsers/rule": "error" },
  };
  const found = new Linter({ cwd: folder }).verify(code, config, file);
  expect(found.map(({ line, message }) => [line, message])).toEqual(
    Object.values(lines).flatMap((use, i) => (use ? [[i + 1, expect.stringContaining(` ${use}.`)]] : [])),
  );
});

it.each([
  ["a { color: color-mix(in srgb, var(--a), blue) }", ["color-mix()"]],
  ["a { b:has(i) { grid-template-rows: subgrid } }", [":has", "grid-template-rows: subgrid"]],
  [
    "@starting-style { a { field-sizing: content; height: 2rlh } }",
    ["@starting-style", "field-sizing", "rlh"],
  ],
  ["@container (width < 9em) { a:is(b) { height: min(100dvh, 9cqw) } }", []],
])("finds what is newer in %s", (css, uses) => {
  expect(newerStyle(css)).toEqual(uses);
});
