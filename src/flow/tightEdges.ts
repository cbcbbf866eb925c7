import { allocateEdges, type Edges, type Residual } from "./residual";

/**
 * The edges of zero reduced cost, the only ones that flow may use. They are often a third of all or fewer,
 * so copying them side by side for a phase costs less than stepping over the others throughout it.
 */
export class TightEdges {
  readonly edges: Edges;
  private readonly original: Int32Array;
  private readonly copy: Int32Array;

  constructor(private readonly graph: Residual) {
    const count = graph.target.length;
    this.edges = allocateEdges(new Int32Array(graph.nodeCount + 1), count);
    this.original = new Int32Array(count);
    this.copy = new Int32Array(count);
  }

  gather(): void {
    const { nodeCount, first, target, mate, room, span, cost, potential } = this.graph;
    const { edges, original, copy } = this;
    let count = 0;
    for (let node = 0; node < nodeCount; node++) {
      const own = potential[node];
      for (let edge = first[node], end = first[node + 1]; edge < end; edge++) {
        // Written without a branch, which the processor could not predict.
        original[count] = edge;
        count += Number(cost[edge] + own === potential[target[edge]]);
      }
      edges.first[node + 1] = count;
    }
    for (let tight = 0; tight < count; tight++) {
      const edge = original[tight];
      copy[edge] = tight;
      edges.target[tight] = target[edge];
      edges.room[tight] = room[edge];
      edges.span[tight] = span[edge];
    }
    for (let tight = 0; tight < count; tight++) edges.mate[tight] = copy[mate[original[tight]]];
  }

  writeBack(): void {
    const { edges, original, graph } = this;
    const count = edges.first[graph.nodeCount];
    for (let tight = 0; tight < count; tight++) graph.room[original[tight]] = edges.room[tight];
  }
}
