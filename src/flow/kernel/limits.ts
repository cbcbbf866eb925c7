// The bounds of ../limits.ts. Results go back as doubles, which must hold them exactly.
import { refuseAmounts, refuseCosts } from "./host";

export const MAX_AMOUNT: i64 = (1 << 53) - 1;
export const MAX_COST: i64 = 1 << 51;

export function exactAmount(amount: i64): i64 {
  if (u64(amount + MAX_AMOUNT) > u64(2 * MAX_AMOUNT)) refuseAmounts();
  return amount;
}

export function exactCost(cost: i64): i64 {
  if (u64(cost + MAX_COST) > u64(2 * MAX_COST)) refuseCosts();
  return cost;
}
