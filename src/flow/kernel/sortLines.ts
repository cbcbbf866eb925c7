import { Column } from "./memory";
import { sortKeys } from "./sortKeys";

const LINE_END = 10;
/** A key is some bytes of a line, and then the line's number. */
const KEY_BYTES = 4;
const LINE_BITS = 31;

/**
 * Fills `order` with the numbers of the first `count` lines of UTF-8 text: the shorter first, and then by their bytes.
 * Lines are sorted by length, and those that tie by their next few bytes, until none tie or those lines end.
 */
export function sortLines(text: Column<u8>, count: i32, order: Column<i32>): void {
  const lines = new Lines(text, count);
  lines.sort(0, count, 0);
  while (lines.tied > 0) lines.breakLastTie();
  for (let place = 0; place < count; place++) order[place] = lineOf(lines.keys[place]);
}

function lineOf(key: i64): i32 {
  return i32(key) & i32.MAX_VALUE;
}

@unmanaged
class Lines {
  readonly keys: Column<i64>;
  /** A stack of the stretches of `keys` that tie: where each starts and ends, and how many bytes were compared. */
  tied: i32 = 0;
  private readonly ties: Column<i32>;
  private readonly starts: Column<i32>;
  private readonly spare: Column<i64>;

  constructor(
    private readonly text: Column<u8>,
    count: i32,
  ) {
    this.keys = Column.blank<i64>(count);
    this.ties = Column.blank<i32>(3 * (count / 2));
    this.starts = Column.filled<i32>(count + 1, 0);
    this.spare = Column.blank<i64>(count);
    for (let line = 0; line < count; line++) this.measure(line);
  }

  sort(from: i32, to: i32, compared: i32): void {
    const keys = this.keys;
    sortKeys(keys.from(from), to - from, this.spare);
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && keys[end] >> LINE_BITS === keys[start] >> LINE_BITS) end++;
      if (end - start === 1) continue;
      const tie = this.ties.from(3 * this.tied++);
      tie[0] = start;
      tie[1] = end;
      tie[2] = compared;
    }
  }

  breakLastTie(): void {
    const tie = this.ties.from(3 * --this.tied);
    let hasMore = false;
    for (let place = tie[0]; place < tie[1]; place++) {
      const line = lineOf(this.keys[place]);
      const start = this.starts[line] + tie[2];
      const end = this.starts[line + 1];
      let bytes: i64 = 0;
      for (let at = start; at < start + KEY_BYTES; at++)
        bytes = (bytes << 8) | (at < end ? this.text[at] : 0);
      this.keys[place] = (bytes << LINE_BITS) | line;
      if (start < end) hasMore = true;
    }
    if (hasMore) this.sort(tie[0], tie[1], tie[2] + KEY_BYTES);
  }

  /** The first key is the length in characters. */
  private measure(line: i32): void {
    let at = this.starts[line];
    let length: i64 = 0;
    for (; this.text[at] !== LINE_END; at++) length += i64((this.text[at] & 0xc0) !== 0x80);
    this.starts[line + 1] = at + 1;
    this.keys[line] = (length << LINE_BITS) | line;
  }
}
