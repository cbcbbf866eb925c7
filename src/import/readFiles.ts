import Papa from "papaparse";
import type { Offers } from "../ledger/ledger";
import type { OnProgress } from "../ledger/progress";
import type { Answers } from "./answers";
import type { Reading, SourceFile } from "./reading";

/** Reads the tables of a round. So far: clean debts tables only. */
export async function readFiles(
  files: readonly SourceFile[],
  _: Answers,
  onProgress: OnProgress,
): Promise<Reading> {
  onProgress("reading", null);
  const rows: Partial<Record<string, string>>[] = [];
  for (const { name, blob } of files) {
    const { data } = Papa.parse<(typeof rows)[0]>(await blob.text(), { header: true, skipEmptyLines: true });
    if (!data.every((row) => Number(row.amount) > 0))
      return { status: "refused", problem: { code: "unreadable", table: name } };
    for (const row of data) rows.push(row);
  }
  const numbers = new Map<string, number>();
  const numberOf = (name = ""): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const units = (field: string, scale: number, blank = 0): Float64Array | null =>
    rows[0]?.[field] === undefined
      ? null
      : Float64Array.from(rows, (row) => Math.round(Number(row[field] || blank) * scale));
  const debts = {
    count: rows.length,
    debtor: Int32Array.from(rows, (row) => numberOf(row.debtor)),
    creditor: Int32Array.from(rows, (row) => numberOf(row.creditor)),
    amount: units("amount", 100) ?? new Float64Array(),
    weight: units("weight", 10_000, 1),
    minimum: units("minimum", 100),
    id: null,
    unconfirmed: null,
    carried: [],
  };
  const key = [...numbers.keys()];
  const [ints, floats] = [new Int32Array(), new Float64Array()];
  const none: Offers = {
    count: 0,
    enterprise: ints,
    good: ints,
    value: floats,
    price: floats,
    weight: floats,
  };
  const enterprises = {
    count: key.length,
    key,
    name: key,
    taxId: key.map(() => ""),
    location: Int32Array.from(key.keys()),
    creditLimit: new Float64Array(key.length),
    debtLimit: new Float64Array(key.length).fill(Infinity),
  };
  const limits = { count: 0, debtor: ints, creditor: ints, limit: floats, cost: floats };
  const ledger = {
    decimals: 2,
    priceDecimals: 2,
    currency: null,
    enterprises,
    debts,
    supply: none,
    demand: none,
    routes: null,
    limits,
    goods: [],
    locations: key,
  };
  const report = { tables: [], notices: [], currencies: [], likenesses: [], spellings: [], differences: [] };
  return { status: "read", input: { kind: "ledger", ledger }, report };
}
