import { exactAmount } from "../../flow/limits";
import type { Network } from "../../flow/network";
import { rowsWhere, sumByKey } from "../../ledger/grouping";
import type { Ledger, Offers } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import { issuedAs, type IssuedArcs } from "../amendment";
import { unlimitedAbove, type ArcRange, type NetworkBuilder } from "../networkBuilder";
import { noLoans, type Loans } from "../plan";
import { comparePrices } from "../proof";
import type { Terms } from "../terms";

export interface LoanArcs {
  /** The arcs whose flow adds up to all that is borrowed. */
  readonly borrowing: ArcRange;
  readonly lines: readonly IssuedArcs[];
  readLoans(flow: Float64Array): Loans;
  /** For each set of potentials. */
  readPrices(network: Network, potentials: readonly Float64Array[]): LoanPrices[];
}

type LoanPrices = Record<"enterprise" | "bank" | "pool", Float64Array>;

/** A bank node lends to the pool node and to every enterprise with a credit limit, and takes back the cash kept. */
export function addLoanArcs(builder: NetworkBuilder, ledger: Ledger, terms: Terms, cost: number): LoanArcs {
  const { count, creditLimit } = ledger.enterprises;
  const issued = issuedAs("settlement", terms.amendment)?.loans;
  const { lacking, spare } = issued ? noBounds(ledger, terms) : usefulBounds(ledger, terms);
  const [bank, pool] = [builder.addNodes(), builder.addNodes()];
  const addFor = (
    bounds: Float64Array,
    add: (enterprise: number, bound: number) => void,
  ): ArcsByEnterprise => {
    const enterprises = rowsWhere(count, (enterprise) => bounds[enterprise] > 0);
    return {
      enterprises,
      ...builder.addEach(enterprises, (enterprise) => add(enterprise, bounds[enterprise])),
    };
  };

  const poolArc = builder.addArc(bank, pool, terms.pool, cost);
  const arcs = {
    targeted: addFor(creditLimit, (enterprise, bound) => builder.addArc(bank, enterprise, bound, cost)),
    pool: addFor(lacking, (enterprise, bound) => builder.addArc(pool, enterprise, bound, 0)),
    cash: addFor(spare, (enterprise, bound) => builder.addArc(enterprise, bank, bound, 0)),
  };

  return {
    borrowing: { start: poolArc, end: arcs.targeted.end },
    lines: (["pool", "targeted"] as const).map((kind) => ({
      criterion: "leastChange",
      arcs: arcs[kind],
      issued: (place) => issued?.[kind][arcs[kind].enterprises[place]] ?? 0,
    })),
    readLoans(flow) {
      const loans = noLoans(count);
      for (const kind of ["pool", "targeted", "cash"] as const) {
        const { enterprises, start } = arcs[kind];
        enterprises.forEach((enterprise, place) => (loans[kind][enterprise] = flow[start + place]));
      }
      return loans;
    },
    readPrices({ cost, tieBreaks = [] }, potentials) {
      const loanCosts = potentials.map((_, rank) => [cost, ...tieBreaks].at(rank)?.[poolArc] ?? 0);
      const prices = potentials.map((potential) => potential.slice(0, pool + 1));
      if (!issued) clampPrices(prices, { count, bank, pool }, loanCosts);
      return prices.map((price) => ({
        enterprise: price.subarray(0, count),
        bank: Float64Array.of(price[bank]),
        pool: Float64Array.of(price[pool]),
      }));
    },
  };
}

interface ArcsByEnterprise extends ArcRange {
  readonly enterprises: Int32Array;
}

/** By enterprise: the most that it may take from the pool, and the most cash that it may keep. */
type Bounds = Record<"lacking" | "spare", Float64Array>;

/**
 * A pool loan to an enterprise with a debt still to collect does at least as well when made to that debtor, and
 * cash kept beside an unpaid debt does at least as well when paid on. So the pool need lend each enterprise no
 * more than it lacks after collecting everything, and none need keep more than it has after paying everything.
 * That does not hold for targeted credit, which cannot move: a net creditor may be the right borrower.
 */
function usefulBounds({ enterprises: { count }, debts, supply, demand }: Ledger, { parts }: Terms): Bounds {
  const offered = (offers: Offers): Float64Array =>
    parts.barter ? sumByKey(offers.enterprise, offers.value, count) : new Float64Array(count);
  const owed = sumByKey(debts.creditor, debts.amount, count);
  const netDebt = sumByKey(debts.debtor, debts.amount, count).map(
    (owes, enterprise) => owes - owed[enterprise],
  );
  return {
    lacking: offered(demand).map((buys, enterprise) => exactAmount(netDebt[enterprise] + buys)),
    spare: offered(supply).map((sells, enterprise) => exactAmount(sells - netDebt[enterprise])),
  };
}

/** An amendment may not be free to move a loan along a chain, or may prefer to leave it where it was. */
function noBounds({ enterprises: { count, creditLimit } }: Ledger, { pool }: Terms): Bounds {
  return {
    lacking: new Float64Array(count).fill(unlimitedAbove(pool)),
    spare: new Float64Array(count).fill(unlimitedAbove(pool + sumUnits(creditLimit))),
  };
}

/**
 * In the model anyone may keep any cash and take any share of the pool, so every price lies between the bank's and
 * the pool's. The network limits those arcs, and its potentials may lie outside. Wherever one does, all the lines
 * around it are at their bounds, so moving it to the nearer end keeps the proof.
 */
function clampPrices(
  prices: readonly Float64Array[],
  { count, bank, pool }: Record<"count" | "bank" | "pool", number>,
  loanCosts: readonly number[],
): void {
  const margins = prices.map((price, rank) => price[pool] - price[bank] - loanCosts[rank]);
  // A pool that is not used may have any potential below what a loan costs.
  if ((margins.find((margin) => margin !== 0) ?? 0) < 0)
    prices.forEach((price, rank) => (price[pool] = price[bank] + loanCosts[rank]));

  for (let enterprise = 0; enterprise < count; enterprise++) {
    let nearest = enterprise;
    if (comparePrices(prices, enterprise, bank) < 0) nearest = bank;
    else if (comparePrices(prices, enterprise, pool) > 0) nearest = pool;
    for (const price of prices) price[enterprise] = price[nearest];
  }
}
