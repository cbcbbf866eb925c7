// One invoice in two tables, under two names for one of its parties, shows that those names may be one enterprise.

import { groupRows, rowsOf, rowsWhere } from "../../ledger/grouping";
import { Entry } from "../entries/entry";
import { EntryList } from "../entries/entryList";
import type { JoinedEntries } from "../entries/joinEntries";
import { Parties, SHARED_NAME } from "./parties";
import { type EnterprisePair, keptFirst } from "./possibleDuplicates";

/** `lookalikes` need less evidence than names that have nothing in common. */
export function findRespelt(
  { currencies, writtenIn }: JoinedEntries,
  parties: Parties,
  lookalikes: readonly EnterprisePair[],
): EnterprisePair[] {
  const { enterpriseOf, taxIds } = parties;
  const likeOf = new Map<number, number>();
  for (const [kept, gone] of lookalikes)
    likeOf.set(gone, likeOf.get(kept) ?? kept).set(kept, likeOf.get(kept) ?? kept);
  const usual = (enterprise: number): number => likeOf.get(enterprise) ?? enterprise;
  const pairs = new Map<string, EnterprisePair>();

  for (const { list } of currencies) {
    if (list.hasOneSource) continue;
    const endsOf = (index: number): number[] => [
      enterpriseOf[list.debtor[index]],
      enterpriseOf[list.creditor[index]],
    ];
    const compare = (indexes: Iterable<number>, keysOf: (entry: Entry, ends: number[]) => string[]): void => {
      const firsts = new Map<string, number>();
      for (const index of indexes) {
        const ends = endsOf(index);
        for (const key of ends.includes(SHARED_NAME) ? [] : keysOf(list.at(index), ends.map(usual))) {
          const first = firsts.get(key) ?? index;
          firsts.set(key, first);
          if (list.table[first] === list.table[index]) continue;
          endsOf(first).forEach((other, side) => {
            const pair = keptFirst(parties, other, ends[side]);
            if (other !== ends[side] && !pair.every((enterprise) => taxIds[enterprise]))
              pairs.set(pair.join(), pair);
          });
        }
      }
    };
    if (likeOf.size > 0)
      compare(
        rowsWhere(list.count, (index) => endsOf(index).some((enterprise) => likeOf.has(enterprise))),
        ({ number, amount, invoice }, ends) => [
          `${ends.join()} ${invoice.date} ${amount}`,
          ...(number ? [`${ends.join()} #${number}`] : []),
        ],
      );
    for (const group of sameDayAndAmount(list))
      if (group.some((index) => endsOf(index).join() !== endsOf(group[0]).join()))
        compare(group, ({ number, hasDocument, amount, invoice }, ends) =>
          hasDocument ? ends.map((end, side) => `${side} ${end} ${invoice.date} ${amount} ${number}`) : [],
        );
  }

  const found = [...pairs.values()];
  const tablesOf = new Map(found.flat().map((enterprise) => [enterprise, new Set<number>()]));
  if (found.length > 0)
    enterpriseOf.forEach((enterprise, place) => tablesOf.get(enterprise)?.add(writtenIn[place]));
  // A table that has both of two unlike names means two enterprises by them.
  const standTogether = ([one, other]: EnterprisePair): boolean =>
    [...(tablesOf.get(one) ?? [])].some((table) => tablesOf.get(other)?.has(table));
  return found.filter((pair) => usual(pair[0]) === usual(pair[1]) || !standTogether(pair));
}

/** Dated entries of several tables that may agree in both. Few do, so they are found by a hash. */
function* sameDayAndAmount({ count, date, amount, table }: EntryList): Generator<Int32Array> {
  const hashes = date.map((day, index) =>
    day > 0 ? (Math.imul(Math.imul(day, 0x9e3779b1) ^ amount[index], 0x85ebca6b) >>> 1) % count : count,
  );
  const groups = groupRows(hashes, count + 1);
  for (let hash = 0; hash < count; hash++) {
    if (groups.first[hash + 1] - groups.first[hash] < 2) continue;
    const rows = rowsOf(groups, hash);
    const isTwin = (one: number, other: number): boolean =>
      table[one] !== table[other] && date[one] === date[other] && amount[one] === amount[other];
    if (rows.length > 4 || rows.some((one) => rows.some((other) => isTwin(one, other)))) yield rows;
  }
}
