// For each good that is bartered in lots: what it is offered at, and why the rest of it found no partner.
import { groupRows, rowsOf, sumByKey } from "../ledger/grouping";
import { type Ledger, NO_PRICE, type Offers } from "../ledger/ledger";
import { RATE_ONE } from "../ledger/money";
import { quantitiesOf } from "../ledger/quantities";
import { greatestCommonDivisor } from "../models/networkBuilder";
import type { Deliveries } from "../models/plan";
import { routeFinder } from "../models/settlement/routes";

/** What stops a seller and a buyer, in the order in which it is asked. Nothing is proved by the last. */
const OBSTACLES = ["price", "route", "lot", "freight", "exchange"] as const;
type Obstacle = (typeof OBSTACLES)[number];

export const REASONS = [
  "allTraded",
  "notWanted",
  "notOffered",
  "demandMet",
  "soldOut",
  "issued",
  ...OBSTACLES,
] as const;
export type Reason = (typeof REASONS)[number];

/** A good with more pairs than this gets the last reason, which holds for any. */
const MOST_PAIRS = 250_000;

export interface Untraded {
  readonly reason: Reason;
  /** Of its sellers. `NO_PRICE` without any. */
  readonly lowestPrice: number;
  readonly highestPrice: number;
}

export interface TradeTerms {
  /** What a unit of value that is bartered is worth to the plan, before the weights of its offers. */
  readonly priority: number;
  /** No delivery may be above that of an issued edition. */
  readonly isHeldBack: boolean;
}

interface Remainder {
  readonly enterprise: number;
  readonly price: number;
  readonly weight: number;
  readonly lot: number;
  readonly left: number;
}

/** By good. Where pairs are stopped by different things, the reason is that of the pair that comes nearest to a trade. */
export function untradedByGood(ledger: Ledger, deliveries: Deliveries, terms: TradeTerms): Untraded[] {
  const { supply, demand, goods } = ledger;
  const { supplyRow, demandRow, quantity = new Float64Array() } = deliveries;
  const sellersOf = remainders(supply, sumByKey(supplyRow, quantity, supply.count), goods.length);
  const buyersOf = remainders(demand, sumByKey(demandRow, quantity, demand.count), goods.length);
  const routeOf = routeFinder(ledger);

  function obstacleBetween(seller: Remainder, buyer: Remainder, good: number): Obstacle {
    if (buyer.price !== NO_PRICE && buyer.price < seller.price) return "price";
    const route = routeOf(seller.enterprise, buyer.enterprise, good);
    if (!route) return "route";
    const lot = (seller.lot / greatestCommonDivisor(seller.lot, buyer.lot)) * buyer.lot;
    if (lot > Math.min(seller.left, buyer.left)) return "lot";
    const freight = (seller.price * route.cost) / RATE_ONE + route.costPerUnit;
    const worth = (seller.price * terms.priority * (seller.weight + buyer.weight)) / (2 * RATE_ONE);
    return freight > worth ? "freight" : "exchange";
  }

  function reasonFor(sellers: Remainder[], buyers: Remainder[], good: number): Reason {
    if (buyers.length === 0) return "notWanted";
    if (sellers.length === 0) return "notOffered";
    const [isSoldOut, isMet] = [sellers, buyers].map((side) => side.every(({ left }) => left === 0));
    if (isSoldOut || isMet) return !isSoldOut ? "demandMet" : isMet ? "allTraded" : "soldOut";
    const [selling, buying] = [sellers, buyers].map((side) => side.filter(({ left, lot }) => left >= lot));
    if (selling.length === 0 || buying.length === 0) return "lot";
    let [nearest, pairs] = [0, 0];
    for (const seller of selling)
      for (const buyer of buying) {
        const obstacle = obstacleBetween(seller, buyer, good);
        if (obstacle === "exchange" || ++pairs > MOST_PAIRS) return terms.isHeldBack ? "issued" : "exchange";
        nearest = Math.max(nearest, OBSTACLES.indexOf(obstacle));
      }
    return OBSTACLES[nearest];
  }

  return goods.map((_, good) => {
    const sellers = sellersOf(good);
    const prices = sellers.map(({ price }) => price).sort((a, b) => a - b);
    return {
      reason: reasonFor(sellers, buyersOf(good), good),
      lowestPrice: prices.at(0) ?? NO_PRICE,
      highestPrice: prices.at(-1) ?? NO_PRICE,
    };
  });
}

function remainders(offers: Offers, traded: Float64Array, goodCount: number): (good: number) => Remainder[] {
  const { quantity, lot } = quantitiesOf(offers);
  const byGood = groupRows(offers.good, goodCount);
  return (good) =>
    Array.from(rowsOf(byGood, good)).map((row) => ({
      enterprise: offers.enterprise[row],
      price: offers.price[row],
      weight: offers.weight[row],
      lot: lot[row],
      left: quantity[row] - traded[row],
    }));
}
