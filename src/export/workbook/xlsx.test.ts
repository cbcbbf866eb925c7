import { read, utils } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { xlsxChunks } from "./xlsx";

it("writes each label of long sheets once, and a spreadsheet reads them back", () => {
  const labels = ["ООО «Заря» & Co", "=SUM(A1)", "Mine"];
  const sheet = (name, shift) => ({
    name,
    rowCount: 9000,
    columns: [
      { id: "who", header: "Who", type: "label", labels, at: (row) => ((row + shift) % 4) - 1 },
      { id: "row", header: "Row", type: "number", at: (row) => row },
    ],
  });
  const bytes = Buffer.concat([...xlsxChunks([sheet("A", 0), sheet("B", 2)], { language: "en" })]);
  const parts = Object.values(unzipSync(bytes)).map((part) => strFromU8(part));
  expect(parts.join().match(/Заря/g)).toHaveLength(1);
  const { Sheets } = read(bytes);
  const whoIn = (name) =>
    utils
      .sheet_to_json(Sheets[name])
      .map(({ Who }) => Who)
      .slice(-4);
  expect(whoIn("A")).toEqual([undefined, ...labels]);
  expect(whoIn("B")).toEqual([labels[1], labels[2], undefined, labels[0]]);
});
