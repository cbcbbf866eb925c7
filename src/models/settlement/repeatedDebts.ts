import type { Debts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";

/** With this many slots for each debt, about one debt in ten shares its slot by chance. */
const SIEVE_SLOTS = 8;
const TABLE_SLOTS = 2;
const FREE = -1;

/** The debts that repeat the debtor, creditor and weight of an earlier one, in file order, each with the first. */
export interface Repeats {
  readonly repeats: Int32Array;
  readonly originals: Int32Array;
}

export function findRepeats(debts: Debts): Repeats {
  const { debtor, creditor, weight } = debts;
  const suspects = sieve(debts);
  const shift = shiftFor(TABLE_SLOTS * suspects.length);
  const table = new Int32Array(2 ** (32 - shift)).fill(FREE);
  const repeats = new Int32Array(suspects.length);
  const originals = new Int32Array(suspects.length);
  let found = 0;

  const areAlike = (one: number, other: number): boolean =>
    debtor[one] === debtor[other] && creditor[one] === creditor[other] && weight?.[one] === weight?.[other];

  function enter(debt: number): void {
    let slot = hashOf(debts, debt) >>> shift;
    while (table[slot] !== FREE && !areAlike(table[slot], debt)) slot = (slot + 1) % table.length;
    if (table[slot] === FREE) {
      table[slot] = debt;
    } else {
      repeats[found] = debt;
      originals[found++] = table[slot];
    }
  }

  suspects.forEach(enter);
  return { repeats: repeats.slice(0, found), originals: originals.slice(0, found) };
}

/**
 * Most debts have no repeat, and a table of them all would not fit the cache. Here a slot is two bits, "taken" and
 * "shared", four to a byte. A debt that has its slot to itself needs no further check.
 */
function sieve(debts: Debts): Int32Array {
  const shift = shiftFor(SIEVE_SLOTS * debts.count);
  const bytes = new Uint8Array(2 ** (32 - shift) / 4);

  function take(debt: number): void {
    const slot = hashOf(debts, debt) >>> shift;
    const taken = 1 << (2 * (slot & 3));
    bytes[slot >> 2] |= taken | ((bytes[slot >> 2] & taken) << 1);
  }

  function isShared(debt: number): boolean {
    const slot = hashOf(debts, debt) >>> shift;
    return (bytes[slot >> 2] & (2 << (2 * (slot & 3)))) !== 0;
  }

  for (let debt = 0; debt < debts.count; debt++) take(debt);
  return rowsWhere(debts.count, isShared);
}

/** How far to shift a hash, so that it picks one of at least `wanted` slots. */
function shiftFor(wanted: number): number {
  return Math.clz32(wanted + 3);
}

function hashOf({ debtor, creditor, weight }: Debts, debt: number): number {
  return mix(mix(mix(0, debtor[debt]), creditor[debt]), weight ? weight[debt] : 0);
}

function mix(hash: number, value: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ value, 0x9e3779b1);
}
