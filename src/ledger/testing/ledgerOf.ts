import { buildTable } from "../columns";
import { DEBT_COLUMNS } from "../debts";
import { CREDIT_TERMS, ENTERPRISE_COLUMNS, EVERY_GOOD, NO_PRICE, type Ledger, type Offers } from "../ledger";
import { RATE_ONE } from "../money";
import { ONE_MEASURE } from "../quantities";

export type DebtRow = [debtor: string, creditor: string, amount: number, weight?: number, minimum?: number];
export type OfferRow = [
  enterprise: string,
  good: string,
  value: number,
  price?: number,
  weight?: number,
  lot?: number,
];

export interface Tables {
  /** The offers then give quantities in this measure, and the routes costs for each unit. */
  readonly measure?: string;
  debts?: DebtRow[];
  enterprises?: Record<
    string,
    {
      location?: string;
      creditLimit?: number;
      debtLimit?: number;
      poolLimit?: number;
      loanCost?: number;
      ownFunds?: number;
    }
  >;
  supply?: OfferRow[];
  demand?: OfferRow[];
  routes?: [from: string, to: string, cost: number, good?: string][];
  limits?: [debtor: string, creditor: string, limit: number, cost?: number][];
}

function numbering() {
  const names: string[] = [];
  const numbers = new Map<string, number>();
  const of = (name: string) => {
    if (!numbers.has(name)) numbers.set(name, names.push(name) - 1);
    return numbers.get(name)!;
  };
  return { names, of };
}

const rate = (value = 1) => Math.round(value * RATE_ONE);

/** A ledger in whole units, from rows written out in a test. */
export function ledgerOf(tables: Tables): Ledger {
  const { debts = [], enterprises = {}, limits = [], routes } = tables;
  const [firms, goods, places] = [numbering(), numbering(), numbering()];
  for (const name of [...debts.flatMap((row) => [row[0], row[1]]), ...Object.keys(enterprises)])
    firms.of(name);

  const offers = (rows: OfferRow[] = []): Offers => ({
    count: rows.length,
    enterprise: Int32Array.from(rows, (row) => firms.of(row[0])),
    good: Int32Array.from(rows, (row) => goods.of(row[1])),
    value: Float64Array.from(rows, (row) => (tables.measure ? Math.round(row[2] * (row[3] ?? 0)) : row[2])),
    quantity: tables.measure ? Float64Array.from(rows, (row) => Math.round(row[2] * ONE_MEASURE)) : null,
    lot: tables.measure ? Float64Array.from(rows, (row) => Math.round((row[5] ?? 1) * ONE_MEASURE)) : null,
    price: Float64Array.from(rows, (row) => row[3] ?? NO_PRICE),
    weight: Float64Array.from(rows, (row) => rate(row[4])),
  });

  return {
    decimals: 0,
    priceDecimals: 0,
    scale: null,
    currency: null,
    debts: {
      ...buildTable(DEBT_COLUMNS, debts.length, () => null),
      debtor: Int32Array.from(debts, (row) => firms.of(row[0])),
      creditor: Int32Array.from(debts, (row) => firms.of(row[1])),
      amount: Float64Array.from(debts, (row) => row[2]),
      weight: debts.some((row) => row[3] !== undefined)
        ? Float64Array.from(debts, (row) => rate(row[3]))
        : null,
      minimum: debts.some((row) => row[4]) ? Float64Array.from(debts, (row) => row[4] ?? 0) : null,

      carried: [],
    },
    supply: offers(tables.supply),
    demand: offers(tables.demand),
    routes: routes
      ? {
          count: routes.length,
          from: Int32Array.from(routes, (row) => places.of(row[0])),
          to: Int32Array.from(routes, (row) => places.of(row[1])),
          cost: Float64Array.from(routes, (row) => (tables.measure ? 0 : rate(row[2]))),
          costPerUnit: tables.measure ? Float64Array.from(routes, (row) => row[2]) : null,
          good: Int32Array.from(routes, (row) => (row[3] ? goods.of(row[3]) : EVERY_GOOD)),
        }
      : null,
    limits: {
      count: limits.length,
      debtor: Int32Array.from(limits, (row) => firms.of(row[0])),
      creditor: Int32Array.from(limits, (row) => firms.of(row[1])),
      limit: Float64Array.from(limits, (row) => row[2]),
      cost: Float64Array.from(limits, (row) => rate(row[3])),
    },
    enterprises: {
      ...buildTable(ENTERPRISE_COLUMNS, firms.names.length, () => null),
      ...buildTable(CREDIT_TERMS, firms.names.length, (term, { type, blank }) => {
        const given = firms.names.map((name) => enterprises[name]?.[term]);
        return given.every((value) => value === undefined)
          ? null
          : Float64Array.from(given, (value) =>
              value === undefined ? blank : type === "rate" ? rate(value) : value,
            );
      }),
      key: firms.names,
      name: firms.names,
      taxId: firms.names.map(() => ""),
      location: Int32Array.from(firms.names, (name) => places.of(enterprises[name]?.location ?? name)),
      creditLimit: Float64Array.from(firms.names, (name) => enterprises[name]?.creditLimit ?? 0),
      debtLimit: Float64Array.from(firms.names, (name) => enterprises[name]?.debtLimit ?? Infinity),
    },
    matches: null,
    otherCurrencies: [],
    goods: goods.names,
    ...(tables.measure && { measures: goods.names.map(() => tables.measure ?? "") }),
    locations: places.names,
  };
}
