import { describe, expect, it } from "vitest";
import { read } from "../../import/testing/read";
import { valueAt } from "../../ledger/columns";
import { tablesOf, type Ledger } from "../../ledger/ledger";
import { decodeLedger, encodeLedger } from "./storedLedger";
import { damaged, numbers, texts, type Damage } from "./testing/columnFiles";

const DEBTS = {
  "debts.csv":
    "id,debtor,creditor,amount million RUB,minimum million RUB,invoice\na1,A,B,10.5,2,I-1\na2,B,C,7,,I-2",
};
const ROUND = {
  ...DEBTS,
  "goods.csv": "enterprise,good,supply million RUB,demand million RUB,price\nA,coal,4,,8.125\nC,coal,,6,",
  "routes.csv": "from,to,cost\nA,C,0.5",
  "limits.csv": "debtor,creditor,limit million RUB,cost\nA,C,,2",
};
const NETWORK = { "network.min": "p min 2 2\nn 1 2\nn 2 -2\na 1 2 1 5 -3\na 2 1 0 4 7" };

async function saved(contents: Record<string, string>) {
  const reading = await read(contents);
  if (reading.status !== "read") throw new Error(JSON.stringify({ ...reading, report: undefined }));
  const files = Object.entries(contents).map(([name, text]) => ({ name, blob: new Blob([text]) }));
  return { reading, files, blob: encodeLedger(reading, files) };
}

async function openedAfter(contents: Record<string, string>, damage: Damage) {
  const { blob, files } = await saved(contents);
  return decodeLedger(await damaged(blob, damage), files);
}

/** Packed text is compared by its content. */
function cellsOf(ledger: Ledger) {
  const rows = (count: number, cell: (row: number) => unknown) =>
    Array.from({ length: count }, (_, row) => cell(row));
  const tables = tablesOf(ledger).map(({ name, count, columns }) => [
    name,
    columns.map((column) => rows(count, (row) => valueAt(column, row))),
  ]);
  const { carried, count } = ledger.debts;
  return {
    ...ledger,
    ...Object.fromEntries(tables),
    carried: carried.map(({ header, values }) => [header, rows(count, (row) => values.at(row))]),
  };
}

describe("a saved ledger", () => {
  it.each([
    ["every table", ROUND],
    ["debts alone", DEBTS],
  ])("opens to the same cells, with %s", async (_, contents) => {
    const { reading, files, blob } = await saved(contents);
    const { input } = await decodeLedger(blob, files);
    expect(cellsOf(input.ledger)).toEqual(cellsOf(reading.input.ledger));
    expect(input.ledger).toMatchObject({
      scale: "millions",
      currency: "RUB",
      enterprises: { key: ["A", "B", "C"] },
    });
  });

  it("reports how each table was read, under the name that its file has now", async () => {
    const { files, blob } = await saved(ROUND);
    const renamed = files.map((file) => ({ ...file, name: `new ${file.name}` }));
    expect((await decodeLedger(blob, renamed)).report.tables).toMatchObject([
      { file: "new debts.csv", name: "new debts.csv", kind: "debts", accepted: 2, total: "17.50" },
      { file: "new goods.csv", kind: "goods" },
      { file: "new routes.csv", kind: "routes" },
      { file: "new limits.csv", kind: "limits" },
    ]);
  });

  it("opens without a column that is optional", async () => {
    const { input } = await openedAfter(ROUND, { columns: { "debts.minimum": null } });
    expect(input.ledger.debts.minimum).toBeNull();
  });

  const stating = (wrong: object): Damage => ({ facts: ({ ledger }) => Object.assign(ledger, wrong) });
  const reporting = (wrong: object): Damage => ({ facts: ({ tables }) => Object.assign(tables[0], wrong) });

  it.each<[string, Damage, string]>([
    ["negative decimals", stating({ decimals: -1 }), "ledger.decimals"],
    ["a fraction of a decimal", stating({ decimals: 1.5 }), "ledger.decimals"],
    ["too many decimals", stating({ priceDecimals: 99 }), "ledger.priceDecimals"],
    ["an unknown scale", stating({ scale: "dozens" }), "ledger.scale"],
    ["a negative count of rows", stating({ rows: { debts: -1 } }), "ledger.rows.debts"],
    ["no table of limits", { facts: ({ ledger }) => delete ledger.rows.limits }, "limits"],
    ["routes that it does not count", { facts: ({ ledger }) => delete ledger.rows.routes }, "routes.from"],
    ["no amounts", { columns: { "debts.amount": null } }, "debts.amount"],
    ["an amount too few", { columns: { "debts.amount": numbers("i32", 1050) } }, "debts.amount"],
    ["a name too many", { columns: { "enterprises.name": texts(["A", "B", "C", "D"]) } }, "enterprises.name"],
    ["a carried cell too few", { columns: { "carried.0": texts(["I-1"]) } }, "carried.0"],
    ["a carried cell too many", { columns: { "carried.0": texts(["I-1", "I-2", "I-3"]) } }, "carried.0"],
    ["a column that is not known", { columns: { "debts.interest": numbers("u8", 1, 1) } }, "debts.interest"],
    ["a debtor who does not exist", { columns: { "debts.debtor": numbers("u8", 0, 3) } }, "debts.debtor"],
    ["a table from a file that it lacks", reporting({ file: 4 }), "tables.file"],
    ["a table from a file before the first", reporting({ file: -1 }), "tables.0.file"],
    ["a table of an unknown kind", reporting({ kind: "menu" }), "tables.0.kind"],
    ["a total with words before it", reporting({ total: "about 17" }), "tables.0.total"],
    ["a total with words after it", reporting({ total: "17 or so" }), "tables.0.total"],
  ])("is rejected with %s", async (_, damage, place) => {
    await expect(openedAfter(ROUND, damage)).rejects.toMatchObject({ problem: { code: "invalid", place } });
  });
});

describe("a saved network", () => {
  it("opens to the same arcs", async () => {
    const { reading, files, blob } = await saved(NETWORK);
    expect((await decodeLedger(blob, files)).input).toEqual(reading.input);
  });

  it.each<[string, Damage["columns"]]>([
    ["an arc to a node that does not exist", { "network.head": numbers("u8", 1, 2) }],
    ["bounds that cross", { "network.lower": numbers("u8", 6, 0) }],
    ["a fractional cost", { "network.cost": numbers("f64", 0.5, 7) }],
    ["a bound too few", { "network.upper": numbers("u8", 5) }],
    ["a head too many", { "network.head": numbers("u8", 1, 0, 0) }],
    ["a lower bound too many", { "network.lower": numbers("u8", 1, 0, 0) }],
    ["an upper bound too many", { "network.upper": numbers("u8", 5, 4, 4) }],
    ["a cost too many", { "network.cost": numbers("u8", 3, 7, 1) }],
    ["a tail too few", { "network.tail": numbers("u8", 0) }],
  ])("is rejected with %s", async (_, columns) => {
    await expect(openedAfter(NETWORK, { columns })).rejects.toMatchObject({
      problem: { code: "invalid", place: "network" },
    });
  });
});
