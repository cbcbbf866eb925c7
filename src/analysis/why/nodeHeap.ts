const ABSENT = -1;

/** A binary heap of nodes, least key first. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly keys: Float64Array;
  private readonly placeOf: Int32Array;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount);
    this.keys = new Float64Array(nodeCount);
    this.placeOf = new Int32Array(nodeCount).fill(ABSENT);
  }

  /** Adds a node, or gives it a lower key than it had. */
  offer(node: number, key: number): void {
    const { nodes, keys, placeOf } = this;
    let place = placeOf[node] === ABSENT ? this.size++ : placeOf[node];
    while (place > 0) {
      const above = (place - 1) >> 1;
      if (keys[above] <= key) break;
      this.put(place, nodes[above], keys[above]);
      place = above;
    }
    this.put(place, node, key);
  }

  pop(): number {
    const { nodes, keys } = this;
    const least = nodes[0];
    const last = --this.size;
    let place = 0;
    for (let below = 1; below < last; below = 2 * place + 1) {
      below += Number(keys[below + 1] < keys[below]);
      if (keys[last] <= keys[below]) break;
      this.put(place, nodes[below], keys[below]);
      place = below;
    }
    this.put(place, nodes[last], keys[last]);
    this.placeOf[least] = ABSENT;
    return least;
  }

  private put(place: number, node: number, key: number): void {
    this.nodes[place] = node;
    this.keys[place] = key;
    this.placeOf[node] = place;
  }
}
