/** The rows with key `k` are `rows[first[k]]` to `rows[first[k + 1] - 1]`. */
export interface Groups {
  readonly first: Int32Array;
  readonly rows: Int32Array;
}

/** A counting sort of rows by a key below `keyCount`. Within a group they keep `order`, or else their own. */
export function groupRows(keys: Int32Array, keyCount: number, order?: Int32Array): Groups {
  const first = new Int32Array(keyCount + 1);
  for (let row = 0; row < keys.length; row++) first[keys[row] + 1]++;
  for (let key = 0; key < keyCount; key++) first[key + 1] += first[key];
  const next = first.slice();
  const rows = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const row = order ? order[at] : at;
    rows[next[keys[row]]++] = row;
  }
  return { first, rows };
}

export function rowsOf({ first, rows }: Groups, key: number): Int32Array {
  return rows.subarray(first[key], first[key + 1]);
}

/** The total of `amounts` for each key. */
export function sumByKey(keys: Int32Array, amounts: Float64Array, keyCount: number): Float64Array {
  const sums = new Float64Array(keyCount);
  for (let row = 0; row < keys.length; row++) sums[keys[row]] += amounts[row];
  return sums;
}

export function rowNumbers(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** The rows from 0 to `count` - 1 that pass a test. */
export function rowsWhere(count: number, passes: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(count);
  let found = 0;
  for (let row = 0; row < count; row++) if (passes(row)) rows[found++] = row;
  return found < count ? rows.slice(0, found) : rows;
}

/** For each row, its place in `order`. */
export function placesIn(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

/** The values in the given rows. */
export function gather<Values extends Float64Array | Int32Array | Uint8Array>(
  values: Values,
  rows: Int32Array,
): Values {
  const gathered = new (values.constructor as new (length: number) => Values)(rows.length);
  for (let i = 0; i < rows.length; i++) gathered[i] = values[rows[i]];
  return gathered;
}

/** One array is given back as it is. */
export function joinNumbers<Values extends Float64Array | Int32Array | Uint8Array>(
  Type: new (length: number) => Values,
  parts: readonly Values[],
): Values {
  if (parts.length === 1) return parts[0];
  const joined = new Type(parts.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const part of parts) {
    joined.set(part, start);
    start += part.length;
  }
  return joined;
}

/** The groups come in the order of their first items. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  if (items.length < 2) return items.map((item) => [item]);
  const groups = new Map<unknown, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return [...groups.values()];
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}

/** One exact number for two that are below 2^26. */
export function pairKey(first: number, second: number): number {
  return first * 2 ** 26 + second;
}
