import { createPushRelabel } from "./pushRelabel";
import { createRepricer, type Reprice } from "./repricer";
import { totalSurplus, type Residual } from "./residual";
import { createTightEdges, type TightEdges } from "./tightEdges";

/** Called with the estimated share of the work that is done, from 0 to 1. */
export type OnSolverProgress = (done: number) => void;

/**
 * Ford and Fulkerson's primal-dual method. It keeps the reduced cost of every edge with residual capacity
 * non-negative, so the flow is optimal as soon as it balances. Each phase moves the potentials until surpluses and
 * deficits are joined by tight edges, then sends a maximum flow along those.
 *
 * Every phase fills some deficit by a unit or more, so the phases end. They are few, usually under twenty,
 * while the costs, or the amounts, take few values; costScaling.ts and amountScaling.ts ensure that.
 */
export class PrimalDual {
  private readonly tight: TightEdges;
  private readonly reprice: Reprice;
  private readonly sendMaximumFlow: () => void;

  constructor(private readonly graph: Residual) {
    this.tight = createTightEdges(graph);
    this.reprice = createRepricer(graph, this.tight);
    this.sendMaximumFlow = createPushRelabel(this.tight, graph.excess);
  }

  balance(onFraction: OnSolverProgress, maxPhases: number): "balanced" | "infeasible" | "unfinished" {
    // Costs or amounts may have been refined since the last call.
    this.tight.clear();
    const atStart = totalSurplus(this.graph);
    for (let phase = 0, surplus = atStart; surplus > 0; phase++) {
      if (phase === maxPhases) return "unfinished";
      // Either side alone is slow when one node must serve many, each at its own distance.
      if (!this.reprice(phase % 2 === 0 ? "deficit" : "surplus")) return "infeasible";
      this.pushAlongTightEdges();
      surplus = totalSurplus(this.graph);
      // The surplus falls by about the same factor in each phase.
      onFraction(1 - (surplus / atStart) ** 0.25);
    }
    return this.graph.excess.every((excess) => excess === 0) ? "balanced" : "infeasible";
  }

  pushAlongTightEdges(): void {
    this.tight.gather();
    this.sendMaximumFlow();
    this.tight.writeBack();
  }
}
