import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";
import { newerScript } from "./newerScript";
import { newerStyle } from "./newerStyle";

const { options, fileNames } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  ".",
);
const pageFiles = fileNames.filter((name) => name.startsWith("src/") && !name.startsWith("src/cli/"));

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

it("the page's code uses nothing that Chrome 109 or Firefox 115 lacks", () => {
  expect(newerScript(ts.createProgram(pageFiles, options), pageFiles)).toEqual([]);
}, 180_000);

it("nor do its styles, or those of its documents", () => {
  const sheets = ts.sys.readDirectory("src", [".css"]).map((name) => readFileSync(name, "utf8"));
  const inCode = pageFiles.flatMap((name) => /STYLE = `([^`]+)`/.exec(readFileSync(name, "utf8"))?.[1] ?? []);
  expect(inCode.length).toBeGreaterThan(1);
  const uses = [...sheets, ...inCode].flatMap(newerStyle);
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
  writeFileSync(file, Object.keys(lines).join(";\n"));
  const lib = ["lib.esnext.d.ts", "lib.dom.d.ts"];
  expect(newerScript(ts.createProgram([file], { lib, types: [] }), [file])).toEqual(
    Object.values(lines).flatMap((use, i) => (use ? `${file}:${i + 1} ${use}` : [])),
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
