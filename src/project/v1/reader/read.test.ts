// The debts expected here are what the release of format 1 read, right or wrong. Never change them.
import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { checkLedger } from "../../../ledger/checkLedger";
import { formatUnits } from "../../../ledger/money";
import { readV1Files } from "./read";

const HEADER = "debtor,creditor,amount\n";

/** Answers about tables apply to all of them. */
async function read(given, said = {}) {
  const files = [given].flat().map((content, i) => ({ name: `file${i}`, blob: new Blob([content]) }));
  const answers = { everyTable: said, tables: {}, remembered: {}, merges: [], ...said };
  const { input, tables } = await readV1Files(files, answers);
  if (input.ledger) expect(checkLedger(input.ledger)).toBeNull();
  return { ...input, tables };
}

function debtsOf({ debts, enterprises: { key }, decimals }) {
  const line = (units, i) =>
    `${key[debts.debtor[i]]}>${key[debts.creditor[i]]} ${formatUnits(units, decimals)}`;
  return [...debts.amount].map(line).join("; ");
}

function encoded(text, encoding) {
  const letters = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

const RUSSIAN = "Должник;Кредитор;Сумма\r\nЗаря;Шахта Северная;1 250,5\r\n";

it.each([
  ...["windows-1251", "ibm866", "koi8-r"].map((page) => [
    page,
    encoded(RUSSIAN, page),
    {},
    "Заря>Шахта Северная 1250.50",
  ]),
  ["UTF-16 with no mark", Buffer.from(RUSSIAN, "utf16le"), {}, "Заря>Шахта Северная 1250.50"],
  ["a declared separator", "sep=|\rpayer|payee|sum\rA,1|B|5\x1a", {}, "A,1>B 5.00"],
  [
    "odd quotes",
    `${HEADER}"Firm "A"", "B" ,1\n"C,D,2\nE,"F\nG",3`,
    { skipBadRows: true },
    'Firm "A">B 1.00; E>F G 3.00',
  ],
  ["a mark before a quote", `${HEADER}\uFEFF"A",B,1`, {}, '"A">B 1.00'],
  [
    "a title, two rows of headers and a signature",
    "Debts\nDebtor,,Creditor,Amount\nname,tax id,,\nA,1,B,5\n\nSigned ___",
    {},
    "A>B 5.00",
  ],
  ["numbered columns", `${HEADER}1,2,3\nA,B,5`, {}, "A>B 5.00"],
  ["no header", "5,A,B", { columns: { debtor: 2, creditor: 3, amount: 1 } }, "A>B 5.00"],
  [
    "a remembered mapping",
    "x,y,z\nA,B,5",
    { remembered: { "headers:x|y|z": { columns: { debtor: "y", creditor: "x", amount: "z" } } } },
    "B>A 5.00",
  ],
  [
    "dressed figures",
    `${HEADER}A,B,"$1,250.5"\nA,B,(2)\nA,B,1e2\nA,B,-`,
    { negative: "reverse" },
    "A>B 1250.50; B>A 2.00; A>B 100.00",
  ],
  [
    "a late decimal comma",
    `debtor;creditor;amount\nA;B;1,250\n${"A;A;1\n".repeat(300)}B;C;0,5`,
    {},
    "A>B 1.25; B>C 0.50",
  ],
  ["many decimals", `${HEADER}A,B,0.1234567\nB,C,1`, {}, "A>B 0.123457; B>C 1.000000"],
  ["a sum with no room for decimals", `${HEADER}A,B,9000000000000000`, {}, "A>B 9000000000000000"],
  [
    "totals, and an enterprise named Total",
    `${HEADER}Total,B,1\nB,C,2\n,,3\nИтого по B,C,3`,
    {},
    "Total>B 1.00; B>C 2.00",
  ],
  [
    "spellings and a merge",
    `${HEADER}ООО «Заря»,B,1\nооо "ЗАРЯ",Bee,2`,
    {
      merges: [
        [
          { name: "B", taxId: "" },
          { name: "Bee", taxId: "" },
        ],
      ],
    },
    "ООО «Заря»>B 1.00; ООО «Заря»>B 2.00",
  ],
  [
    "a name that two tax ids share",
    "debtor,debtor inn,creditor,amount\nA,,C,1\nA,11,C,2\nA,22,C,3\nZ,11,C,4",
    { skipBadRows: true },
    "A>C 2.00; A>C 3.00; A>C 4.00",
  ],
  ["a matrix of creditors", "creditor \\ debtor,A,B,Total\nA,x,2,2\nB,3,,3", {}, "B>A 2.00; A>B 3.00"],
  ["one file twice", [`${HEADER}A,B,1`, `${HEADER}A,B,1`], {}, "A>B 1.00"],
])("reads %s", async (_, files, said, debts) => {
  expect(debtsOf((await read(files, said)).ledger)).toBe(debts);
});

it.each([
  ["spaces for a separator", "debtor creditor amount\nA B 1"],
  ["rival columns", "debtor,creditor,sum,value\nA,B,1,2"],
  ["an unclear decimal mark", "debtor;creditor;amount\nA;B;1,250"],
  ["a negative amount", `${HEADER}A,B,-1`],
  ["a bad row", `${HEADER}A,B,1\nA,B,tbd`],
  ["two currencies", `${HEADER}A,B,$1\nA,B,€1`],
  ["two scales", ["debtor,creditor,amount in thousands\nA,B,1", `${HEADER}A,B,1`]],
  ["books with no owner", "counterparty,receivable\nA,1"],
  ["no rows", HEADER],
  ["a damaged workbook", "PK\x03\x04"],
  ["a network with an arc missing", "p min 2 2\na 1 2 0 5 1"],
])("does not open files with %s", async (_, files) => {
  await expect(read(files)).rejects.toMatchObject({ problem: { code: "unreadableInputs" } });
});

it("puts the debts of books last, at the lower figure, and tells where each was read", async () => {
  const books = "enterprise,counterparty,receivable,payable\nA,B,7,\nB,A,,5\nB,C,,2\nB,B,1,";
  const { ledger, tables } = await read([books, "no,debtor,creditor,amount,date\nx,C,A,1,soon"]);
  expect(debtsOf(ledger)).toBe("C>A 1.00; B>A 5.00; B>C 2.00");
  const { sourceTable, sourceLine, confirmed, unconfirmed, id, date, carried } = ledger.debts;
  expect([sourceTable, sourceLine, confirmed, unconfirmed].map(String)).toEqual([
    "1,0,0",
    "2,2,4",
    "0,500,0",
    "0,0,1",
  ]);
  expect([id.at(0), date, carried[0].header, carried[0].values.at(0)]).toEqual(["x", null, "date", "soon"]);
  expect([ledger.matches.byCreditor, ledger.enterprises.sentBooks].map(String)).toEqual(["700,0", "1,1,0"]);
  expect(tables[0]).toMatchObject({ kind: "ledger", accepted: 3, setAside: 2, rejected: 0, total: "14.00" });
});

it("reads side tables after the debts, and covers an enterprise's own need first", async () => {
  const { ledger } = await read([
    "enterprise,name,location,credit limit\nB,Bee,North,3",
    "from,to,cost\nNorth,A,0.5",
    "debtor,creditor,limit\nA,B,",
    "enterprise,good,supply,demand,price\nB,coal,9,,1.125\nB,Coal,,4,\nC,coal,,2,",
    `${HEADER}A,B,1`,
  ]);
  const { enterprises, supply, demand, routes, limits, locations, goods, priceDecimals } = ledger;
  expect([enterprises.name, enterprises.location, locations, goods].map(String)).toEqual([
    "A,Bee,C",
    "1,0,2",
    "North,A,C",
    "coal",
  ]);
  const figures = [
    enterprises.creditLimit,
    supply.value,
    supply.price,
    demand.value,
    routes.cost,
    limits.limit,
  ];
  expect([...figures, priceDecimals].map(String)).toEqual([
    "0,300,0",
    "500",
    "1125",
    "200",
    "5000",
    "Infinity",
    "3",
  ]);
});

it("keeps the debts of other currencies apart, unless their sum is too large to hold", async () => {
  const owing = (usd) =>
    read(`debtor,creditor,amount k,currency\nA,B,5,EUR\nC,A,${usd},$`, { currency: "eur" });
  const { ledger } = await owing("0.1255");
  expect(
    [ledger, ...ledger.otherCurrencies].map((each) => `${debtsOf(each)} ${each.scale} ${each.currency}`),
  ).toEqual(["A>B 5.00 thousands EUR", "C>A 0.1255 thousands USD"]);
  expect((await owing("900000000000000.5")).ledger.otherCurrencies).toEqual([]);
});

it("sees no merge, hidden column or newer meaning of a format in a workbook", async () => {
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const number = (value, style) => `<c s="${style}"><v>${value}</v></c>`;
  const sheet = (...rows) =>
    `<w><cols><col min="3" max="3" hidden="1"/></cols>${rows.map((cells) => `<row>${cells.join("")}</row>`).join("")}<mergeCell ref="D2:E2"/></w>`;
  const parts = {
    "workbook.xml": '<w><sheet name="Old" state="hidden" r:id="old"/><sheet name="Debts" r:id="debts"/></w>',
    "_rels/workbook.xml.rels": `<r>${["old", "debts", "styles", "sharedStrings"].map((id) => `<Relationship Id="${id}" Type="/${id}" Target="${id}.xml"/>`).join("")}</r>`,
    "sharedStrings.xml": "<s><si><r><t>Al</t></r><r><t>der</t></r><rPh><t>hint</t></rPh></si></s>",
    "styles.xml": `<s><numFmt numFmtId="200" formatCode="0000"/><numFmt numFmtId="201" formatCode="[$$-409]0.00"/><cellXfs>${[200, 201, 9, 20].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></s>`,
    "old.xml": sheet(["debtor", "creditor", "amount"].map(text), ["X", "Y", "1"].map(text)),
    "debts.xml": sheet(["debtor", "creditor", "amount", "blank", "other", "share", "time"].map(text), [
      '<c t="s"><v>0</v></c>',
      number(12, 0),
      number(0.1 + 0.2, 1),
      text("merged"),
      "<c/>",
      number(0.205, 2),
      number(0.375, 3),
    ]),
  };
  const { ledger, tables } = await read(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [`xl/${path}`, strToU8(xml)]))),
  );
  expect([debtsOf(ledger), ledger.currency]).toEqual(["Alder>0012 0.30", "USD"]);
  expect(ledger.debts.carried.map(({ values }) => values.at(0))).toEqual([
    "merged",
    "",
    "0.205",
    "1899-12-30 09:00:00",
  ]);
  expect(tables.map(({ sheet, used }) => [sheet, used])).toEqual([
    ["Old", false],
    ["Debts", true],
  ]);
});

it("reads a network", async () => {
  const { network, tables } = await read("c two arcs\np min 9 2\nn 1 4\nn 3 -4\na 1 2 0 5 -1\na 2 3 1 6 2\n");
  const columns = ["nodeCount", "supply", "tail", "head", "lower", "upper", "cost"].map((name) =>
    String(network[name]),
  );
  expect(columns).toEqual(["3", "4,0,-4", "0,1", "1,2", "0,1", "5,6", "-1,2"]);
  expect(tables).toMatchObject([{ kind: "network", accepted: 2 }]);
});
