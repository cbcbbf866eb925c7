import { onFraction } from "./host";
import { PushRelabel } from "./pushRelabel";
import { FROM_DEFICITS, FROM_SURPLUSES, Repricer } from "./repricer";
import { Residual } from "./residual";
import { TightEdges } from "./tightEdges";

export enum Ending {
  Balanced,
  Infeasible,
  Unfinished,
}

/**
 * Ford and Fulkerson's primal-dual method. It keeps the reduced cost of every edge with residual capacity
 * non-negative, so the flow is optimal as soon as it balances. Each phase moves the potentials until surpluses and
 * deficits are joined by tight edges, then sends a maximum flow along those.
 *
 * Every phase fills some deficit by a unit or more, so the phases end. They are few, usually under twenty,
 * while the costs, or the amounts, take few values; costScaling.ts and amountScaling.ts ensure that.
 */
@unmanaged
export class PrimalDual {
  /** Of the `steps` of cost scaling. It only serves to report progress. */
  stepsDone: i32 = 0;
  /** How many the last `balance` took. */
  phases: i32 = 0;
  private readonly tight: TightEdges;
  private readonly repricer: Repricer;
  private readonly pusher: PushRelabel;

  constructor(
    private readonly graph: Residual,
    private readonly steps: i32,
  ) {
    const tight = (this.tight = new TightEdges(graph));
    this.repricer = new Repricer(graph, tight);
    this.pusher = new PushRelabel(tight, graph.excess, graph.nodeCount);
  }

  balance(maxPhases: i32): Ending {
    const graph = this.graph;
    // Costs or amounts may have been refined since the last call.
    this.tight.clear();
    const atStart = graph.totalSurplus();
    this.phases = 0;
    for (let surplus = atStart; surplus > 0; this.phases++) {
      if (this.phases === maxPhases) return Ending.Unfinished;
      // Either side alone is slow when one node must serve many, each at its own distance.
      if (!this.repricer.reprice(this.phases % 2 === 0 ? FROM_DEFICITS : FROM_SURPLUSES))
        return Ending.Infeasible;
      this.pushAlongTightEdges();
      surplus = graph.totalSurplus();
      // The surplus falls by about the same factor in each phase.
      onFraction((this.stepsDone + 1 - sqrt(sqrt(f64(surplus) / f64(atStart)))) / this.steps);
    }
    for (let node = 0; node < graph.nodeCount; node++) if (graph.excess[node] !== 0) return Ending.Infeasible;
    return Ending.Balanced;
  }

  pushAlongTightEdges(): void {
    this.tight.gather();
    this.pusher.sendMaximumFlow();
    this.tight.writeBack();
  }
}
