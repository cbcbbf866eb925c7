// Memory is a stack: nothing is freed by itself, and no index is checked.
import { refuseMemory } from "./host";

const PAGE_BITS = 16;
const MOST_SPARE_PAGES = 1024;
const CACHE_LINE = 64;
/** All that 32-bit addresses reach, less a page so that no address wraps round. */
const MOST_BYTES: u64 = 0xffff0000;

let top: usize = __heap_base;

/** The bytes may hold what an earlier solve left there. */
export function allocate(bytes: u64): usize {
  const start = (top + CACHE_LINE - 1) & -CACHE_LINE;
  const end = u64(start) + bytes;
  if (end > MOST_BYTES) refuseMemory();
  const lacking = i32(end >> PAGE_BITS) + 1 - memory.size();
  // Growing is slow, so it takes more than it lacks, if it may.
  if (
    lacking > 0 &&
    memory.grow(lacking + min(memory.size() / 2, MOST_SPARE_PAGES)) < 0 &&
    memory.grow(lacking) < 0
  )
    refuseMemory();
  top = usize(end);
  return start;
}

export function mark(): usize {
  return top;
}

/** Frees all that was allocated since `marked`. */
export function release(marked: usize): void {
  top = marked;
}

export function releaseAll(): void {
  release(__heap_base);
}

/** An array that is only its address. */
@unmanaged
export class Column<T> {
  [key: number]: T;

  /** To be written before it is read. */
  static blank<T>(length: i32): Column<T> {
    return changetype<Column<T>>(allocate(u64(length) * sizeof<T>()));
  }

  static filled<T>(length: i32, value: T): Column<T> {
    const column = Column.blank<T>(length);
    column.fill(value, length);
    return column;
  }

  @inline @operator("[]") get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * sizeof<T>(), value);
  }

  /** The same memory, from `index` on. */
  @inline from(index: i32): Column<T> {
    return changetype<Column<T>>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  fill(value: T, length: i32): void {
    if (sizeof<T>() === 1 || value === 0)
      memory.fill(changetype<usize>(this), u8(value), usize(length) * sizeof<T>());
    else for (let index = 0; index < length; index++) this[index] = value;
  }

  copyFrom(source: Column<T>, length: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), usize(length) * sizeof<T>());
  }

  copy(length: i32): Column<T> {
    const copy = Column.blank<T>(length);
    copy.copyFrom(this, length);
    return copy;
  }
}
