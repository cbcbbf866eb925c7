import { expect, it } from "vitest";
import { NO_ANSWERS } from "../import/answers";
import { withFiles, withoutFile } from "./sources";

const file = (name) => ({ name, blob: new Blob([name]) });
const tables = { "a.xlsx [May]": { skipBadRows: true }, "b.csv": { decimal: "," } };
const sources = { files: [file("a.xlsx"), file("b.csv")], answers: { ...NO_ANSWERS, tables } };

it("forgets what was said about a removed file and its sheets", () => {
  const rest = withoutFile(sources, "a.xlsx");
  expect(rest.files.map(({ name }) => name)).toEqual(["b.csv"]);
  expect(Object.keys(rest.answers.tables)).toEqual(["b.csv"]);
});

it("takes a loaded file's namesake for its new version, to be asked about afresh", () => {
  const newer = file("b.csv");
  const { files, answers } = withFiles(sources, [newer]);
  expect(files).toHaveLength(2);
  expect(files[1].blob).toBe(newer.blob);
  expect(Object.keys(answers.tables)).toEqual(["a.xlsx [May]"]);
});

it("numbers namesakes that arrive together", () => {
  const { files } = withFiles(sources, [file("c.csv"), file("c.csv"), file("c.csv")]);
  expect(files.slice(2).map(({ name }) => name)).toEqual(["c.csv", "c (2).csv", "c (3).csv"]);
});
