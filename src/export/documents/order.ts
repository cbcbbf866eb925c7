// The order in which documents list parties and debts.
import { gather, placesIn, rowNumbers } from "../../ledger/grouping";
import { perRun, type SolvedRun } from "../../tables/run";
import type { ByRow } from "../../tables/table";

/** By enterprise: its place in the alphabet. It is the same in every language, and quotation marks do not count. */
export const ranksOf = perRun((run): Int32Array => {
  const { count, name, taxId } = run.ledger.enterprises;
  const { compare } = new Intl.Collator("en", { numeric: true, ignorePunctuation: true });
  const sorted = rowNumbers(count).sort((a, b) => compare(name[a], name[b]) || compare(taxId[a], taxId[b]));
  return placesIn(sorted);
});

/** A sorted copy. Each key decides where those before it are equal. */
export function sortedBy(rows: Int32Array, ...keys: readonly ByRow[]): Int32Array {
  const columns = keys.map((key) => {
    const values: number[] = [];
    for (let place = 0; place < rows.length; place++) values.push(key(rows[place]));
    return values;
  });
  const places = rowNumbers(rows.length).sort((a, b) => {
    for (const values of columns) if (values[a] !== values[b]) return values[a] - values[b];
    return rows[a] - rows[b];
  });
  return gather(rows, places);
}

export function byName(run: SolvedRun, parties: Int32Array): Int32Array {
  const ranks = ranksOf(run);
  return sortedBy(parties, (party) => ranks[party]);
}
