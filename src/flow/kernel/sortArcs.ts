import { Column } from "./memory";
import { sortKeys } from "./sortKeys";

/**
 * Renumbers the ends of the arcs, and fills `order` with the arcs by tail, then head, then their own number. Parallel
 * arcs form a bundle. `first` gets the place where each bundle starts, and `tail` and `head` get its ends. Returns the
 * count of bundles.
 */
export function sortArcs(
  nodeCount: i32,
  arcCount: i32,
  numberOf: Column<i32>,
  tail: Column<i32>,
  head: Column<i32>,
  order: Column<i32>,
  first: Column<i32>,
): i32 {
  const ends = Column.filled<i32>(nodeCount + 1, 0);
  for (let arc = 0; arc < arcCount; arc++) ends[numberOf[tail[arc]] + 1] += 1;
  for (let node = 0; node < nodeCount; node++) ends[node + 1] += ends[node];
  // Scattering a million arcs waits on memory, so it is done once, with all that the rest of the sort needs.
  const keys = Column.blank<i64>(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    const node = numberOf[tail[arc]];
    keys[ends[node]] = (i64(numberOf[head[arc]]) << 32) | arc;
    ends[node] += 1;
  }

  const spare = Column.blank<i64>(arcCount);
  let bundles = 0;
  for (let node = 0, place = 0; node < nodeCount; node++) {
    sortKeys(keys.from(place), ends[node] - place, spare);
    for (let last = -1; place < ends[node]; place++) {
      const other = i32(keys[place] >> 32);
      order[place] = i32(keys[place]);
      first[bundles] = place;
      tail[bundles] = node;
      head[bundles] = other;
      bundles += i32(other !== last);
      last = other;
    }
  }
  first[bundles] = arcCount;
  return bundles;
}
