import { Column } from "./memory";

/** Runs of this length are sorted by insertion, and then merged. */
const RUN = 16;

/** A merge sort. `spare` must be as long as `keys`. */
export function sortKeys(keys: Column<i64>, count: i32, spare: Column<i64>): void {
  for (let start = 0; start < count; start += RUN) insertEach(keys.from(start), min(RUN, count - start));
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start + width < count; start += 2 * width)
      merge(keys.from(start), width, min(2 * width, count - start), spare);
  }
}

function insertEach(keys: Column<i64>, count: i32): void {
  for (let next = 1; next < count; next++) {
    const key = keys[next];
    let place = next;
    for (; place > 0 && keys[place - 1] > key; place--) keys[place] = keys[place - 1];
    keys[place] = key;
  }
}

function merge(keys: Column<i64>, middle: i32, end: i32, spare: Column<i64>): void {
  if (keys[middle - 1] <= keys[middle]) return;
  spare.copyFrom(keys, middle);
  let left = 0;
  let place = 0;
  for (let right = middle; left < middle && right < end; place++) {
    const isRight = i32(keys[right] < spare[left]);
    keys[place] = min(keys[right], spare[left]);
    right += isRight;
    left += 1 - isRight;
  }
  keys.from(place).copyFrom(spare.from(left), middle - left);
}
