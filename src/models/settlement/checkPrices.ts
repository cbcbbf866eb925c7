// Proves a settlement optimal from the ledger, the plan and the prices alone. It knows nothing of the network.
import { sumByKey } from "../../ledger/grouping";
import type { Ledger, Offers } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import { issuedAs, lineCheckUnder } from "../amendment";
import { deliveriesOf, deliveryRows, valuesByPair, type Deliveries, type SettlementPlan } from "../plan";
import {
  checkShape,
  comparePrices,
  CRITERIA,
  marginOf,
  pricesAt,
  type Criterion,
  type Proof,
} from "../proof";
import { audit } from "../solveError";
import type { Terms } from "../terms";
import { gainsOf } from "./auditSettlement";
import { lastGain, nextGain } from "./bands";
import { checkCovers, checkLoans, intakeUnder } from "./checkLoans";
import { marketsOf } from "./markets";

export function settlementCriteria(
  { enterprises }: Ledger,
  { parts, alpha, shares, amendment }: Terms,
): Criterion[] {
  const applies: Partial<Record<Criterion, boolean>> = {
    objective: true,
    leastBorrowing: parts.loans,
    leastBarter: parts.barter && alpha === 0,
    leastOwnFunds: parts.loans && enterprises.ownFunds !== null,
    leastChange: amendment !== null,
    sameBuyers: amendment !== null && parts.barter,
    evenShares: shares === "even",
  };
  return CRITERIA.filter((criterion) => applies[criterion]);
}

/** The plan must have passed its audit. Throws a SolveError at the first line that could do better. */
export function checkSettlementPrices(
  ledger: Ledger,
  terms: Terms,
  plan: SettlementPlan,
  proof: Proof,
): void {
  const { parts } = terms;
  checkShape(proof, settlementCriteria(ledger, terms), {
    enterprise: ledger.enterprises.count,
    band: ledger.enterprises.count,
    ...(parts.loans && { bank: 1, pool: 1 }),
    ...(terms.secured === "yes" && { cover: ledger.enterprises.count }),
    ...(parts.barter && { supply: ledger.supply.count, demand: ledger.demand.count }),
  });
  if (parts.debts) checkDebts(ledger, terms, plan.settled, proof);
  if (parts.loans) checkLoans(ledger, terms, plan.loans, proof);
  if (terms.secured === "yes") checkCovers(ledger, plan, proof);
  if (parts.barter) {
    checkOffers(ledger, terms, plan.deliveries, proof);
    checkDeliveries(ledger, terms, plan.deliveries, proof);
  }
}

function checkDebts(ledger: Ledger, terms: Terms, settled: Float64Array, proof: Proof): void {
  const { count, debtor, creditor, amount, minimum, weight } = ledger.debts;
  const issued = issuedAs("settlement", terms.amendment)?.settled;
  const band = terms.shares === "even" ? checkedBands(ledger, settled, proof) : null;
  const settling = marginOf(proof, {
    from: "enterprise",
    to: intakeUnder(terms),
    gain: gainsOf(terms).debt,
    rewardedBy: band ? "evenShares" : "leastChange",
  });
  const isBestLine = lineCheckUnder(terms.amendment);
  // One function serves every debt, so that the loop does not make a million of them.
  let debt = 0;
  const margin = (bonus: number): number =>
    settling(
      debtor[debt],
      creditor[debt],
      weight ? weight[debt] : RATE_ONE,
      band ? band[debtor[debt]] : bonus,
    );
  for (; debt < count; debt++) {
    const line = {
      amount: settled[debt],
      least: minimum?.[debt] ?? 0,
      most: amount[debt],
      issued: issued?.[debt] ?? 0,
    };
    audit(isBestLine(margin, line), "a debt could be settled better", debt);
  }
}

/** Gains in bands are concave, so one figure between the next unit's and the last unit's stands for them all. */
function checkedBands({ debts, enterprises }: Ledger, settled: Float64Array, proof: Proof): Float64Array {
  const [band] = pricesAt(proof, "band").slice(-1);
  const [owes, paid] = [debts.amount, settled].map((units) =>
    sumByKey(debts.debtor, units, enterprises.count),
  );
  band.forEach((gain, debtor) => {
    const fits = nextGain(owes[debtor], paid[debtor]) <= gain && gain <= lastGain(owes[debtor], paid[debtor]);
    audit(fits, "a share is priced in the wrong band", debtor);
  });
  return band;
}

function checkOffers({ supply, demand }: Ledger, terms: Terms, deliveries: Deliveries, proof: Proof): void {
  const issued = issuedAs("settlement", terms.amendment)?.deliveries ?? deliveriesOf([]);
  const isBestLine = lineCheckUnder(terms.amendment);
  const check = (
    offers: Offers,
    side: "supplyRow" | "demandRow",
    fault: string,
    margin: (row: number, bonus: number) => number,
  ): void => {
    const [traded, before] = [deliveries, issued].map((each) =>
      sumByKey(each[side], each.value, offers.count),
    );
    traded.forEach((amount, row) => {
      const line = { amount, least: 0, most: offers.value[row], issued: before[row] };
      audit(
        isBestLine((bonus) => margin(row, bonus), line),
        fault,
        row,
      );
    });
  };
  const trading = { gain: gainsOf(terms).offer, rewardedBy: "leastChange" } as const;
  const selling = marginOf(proof, { ...trading, from: "supply", to: "enterprise" });
  check(supply, "supplyRow", "a sale could do better", (row, bonus) =>
    selling(row, supply.enterprise[row], supply.weight[row], bonus),
  );
  const buying = marginOf(proof, { ...trading, from: "enterprise", to: "demand", tieBreak: "leastBarter" });
  check(demand, "demandRow", "a purchase could do better", (row, bonus) =>
    buying(demand.enterprise[row], row, demand.weight[row], bonus),
  );
}

/**
 * No delivery that is made may lose, and none that could be made may gain. There are too many pairs to try, so each
 * buyer meets only one seller in each market: of those that it can afford, the one whose money has the highest price.
 */
function checkDeliveries(ledger: Ledger, terms: Terms, deliveries: Deliveries, proof: Proof): void {
  const { amendment } = terms;
  const delivering = marginOf(proof, {
    from: "demand",
    to: "supply",
    gain: gainsOf(terms).cost,
    rewardedBy: "sameBuyers",
  });
  const issued = issuedAs("settlement", amendment)?.deliveries ?? deliveriesOf([]);
  const [now, before] = [deliveries, issued].map(valuesByPair);
  deliveryRows(deliveries).forEach((row, place) => {
    const bonus = now(row) <= before(row) ? 1 : -1;
    audit(delivering(row.demandRow, row.supplyRow, row.routeCost, bonus) >= 0, "a delivery loses", place);
  });
  for (const row of deliveryRows(issued)) {
    const isKept = now(row) >= before(row) || delivering(row.demandRow, row.supplyRow, row.routeCost, 1) <= 0;
    audit(isKept, "more of an issued delivery could be kept", row.supplyRow);
  }
  if (amendment?.goal === "reduce") return;

  const { sellers, buyers, markets } = marketsOf(ledger);
  const atSupply = pricesAt(proof, "supply");
  const bestSellerUpTo = new Int32Array(sellers.levels.length);
  for (const market of markets.all) {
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
        delivering(buyer, bestSellerUpTo[sellerLevel], routeCost, -1) <= 0,
        "a better delivery exists",
        buyer,
      );
    }
  });
}
