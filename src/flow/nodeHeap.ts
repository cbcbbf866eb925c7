const ABSENT = -1;

/** A binary heap of nodes, smallest `key[node]` first. The caller owns the keys and may only lower them. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly place: Int32Array;

  constructor(private readonly key: Float64Array) {
    this.nodes = new Int32Array(key.length);
    this.place = new Int32Array(key.length).fill(ABSENT);
  }

  clear(): void {
    while (this.size > 0) this.place[this.nodes[--this.size]] = ABSENT;
  }

  /** Adds a node, or moves it up after its key has fallen. */
  raise(node: number): void {
    const { nodes, place, key } = this;
    let at = place[node] === ABSENT ? this.size++ : place[node];
    while (at > 0) {
      const above = (at - 1) >> 1;
      if (key[nodes[above]] <= key[node]) break;
      place[(nodes[at] = nodes[above])] = at;
      at = above;
    }
    place[(nodes[at] = node)] = at;
  }

  pop(): number {
    const { nodes, place, key } = this;
    const top = nodes[0];
    const size = --this.size;
    const last = nodes[size];
    let at = 0;
    for (let below = 1; below < size; below = 2 * at + 1) {
      if (below + 1 < size && key[nodes[below + 1]] < key[nodes[below]]) below++;
      if (key[last] <= key[nodes[below]]) break;
      place[(nodes[at] = nodes[below])] = at;
      at = below;
    }
    place[(nodes[at] = last)] = at;
    place[top] = ABSENT;
    return top;
  }
}
