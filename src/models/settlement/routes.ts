import { EVERY_GOOD, type Ledger } from "../../ledger/ledger";
import { RATE_DECIMALS } from "../../ledger/money";
import { QUANTITY_DECIMALS } from "../../ledger/quantities";

/** As in `ROUTE_COLUMNS`. */
export interface Route {
  readonly cost: number;
  readonly costPerUnit: number;
}

const FREE: Route = { cost: 0, costPerUnit: 0 };

/** Looks up how a good gets from a seller to a buyer. Null where it cannot. */
export function routeFinder({
  routes,
  enterprises,
}: Ledger): (seller: number, buyer: number, good: number) => Route | null {
  if (!routes) return () => FREE;
  const listed = new Map<string, Route>();
  routes.cost.forEach((cost, row) =>
    listed.set(`${routes.from[row]} ${routes.to[row]} ${routes.good[row]}`, {
      cost,
      costPerUnit: routes.costPerUnit?.[row] ?? 0,
    }),
  );
  return (seller, buyer, good) => {
    const [from, to] = [enterprises.location[seller], enterprises.location[buyer]];
    return (
      listed.get(`${from} ${to} ${good}`) ??
      listed.get(`${from} ${to} ${EVERY_GOOD}`) ??
      (from === to ? FREE : null)
    );
  };
}

/** What carrying a delivery costs, with `RATE_DECIMALS` more than the ledger. Anything finer is rounded up. */
export function freightOf(
  { decimals, priceDecimals }: Ledger,
  { cost, costPerUnit }: Route,
  value: number,
  quantity = 0,
): bigint {
  const scaled = BigInt(costPerUnit) * BigInt(quantity) * 10n ** BigInt(decimals + RATE_DECIMALS);
  const divisor = 10n ** BigInt(priceDecimals + QUANTITY_DECIMALS);
  return BigInt(cost) * BigInt(value) + (scaled + divisor - 1n) / divisor;
}
