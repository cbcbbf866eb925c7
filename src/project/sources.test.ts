import { expect, it } from "vitest";
import { NO_ANSWERS } from "../import/answers";
import { conflictOf, withFiles, withNames, withoutFiles, withoutNamesakes } from "./sources";

const file = (name) => ({ name, blob: new Blob([name]) });
const tables = { "a.xlsx [May]": { skipBadRows: true }, "b.csv": { decimal: "," } };
const sources = { files: [file("a.xlsx"), file("b.csv")], answers: { ...NO_ANSWERS, tables } };

it("drops the answers about a removed file and its sheets", () => {
  const rest = withoutFiles(sources, ["a.xlsx"]);
  expect(rest.files.map(({ name }) => name)).toEqual(["b.csv"]);
  expect(Object.keys(rest.answers.tables)).toEqual(["b.csv"]);
});

it("asks again about a file's new version", () => {
  const newer = file("b.csv");
  const { files, answers } = withFiles(withoutNamesakes(sources, [newer]), [newer]);
  expect(files).toHaveLength(2);
  expect(files[1].blob).toBe(newer.blob);
  expect(Object.keys(answers.tables)).toEqual(["a.xlsx [May]"]);
});

it("keeps files with the same name, and numbers them", () => {
  const { files } = withFiles(sources, [file("b.csv"), file("c.csv"), file("c.csv")]);
  expect(files.slice(2).map(({ name }) => name)).toEqual(["b (2).csv", "c.csv", "c (2).csv"]);
});

it.each([
  ["c.csv", sources, undefined],
  ["b.csv", sources, "namesake"],
  ["remaining-debts (1).csv", sources, "results"],
  ["remaining-debts.csv", { ...sources, files: [] }, undefined],
  ["b.csv", { ...sources, files: [{ ...file("b.csv"), fictional: true }] }, "sample"],
])("doubts whether %s adds to the loaded files only when it has a reason (%#)", (name, loaded, reason) => {
  expect(conflictOf(loaded, [file(name)])?.reason).toBe(reason);
});

it("moves the answers about files to their new names, and keeps equal names distinct", () => {
  const { files, answers } = withNames(sources, () => "c.csv");
  expect(files.map(({ name }) => name)).toEqual(["c.csv", "c (2).csv"]);
  expect(answers.tables).toEqual({ "c.csv [May]": { skipBadRows: true }, "c (2).csv": { decimal: "," } });
});

it("keeps the answers in their order when it renames, because that affects a fingerprint", () => {
  const reversed = { ...sources, files: sources.files.toReversed() };
  expect(Object.keys(withNames(reversed, (name) => `new ${name}`).answers.tables)).toEqual([
    "new a.xlsx [May]",
    "new b.csv",
  ]);
  expect(withNames(reversed, (name) => name)).toEqual(reversed);
});

it("looks at each of many files only a few times", () => {
  let looks = 0;
  const many = Array.from({ length: 500 }, (_, i) => ({
    get name() {
      looks++;
      return `${i}.csv`;
    },
  }));
  const answers = { ...NO_ANSWERS, tables: Object.fromEntries(many.map(({ name }) => [name, {}])) };
  expect(withFiles({ files: many, answers }, many).files.at(-1).name).toBe("499 (2).csv");
  withNames({ files: many, answers }, (name) => name);
  withoutNamesakes({ files: many, answers }, many);
  expect(looks).toBeLessThan(20 * many.length);
});
