/*
 * Which of several equal optima the solver finds depends on the order of its nodes and arcs. So it is given the
 * ledger in canonical form: numbered and sorted by who and what each row is about, never by where it stood in a file.
 */
import { sortTexts } from "../flow/sorting";
import { buildTable, numbersOnly, pickRows, type Schema, type TableOf } from "../ledger/columns";
import { DEBT_COLUMNS, type Debts } from "../ledger/debts";
import { gather, groupRows, placesIn, rowNumbers } from "../ledger/grouping";
import { nameKey } from "../ledger/identity";
import {
  ENTERPRISE_COLUMNS,
  EVERY_GOOD,
  LIMIT_COLUMNS,
  OFFER_COLUMNS,
  ROUTE_COLUMNS,
  type Ledger,
  type Offers,
} from "../ledger/ledger";
import type { ProvedPlan } from "./checkPlan";
import { inOrderOfIdentity } from "./enterpriseOrder";
import type { Shortfall } from "./outcome";
import { deliveriesOf, deliveryRows, loansFrom, paymentRows, paymentsOf, type Plan } from "./plan";
import { PLACES, type PricePlace, type Proof } from "./proof";
import { dealOut, queuesOf, sumByQueue, type Queues } from "./queues";
import type { Reduce, Reduction } from "./reduction";
import type { Terms } from "./terms";

/** For each row of one form of a ledger, its row in the other. */
type Renumbering = Record<"enterprises" | "supply" | "demand", Int32Array>;

interface Canonical {
  /** It has no text, and one debt for each queue. */
  readonly ledger: Ledger;
  readonly queues: Queues;
  readonly toGiven: Renumbering;
  readonly toCanonical: Renumbering;
}

export function canonicalForm(given: Ledger): Canonical {
  const order = inOrderOfIdentity(given.enterprises);
  const enterprise = placesIn(order);
  const good = placesIn(sortTexts(given.goods.map(nameKey)));
  const location = numberLocations(given, order);
  const queues = queuesOf(given.debts, enterprise);

  const offersOf = (offers: Offers): Sorted<Offers> =>
    sorted(OFFER_COLUMNS, {
      ...offers,
      enterprise: gather(enterprise, offers.enterprise),
      good: gather(good, offers.good),
    });
  const [supply, demand] = [offersOf(given.supply), offersOf(given.demand)];
  const { limits, routes } = given;
  const enterprises = { ...given.enterprises, location: gather(location, given.enterprises.location) };
  const ledger: Ledger = {
    ...given,
    enterprises: numbersOnly(ENTERPRISE_COLUMNS, pickRows(ENTERPRISE_COLUMNS, enterprises, order)),
    debts: mergedDebts(given.debts, queues),
    supply: supply.table,
    demand: demand.table,
    limits: sorted(LIMIT_COLUMNS, {
      ...limits,
      debtor: gather(enterprise, limits.debtor),
      creditor: gather(enterprise, limits.creditor),
    }).table,
    routes:
      routes &&
      sorted(ROUTE_COLUMNS, {
        ...routes,
        from: gather(location, routes.from),
        to: gather(location, routes.to),
        good: routes.good.map((named) => (named === EVERY_GOOD ? named : good[named])),
      }).table,
    endsWithPurchase: false,
    matches: null,
    otherCurrencies: [],
    goods: given.goods.map(() => ""),
    measures: given.measures?.map(() => ""),
    locations: given.locations.map(() => ""),
  };
  return {
    ledger,
    queues,
    toGiven: { enterprises: order, supply: supply.order, demand: demand.order },
    toCanonical: { enterprises: enterprise, supply: placesIn(supply.order), demand: placesIn(demand.order) },
  };
}

/** By the first enterprise in each. Those with none come last, and make no difference. */
function numberLocations({ enterprises, locations }: Ledger, order: Int32Array): Int32Array {
  const numbers = new Int32Array(locations.length).fill(-1);
  let next = 0;
  for (let place = 0; place < order.length && next < numbers.length; place++) {
    const location = enterprises.location[order[place]];
    if (numbers[location] < 0) numbers[location] = next++;
  }
  return numbers.map((number) => (number < 0 ? next++ : number));
}

interface Sorted<Table> {
  readonly table: Table;
  readonly order: Int32Array;
}

/** Sorts a table of numbers by each of its columns in turn. */
function sorted<Columns extends Schema>(schema: Columns, table: TableOf<Columns>): Sorted<TableOf<Columns>> {
  const columns = Object.keys(schema).flatMap((name) => (table[name] ? [table[name] as Float64Array] : []));
  const order = rowNumbers(table.count).sort((a, b) => {
    for (const column of columns) if (column[a] !== column[b]) return column[a] - column[b];
    return a - b;
  });
  return { table: pickRows(schema, table, order), order };
}

