import { z } from "zod";
import type { SourceFile } from "../../base/bytes";
import { checkNetwork } from "../../flow/solveFlow";
import type { Network } from "../../flow/network";
import type { ReadingReport } from "../../import/reading";
import { MAX_DECIMALS } from "../../import/values/numberParser";
import { checkLedger } from "../../ledger/checkLedger";
import {
  ARRAY_TYPES,
  buildTable,
  type ColumnSpec,
  type ColumnValues,
  type NumberArray,
} from "../../ledger/columns";
import { INVOICE_DETAIL_NAMES, type CarriedColumn } from "../../ledger/debts";
import {
  type Attribute,
  LEDGER_TABLES,
  tablesOf,
  type Input,
  type Ledger,
  type LedgerTableName,
} from "../../ledger/ledger";
import { SCALES } from "../../ledger/money";
import { isOutOfMemory } from "../../base/outOfMemory";
import { PackedText } from "../../ledger/packedText";
import { ProjectError, validated } from "../problems";
import { ColumnReader, ColumnWriter } from "./columnFile";
import { SNAPSHOT_PARTS } from "./snapshot";
import { reportFrom, storedTablesOf, storedTablesSchema } from "./storedReport";

const decimals = z.int().min(0).max(MAX_DECIMALS);
const whole = z.string().regex(/^[1-9]\d{0,999}$/);
const ledgerFacts = z.object({
  decimals,
  priceDecimals: decimals,
  scale: z.enum(SCALES).nullable(),
  currency: z.string().nullable(),
  rows: z.partialRecord(z.enum(Object.keys(LEDGER_TABLES) as LedgerTableName[]), z.int().min(0)),
  carried: z.array(z.object({ header: z.string(), detail: z.enum(INVOICE_DETAIL_NAMES).optional() })),
  attributes: z.array(z.string()).optional(),
  debtCurrencies: z
    .array(z.object({ currency: z.string(), numerator: whole, denominator: whole, decimals }))
    .min(1)
    .optional(),
});
/** `ledger` is null for a bare network. */
const factsSchema = z.object({
  ledger: ledgerFacts.nullable(),
  otherCurrencies: z.array(ledgerFacts),
  tables: storedTablesSchema,
});
type LedgerFacts = z.infer<typeof ledgerFacts>;

const OPTIONAL_TABLES = ["routes", "matches"];
const LISTS = ["goods", "locations"] as const;
export const NETWORK_COLUMNS = ["supply", "tail", "head", "lower", "upper", "cost"] as const;

/** The input of a round, with the report of how its files were read. */
export interface ReadInput {
  readonly input: Input;
  readonly report: ReadingReport;
}

export function encodeLedger({ input, report }: ReadInput, files: readonly SourceFile[]): Blob {
  const writer = new ColumnWriter();
  const ledger =
    input.kind === "ledger" ? addLedger(writer, input.ledger) : addNetwork(writer, input.network);
  const others = input.kind === "ledger" ? input.ledger.otherCurrencies : [];
  const otherCurrencies = others.map((other, i) => addLedger(writer, other, prefixOf(i)));
  return writer.finish({ ledger, otherCurrencies, tables: storedTablesOf(report, files) });
}

function prefixOf(otherCurrency: number): string {
  return `currency${otherCurrency + 1}.`;
}

function addLedger(writer: ColumnWriter, ledger: Ledger, prefix = ""): LedgerFacts {
  const rows: LedgerFacts["rows"] = {};
  for (const table of tablesOf(ledger)) {
    rows[table.name] = table.count;
    for (const { name, values } of table.columns)
      if (values) writer.add(`${prefix}${table.name}.${name}`, values, table.count);
  }
  const { debts, decimals, priceDecimals, scale, currency } = ledger;
  debts.carried.forEach(({ values }, i) => writer.add(`${prefix}carried.${i}`, values, debts.count));
  const { attributes = [], count } = ledger.enterprises;
  attributes.forEach(({ values }, i) => writer.add(`${prefix}attributes.${i}`, values, count));
  if (ledger.measures) writer.add(`${prefix}measures`, ledger.measures, ledger.measures.length);
  for (const list of LISTS) writer.add(prefix + list, ledger[list], ledger[list].length);
  return {
    decimals,
    priceDecimals,
    scale,
    currency,
    rows,
    carried: debts.carried.map(({ header, detail }) => ({ header, detail })),
    ...(attributes.length > 0 && { attributes: attributes.map(({ header }) => header) }),
    debtCurrencies: ledger.debtCurrencies?.map((each) => ({
      ...each,
      numerator: String(each.numerator),
      denominator: String(each.denominator),
    })),
  };
}

function addNetwork(writer: ColumnWriter, network: Network): null {
  for (const name of NETWORK_COLUMNS) writer.add(`network.${name}`, network[name], network[name].length);
  return null;
}

