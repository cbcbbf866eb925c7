import { expect, it } from "vitest";
import { readFiles } from "../../import/readFiles";
import { EMPTY_PROJECT } from "../../project/project";
import { likelyOwners } from "./likelyOwners";

const books = (...parties: string[]) =>
  `counterparty;receivable;payable\n${parties.map((party) => `${party};5;0\n`).join("")}`;

async function ownersOfFirst(texts: Record<string, string>) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, blob: new Blob([text]) }));
  const reading = await readFiles(files, EMPTY_PROJECT.sources.answers, () => undefined);
  if (reading.status !== "question") throw new Error(reading.status);
  return likelyOwners(reading.report.tables[0], reading.report.tables);
}

it("offers the file's name when there is nothing else to go by", async () => {
  expect(await ownersOfFirst({ "Mill.csv": books("Farm") })).toEqual(["Mill"]);
});

it("offers the enterprise that the title names", async () => {
  const text = `Ведомость ООО «Заря» за март\n${books("Farm")}`;
  expect(await ownersOfFirst({ "1.csv": text })).toEqual(["ООО «Заря»"]);
});

it("spells the name as the other tables do, and matches whole words only", async () => {
  const files = { "north_mill_2025.csv": books("Farm"), "2.csv": books("North Mill", "Nor", "Mine") };
  expect(await ownersOfFirst(files)).toEqual(["North Mill"]);
});

it("offers those whom only the other tables name, if they are few", async () => {
  const first = { "1.csv": books("Farm", "Mine") };
  expect(await ownersOfFirst({ ...first, "2.csv": books("Mill", "MINE") })).toEqual(["Mill"]);
  expect(await ownersOfFirst({ ...first, "2.csv": books("Mill", "Port", "Rail") })).toEqual([]);
});

it("finds a name whose legal form the file's name lacks", async () => {
  const files = { "ОСВ 60 Леспром.csv": books("Farm"), "2.csv": books("МУП «Леспром»", "A", "B", "C") };
  expect(await ownersOfFirst(files)).toEqual(["МУП «Леспром»"]);
});

it("never offers what a program calls its sheet", () => {
  const table = { file: "in/ОСВ 62 Заря.xlsx", sheet: "Лист_1", preview: [], columns: {}, headerLine: 1 };
  expect(likelyOwners(table, [table])).toEqual(["Заря"]);
  expect(likelyOwners({ ...table, file: "Book1.xlsx", sheet: "TDSheet" }, [])).toEqual([]);
});
