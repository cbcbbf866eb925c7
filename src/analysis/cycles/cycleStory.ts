import { debtId } from "../../ledger/debts";
import { type Ledger, realDebtCount } from "../../ledger/ledger";
import { goodDelivered, type LinkKind } from "../links";
import type { CycleList } from "./cycleList";
import type { PlanLink } from "./planCirculation";

const MAX_STEPS_DESCRIBED = 200;

/** An enterprise, or the bank, which has no name. */
export interface CycleParty {
  readonly node: number;
  readonly name: string | null;
}

export interface CycleStep {
  readonly kind: LinkKind;
  /** In the direction of payment. */
  readonly from: CycleParty;
  readonly to: CycleParty;
  /** A debt's id or the good delivered. */
  readonly subject: string;
  /** What was owed; 0 for anything but a debt. */
  readonly before: number;
  /** What the whole plan moves here, over all its cycles. */
  readonly moved: number;
}

/** All that is needed to draw a cycle and describe it in words. */
export interface CycleStory {
  readonly cycle: number;
  readonly amount: number;
  readonly length: number;
  /** It starts with a loan or with own funds, and ends where the cash stays. */
  readonly isChain: boolean;
  /** By how much the cycle lowers the total of debts. */
  readonly cleared: number;
  /** The first `MAX_STEPS_DESCRIBED`. */
  readonly steps: readonly CycleStep[];
}

export function party({ enterprises }: Ledger, node: number): CycleParty {
  return { node, name: enterprises.name.at(node) ?? null };
}

export function cycleStory(list: CycleList, cycle: number): CycleStory {
  const links = Array.from({ length: list.length(cycle) }, (_, step) =>
    list.circulation.link(list.link(cycle, step)),
  );
  const count = (kind: LinkKind): number => links.filter(({ group }) => group.kind === kind).length;
  const amount = list.amount(cycle);
  const purchases = links.filter(
    ({ group, row }) => group.kind === "debt" && row >= realDebtCount(list.ledger),
  );
  return {
    cycle,
    amount,
    length: links.length,
    isChain: list.uses(cycle, "cash"),
    cleared: amount * (count("debt") - purchases.length - count("newDebt")),
    steps: links.slice(0, MAX_STEPS_DESCRIBED).map((link) => describeStep(list, link)),
  };
}

function describeStep(list: CycleList, link: PlanLink): CycleStep {
  const { ledger } = list;
  const { group, row } = link;
  return {
    kind: group.kind,
    from: party(ledger, group.from[row]),
    to: party(ledger, group.to[row]),
    subject: subjectOf(list, link),
    before: group.kind === "debt" ? ledger.debts.amount[row] : 0,
    moved: group.moved[row],
  };
}

export function subjectOf({ ledger, plan }: CycleList, { group, row }: PlanLink): string {
  if (group.kind === "debt") return debtId(ledger.debts, row);
  return group.kind === "delivery" ? goodDelivered(ledger, plan, row) : "";
}
