// The order of enterprises that a plan depends on, in place of the order of rows.

import { sortTexts } from "../flow/sorting";
import { identityOf } from "../ledger/identity";
import type { Enterprises } from "../ledger/ledger";

/** Every what-if and variant of a round shares its names, and sorting them takes a while. */
const orders = new WeakMap<Enterprises["key"], Int32Array>();

export function inOrderOfIdentity(enterprises: Enterprises): Int32Array {
  const { count, key } = enterprises;
  const order =
    orders.get(key) ?? sortTexts(Array.from({ length: count }, (_, row) => identityOf(enterprises, row)));
  orders.set(key, order);
  return order;
}

/** Makes other names for the same enterprises sort as their own do. */
export function orderLike(names: Enterprises["key"], enterprises: Enterprises): void {
  orders.set(names, inOrderOfIdentity(enterprises));
}
