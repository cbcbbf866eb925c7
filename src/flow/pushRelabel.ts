import type { Edges } from "./residual";

const RATE = 0.5;

/**
 * The primal step: moves as much surplus into deficits as the edges allow (Goldberg and Tarjan's push-relabel).
 * A node's height never exceeds its distance in edges to a deficit, and flow moves one step downhill at a time.
 * Surplus that can reach no deficit stays where it has got to; the next phase starts from there.
 */
export class PushRelabel {
  private readonly height: Int32Array;
  /** The first edge of each node that may still lead downhill. */
  private readonly current: Int32Array;
  private readonly order: Int32Array;
  /** A ring of the nodes that have a surplus and may yet reach a deficit. */
  private readonly queue: Int32Array;
  private front = 0;
  private back = 0;

  constructor(
    private readonly edges: Edges,
    private readonly excess: Float64Array,
  ) {
    this.height = new Int32Array(excess.length);
    this.current = new Int32Array(excess.length);
    this.order = new Int32Array(excess.length);
    this.queue = new Int32Array(excess.length + 1);
  }

  run(): void {
    do {
      const effort = this.measureHeights();
      this.dischargeQueue(RATE * effort);
    } while (this.front !== this.back);
  }

  /** Sets exact heights by a breadth-first search from the deficits. Returns the work that this took. */
  private measureHeights(): number {
    const { first, target, room, span } = this.edges;
    const { excess, height, current, order, queue } = this;
    const unreachable = excess.length;
    let reached = 0;
    for (let node = 0; node < excess.length; node++) {
      current[node] = first[node];
      height[node] = excess[node] < 0 ? 0 : unreachable;
      if (excess[node] < 0) order[reached++] = node;
    }
    let effort = excess.length >> 2;
    for (let next = 0; next < reached; next++) {
      const node = order[next];
      const above = height[node] + 1;
      const end = first[node + 1];
      effort += end - first[node] + 4;
      for (let edge = first[node]; edge < end; edge++) {
        if (height[target[edge]] === unreachable && room[edge] < span[edge]) {
          height[target[edge]] = above;
          order[reached++] = target[edge];
        }
      }
    }
    // Highest first, so that surplus gathers on its way down a long path and crosses each edge once.
    this.front = this.back = 0;
    while (reached-- > 0) if (excess[order[reached]] > 0) queue[this.back++] = order[reached];
    return effort;
  }

  /** Works until the queue is empty, or until `budget` is spent and the heights are worth measuring again. */
  private dischargeQueue(budget: number): void {
    const { first, target, mate, room } = this.edges;
    const { excess, height, current, queue } = this;
    const unreachable = excess.length;
    let { front, back } = this;
    while (front !== back && budget > 0) {
      const node = queue[front];
      if (++front === queue.length) front = 0;
      const start = first[node];
      const end = first[node + 1];
      let surplus = excess[node];
      let edge = current[node];
      let level = height[node];

      while (level < unreachable) {
        for (; edge < end; edge++) {
          const other = target[edge];
          if (height[other] >= level || room[edge] === 0) continue;
          const amount = Math.min(surplus, room[edge]);
          const before = excess[other];
          room[edge] -= amount;
          room[mate[edge]] += amount;
          excess[other] = before + amount;
          if (before <= 0 && before + amount > 0) {
            queue[back] = other;
            if (++back === queue.length) back = 0;
          }
          if ((surplus -= amount) === 0) break;
        }
        if (surplus === 0) break;

        let lowest = unreachable - 1;
        for (let way = start; way < end; way++) {
          if (height[target[way]] < lowest && room[way] > 0) {
            lowest = height[target[way]];
            edge = way;
          }
        }
        level = lowest + 1;
        budget -= end - start + 4;
      }
      excess[node] = surplus;
      current[node] = edge;
      height[node] = level;
    }
    this.front = front;
    this.back = back;
  }
}
