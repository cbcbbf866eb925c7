// The debts and the cycles behind a node or an arrow of a picture.
import { isoDate, NO_DAY } from "../../ledger/dates";
import { debtName, originalRow } from "../../ledger/debts";
import type { PlannedLedger } from "../amending/issuedPlan";
import type { CycleList } from "../cycles/cycleList";
import { type CycleParty, party } from "../cycles/cycleStory";
import { routeOf } from "../cycles/route";
import type { DrawnKind } from "../links";
import { countPositive, highest } from "../sorting";
import type { Partition } from "./partition";

/** Large cycles are found early, so the search ends here. */
const MOST_CYCLES_SEARCHED = 20_000;
const STEPS_NAMED = 4;

/** All that some nodes owe or are owed, or one edge. */
export type Selection =
  | { readonly nodes: readonly number[] }
  | { readonly kind: DrawnKind; readonly from: number; readonly to: number };

/** The largest few of `count`. */
export interface Largest<Item> {
  readonly items: readonly Item[];
  readonly count: number;
}

export interface ListedDebt {
  /** Among all the debts that were read. */
  readonly row: number;
  readonly name: string;
  /** `YYYY-MM-DD`, or empty. */
  readonly date: string;
  readonly debtor: CycleParty;
  readonly creditor: CycleParty;
  readonly amount: number;
  /** Null where the plan replaces debts, and so settles no single one. */
  readonly settled: number | null;
}

export interface ListedCycle {
  readonly cycle: number;
  readonly amount: number;
  readonly length: number;
  readonly isChain: boolean;
  readonly route: readonly CycleParty[];
  readonly isCut: boolean;
}

/** Whether a link from one enterprise, or the bank, to another is part of a selection. */
export type LinkTest = (from: number, to: number) => boolean;

export function linksIn({ cells, cellOf }: Partition, selection: Selection): LinkTest {
  const membersOf = (nodes: readonly number[]): Uint8Array => {
    const isChosen = cells.map(({ id }) => Number(nodes.includes(id)));
    const members = new Uint8Array(cellOf.length + 1).fill(Number(nodes.includes(cellOf.length)));
    cellOf.forEach((cell, enterprise) => (members[enterprise] = isChosen[cell]));
    return members;
  };
  if ("nodes" in selection) {
    const members = membersOf(selection.nodes);
    return (from, to) => (members[from] | members[to]) === 1;
  }
  const [payers, payees] = [membersOf([selection.from]), membersOf([selection.to])];
  return (from, to) => (payers[from] & payees[to]) === 1;
}

export function largestDebts(
  { ledger, plan }: PlannedLedger,
  isIn: LinkTest,
  most: number,
): Largest<ListedDebt> {
  const { debts } = ledger;
  const amounts = debts.amount.map((amount, row) =>
    isIn(debts.debtor[row], debts.creditor[row]) ? amount : 0,
  );
  const items = highest(amounts, most).map((row) => ({
    row: originalRow(debts, row),
    name: debtName(debts, row),
    date: isoDate(debts.date?.[row] ?? NO_DAY),
    debtor: party(ledger, debts.debtor[row]),
    creditor: party(ledger, debts.creditor[row]),
    amount: debts.amount[row],
    settled: plan.kind === "settlement" ? plan.settled[row] : null,
  }));
  return { items, count: countPositive(amounts) };
}

/** `isWhole` is false where only the cycles found first were searched. */
export function largestCycles(
  list: CycleList,
  isIn: LinkTest,
  kind: DrawnKind | null,
  most: number,
): Largest<ListedCycle> & { readonly isWhole: boolean } {
  const amounts = new Float64Array(Math.min(list.count, MOST_CYCLES_SEARCHED)).map((_, cycle) => {
    for (let step = 0, length = list.length(cycle); step < length; step++)
      if (
        isIn(list.node(cycle, step), list.node(cycle, (step + 1) % length)) &&
        (kind === null || list.circulation.link(list.link(cycle, step)).group.kind === kind)
      )
        return list.amount(cycle);
    return 0;
  });
  const items = highest(amounts, most).map((cycle) => {
    const { nodes, isCut } = routeOf(list, cycle, STEPS_NAMED);
    return {
      cycle,
      amount: list.amount(cycle),
      length: list.length(cycle),
      isChain: list.uses(cycle, "cash"),
      route: nodes.map((node) => party(list.ledger, node)),
      isCut,
    };
  });
  const isWhole = list.state === "complete" && list.count <= MOST_CYCLES_SEARCHED;
  return { items, count: countPositive(amounts), isWhole };
}
