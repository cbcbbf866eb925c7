// Numbers runs of words as they first appear: a hash table with open addressing.
import { DICTIONARY, growTo, WORD } from "./layout";

export const FULL: i32 = -1;

/** Past this address nothing is added. */
const END: usize = 1 << 28;
/** A slot holds a hash and the address of an entry. An entry holds its number and its length, and then its words. */
const SLOT: usize = 8;
const HEAD: usize = 8;

let free = DICTIONARY;
let slots: usize = 0;
let slotCount: i32 = 0;
let entryCount: i32 = 0;

export function openDictionary(): bool {
  return resize(1 << 10);
}

export function hashOf(start: usize, end: usize): i32 {
  let hash: u64 = 0;
  for (let word = start; word < end; word += WORD) {
    hash = (hash ^ load<u64>(word)) * 0x1f3d5b79e3779b;
    hash ^= hash >> 32;
  }
  return i32((hash * 0x1f3d5b79e3779b) >> 32);
}

/** Brings a likely entry into the cache. What is returned means nothing: the loads only must not be dropped. */
export function prefetch(hash: i32): i32 {
  const entry = entryIn(slotAt(hash));
  return load<i32>(entry) ^ load<i32>(entry + 8 * WORD - 4);
}

/** A new run gets the next number, or `FULL`. */
export function numberOf(start: usize, end: usize, hash: i32): i32 {
  let place = hash;
  while (true) {
    const slot = slotAt(place++);
    const entry = entryIn(slot);
    if (entry === 0) return add(start, end - start, hash);
    if (load<i32>(slot) === hash && holds(entry, start, end - start)) return load<i32>(entry);
  }
}

function slotAt(place: i32): usize {
  return slots + SLOT * usize(place & (slotCount - 1));
}

function entryIn(slot: usize): usize {
  return usize(load<u32>(slot, 4));
}

function holds(entry: usize, start: usize, length: usize): bool {
  if (usize(load<u32>(entry, 4)) !== length) return false;
  let differences: u64 = 0;
  for (let i: usize = 0; i < length; i += WORD)
    differences |= load<u64>(entry + HEAD + i) ^ load<u64>(start + i);
  return differences === 0;
}

function add(start: usize, length: usize, hash: i32): i32 {
  if (2 * entryCount >= slotCount && !resize(4 * slotCount)) return FULL;
  const entry = allocate(HEAD + length);
  if (entry === 0) return FULL;
  store<i32>(entry, entryCount);
  store<u32>(entry, u32(length), 4);
  memory.copy(entry + HEAD, start, length);
  enter(hash, entry);
  return entryCount++;
}

function enter(hash: i32, entry: usize): void {
  let place = hash;
  while (entryIn(slotAt(place)) !== 0) place++;
  store<i32>(slotAt(place), hash);
  store<u32>(slotAt(place), u32(entry), 4);
}

function resize(count: i32): bool {
  const larger = allocate(SLOT * usize(count));
  if (larger === 0) return false;
  const start = slots;
  const end = slots + SLOT * usize(slotCount);
  slots = larger;
  slotCount = count;
  for (let slot = start; slot < end; slot += SLOT)
    if (entryIn(slot) !== 0) enter(load<i32>(slot), entryIn(slot));
  return true;
}

/** Zeroed bytes, or 0. Memory grows by 4 MiB or more, since each step costs the engine a collection. */
function allocate(bytes: usize): usize {
  if (free + bytes > END || !growTo((free + bytes + 8 * WORD) | 0x3fffff)) return 0;
  free += bytes;
  return free - bytes;
}
