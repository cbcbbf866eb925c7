import type { Cycle } from "../../flow/cycles/cutCycles";
import { GrowingColumn } from "../../ledger/growingColumn";
import type { Ledger } from "../../ledger/ledger";
import type { Plan } from "../../models/plan";
import { LINK_KINDS, type LinkKind } from "../links";
import { PlanCirculation } from "./planCirculation";

/** `cutShort`: the cycles are too long to list, and those listed make up only part of the plan. */
export type CuttingState = "cutting" | "complete" | "cutShort";

/** The cycles of a plan, found a few at a time. A cycle keeps its number as more arrive. */
export class CycleList {
  readonly circulation: PlanCirculation;
  state: CuttingState = "cutting";
  private readonly source: Generator<Cycle, boolean>;
  private readonly volume: number;
  private covered = 0;
  private readonly links = new GrowingColumn(Int32Array);
  private readonly starts = new GrowingColumn(Int32Array);
  private readonly amounts = new GrowingColumn(Float64Array);
  private readonly kinds = new GrowingColumn(Uint8Array);

  constructor(
    readonly ledger: Ledger,
    readonly plan: Plan,
  ) {
    this.circulation = new PlanCirculation(ledger, plan);
    this.source = this.circulation.cycles();
    this.volume = this.circulation.volume();
    this.starts.push(0);
  }

  get count(): number {
    return this.amounts.length;
  }

  get stepCount(): number {
    return this.links.length;
  }

  /** The share of the plan that the cycles so far make up. */
  get share(): number {
    return this.state === "complete" ? 1 : this.covered / this.volume;
  }

  /** Finds more cycles for about the given time, or until there are `enough`. */
  cut(milliseconds = Infinity, enough = Infinity): void {
    const deadline = performance.now() + milliseconds;
    while (this.state === "cutting" && this.count < enough) {
      const next = this.source.next();
      if (next.done) this.state = next.value ? "complete" : "cutShort";
      else this.add(next.value);
      if (performance.now() >= deadline) return;
    }
  }

  amount(cycle: number): number {
    return this.amounts.at(cycle);
  }

  length(cycle: number): number {
    return this.starts.at(cycle + 1) - this.starts.at(cycle);
  }

  link(cycle: number, step: number): number {
    return this.links.at(this.starts.at(cycle) + step);
  }

  /** The number of a cycle's first step, among the steps of all the cycles. */
  start(cycle: number): number {
    return this.starts.at(cycle);
  }

  /** The cycle that has the step of this number. */
  cycleAt(index: number): number {
    let cycle = 0;
    for (let past = this.count; past - cycle > 1;) {
      const middle = (cycle + past) >>> 1;
      if (this.starts.at(middle) <= index) cycle = middle;
      else past = middle;
    }
    return cycle;
  }

  /** The node that pays at a step. */
  node(cycle: number, step: number): number {
    return this.circulation.from[this.link(cycle, step)];
  }

  uses(cycle: number, kind: LinkKind): boolean {
    return (this.kinds.at(cycle) & bitOf(kind)) !== 0;
  }

  usesOnly(cycle: number, kind: LinkKind): boolean {
    return this.kinds.at(cycle) === bitOf(kind);
  }

  passesThrough(cycle: number, wanted: (node: number, next: number) => boolean): boolean {
    const { from } = this.circulation;
    const [start, end] = [this.starts.at(cycle), this.starts.at(cycle + 1)];
    for (let at = start; at < end; at++) {
      const next = this.links.at(at + 1 < end ? at + 1 : start);
      if (wanted(from[this.links.at(at)], from[next])) return true;
    }
    return false;
  }

  private add({ arcs, amount }: Cycle): void {
    let kinds = 0;
    for (let step = 0; step < arcs.length; step++) {
      this.links.push(arcs[step]);
      kinds |= bitOf(this.circulation.link(arcs[step]).group.kind);
    }
    this.starts.push(this.links.length);
    this.amounts.push(amount);
    this.kinds.push(kinds);
    this.covered += amount * arcs.length;
  }
}

function bitOf(kind: LinkKind): number {
  return 1 << LINK_KINDS.indexOf(kind);
}
