// Goods that are counted in tonnes or pieces, and not in money.
import type { Ledger, Offers } from "./ledger";
import { inProportion } from "./money";

/** A quantity is a whole number of thousandths of its good's measure. */
export const QUANTITY_DECIMALS = 3;
export const ONE_MEASURE = 10 ** QUANTITY_DECIMALS;

export function isInLots({ measures }: Pick<Ledger, "measures">): boolean {
  return measures !== undefined;
}

/** In the ledger's units, rounded half up. */
export function valueOf(
  { decimals, priceDecimals }: Pick<Ledger, "decimals" | "priceDecimals">,
  quantity: number,
  price: number,
): number {
  const shift = decimals - priceDecimals - QUANTITY_DECIMALS;
  return shift >= 0 ? quantity * price * 10 ** shift : inProportion(quantity, price, 10 ** -shift);
}

/** A side with no offers has no columns of its own. */
export function quantitiesOf({ count, quantity, lot }: Offers): Record<"quantity" | "lot", Float64Array> {
  return { quantity: quantity ?? new Float64Array(count), lot: lot ?? new Float64Array(count) };
}
