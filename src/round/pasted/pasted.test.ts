import { describe, expect, it } from "vitest";
import { runOf, workOf } from "../testing/rounds";
import { pastedDebts } from "./debts";
import { pastedEnterprises } from "./enterprises";

const DEBTS = `debtor,debtor_inn,creditor,creditor_inn,amount,document
ООО «Заря»,7701000019,Mill,7702000026,100,15
Mill,7702000026,Farm,7703000033,250.50,15
Farm,7703000033,Farm,0274000018,40,A-7
Farm,0274000018,Rail,,3,0042
Rail,,Mill,7702000026,60,2`;
const { ledger } = (await runOf(workOf({ "d.csv": DEBTS }))).loaded;
const { key, taxId } = ledger.enterprises;

describe("a pasted list of enterprises", () => {
  const [ZARYA, MILL, FARM, EAST] = ["7701000019", "7702000026", "7703000033", "0274000018"];
  it.each([
    [
      "a header, blank lines and repeats",
      "Наименование\r\n\r\nmill\r\nRail\r\n MILL \r\n",
      [MILL, "Rail"],
      [],
      [],
    ],
    ["cells that Excel has quoted", '1\t"ООО\n""Заря"""\tNorth\n2\t"Rail"\tSouth', [ZARYA, "Rail"], [], []],
    ["namesakes by their tax ids", "№\tName\tИНН\n1\tFarm\t274000018\n2\tFarm\t", [EAST], [], ["2\tFarm"]],
    ["several in one line", `Mill, Rail\n${FARM}; ООО Заря`, [MILL, "Rail", FARM, ZARYA], [], []],
    ["a name without its legal form, but not with another", "Заря\nАО Заря", [ZARYA], ["АО Заря"], []],
    ["no name as a header", "Предприятие Луч\nMill", [MILL], ["Предприятие Луч"], []],
    ["no part of a name", "Mill, Ltd\nMil", [], ["Mill, Ltd", "Mil"], []],
    ["no row whose cells disagree", `Rail\t${MILL}\nMill\tRail`, [], [], [`Rail\t${MILL}`, "Mill\tRail"]],
  ])("reads %s", (_, text, found, unknown, ambiguous) => {
    const list = pastedEnterprises(ledger.enterprises, text);
    expect({ ...list, found: list.found.map((row) => taxId[row] || key[row]) }).toEqual({
      found,
      unknown,
      ambiguous,
    });
  });
});

describe("a pasted list of debts", () => {
  it.each([
    ["documents as a spreadsheet spoils them", "Документ\n№ a-7\n42\n\n42\nB-1", [2, 3], ["B-1"], []],
    ["a document without its hyphen", "A 7", [2], [], []],
    ["no document that two debts have", "15", [], [], ["15"]],
    ["a shared number by its party or amount", "15\tООО Заря\n15\t250,50", [0, 1], [], []],
    ["no row number as a document", "1\tA-7\n2\tB-1", [2], ["2\tB-1"], []],
    ["no document between other parties", "A-7\tMill\tRail\n0042\tFarm\tRail", [3], ["A-7\tMill\tRail"], []],
    ["several in one line", "A-7, 0042\n2; A-7", [2, 3, 4], [], []],
  ])("reads %s", (_, text, found, unknown, ambiguous) => {
    expect(pastedDebts(ledger, text, null)).toEqual({ found, unknown, ambiguous, field: "document" });
  });

  it("holds documents or ids, never a mixture", () => {
    expect(pastedDebts(ledger, "2\n3", null)).toMatchObject({
      found: [4],
      unknown: ["3"],
      field: "document",
    });
    expect(pastedDebts(ledger, "2\n3", "id").found).toEqual([1, 2]);
    expect(pastedDebts(ledger, "1\n3", null)).toMatchObject({ found: [0, 2], field: "id" });
  });
});
