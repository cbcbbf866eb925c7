import { z } from "zod";
import type { ProvedPlan } from "../../models/checkPlan";
import { type AnyPlan, loansFrom } from "../../models/plan";
import { CRITERIA, PLACES, type Prices } from "../../models/proof";
import { ProjectError, validated } from "../problems";
import { ColumnReader, ColumnWriter } from "./columnFile";
import { SNAPSHOT_PARTS } from "./snapshot";

const planFacts = z.object({
  plan: z.enum(["settlement", "redistribution", "circulation"]),
  step: z.string().regex(/^\d{1,40}$/),
  criteria: z.array(z.enum(CRITERIA)).max(CRITERIA.length),
});
const factsSchema = planFacts.extend({ relaxed: planFacts.optional() });
type PlanFacts = z.infer<typeof planFacts>;

/** Goes before the columns of the relaxation's plan, in a certificate of goods in lots. */
const RELAXED = "relaxed.";

const LOANS = { pool: Float64Array, targeted: Float64Array, ownFunds: Float64Array, cash: Float64Array };
const DELIVERIES = {
  supplyRow: Int32Array,
  demandRow: Int32Array,
  value: Float64Array,
  routeCost: Float64Array,
};
const PAYMENTS = { payer: Int32Array, payee: Int32Array, amount: Float64Array };
const NEW_DEBTS = { debtor: Int32Array, creditor: Int32Array, amount: Float64Array, before: Float64Array };

type Types = Record<string, Int32ArrayConstructor | Float64ArrayConstructor>;
type Arrays<Of extends Types> = {
  readonly [Name in keyof Of]: Of[Name] extends Int32ArrayConstructor ? Int32Array : Float64Array;
};

/** A plan and its prices, by the rows of the ledger. No network is needed to read them. */
export function encodeCertificate(proved: ProvedPlan<AnyPlan>): Blob {
  const writer = new ColumnWriter();
  const { relaxed } = proved.proof;
  return writer.finish({
    ...addProved(writer, proved, ""),
    relaxed: relaxed && addProved(writer, relaxed, RELAXED),
  });
}

function addProved(writer: ColumnWriter, { plan, proof }: ProvedPlan<AnyPlan>, prefix: string): PlanFacts {
  const add = (name: string, values?: Int32Array | Float64Array): void =>
    values && writer.add(prefix + name, values, values.length);
  const addTable = <Of extends Types>(table: string, types: Of, columns: Arrays<Of>): void =>
    Object.keys(types).forEach((name) => add(`${table}.${name}`, columns[name]));

  if (plan.kind === "circulation") add("flow", plan.flow);
  else if (plan.kind === "redistribution") addTable("newDebts", NEW_DEBTS, plan);
  else {
    add("settled", plan.settled);
    addTable("loans", LOANS, plan.loans);
    addTable("deliveries", DELIVERIES, plan.deliveries);
    add("deliveries.quantity", plan.deliveries.quantity);
    if (plan.balancing) addTable("balancing", PAYMENTS, plan.balancing);
  }
  for (const prices of proof.prices)
    for (const place of PLACES) add(`${prices.criterion}.${place}`, prices[place]);
  const criteria = proof.prices.map(({ criterion }) => criterion);
  return { plan: plan.kind, step: String(proof.step), criteria };
}

/** Throws a `ProjectError` for bytes that are not a certificate. `checkPlan` decides whether it proves anything. */
export async function decodeCertificate(blob: Blob): Promise<ProvedPlan<AnyPlan>> {
  const reader = await ColumnReader.open(blob, SNAPSHOT_PARTS.certificate);
  const facts = validated(factsSchema, reader.facts);
  const { plan, proof } = await readProved(reader, facts, "");
  const relaxed = facts.relaxed && (await readProved(reader, facts.relaxed, RELAXED));
  reader.finish();
  if (!relaxed) return { plan, proof };
  if (relaxed.plan.kind !== "settlement") throw new ProjectError({ code: "invalid", place: "relaxed" });
  return { plan, proof: { ...proof, relaxed: { plan: relaxed.plan, proof: relaxed.proof } } };
}

async function readProved(
  reader: ColumnReader,
  facts: PlanFacts,
  prefix: string,
): Promise<ProvedPlan<AnyPlan>> {
  const plan = await readPlan(reader, facts.plan, prefix);
  const prices: Prices[] = [];
  for (const criterion of facts.criteria) {
    const nameOf = (place: string): string => `${prefix}${criterion}.${place}`;
    const places = PLACES.filter((place) => reader.has(nameOf(place)));
    const lists = await Promise.all(places.map((place) => reader.numbers(nameOf(place), Float64Array)));
    prices.push({ criterion, ...Object.fromEntries(places.map((place, i) => [place, lists[i]])) });
  }
  return { plan, proof: { step: BigInt(facts.step), prices } };
}

async function readPlan(reader: ColumnReader, kind: AnyPlan["kind"], prefix: string): Promise<AnyPlan> {
  if (kind === "circulation") return { kind, flow: await reader.numbers(`${prefix}flow`, Float64Array) };
  if (kind === "redistribution")
    return { kind, ...(await readTable(reader, `${prefix}newDebts`, NEW_DEBTS)) };
  const loans = await readTable(reader, `${prefix}loans`, LOANS);
  const inLots = reader.has(`${prefix}deliveries.quantity`);
  return {
    kind,
    settled: await reader.numbers(`${prefix}settled`, Float64Array),
    loans: loansFrom((name) => loans[name]),
    deliveries: await readTable(
      reader,
      `${prefix}deliveries`,
      inLots ? { ...DELIVERIES, quantity: Float64Array } : DELIVERIES,
    ),
    ...(reader.has(`${prefix}balancing.amount`) && {
      balancing: await readTable(reader, `${prefix}balancing`, PAYMENTS),
    }),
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
