import type { Side } from "./network";
import { PushRelabel } from "./pushRelabel";
import { Repricer } from "./repricer";
import { totalSurplus, type Residual } from "./residual";
import { TightEdges } from "./tightEdges";

export type Ending = "balanced" | "infeasible" | "unfinished";

/**
 * Ford and Fulkerson's primal-dual method. It keeps the reduced cost of every edge with room non-negative, so
 * the flow is optimal as soon as it balances. Each phase moves the potentials until surpluses and deficits
 * are joined by tight edges, then sends a maximum flow along those.
 */
export class PrimalDual {
  private readonly repricer: Repricer;
  private readonly tight: TightEdges;
  private readonly maxFlow: PushRelabel;

  constructor(private readonly graph: Residual) {
    this.repricer = new Repricer(graph);
    this.tight = new TightEdges(graph);
    this.maxFlow = new PushRelabel(this.tight.edges, graph.excess);
  }

  balance(maxPhases = Infinity): Ending {
    for (let phase = 0; totalSurplus(this.graph) > 0; phase++) {
      if (phase === maxPhases) return "unfinished";
      // Either side alone is slow when one node must serve many, each at its own distance.
      const side: Side = phase % 2 === 0 ? "deficit" : "surplus";
      if (!this.repricer.reprice(side)) return "infeasible";
      this.pushAlongTightEdges();
    }
    return "balanced";
  }

  pushAlongTightEdges(): void {
    this.tight.gather();
    this.maxFlow.run();
    this.tight.writeBack();
  }
}
