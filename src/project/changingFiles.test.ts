// What stays of the loaded files, and of the answers about them, when the user changes some.
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readFiles } from "../import/readFiles";
import { outcomeOf } from "../import/testing/read";
import { workOf } from "../round/testing/rounds";
import { Api } from "../worker/api";
import { withBadRowsNamed, withLaterFiles, withoutTables, withTableReplaced } from "./sources";

const DEBTS = "debtor,creditor,amount";
const readOf = ({ files, answers }) => readFiles(files, answers, () => {});
const sourcesOf = (files, answers = {}) => workOf(files, { answers }).project.sources;
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

describe("an answer", () => {
  const skipping = sourcesOf(
    { "debts.csv": `${DEBTS},due,debtor_id\nA,B,ten,,\nB,C,5,2026-02-31,\nC,A,1,,\nD,A,2,,7701000019` },
    { everyTable: { skipBadRows: true } },
  );
  const named = async () => withBadRowsNamed(skipping, (await readOf(skipping)).report);

  it("about bad rows holds for those rows", async () => {
    expect(outcomeOf(await readOf(await named()))).toEqual(["B>C 5", "C>A 1", "D>A 2"]);
  });

  it("about bad rows does not hold for those that a cut-off turns bad, unless it is given again", async () => {
    const { files, answers } = await named();
    const dated = { ...answers, checkDates: true };
    const [question] = (await readOf({ files, answers: dated })).questions;
    expect(question).toMatchObject({ code: "badRows", count: 2 });
    for (const said of [
      { tables: { "debts.csv": { skipBadRows: question.digest } } },
      { everyTable: { skipBadRows: true } },
    ])
      expect(outcomeOf(await readOf({ files, answers: { ...dated, ...said } }))).toEqual(["C>A 1", "D>A 2"]);
  });

  it("about bad rows does not hold for those that another file turns bad", async () => {
    const added = sourcesOf({ "more.csv": `${DEBTS},debtor_id\nC,A,1,7702000026\nC,A,2,7703000033` }).files;
    expect((await readOf(withLaterFiles(await named(), added))).questions).toMatchObject([
      { table: "debts.csv", count: 3 },
    ]);
  });

  it("about every file does not reach one that is added later", async () => {
    const added = sourcesOf({ "more.csv": `${DEBTS}\nA,B,1\nA,C,two` }).files;
    expect((await readOf(withLaterFiles(skipping, added))).questions).toMatchObject([
      { code: "badRows", table: "more.csv" },
    ]);
  });
});

describe("one table of a zip", () => {
  const MEMBERS = { "a.csv": `${DEBTS}\nA,B,1`, "b.csv": `${DEBTS}\nB,C,2`, "c.csv": `${DEBTS}\nC,A,3` };
  const sources = sourcesOf({ "all.zip": zipOf(MEMBERS) });

  async function replaced(files) {
    const { report } = await readOf(sources);
    const [file] = sourcesOf(files).files;
    const sheets = await new Api().round.sheetsOf([file]);
    return outcomeOf(await readOf(withTableReplaced(sources, report.tables[1], [{ file, sheets }], report)));
  }

  it("is removed alone, and the zip goes with its last table", async () => {
    let left = sources;
    for (const expected of [["B>C 2", "C>A 3"], ["C>A 3"], null]) {
      const { report } = await readOf(left);
      left = withoutTables(left, [report.tables.find(({ used }) => used)], report);
      expect(left.files.length > 0 ? outcomeOf(await readOf(left)) : null).toEqual(expected);
    }
  });

  it.each([
    ["a corrected file", { "new.csv": `${DEBTS}\nB,C,9` }, ["A>B 1", "C>A 3", "B>C 9"]],
    ["the same bytes", { "b.csv": MEMBERS["b.csv"] }, ["A>B 1", "C>A 3", "B>C 2"]],
    [
      "a new version of the zip",
      { "new.zip": zipOf({ ...MEMBERS, "b.csv": `${DEBTS}\nB,C,9` }) },
      ["A>B 1", "B>C 9", "C>A 3"],
    ],
  ])("is replaced by %s, and no debt is lost or doubled", async (_, files, expected) => {
    expect(await replaced(files)).toEqual(expected);
  });

  it("takes its workbook's other sheets with it only if the new file has them too", () => {
    const tables = ["n.xlsx/Debts", "n.xlsx/Sheet1", "s.xlsx/Debts"].map((sheet) => ({
      name: sheet,
      file: "all.zip",
      sheet,
      used: true,
    }));
    const gone = (sheets, name = "new.xlsx") =>
      Object.keys(
        withTableReplaced(sources, tables[0], [{ file: { name }, sheets }], { tables }).answers.tables,
      );
    expect(gone(["Debts", "Sheet1"])).toEqual(["n.xlsx/Debts", "n.xlsx/Sheet1"]);
    expect(gone(["Sheet1"])).toEqual(["n.xlsx/Debts"]);
    expect(gone(["Renamed", "Sheet1"], "n.xlsx")).toEqual(["n.xlsx/Debts", "n.xlsx/Sheet1"]);
  });
});
