// The residual network of a plan: all the ways in which it could be changed, and what each would cost.
import { groupRows, type Groups } from "../../ledger/grouping";
import { NodeHeap } from "./nodeHeap";
import type { LineGroup, PlanLines } from "./planLines";

/** A line raised, which leads from its payer to its payee; or lowered, which leads back. */
export interface Move {
  readonly group: LineGroup;
  readonly row: number;
  readonly raises: boolean;
}

/** Whether a search may make a move. */
export type Allowed = (group: LineGroup, row: number, raises: boolean) => boolean;

export function roomFor({ amount, least, most, isFixed }: LineGroup, row: number, raises: boolean): number {
  if (isFixed) return 0;
  return raises ? most(row) - amount(row) : amount(row) - least(row);
}

/** How much can be moved along all of them. */
export function roomAlong(moves: readonly Move[]): number {
  return moves.reduce(
    (least, { group, row, raises }) => Math.min(least, roomFor(group, row, raises)),
    Infinity,
  );
}

/** What a search has found. */
export interface Ways {
  /** By node: the least loss to the objective for each unit moved there. Infinity where no way leads. */
  readonly loss: (node: number) => number;
  readonly movesTo: (node: number) => Move[];
}

export class Residual {
  readonly groups: readonly LineGroup[];
  private readonly price: Float64Array;
  /** For each group, its rows by payer and then by payee. */
  private readonly ends: readonly (readonly Groups[])[];

  constructor({ groups, price }: PlanLines) {
    this.groups = groups;
    this.price = price;
    this.ends = groups.map(({ from, to }) => [from, to].map((nodes) => groupRows(nodes, price.length)));
  }

  /**
   * Dijkstra's search from any of `sources`, until it has reached `target`. The prices make every move's cost
   * non-negative. Of equally cheap ways it takes one with the fewest moves.
   */
  cheapestWays(sources: Iterable<number>, allowed: Allowed, target = -1): Ways {
    const { price, groups } = this;
    const cost = new Float64Array(price.length).fill(Infinity);
    const [hops, lastRow] = [new Int32Array(price.length), new Int32Array(price.length)];
    // Twice the group of the move that arrives, plus 1 if it lowers its line.
    const lastKind = new Int8Array(price.length).fill(-1);
    const heap = new NodeHeap(price.length);
    for (const source of sources) heap.offer(source, (cost[source] = -price[source]));
    while (heap.size > 0) {
      const node = heap.pop();
      if (node === target) break;
      this.forEachMove(node, false, (index, row, raises, next) => {
        const group = groups[index];
        const gain = raises ? group.gain(row) : -group.gain(row);
        const total = cost[node] + (price[node] - price[next] - gain);
        if (total > cost[next] || (total === cost[next] && hops[node] + 1 >= hops[next])) return;
        if (!allowed(group, row, raises)) return;
        cost[next] = total;
        hops[next] = hops[node] + 1;
        lastRow[next] = row;
        lastKind[next] = 2 * index + Number(!raises);
        heap.offer(next, total + hops[next] / (2 * price.length));
      });
    }
    return {
      loss: (node) => cost[node] + price[node],
      movesTo(end) {
        const moves: Move[] = [];
        for (let node = end; lastKind[node] >= 0;) {
          const move = {
            group: groups[lastKind[node] >> 1],
            row: lastRow[node],
            raises: lastKind[node] % 2 === 0,
          };
          moves.push(move);
          node = move.group[move.raises ? "from" : "to"][move.row];
        }
        return moves.reverse();
      },
    };
  }

  /** A breadth-first search. It marks the nodes that `start` reaches or, `backwards`, those that reach it. */
  reach(start: number, allowed: Allowed, backwards = false): Reach {
    const { groups, price } = this;
    const has = new Uint8Array(price.length);
    const [queue, lastGroup, lastRow] = [0, 1, 2].map(() => new Int32Array(price.length));
    [queue[0], has[start]] = [start, 1];
    for (let at = 0, end = 1; at < end; at++)
      this.forEachMove(queue[at], backwards, (index, row, raises, next) => {
        if (has[next] || !allowed(groups[index], row, raises)) return;
        has[next] = 1;
        queue[end++] = next;
        lastGroup[next] = index;
        lastRow[next] = row;
      });
    return { has, lineTo: (node) => ({ group: groups[lastGroup[node]], row: lastRow[node], raises: true }) };
  }

  /** The moves that leave a node or, `backwards`, those that arrive at it. */
  private forEachMove(
    node: number,
    backwards: boolean,
    visit: (group: number, row: number, raises: boolean, other: number) => void,
  ): void {
    for (let index = 0; index < this.groups.length; index++)
      for (let end = 0; end < 2; end++) {
        const { first, rows } = this.ends[index][end];
        const others = this.groups[index][end === 0 ? "to" : "from"];
        for (let at = first[node]; at < first[node + 1]; at++)
          visit(index, rows[at], (end === 0) !== backwards, others[rows[at]]);
      }
  }
}

export interface Reach {
  /** By node: 1 if it was reached. */
  readonly has: Uint8Array;
  /** The line along which a search that only raises lines came to a node. */
  readonly lineTo: (node: number) => Move;
}
