import { allocate } from "./memory";

const LARGEST_BYTE = 127;
const WIDE: usize = 1;

/**
 * A cost for each edge, in bytes where they fit: there is less memory to fill, and to read in every phase. Like a
 * `Column` it is only an address, whose lowest bit is set where each cost takes eight bytes.
 */
@unmanaged
export class EdgeCosts {
  [key: number]: i64;

  static blank(edgeCount: i32, widestCost: i64): EdgeCosts {
    return changetype<EdgeCosts>(
      widestCost > LARGEST_BYTE ? allocate(u64(edgeCount) * 8) | WIDE : allocate(edgeCount),
    );
  }

  /** The same memory, which must be wide enough, for other costs. */
  reused(widestCost: i64): EdgeCosts {
    return changetype<EdgeCosts>((changetype<usize>(this) & ~WIDE) | usize(widestCost > LARGEST_BYTE));
  }

  @inline @operator("[]") get(edge: i32): i64 {
    const start = changetype<usize>(this);
    return start & WIDE ? load<i64>(start - WIDE + usize(edge) * 8) : i64(load<i8>(start + edge));
  }

  @inline @operator("[]=") set(edge: i32, cost: i64): void {
    const start = changetype<usize>(this);
    if (start & WIDE) store<i64>(start - WIDE + usize(edge) * 8, cost);
    else store<i8>(start + edge, i8(cost));
  }
}
