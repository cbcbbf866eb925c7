import { exactAmount } from "../../flow/limits";
import type { Hint, Network } from "../../flow/network";
import { gather, rowsWhere, sumByKey } from "../../ledger/grouping";
import { netDebtOf, type Ledger, type Offers } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import { issuedAs, type IssuedArcs } from "../amendment";
import { unlimitedAbove, type ArcRange, type NetworkBuilder } from "../networkBuilder";
import { loansFrom, SOURCES, type Loans, type SettlementPlan, type Source } from "../plan";
import { comparePrices, type Prices } from "../proof";
import type { Terms } from "../terms";
import { claimsOf, claimsSpent, costFrom, limitOn } from "./creditTerms";

export interface LoanArcs {
  /** The arcs whose flow adds up to all that is borrowed. */
  readonly borrowing: ArcRange;
  readonly ownFunds: ArcRange;
  readonly lines: readonly IssuedArcs[];
  readLoans(flow: Float64Array): Loans;
  /** For each set of potentials. */
  readPrices(network: Network, potentials: readonly Float64Array[]): Omit<Prices, "criterion">[];
  /** The reverse of those two. */
  fillHint(hint: Required<Hint>, plan: SettlementPlan, prices: Prices): void;
}

/**
 * A bank node lends to the pool node and to every enterprise with a credit limit, and takes back the cash kept. Own
 * funds come from there too, for free. Loans arrive at the nodes from `intake` on: the enterprises, or their covers.
 */
export function addLoanArcs(
  builder: NetworkBuilder,
  ledger: Ledger,
  terms: Terms,
  { perRate, intake }: Record<"perRate" | "intake", number>,
  surplus?: Float64Array,
): LoanArcs {
  const { count, poolLimit, loanCost, ownFunds } = ledger.enterprises;
  const issued = issuedAs("settlement", terms.amendment)?.loans;
  const isSecured = terms.secured === "yes";
  const isPlain = !surplus && !issued && !isSecured && !poolLimit && !loanCost && !ownFunds;
  const { lacking, spare } = isPlain ? usefulBounds(ledger, terms) : noBounds(ledger, terms);
  const [bank, pool] = [builder.addNodes(), builder.addNodes()];
  const addFor = (
    boundOf: (enterprise: number) => number,
    add: (enterprise: number, bound: number) => void,
  ): ArcsByEnterprise => {
    const enterprises = rowsWhere(count, (enterprise) => boundOf(enterprise) > 0);
    return {
      enterprises,
      ...builder.addEach(enterprises, (enterprise) => add(enterprise, boundOf(enterprise))),
    };
  };
  const addSource = (source: Source, from: number, to: number): ArcsByEnterprise =>
    addFor(
      (row) => Math.min(limitOn(ledger, source, row), source === "pool" ? lacking[row] : Infinity),
      (row, bound) => builder.addArc(from, to + row, bound, perRate * costFrom(ledger, terms, source, row)),
    );

  const poolArc = builder.addArc(bank, pool, terms.pool, perRate * terms.loanCost);
  const arcs = {
    targeted: addSource("targeted", bank, intake),
    pool: addSource("pool", pool, intake),
    ownFunds: addSource("ownFunds", bank, 0),
    cash: addFor(
      (enterprise) => spare[enterprise],
      (enterprise, bound) => builder.addArc(enterprise, bank, bound, 0),
    ),
  };
  if (isSecured) claimsOf(ledger).forEach((claims, row) => builder.addArc(intake + row, row, claims, 0));

  return {
    borrowing: { start: poolArc, end: arcs.targeted.end },
    ownFunds: arcs.ownFunds,
    lines: SOURCES.map((source) => ({
      criterion: "leastChange",
      arcs: arcs[source],
      issued: (place) => issued?.[source][arcs[source].enterprises[place]] ?? 0,
    })),
    readLoans: (flow) =>
      loansFrom((name) => {
        const { enterprises, start } = arcs[name];
        const amounts = new Float64Array(count);
        enterprises.forEach((enterprise, place) => (amounts[enterprise] = flow[start + place]));
        return amounts;
      }),
    readPrices({ cost, tieBreaks = [] }, potentials) {
      const loanCosts = potentials.map((_, rank) => [cost, ...tieBreaks].at(rank)?.[poolArc] ?? 0);
      const prices = potentials.map((potential) => potential.slice(0, pool + 1));
      if (isPlain) clampPrices(prices, { count, bank, pool }, loanCosts);
      return prices.map((price) => ({
        enterprise: price.subarray(0, count),
        bank: Float64Array.of(price[bank]),
        pool: Float64Array.of(price[pool]),
        ...(isSecured && { cover: price.subarray(intake, intake + count) }),
      }));
    },
    fillHint({ flow, potential }, plan, prices) {
      for (const name of [...SOURCES, "cash"] as const) {
        const { enterprises, start } = arcs[name];
        flow.set(gather(plan.loans[name], enterprises), start);
      }
      flow[poolArc] = sumUnits(plan.loans.pool);
      potential.set(prices.bank ?? [], bank);
      potential.set(prices.pool ?? [], pool);
      if (!isSecured) return;
      flow.set(claimsSpent(ledger, plan), arcs.cash.end);
      potential.set(prices.cover ?? [], intake);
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
function usefulBounds(ledger: Ledger, { parts }: Terms): Bounds {
  const { supply, demand } = ledger;
  const { count } = ledger.enterprises;
  const offered = (offers: Offers): Float64Array =>
    parts.barter ? sumByKey(offers.enterprise, offers.value, count) : new Float64Array(count);
  const netDebt = netDebtOf(ledger);
  return {
    lacking: offered(demand).map((buys, enterprise) => exactAmount(netDebt[enterprise] + buys)),
    spare: offered(supply).map((sells, enterprise) => exactAmount(sells - netDebt[enterprise])),
  };
}

/** Credit terms can tie a loan to one borrower. So can an amendment, which may prefer to leave it where it was. */
function noBounds({ enterprises: { count, creditLimit, ownFunds } }: Ledger, { pool }: Terms): Bounds {
  const money = pool + sumUnits(creditLimit) + (ownFunds ? sumUnits(ownFunds) : 0);
  return {
    lacking: new Float64Array(count).fill(unlimitedAbove(pool)),
    spare: new Float64Array(count).fill(unlimitedAbove(money)),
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
