// Proves a settlement optimal from the ledger, the plan and the prices alone. It knows nothing of the network.
import { sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { MAX_UNITS, RATE_ONE, sumUnits } from "../../ledger/money";
import type { Deliveries, Loans, SettlementPlan } from "../plan";
import { checkShape, comparePrices, isBest, marginOf, pricesAt, type Criterion, type Proof } from "../proof";
import { audit } from "../solveError";
import type { Terms } from "../terms";
import { gainsOf } from "./auditSettlement";
import { Markets, sortOffers } from "./markets";

export function settlementCriteria({ parts, alpha }: Terms): Criterion[] {
  return [
    "objective",
    ...(parts.loans ? (["leastBorrowing"] as const) : []),
    ...(parts.barter && alpha === 0 ? (["leastBarter"] as const) : []),
  ];
}

/** The plan must have passed its audit. Throws a SolveError at the first line that could do better. */
export function checkSettlementPrices(
  ledger: Ledger,
  terms: Terms,
  plan: SettlementPlan,
  proof: Proof,
): void {
  const { parts } = terms;
  checkShape(proof, settlementCriteria(terms), {
    enterprise: ledger.enterprises.count,
    ...(parts.loans && { bank: 1, pool: 1 }),
    ...(parts.barter && { supply: ledger.supply.count, demand: ledger.demand.count }),
  });
  if (parts.debts) checkDebts(ledger, terms, plan.settled, proof);
  if (parts.loans) checkLoans(ledger, terms, plan.loans, proof);
  if (parts.barter) {
    checkOffers(ledger, terms, plan.deliveries, proof);
    checkDeliveries(ledger, terms, plan.deliveries, proof);
  }
}

function checkDebts({ debts }: Ledger, terms: Terms, settled: Float64Array, proof: Proof): void {
  const { count, debtor, creditor, amount, minimum, weight } = debts;
  const settling = marginOf(proof, { from: "enterprise", to: "enterprise", gain: gainsOf(terms).debt });
  for (let debt = 0; debt < count; debt++) {
    const margin = settling(debtor[debt], creditor[debt], weight ? weight[debt] : RATE_ONE);
    const least = minimum ? minimum[debt] : 0;
    audit(isBest(margin, settled[debt], least, amount[debt]), "a debt could be settled better", debt);
  }
}

function checkLoans({ enterprises }: Ledger, terms: Terms, loans: Loans, proof: Proof): void {
  const borrowing = { from: "bank", gain: gainsOf(terms).cost, tieBreak: "leastBorrowing" } as const;
  const fillingPool = marginOf(proof, { ...borrowing, to: "pool" })(0, 0, terms.loanCost);
  audit(isBest(fillingPool, sumUnits(loans.pool), 0, terms.pool), "the pool could be used better");

  const targeted = marginOf(proof, { ...borrowing, to: "enterprise" });
  const fromPool = marginOf(proof, { from: "pool", to: "enterprise", gain: 0n });
  const keepingCash = marginOf(proof, { from: "enterprise", to: "bank", gain: 0n });
  for (let enterprise = 0; enterprise < enterprises.count; enterprise++) {
    const limit = enterprises.creditLimit[enterprise];
    audit(
      isBest(targeted(0, enterprise, terms.loanCost), loans.targeted[enterprise], 0, limit),
      "a targeted loan could do better",
      enterprise,
    );
    audit(
      isBest(fromPool(0, enterprise, 0), loans.pool[enterprise], 0, Infinity),
      "a loan from the pool could do better",
      enterprise,
    );
    audit(
      isBest(keepingCash(enterprise, 0, 0), loans.cash[enterprise], 0, Infinity),
      "cash kept could do better",
      enterprise,
    );
  }
}

function checkOffers({ supply, demand }: Ledger, terms: Terms, deliveries: Deliveries, proof: Proof): void {
  const gain = gainsOf(terms).offer;
  const selling = marginOf(proof, { from: "supply", to: "enterprise", gain });
  sumByKey(deliveries.supplyRow, deliveries.value, supply.count).forEach((sold, row) => {
    const margin = selling(row, supply.enterprise[row], supply.weight[row]);
    audit(isBest(margin, sold, 0, supply.value[row]), "a sale could do better", row);
  });
  const buying = marginOf(proof, { from: "enterprise", to: "demand", gain, tieBreak: "leastBarter" });
  sumByKey(deliveries.demandRow, deliveries.value, demand.count).forEach((bought, row) => {
    const margin = buying(demand.enterprise[row], row, demand.weight[row]);
    audit(isBest(margin, bought, 0, demand.value[row]), "a purchase could do better", row);
  });
}

/**
 * No delivery that is made may lose, and none that could be made may gain. There are too many pairs to try, so each
 * buyer meets only one seller in each market: of those that it can afford, the one whose money has the highest price.
 */
function checkDeliveries(ledger: Ledger, terms: Terms, deliveries: Deliveries, proof: Proof): void {
  const delivering = marginOf(proof, { from: "demand", to: "supply", gain: gainsOf(terms).cost });
  for (let row = 0; row < deliveries.count; row++) {
    const margin = delivering(
      deliveries.demandRow[row],
      deliveries.supplyRow[row],
      deliveries.routeCost[row],
    );
    audit(margin >= 0, "a delivery loses", row);
  }

  const [sellers, buyers] = [
    sortOffers(ledger, ledger.supply, 0),
    sortOffers(ledger, ledger.demand, MAX_UNITS),
  ];
  const atSupply = pricesAt(proof, "supply");
  const markets = new Markets(ledger, sellers.levels);
  const bestSellerUpTo = new Int32Array(sellers.levels.length);
  for (const market of markets.all()) {
    let best = sellers.rows[sellers.levels[market.start].start];
    for (let level = market.start; level < market.end; level++) {
      const { start, end } = sellers.levels[level];
      for (const row of sellers.rows.subarray(start, end))
        if (comparePrices(atSupply, row, best) > 0) best = row;
      bestSellerUpTo[level] = best;
    }
  }
  markets.forEachLink(buyers.levels, (buyerLevel, sellerLevel, routeCost) => {
    const { start, end } = buyers.levels[buyerLevel];
    for (let place = start; place < end; place++) {
      const buyer = buyers.rows[place];
      audit(
        delivering(buyer, bestSellerUpTo[sellerLevel], routeCost) <= 0,
        "a better delivery exists",
        buyer,
      );
    }
  });
}
