import type { Ledger } from "../../ledger/ledger";
import type { Deliveries } from "../plan";

/** By enterprise: the value that it delivers, less the value that it receives. */
export function netSalesOf(
  { enterprises, supply, demand }: Ledger,
  { supplyRow, demandRow, value }: Deliveries,
): Float64Array {
  const net = new Float64Array(enterprises.count);
  value.forEach((units, row) => {
    net[supply.enterprise[supplyRow[row]]] += units;
    net[demand.enterprise[demandRow[row]]] -= units;
  });
  return net;
}
