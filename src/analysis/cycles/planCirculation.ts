import type { Circulation } from "../../flow/cycles/circulation";
import { cutCycles, type Cycle } from "../../flow/cycles/cutCycles";
import type { Ledger } from "../../ledger/ledger";
import type { Plan } from "../../models/plan";
import { bankNode, planLinks, type LinkGroup } from "../links";

/**
 * Some plans have no short decomposition: a ring of n enterprises with two unequal debts at each step holds n cycles
 * of n steps. Cutting stops at this many steps for each link, far more than ordinary networks need.
 */
const STEPS_PER_LINK = 64;
const STEPS_IN_ANY_CASE = 2 ** 22;
/** Four bytes each: what a browser tab can afford in addition to a ledger of ten million debts. */
const MOST_STEPS = 160_000_000;

export interface PlanLink {
  readonly group: LinkGroup;
  readonly row: number;
}

/** A plan's links, numbered through one group after another, and the cycles that they form. */
export class PlanCirculation {
  readonly bank: number;
  /** By link: the node that pays. */
  readonly from: Int32Array;
  private readonly groups: readonly LinkGroup[];
  private readonly ends: readonly number[];

  constructor(ledger: Ledger, plan: Plan) {
    this.bank = bankNode(ledger);
    this.groups = planLinks(ledger, plan);
    let count = 0;
    this.ends = this.groups.map(({ moved }) => (count += moved.length));
    this.from = this.joined(new Int32Array(count), "from");
  }

  link(link: number): PlanLink {
    let index = 0;
    while (link >= this.ends[index]) index++;
    const group = this.groups[index];
    return { group, row: link - this.ends[index] + group.moved.length };
  }

  /** All that the plan moves; past 2^53 units only roughly. */
  volume(): number {
    return this.groups.reduce((sum, { moved }) => moved.reduce((part, units) => part + units, sum), 0);
  }

  /** A cycle through the bank starts there. Returns whether the cycles given make up the whole plan. */
  *cycles(): Generator<Cycle, boolean> {
    const { from, bank } = this;
    let stepsLeft = Math.min(MOST_STEPS, STEPS_IN_ANY_CASE + STEPS_PER_LINK * from.length);
    const firstOfBank = this.ends[0];
    for (const cycle of cutCycles(this.circulation())) {
      if ((stepsLeft -= cycle.arcs.length) < 0) return false;
      const start = cycle.arcs.findIndex((link) => link >= firstOfBank && from[link] === bank);
      if (start > 0) rotate(cycle.arcs, start);
      yield cycle;
    }
    return true;
  }

  private circulation(): Circulation {
    const { from, bank } = this;
    const head = this.joined(new Int32Array(from.length), "to");
    return {
      nodeCount: bank + 1,
      tail: from,
      head,
      flow: this.joined(new Float64Array(from.length), "moved"),
    };
  }

  private joined<All extends Int32Array | Float64Array>(all: All, column: "from" | "to" | "moved"): All {
    this.groups.forEach((group, i) => all.set(group[column], this.ends[i] - group.moved.length));
    return all;
  }
}

function rotate(items: Int32Array, first: number): void {
  const front = items.slice(0, first);
  items.copyWithin(0, first).set(front, items.length - first);
}
