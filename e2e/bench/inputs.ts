import { readFile } from "node:fs/promises";
import Papa from "papaparse";
import writeExcelFile from "write-excel-file/node";
import { splitMix32 } from "../../src/base/random";
import { generateDebts } from "../../src/samples/generator";
import { ENTERPRISES, inputFile, scratchPath } from "./workshop";

type Below = (limit: number) => number;
type Row = (string | number)[];

function table(name: string, header: string, count: number, row: (index: number, below: Below) => Row) {
  return inputFile(name, () => {
    const random = splitMix32(count + header.length);
    const below: Below = (limit) => Math.floor(random() * limit);
    return [
      [header, ...Array.from({ length: count }, (_, index) => row(index, below).join(",")), ""].join("\n"),
    ];
  });
}

const amount = (below: Below) => 100 + below(499_901);

/** Networks on which flow algorithms are known to turn quadratic: how many debts each has, and its `index`th. */
export const SHAPES: Record<string, (size: number) => [number, (index: number, below: Below) => number[]]> = {
  ring: (size) => [size, (index, below) => [index, (index + 1) % size, amount(below)]],
  "ring, rising amounts": (size) => [size, (index) => [index, (index + 1) % size, index + 1]],
  chain: (size) => [size - 1, (index, below) => [index, index + 1, amount(below)]],
  "chain, peaked amounts": (size) => [
    size - 1,
    (index) => [index, index + 1, 1 + Math.min(index, size - index)],
  ],
  "chain, both ways": (size) => [
    2 * (size - 1),
    (index, below) => [(index + 1) >> 1, (index >> 1) + 1 - (index % 2), amount(below)],
  ],
  star: (size) => [2 * (size - 1), (index, below) => [...inTurn(index, 0, 1 + (index >> 1)), amount(below)]],
  "two layers": (size) => [
    5 * size,
    (index, below) => [...inTurn(index, below(size / 2), size / 2 + below(size / 2)), amount(below)],
  ],
};

const inTurn = (index: number, one: number, other: number) => (index % 2 === 0 ? [one, other] : [other, one]);

export function shapeFile(shape: string, size: number): Promise<string> {
  const [count, debt] = SHAPES[shape](size);
  return table(`${shape}-${size}`, "debtor,creditor,amount", count, (index, below) => {
    const [debtor, creditor, owed] = debt(index, below);
    return [`E${debtor}`, `E${creditor}`, owed];
  });
}

const LOCATIONS = 10;
const GOODS = 300;
const ROWS_EACH = 3;

/** Each enterprise has three offers or needs, of different goods, with prices. */
export const goodsFile = () =>
  table("goods", "enterprise,good,supply,demand,price", ROWS_EACH * ENTERPRISES, (index, below) => {
    const good = ROWS_EACH * below(GOODS / ROWS_EACH) + (index % ROWS_EACH);
    const sides = below(2) === 0 ? [amount(below), ""] : ["", amount(below)];
    return [`E${Math.floor(index / ROWS_EACH)}`, `G${good}`, ...sides, 80 + below(41)];
  });

/** The same in whole lots, of 1 to 60 units, with a good for every five enterprises. Sellers' prices differ by a fifth. */
export const lotsFile = (enterprises: number) =>
  table(
    `lots-${enterprises}`,
    "enterprise,good,unit,supply,demand,price,lot",
    ROWS_EACH * enterprises,
    (index, below) => {
      const good = ROWS_EACH * below(enterprises / 5 / ROWS_EACH) + (index % ROWS_EACH);
      const [lot, price] = [[1, 5, 20, 60][good % 4], 500 + ((good * 7919) % 9500)];
      const quantity = lot * (1 + below(40));
      const offer =
        below(2) === 0 ? [quantity, "", price + below(price / 5)] : ["", quantity, price + below(price / 3)];
      return [`E${Math.floor(index / ROWS_EACH)}`, `G${good}`, "t", ...offer, lot];
    },
  );

/** One enterprise in ten has targeted credit, and one in five a debt limit that it can meet. */
export const enterprisesFile = () =>
  table("enterprises", "enterprise,location,credit_limit,debt_limit", ENTERPRISES, (index, below) => [
    `E${index}`,
    `L${below(LOCATIONS)}`,
    below(10) === 0 ? amount(below) : "",
    below(5) === 0 ? 8_000_000 : "",
  ]);

export const routesFile = () =>
  table("routes", "from,to,cost", LOCATIONS ** 2, (index) => {
    const [from, to] = [Math.floor(index / LOCATIONS), index % LOCATIONS];
    return [`L${from}`, `L${to}`, (0.05 * Math.abs(from - to)).toFixed(2)];
  });

