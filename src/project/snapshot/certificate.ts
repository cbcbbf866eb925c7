import { z } from "zod";
import type { ProvedPlan } from "../../models/checkPlan";
import { type AnyPlan, loansFrom } from "../../models/plan";
import { CRITERIA, PLACES, type Prices } from "../../models/proof";
import { ProjectError, validated } from "../problems";
import { ColumnReader, ColumnWriter } from "./columnFile";
import { SNAPSHOT_PARTS } from "./snapshot";

const factsSchema = z.object({
  plan: z.enum(["settlement", "redistribution", "circulation"]),
  step: z.string().regex(/^\d{1,40}$/),
  criteria: z.array(z.enum(CRITERIA)).max(CRITERIA.length),
});

const LOANS = { pool: Float64Array, targeted: Float64Array, ownFunds: Float64Array, cash: Float64Array };
const DELIVERIES = {
  supplyRow: Int32Array,
  demandRow: Int32Array,
  value: Float64Array,
  routeCost: Float64Array,
};
const NEW_DEBTS = { debtor: Int32Array, creditor: Int32Array, amount: Float64Array, before: Float64Array };

type Types = Record<string, Int32ArrayConstructor | Float64ArrayConstructor>;
type Arrays<Of extends Types> = {
  readonly [Name in keyof Of]: Of[Name] extends Int32ArrayConstructor ? Int32Array : Float64Array;
};

/** A plan and its prices, by the rows of the ledger. No network is needed to read them. */
export function encodeCertificate({ plan, proof }: ProvedPlan<AnyPlan>): Blob {
  const writer = new ColumnWriter();
  const add = (name: string, values?: Int32Array | Float64Array): void =>
    values && writer.add(name, values, values.length);
  const addTable = <Of extends Types>(table: string, types: Of, columns: Arrays<Of>): void =>
    Object.keys(types).forEach((name) => add(`${table}.${name}`, columns[name]));

  if (plan.kind === "circulation") add("flow", plan.flow);
  else if (plan.kind === "redistribution") addTable("newDebts", NEW_DEBTS, plan);
  else {
    add("settled", plan.settled);
    addTable("loans", LOANS, plan.loans);
    addTable("deliveries", DELIVERIES, plan.deliveries);
  }
  for (const prices of proof.prices)
    for (const place of PLACES) add(`${prices.criterion}.${place}`, prices[place]);
  const criteria = proof.prices.map(({ criterion }) => criterion);
  return writer.finish({ plan: plan.kind, step: String(proof.step), criteria });
}

/** Throws a `ProjectError` for bytes that are not a certificate. `checkPlan` decides whether it proves anything. */
export async function decodeCertificate(blob: Blob): Promise<ProvedPlan<AnyPlan>> {
  const reader = await ColumnReader.open(blob, SNAPSHOT_PARTS.certificate);
  const facts = validated(factsSchema, reader.facts);
  const plan = await readPlan(reader, facts.plan);
  const prices: Prices[] = [];
  for (const criterion of facts.criteria) {
    const places = PLACES.filter((place) => reader.has(`${criterion}.${place}`));
    const lists = await Promise.all(
      places.map((place) => reader.numbers(`${criterion}.${place}`, Float64Array)),
    );
    prices.push({ criterion, ...Object.fromEntries(places.map((place, i) => [place, lists[i]])) });
  }
  reader.finish();
  return { plan, proof: { step: BigInt(facts.step), prices } };
}

async function readPlan(reader: ColumnReader, kind: AnyPlan["kind"]): Promise<AnyPlan> {
  if (kind === "circulation") return { kind, flow: await reader.numbers("flow", Float64Array) };
  if (kind === "redistribution") return { kind, ...(await readTable(reader, "newDebts", NEW_DEBTS)) };
  const loans = await readTable(reader, "loans", LOANS);
  return {
    kind,
    settled: await reader.numbers("settled", Float64Array),
    loans: loansFrom((name) => loans[name]),
    deliveries: await readTable(reader, "deliveries", DELIVERIES),
  };
}

async function readTable<Of extends Types>(
  reader: ColumnReader,
  table: string,
  types: Of,
): Promise<Arrays<Of> & { count: number }> {
  const columns: Record<string, Int32Array | Float64Array> = {};
  for (const [name, Type] of Object.entries(types))
    columns[name] = await reader.numbers<Int32Array | Float64Array>(`${table}.${name}`, Type);
  const [count, ...others] = Object.values(columns).map(({ length }) => length);
  if (others.some((length) => length !== count)) throw new ProjectError({ code: "invalid", place: table });
  return { ...(columns as Arrays<Of>), count };
}
