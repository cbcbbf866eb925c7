import { Column } from "./memory";

const ABSENT = -1;

/** A binary heap of nodes, least key first. */
@unmanaged
export class NodeHeap {
  size: i32 = 0;
  private readonly nodes: Column<i32>;
  private readonly keys: Column<i64>;
  private readonly placeOf: Column<i32>;

  constructor(nodeCount: i32) {
    this.nodes = Column.blank<i32>(nodeCount);
    this.keys = Column.blank<i64>(nodeCount);
    this.placeOf = Column.filled<i32>(nodeCount, ABSENT);
  }

  get leastKey(): i64 {
    return this.keys[0];
  }

  clear(): void {
    while (this.size > 0) this.placeOf[this.nodes[--this.size]] = ABSENT;
  }

  /** Adds a node, or gives it a lower key than it had. */
  offer(node: i32, key: i64): void {
    let place = this.placeOf[node] === ABSENT ? this.size++ : this.placeOf[node];
    while (place > 0) {
      const above = (place - 1) >> 1;
      if (this.keys[above] <= key) break;
      this.put(place, this.nodes[above], this.keys[above]);
      place = above;
    }
    this.put(place, node, key);
  }

  pop(): i32 {
    const keys = this.keys;
    const least = this.nodes[0];
    const last = --this.size;
    let place = 0;
    for (let below = 1; below < last; below = 2 * place + 1) {
      below += i32(keys[below + 1] < keys[below]);
      if (keys[last] <= keys[below]) break;
      this.put(place, this.nodes[below], keys[below]);
      place = below;
    }
    this.put(place, this.nodes[last], keys[last]);
    this.placeOf[least] = ABSENT;
    return least;
  }

  @inline private put(place: i32, node: i32, key: i64): void {
    this.nodes[place] = node;
    this.keys[place] = key;
    this.placeOf[node] = place;
  }
}