/** Nearly every buyer can reach nearly every seller of its good, so the network has over a million arcs. */
export function marketFiles(): Promise<string[]> {
  const [enterprises, places] = [4000, 200];
  const east = (place: number) => place % 14;
  const north = (place: number) => place / 14;
  return Promise.all([
    table("market-goods", "enterprise,good,supply,demand,price", 10 * enterprises, (index, below) => {
      const sides = below(2) === 0 ? [amount(below), ""] : ["", amount(below)];
      return [
        `E${Math.floor(index / 10)}`,
        `G${5 * (index % 10) + below(5)}`,
        ...sides,
        100 + below(5000) / 100,
      ];
    }),
    table("market-places", "enterprise,location", enterprises, (index, below) => [
      `E${index}`,
      `L${below(places)}`,
    ]),
    table("market-routes", "from,to,cost", places ** 2, (index) => {
      const [from, to] = [Math.floor(index / places), index % places];
      const distance = Math.hypot(east(from) - east(to), north(from) - north(to));
      return [`L${from}`, `L${to}`, (0.02 * distance).toFixed(4)];
    }),
  ]);
}

/** Each enterprise has three listed creditors: some banned, some capped, some cheap, some dear. */
export const limitsFile = () =>
  table("limits", "debtor,creditor,limit,cost", ROWS_EACH * ENTERPRISES, (index, below) => {
    const debtor = Math.floor(index / ROWS_EACH);
    const step = 1 + ROWS_EACH * below(ENTERPRISES / 4) + (index % ROWS_EACH);
    const limit = [0, amount(below), ""][below(3)];
    return [`E${debtor}`, `E${(debtor + step) % ENTERPRISES}`, limit, [0.25, 0.5, 1, 2, 3.5][below(5)]];
  });

/** Shaped like the public networks: a few debts for each enterprise, a few hubs, and many debts on no cycle. */
export function sparseFile(debts: number): Promise<string> {
  const enterprises = Math.round(0.4 * debts);
  return table(`sparse-${debts}`, "debtor,creditor,amount", debts, (_, below) => {
    const likelyHub = () => Math.floor(enterprises * (below(1e6) / 1e6) ** 5);
    const debtor = below(2) === 0 ? below(enterprises) : likelyHub();
    const creditor = likelyHub();
    return [
      `E${debtor}`,
      `E${creditor === debtor ? creditor + 1 : creditor}`,
      Math.ceil(1.008 ** below(1200)),
    ];
  });
}

const INN_WEIGHTS = [2, 4, 10, 3, 5, 9, 4, 6, 8];
const REGISTER_HEADER =
  "№;Должник;ИНН должника;Кредитор;ИНН кредитора;Договор;Счёт-фактура;Дата;Срок оплаты;Сумма долга, руб.;в т.ч. НДС";

/** `hubs` as a fictional Russian register of invoices: long quoted names, tax ids, dates, grouped amounts and VAT. */
export function registerFile(debts: number, enterprises = debts / 10): Promise<string> {
  const party = (key: string) => {
    const digits = String(540_000_000 + Number(key.slice(1)));
    const check = (INN_WEIGHTS.reduce((sum, weight, i) => sum + weight * Number(digits[i]), 0) % 11) % 10;
    return `"ООО ""Промышленная компания ${key.slice(1)}""";${digits}${check}`;
  };
  const money = (value: number) =>
    value
      .toFixed(2)
      .replace(".", ",")
      .replace(/\B(?=(\d{3})+,)/g, " ");
  const days = Array.from({ length: 360 }, (_, day) =>
    new Date(Date.UTC(2026, 0, 1 + day)).toLocaleDateString("ru", { timeZone: "UTC" }),
  );
  let row = -1;
  function dressed(line: string): string {
    if (++row === 0) return `${REGISTER_HEADER}\r\n`;
    const [debtor, creditor, owed] = line.split(",");
    const date = (7 * row) % 330;
    const details = [`№ ${row % 9973}/26-П`, `СФ-${row}`, days[date], days[date + 30]];
    return `${[row, party(debtor), party(creditor), ...details, money(+owed), money(+owed / 6)].join(";")}\r\n`;
  }
  return inputFile(`register-${debts}-${enterprises}`, function* () {
    for (const text of generateDebts({ family: "hubs", enterprises, debts }))
      yield text.trimEnd().split("\n").map(dressed).join("");
  });
}

/** The same register as Excel would save it: shared texts, and dates and amounts as numbers. */
export async function registerWorkbook(debts: number): Promise<string> {
  const text = await readFile(await registerFile(debts), "utf8");
  const cellOf = (cell: string) => {
    const [, day, month, year] = /^(\d\d)\.(\d\d)\.(\d{4})$/.exec(cell) ?? [];
    if (year) return { value: new Date(`${year}-${month}-${day}`), format: "dd.mm.yyyy" };
    if (!/^[\d ]+,\d\d$/.test(cell)) return cell;
    return { value: Number(cell.replaceAll(" ", "").replace(",", ".")), format: "#,##0.00" };
  };
  const { data } = Papa.parse<string[]>(text, { delimiter: ";", skipEmptyLines: true });
  const path = scratchPath(`register-${debts}.xlsx`);
  await writeExcelFile(data.map((cells) => cells.map(cellOf))).toFile(path);
  return path;
}
