import type { Ledger } from "../../ledger/ledger";
import { pricesAt, type Proof } from "../proof";
import type { Terms } from "../terms";

/** The relaxation needs no choice among equal plans. It knows no edition either, whose cash it would lack. */
export function relaxedTerms(terms: Terms): Terms {
  return { ...terms, shares: "any", amendment: null };
}

/**
 * The most that any plan in lots is worth with at most `cash` in balancing payments, in the units of `Proof.step`.
 * By weak duality, a unit of cash adds to the relaxation's optimum at most the widest gap between its prices at a buyer and a seller.
 */
export function boundOn({ supply, demand }: Ledger, optimum: bigint, relaxed: Proof, cash: number): bigint {
  const [price] = pricesAt(relaxed, "enterprise");
  const dearest = demand.enterprise.reduce((most, buyer) => Math.max(most, price[buyer]), -Infinity);
  const cheapest = supply.enterprise.reduce((least, seller) => Math.min(least, price[seller]), Infinity);
  return optimum + BigInt(cash) * BigInt(Math.max(dearest - cheapest, 0)) * relaxed.step;
}
