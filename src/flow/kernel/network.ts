import { Column } from "./memory";

/** What a network's `flow` and first set of `potentials` hold before it is solved. */
export enum Hint {
  None,
  /** A flow within the bounds, from which the simplex may start. */
  Flow,
  /** The optimum of a similar network: see warmStart.ts. */
  Optimum,
}

/**
 * A copy of the network of ../network.ts, with room for its optimum. A stage is the cost or one tie-break: `costs`
 * and `potentials` hold one set for each, end to end.
 */
@unmanaged
export class Network {
  hint: Hint = Hint.None;

  constructor(
    readonly nodeCount: i32,
    readonly arcCount: i32,
    readonly stageCount: i32,
    readonly supply: Column<f64>,
    readonly tail: Column<i32>,
    readonly head: Column<i32>,
    readonly lower: Column<f64>,
    readonly upper: Column<f64>,
    readonly costs: Column<f64>,
    readonly flow: Column<f64>,
    readonly potentials: Column<f64>,
  ) {}

  @inline cost(stage: i32): Column<f64> {
    return this.costs.from(stage * this.arcCount);
  }

  @inline potential(stage: i32): Column<f64> {
    return this.potentials.from(stage * this.nodeCount);
  }

  @inline cheaperBound(stage: i32, arc: i32): f64 {
    return this.cost(stage)[arc] < 0 ? this.upper[arc] : this.lower[arc];
  }

  @inline reducedCost(stage: i32, arc: i32): f64 {
    const potential = this.potential(stage);
    return this.cost(stage)[arc] + potential[this.tail[arc]] - potential[this.head[arc]];
  }
}
