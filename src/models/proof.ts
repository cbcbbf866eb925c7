/*
 * The proof that a plan is the best one: the dual solution of the model's linear program, in the user's terms.
 *
 * It gives money a price in each place where it can be: with an enterprise, at an offer, in the pool. Each line of
 * a plan moves money from one place to another. Its margin is what a unit gains the objective, plus the price where
 * it arrives, less the price where it leaves. A plan that passes its audit is optimal if every line of positive
 * margin is at its upper bound and every line of negative margin at its lower bound (complementary slackness).
 *
 * A tie-break has prices of its own, which decide only where all earlier margins are zero.
 */
import { RATE_DECIMALS } from "../ledger/money";
import type { Plan } from "./plan";
import { audit } from "./solveError";

/** Beyond the ledger's own: a priority times a weight, and one more because two weights are averaged. */
export const OBJECTIVE_DECIMALS = 2 * RATE_DECIMALS + 1;

/** The objective and the tie-breaks, in the order in which they decide. */
export const CRITERIA = [
  "objective",
  "leastBorrowing",
  "leastBarter",
  "leastOwnFunds",
  "leastFreeDebt",
  "leastChange",
  "sameBuyers",
  "evenShares",
] as const;
export type Criterion = (typeof CRITERIA)[number];

/**
 * Where money has a price. `debtLimit` is the price of an enterprise's debt once it has passed that limit. `band` is
 * what settling a unit of its debts gains in even shares, and belongs to that criterion alone. Under secured
 * lending, loans and debts collected arrive at an enterprise's `cover`, and its claims limit what passes on from there.
 */
export const PLACES = [
  "enterprise",
  "bank",
  "pool",
  "cover",
  "supply",
  "demand",
  "debtLimit",
  "band",
  "node",
] as const;
export type PricePlace = (typeof PLACES)[number];

/** By the ledger's rows. The bank and the pool have one price each. */
export type Prices = { readonly criterion: Criterion } & Readonly<Partial<Record<PricePlace, Float64Array>>>;

export interface Proof {
  /** What a price of 1 is worth to the objective, in units of `10^-OBJECTIVE_DECIMALS`. */
  readonly step: bigint;
  /** For each criterion, in order. */
  readonly prices: readonly Prices[];
  /**
   * With goods in lots, the prices prove only the set-off and the loans around the plan's deliveries. This is then the
   * best plan of the round's relaxation, which bounds every plan in lots (lots/inMoney.ts).
   */
  readonly relaxed?: { readonly plan: Plan; readonly proof: Proof };
}

/** Two prices of this size subtract exactly. */
const LARGEST_PRICE = 2 ** 52;

/** Checks that a proof has a whole price for each place, under each criterion. */
export function checkShape(
  proof: Proof,
  criteria: readonly Criterion[],
  counts: Partial<Record<PricePlace, number>>,
): void {
  const stated = proof.prices.map(({ criterion }) => criterion);
  audit(proof.step > 0n && stated.join() === criteria.join(), "the prices are for other settings");
  for (const place of PLACES) {
    for (const [rank, prices] of pricesAt(proof, place).entries()) {
      const count = place === "band" && criteria[rank] !== "evenShares" ? 0 : (counts[place] ?? 0);
      audit(prices.length === count, "the prices are for another ledger");
      audit(prices.every(isExactPrice), "a price is not exact");
    }
  }
}

function isExactPrice(price: number): boolean {
  return Number.isInteger(price) && Math.abs(price) <= LARGEST_PRICE;
}

/** One list for each criterion. */
export function pricesAt({ prices }: Proof, place: PricePlace): Float64Array[] {
  return prices.map((each) => each[place] ?? new Float64Array());
}

/** Positive where row `one` has the higher price, by the first criterion in which they differ. */
export function comparePrices(prices: readonly Float64Array[], one: number, other: number): number {
  let difference = 0;
  for (let rank = 0; rank < prices.length && difference === 0; rank++)
    difference = prices[rank][one] - prices[rank][other];
  return difference;
}

/** A kind of line in a plan. */
export interface Movement {
  readonly from: PricePlace;
  readonly to: PricePlace;
  /** What a unit gains the objective for each ten-thousandth of the line's rate, in the units of `Proof.step`. */
  readonly gain: bigint;
  /** The tie-break under which each unit of the line costs 1, if it is `counted`. */
  readonly tieBreak?: Criterion;
  /** The tie-break under which a unit of the line gains its `bonus`. */
  readonly rewardedBy?: Criterion;
}

/** Only the sign is exact. */
export type Margin = (
  payer: number,
  payee: number,
  rate: number,
  bonus?: number,
  counted?: boolean,
) => number;

export function marginOf(proof: Proof, { from, to, gain, tieBreak, rewardedBy }: Movement): Margin {
  const [leaving, arriving] = [pricesAt(proof, from), pricesAt(proof, to)];
  const [[firstLeaving], [firstArriving]] = [leaving, arriving];
  const [roughGain, roughStep] = [Number(gain), Number(proof.step)];
  const [tieBreakRank, bonusRank] = [tieBreak, rewardedBy].map((wanted) =>
    proof.prices.findIndex(({ criterion }) => criterion === wanted),
  );
  return (payer, payee, rate, bonus = 0, counted = true) => {
    const drop = firstLeaving[payer] - firstArriving[payee];
    const gained = roughGain * rate;
    const lost = roughStep * drop;
    const isExact = Math.max(Math.abs(gained), Math.abs(lost)) <= Number.MAX_SAFE_INTEGER;
    let margin = isExact ? gained - lost : Number(gain * BigInt(rate) - proof.step * BigInt(drop));
    for (let rank = 1; rank < leaving.length && margin === 0; rank++) {
      const own = rank === bonusRank ? bonus : -Number(counted && rank === tieBreakRank);
      margin = arriving[rank][payee] - leaving[rank][payer] + own;
    }
    return margin;
  };
}

/** Whether a line could not do better, at its margin, by moving within its bounds. */
export function isBest(margin: number, amount: number, least: number, most: number): boolean {
  return margin === 0 || amount === (margin > 0 ? most : least);
}
