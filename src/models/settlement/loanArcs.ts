import { exactAmount } from "../../flow/limits";
import type { Network } from "../../flow/network";
import { sumByKey } from "../../ledger/grouping";
import type { Ledger, Offers } from "../../ledger/ledger";
import type { ArcRange, NetworkBuilder } from "../networkBuilder";
import { noLoans, type Loans } from "../plan";
import { comparePrices } from "../proof";
import type { Terms } from "../terms";

export interface LoanArcs {
  /** The arcs whose flow adds up to all that is borrowed. */
  readonly borrowing: ArcRange;
  readLoans(network: Network, flow: Float64Array): Loans;
  /** For each set of potentials. */
  readPrices(network: Network, potentials: readonly Float64Array[]): LoanPrices[];
}

type LoanPrices = Record<"enterprise" | "bank" | "pool", Float64Array>;

/**
 * A bank node lends to the pool node and to every enterprise with a credit limit, and takes back the cash kept.
 *
 * A pool loan to an enterprise with a debt still to collect does at least as well when made to that debtor, and
 * cash kept beside an unpaid debt does at least as well when paid on. So the pool need lend each enterprise no
 * more than it lacks after collecting everything, and none need keep more than it has after paying everything.
 * That does not hold for targeted credit, which cannot move: a net creditor may be the right borrower.
 */
export function addLoanArcs(builder: NetworkBuilder, ledger: Ledger, terms: Terms, cost: number): LoanArcs {
  const { count, creditLimit } = ledger.enterprises;
  const { debtor, creditor, amount } = ledger.debts;
  const offered = (offers: Offers): Float64Array =>
    terms.parts.barter ? sumByKey(offers.enterprise, offers.value, count) : new Float64Array(count);
  const [owes, owed] = [sumByKey(debtor, amount, count), sumByKey(creditor, amount, count)];
  const [sells, buys] = [offered(ledger.supply), offered(ledger.demand)];
  const [bank, pool] = [builder.addNodes(), builder.addNodes()];

  const borrowing = builder.addRange(() => {
    builder.addArc(bank, pool, terms.pool, cost);
    creditLimit.forEach((limit, enterprise) => {
      if (limit > 0) builder.addArc(bank, enterprise, limit, cost);
    });
  });
  for (let enterprise = 0; enterprise < count; enterprise++) {
    const netDebt = owes[enterprise] - owed[enterprise];
    const mostLacking = exactAmount(netDebt + buys[enterprise]);
    const mostSpare = exactAmount(sells[enterprise] - netDebt);
    if (mostLacking > 0) builder.addArc(pool, enterprise, mostLacking, 0);
    if (mostSpare > 0) builder.addArc(enterprise, bank, mostSpare, 0);
  }
  const [poolArc, end] = [borrowing.start, builder.arcCount];

  return {
    borrowing,
    readLoans({ tail, head }, flow) {
      const loans = noLoans(count);
      for (let arc = poolArc + 1; arc < end; arc++) {
        if (head[arc] === bank) loans.cash[tail[arc]] = flow[arc];
        else (tail[arc] === pool ? loans.pool : loans.targeted)[head[arc]] = flow[arc];
      }
      return loans;
    },
    readPrices({ cost, tieBreaks = [] }, potentials) {
      const loanCosts = [cost, ...tieBreaks].map((costs) => costs[poolArc]);
      return clampPrices(potentials, { count, bank, pool }, loanCosts);
    },
  };
}

/**
 * In the model anyone may keep any cash and take any share of the pool, so every price lies between the bank's and
 * the pool's. The network limits those arcs, and its potentials may lie outside. Wherever one does, all the lines
 * around it are at their bounds, so moving it to the nearer end keeps the proof.
 */
function clampPrices(
  potentials: readonly Float64Array[],
  { count, bank, pool }: Record<"count" | "bank" | "pool", number>,
  loanCosts: readonly number[],
): LoanPrices[] {
  const prices = potentials.map((potential) => potential.slice(0, pool + 1));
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
  return prices.map((price) => ({
    enterprise: price.subarray(0, count),
    bank: Float64Array.of(price[bank]),
    pool: Float64Array.of(price[pool]),
  }));
}
