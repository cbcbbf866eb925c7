import { NO_PRICE, type Ledger } from "../ledger/ledger";
import { formatTrimmed, RATE_DECIMALS } from "../ledger/money";
import type { Deliveries } from "../models/plan";

const QUANTITY_DECIMALS = 4;

/** The value over the seller's price, rounded to four decimals. Null where the seller names no price. */
export function deliveryQuantity(ledger: Ledger, deliveries: Deliveries, row: number): string | null {
  const price = ledger.supply.price[deliveries.supplyRow[row]];
  if (price === NO_PRICE || price === 0) return null;
  const dividend = BigInt(deliveries.value[row]) * 10n ** BigInt(ledger.priceDecimals + QUANTITY_DECIMALS);
  const divisor = BigInt(price) * 10n ** BigInt(ledger.decimals);
  return formatTrimmed((2n * dividend + divisor) / (2n * divisor), QUANTITY_DECIMALS);
}

/** Exact, so it may have four more decimals than the ledger. */
export function deliveryTransportCost({ decimals }: Ledger, deliveries: Deliveries, row: number): string {
  const cost = BigInt(deliveries.value[row]) * BigInt(deliveries.routeCost[row]);
  return formatTrimmed(cost, decimals + RATE_DECIMALS, decimals);
}