/** Anyone can write a project file, so nothing in it is trusted. Throws a `ProjectError`. */
export async function decodeLedger(blob: Blob, files: readonly SourceFile[]): Promise<ReadInput> {
  const reader = await ColumnReader.open(blob, SNAPSHOT_PARTS.ledger);
  const facts = validated(factsSchema, reader.facts);
  const otherCurrencies: Ledger[] = [];
  for (const [i, other] of facts.otherCurrencies.entries())
    otherCurrencies.push(await readLedger(reader, other, prefixOf(i)));
  const input: Input = facts.ledger
    ? { kind: "ledger", ledger: { ...(await readLedger(reader, facts.ledger)), otherCurrencies } }
    : { kind: "network", network: await readNetwork(reader) };
  reader.finish();
  const { scale = null, currency = null } = facts.ledger ?? {};
  return { input, report: { ...reportFrom(facts.tables, files), unit: { scale, currency } } };
}

async function readLedger(
  reader: ColumnReader,
  { rows, carried: listed, attributes: headers = [], debtCurrencies, ...facts }: LedgerFacts,
  prefix = "",
): Promise<Ledger> {
  const tables: Record<string, object | null> = {};
  for (const [table, schema] of Object.entries(LEDGER_TABLES)) {
    const count = rows[table as LedgerTableName];
    if (count === undefined && !OPTIONAL_TABLES.includes(table))
      throw new ProjectError({ code: "invalid", place: table });
    const columns = new Map<string, ColumnValues | null>();
    if (count !== undefined)
      for (const [name, spec] of Object.entries<ColumnSpec>(schema))
        columns.set(name, await readColumn(reader, `${prefix}${table}.${name}`, spec, count));
    tables[table] =
      count === undefined ? null : buildTable(schema, count, (name) => columns.get(name) ?? null);
  }
  const carried: CarriedColumn[] = [];
  for (const [i, column] of listed.entries()) {
    const values = await reader.texts(`${prefix}carried.${i}`, new PackedText());
    if (values.length !== rows.debts) throw new ProjectError({ code: "invalid", place: `carried.${i}` });
    carried.push({ ...column, values });
  }
  const attributes: Attribute[] = [];
  for (const [i, header] of headers.entries()) {
    const values = await reader.texts<string[]>(`${prefix}attributes.${i}`, []);
    if (values.length !== rows.enterprises)
      throw new ProjectError({ code: "invalid", place: `attributes.${i}` });
    attributes.push({ header, values });
  }
  const [goods, locations] = await Promise.all(
    LISTS.map((list) => reader.texts<string[]>(prefix + list, [])),
  );

  const ledger = {
    ...facts,
    ...tables,
    debts: { ...tables.debts, carried },
    enterprises: { ...tables.enterprises, ...(attributes.length > 0 && { attributes }) },
    goods,
    ...(reader.has(`${prefix}measures`) && {
      measures: await reader.texts<string[]>(`${prefix}measures`, []),
    }),
    locations,
    otherCurrencies: [],
    ...(debtCurrencies && {
      debtCurrencies: debtCurrencies.map((each) => ({
        ...each,
        numerator: BigInt(each.numerator),
        denominator: BigInt(each.denominator),
      })),
    }),
  } as unknown as Ledger;
  const place = checkLedger(ledger);
  if (place !== null) throw new ProjectError({ code: "invalid", place });
  return ledger;
}

/** A column that was declared after the round was saved is optional, and so may be absent. */
async function readColumn(
  reader: ColumnReader,
  name: string,
  { type, blank }: ColumnSpec,
  count: number,
): Promise<ColumnValues | null> {
  if (blank !== undefined && !reader.has(name)) return null;
  const values =
    type === "text" || type === "name"
      ? await reader.texts(name, type === "text" ? new PackedText() : ([] as string[]))
      : await reader.numbers<NumberArray>(name, ARRAY_TYPES[type]);
  if (values.length !== count) throw new ProjectError({ code: "invalid", place: name });
  return values;
}

async function readNetwork(reader: ColumnReader): Promise<Network> {
  const ends = (name: string): Promise<Int32Array> => reader.numbers(`network.${name}`, Int32Array);
  const figures = (name: string): Promise<Float64Array> => reader.numbers(`network.${name}`, Float64Array);
  const [tail, head] = await Promise.all(["tail", "head"].map(ends));
  const [supply, lower, upper, cost] = await Promise.all(["supply", "lower", "upper", "cost"].map(figures));
  const network = { nodeCount: supply.length, arcCount: tail.length, supply, tail, head, lower, upper, cost };
  if ([head, lower, upper, cost].some(({ length }) => length !== tail.length))
    throw new ProjectError({ code: "invalid", place: "network" });
  try {
    checkNetwork(network);
  } catch (error) {
    throw isOutOfMemory(error) ? error : new ProjectError({ code: "invalid", place: "network" });
  }
  return network;
}
