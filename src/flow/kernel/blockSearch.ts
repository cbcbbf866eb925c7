import { Column } from "./memory";
import { SimplexEdges } from "./simplexEdges";

export const NO_ENTERING = -1;
/** A block has this many times the square root of the edges. */
const BLOCK = 1.5;
/** Each part of a block keeps its best edge for the next search. That halves the pivots on a random network. */
const PARTS = 24;

/** Chooses the edge to enter the tree: that of least reduced cost in the next block, or among the best of earlier ones. */
@unmanaged
export class BlockSearch {
  private readonly kept: Column<i32> = Column.filled<i32>(PARTS, 0);
  private start: i32 = 0;

  constructor(private readonly edges: SimplexEdges) {}

  /** `NO_ENTERING` if no edge has a negative reduced cost. */
  next(potential: Column<i64>): i32 {
    const count = this.edges.count;
    const from = this.edges.from;
    const to = this.edges.to;
    const cost = this.edges.cost;
    const partSize = i32((BLOCK * sqrt(f64(count))) / PARTS) + 1;
    let best = NO_ENTERING;
    let leastOfAll: i64 = 0;
    let start = this.start;
    for (let left = count; left > 0 && best === NO_ENTERING;) {
      for (let part = 0; part < PARTS; part++) {
        let kept = this.kept[part];
        let least = min(cost[kept] + potential[from[kept]] - potential[to[kept]], 0);
        const end = min(start + partSize, count);
        for (let edge = start; edge < end; edge++) {
          const reduced = cost[edge] + potential[from[edge]] - potential[to[edge]];
          kept = select(edge, kept, reduced < least);
          least = min(reduced, least);
        }
        this.kept[part] = kept;
        best = select(kept, best, least < leastOfAll);
        leastOfAll = min(least, leastOfAll);
        left -= end - start;
        start = end === count ? 0 : end;
      }
    }
    this.start = start;
    return best;
  }
}
