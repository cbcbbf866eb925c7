import { groupBy, pairKey } from "../ledger/grouping";

/** What a round does between its enterprises. Amounts are in the ledger's units throughout. */
export type Plan = SettlementPlan | RedistributionPlan;

/** What a certificate may hold. */
export type AnyPlan = Plan | CirculationPlan;

export interface SettlementPlan {
  readonly kind: "settlement";
  /** The part of each debt that is settled. */
  readonly settled: Float64Array;
  readonly loans: Loans;
  readonly deliveries: Deliveries;
  /** Present where goods are delivered in lots, which rarely balance by themselves. */
  readonly balancing?: Payments;
}

/** Payments in cash, one for each pair, sorted by payer and payee. */
export interface Payments {
  readonly count: number;
  readonly payer: Int32Array;
  readonly payee: Int32Array;
  readonly amount: Float64Array;
}

export type PaymentRow = Record<Exclude<keyof Payments, "count">, number>;

export function paymentsOf(parts: readonly PaymentRow[]): Payments {
  const rows = groupBy(parts, ({ payer, payee }) => pairKey(payer, payee))
    .map((alike) => ({ ...alike[0], amount: alike.reduce((sum, { amount }) => sum + amount, 0) }))
    .sort((a, b) => a.payer - b.payer || a.payee - b.payee);
  return {
    count: rows.length,
    payer: Int32Array.from(rows, (row) => row.payer),
    payee: Int32Array.from(rows, (row) => row.payee),
    amount: Float64Array.from(rows, (row) => row.amount),
  };
}

export const NO_PAYMENTS = paymentsOf([]);

export function paymentRows({ count, payer, payee, amount }: Payments = NO_PAYMENTS): PaymentRow[] {
  return Array.from({ length: count }, (_, row) => ({
    payer: payer[row],
    payee: payee[row],
    amount: amount[row],
  }));
}

/** Where money comes into a round. Own funds are not borrowed. */
export const SOURCES = ["pool", "targeted", "ownFunds"] as const;
export type Source = (typeof SOURCES)[number];

/** By enterprise. All the cash kept adds up to all the sources. */
export type Loans = Readonly<Record<Source | "cash", Float64Array>>;

export function loansFrom(column: (name: keyof Loans) => Float64Array): Loans {
  return {
    pool: column("pool"),
    targeted: column("targeted"),
    ownFunds: column("ownFunds"),
    cash: column("cash"),
  };
}

export function noLoans(count: number): Loans {
  return loansFrom(() => new Float64Array(count));
}

/** By enterprise: its loans of both kinds together. */
export function borrowedBy({ pool, targeted }: Loans): Float64Array {
  return pool.map((units, enterprise) => units + targeted[enterprise]);
}

/** Goods go from seller to buyer; their value counts as a payment from buyer to seller. */
export interface Deliveries {
  readonly count: number;
  /** The seller's row in `Ledger.supply`. */
  readonly supplyRow: Int32Array;
  /** The buyer's row in `Ledger.demand`. */
  readonly demandRow: Int32Array;
  readonly value: Float64Array;
  /** Transport cost for each unit of value, in ten-thousandths. */
  readonly routeCost: Float64Array;
  /** Only of deliveries in lots. */
  readonly quantity?: Float64Array;
}

export type DeliveryRow = Record<Exclude<keyof Deliveries, "count" | "quantity">, number> & {
  quantity?: number;
};

/** One row for each pair of offers, in the order of the sellers' rows. Only deliveries in money come in parts. */
export function deliveriesOf(parts: readonly DeliveryRow[]): Deliveries {
  const order = (left: DeliveryRow, right: DeliveryRow): number =>
    left.supplyRow - right.supplyRow || left.demandRow - right.demandRow;
  const rows: DeliveryRow[] = [];
  for (const part of [...parts].sort(order)) {
    const last = rows.at(-1);
    if (last && order(last, part) === 0) last.value += part.value;
    else rows.push({ ...part });
  }
  return {
    count: rows.length,
    supplyRow: Int32Array.from(rows, (row) => row.supplyRow),
    demandRow: Int32Array.from(rows, (row) => row.demandRow),
    value: Float64Array.from(rows, (row) => row.value),
    routeCost: Float64Array.from(rows, (row) => row.routeCost),
    ...(rows.some(({ quantity }) => quantity) && {
      quantity: Float64Array.from(rows, (row) => row.quantity ?? 0),
    }),
  };
}

export function deliveryRows({
  count,
  supplyRow,
  demandRow,
  value,
  routeCost,
  quantity,
}: Deliveries): DeliveryRow[] {
  return Array.from({ length: count }, (_, row) => ({
    supplyRow: supplyRow[row],
    demandRow: demandRow[row],
    value: value[row],
    routeCost: routeCost[row],
    ...(quantity && { quantity: quantity[row] }),
  }));
}

/** Looks up all that is delivered between the two offers of a row. */
export function valuesByPair(deliveries: Deliveries): (row: DeliveryRow) => number {
  const values = new Map<string, number>();
  const keyOf = ({ supplyRow, demandRow }: DeliveryRow): string => `${supplyRow} ${demandRow}`;
  const valueOf = (row: DeliveryRow): number => values.get(keyOf(row)) ?? 0;
  for (const row of deliveryRows(deliveries)) values.set(keyOf(row), valueOf(row) + row.value);
  return valueOf;
}

/** The debts that replace all the old ones: one row for each pair, sorted by debtor and creditor. */
export interface RedistributionPlan {
  readonly kind: "redistribution";
  readonly count: number;
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
  readonly amount: Float64Array;
  /** What this debtor owed this creditor before. 0 marks a new relationship. */
  readonly before: Float64Array;
}

/** The flow in a bare network. */
export interface CirculationPlan {
  readonly kind: "circulation";
  readonly flow: Float64Array;
}

/** The row of a pair's new debt, or -1. */
export function findPair(plan: RedistributionPlan, debtor: number, creditor: number): number {
  for (let low = 0, high = plan.count; low < high;) {
    const middle = (low + high) >>> 1;
    const order = plan.debtor[middle] - debtor || plan.creditor[middle] - creditor;
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return -1;
}