function mergedDebts(debts: Debts, queues: Queues): Debts {
  const { count, first, rows, debtor, creditor } = queues;
  return {
    ...buildTable(DEBT_COLUMNS, count, () => null),
    debtor,
    creditor,
    amount: sumByQueue(queues, debts.amount),
    weight: debts.weight && gather(debts.weight, gather(rows, first.subarray(0, count))),
    minimum: debts.minimum && sumByQueue(queues, debts.minimum),
    carried: [],
  };
}

/** Reduces the canonical form of a ledger, and gives the answers in the ledger's own rows. */
export function reduceCanonically(
  given: Ledger,
  terms: Terms,
  near: ProvedPlan | null,
  reduce: Reduce,
): Reduction {
  const { ledger, queues, toGiven, toCanonical } = canonicalForm(given);
  const { amendment } = terms;
  const issued = amendment?.issued.kind === "settlement" ? amendment.issued.settled : undefined;

  function restore({ plan, proof }: ProvedPlan): ProvedPlan {
    const byAge = terms.cutOff !== "";
    const deal = (totals: Float64Array): Float64Array =>
      terms.parts.debts
        ? dealOut(given.debts, queues, totals, { byAge, issued })
        : new Float64Array(given.debts.count);
    return {
      plan: renumbered(plan, toGiven, toCanonical, deal),
      proof: { ...repriced(proof, toCanonical), ...(proof.relaxed && { relaxed: restore(proof.relaxed) }) },
    };
  }

  function wrap(reduction: Reduction): Reduction {
    return {
      network: reduction.network,
      hint: reduction.hint,
      interpret(optimum) {
        const meaning = reduction.interpret(optimum);
        return "tighten" in meaning ? { tighten: () => wrap(meaning.tighten()) } : restore(meaning);
      },
      explain: (cuts) => restoreShortfall(reduction.explain(cuts), toGiven.enterprises),
    };
  }

  const merge = (settled: Float64Array): Float64Array => sumByQueue(queues, settled);
  const convert = (plan: Plan): Plan => renumbered(plan, toCanonical, toGiven, merge);
  const amending = amendment && { ...amendment, issued: convert(amendment.issued) };
  // A plan does not price the markets, through which goods pass.
  const start =
    near?.plan.kind === "settlement" && !terms.parts.barter
      ? {
          plan: amending && near.plan === amendment.issued ? amending.issued : convert(near.plan),
          proof: repriced(near.proof, toGiven),
        }
      : null;
  return wrap(reduce(ledger, { ...terms, amendment: amending }, start));
}

const TABLE_OF: Partial<Record<PricePlace, keyof Renumbering>> = {
  enterprise: "enterprises",
  cover: "enterprises",
  debtLimit: "enterprises",
  band: "enterprises",
  supply: "supply",
  demand: "demand",
};

function repriced(proof: Proof, back: Renumbering): Proof {
  const prices = proof.prices.map((each) => {
    const lists = PLACES.flatMap((place) => {
      const [list, table] = [each[place], TABLE_OF[place]];
      return list && table ? [[place, gather(list, back[table])] as const] : [];
    });
    return { ...each, ...Object.fromEntries(lists) };
  });
  return { ...proof, prices };
}

function renumbered(
  plan: Plan,
  forth: Renumbering,
  back: Renumbering,
  convert: (settled: Float64Array) => Float64Array,
): Plan {
  if (plan.kind === "redistribution") {
    const [debtor, creditor] = [plan.debtor, plan.creditor].map((party) => gather(forth.enterprises, party));
    const { length } = forth.enterprises;
    const { rows } = groupRows(debtor, length, groupRows(creditor, length).rows);
    return {
      ...plan,
      debtor: gather(debtor, rows),
      creditor: gather(creditor, rows),
      amount: gather(plan.amount, rows),
      before: gather(plan.before, rows),
    };
  }
  const deliveries = deliveryRows(plan.deliveries).map((row) => ({
    ...row,
    supplyRow: forth.supply[row.supplyRow],
    demandRow: forth.demand[row.demandRow],
  }));
  const payments = paymentRows(plan.balancing).map((row) => ({
    ...row,
    payer: forth.enterprises[row.payer],
    payee: forth.enterprises[row.payee],
  }));
  return {
    kind: "settlement",
    ...(plan.balancing && { balancing: paymentsOf(payments) }),
    settled: convert(plan.settled),
    loans: loansFrom((name) => gather(plan.loans[name], back.enterprises)),
    deliveries: deliveriesOf(deliveries),
  };
}

function restoreShortfall(shortfall: Shortfall, given: Int32Array): Shortfall {
  return {
    ...shortfall,
    members: gather(given, shortfall.members).sort(),
    causes: shortfall.causes.map(({ from, to, ...cause }) => ({
      ...cause,
      from: given[from],
      to: to === null ? null : given[to],
    })),
  };
}
