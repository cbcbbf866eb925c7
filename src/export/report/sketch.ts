import { planLinks } from "../../analysis/links";
import { enterpriseSizes, mainEnterprises } from "../../analysis/network/chooseNodes";
import { NetworkParts, type PartEdge, type PartNode } from "../../analysis/network/networkPart";
import type { LedgerRound } from "../finishedRound";

/** As many as stay legible on paper. */
const MOST_ENTERPRISES = 24;
const MOST_ARROWS = 50;

export type Stroke = "debt" | "setOff" | "loan" | "delivery" | "newDebt";

interface Arrow {
  readonly stroke: Stroke;
  readonly from: number;
  readonly to: number;
  readonly amount: number;
}

/** The part of the network that a page can hold. */
export interface Sketch {
  readonly nodes: readonly PartNode[];
  readonly arrows: readonly Arrow[];
  readonly shown: number;
  readonly outOf: number;
}

export function sketchNetwork({ ledger, plan, parts }: LedgerRound): Sketch {
  const links = planLinks(ledger, plan);
  const ties = parts.debts ? [{ ...links[0], moved: ledger.debts.amount }] : links;
  const sizes = enterpriseSizes(parts.debts ? ledger : { ...ledger, debts: { ...ledger.debts, count: 0 } });
  const chosen = mainEnterprises(sizes, ties, MOST_ENTERPRISES);
  const { nodes, edges, shown } = new NetworkParts(ledger, plan).of({ kind: "among", nodes: chosen });
  const size = ({ before, moved }: PartEdge): number => before || moved;
  const largest = edges
    .filter(({ kind }) => parts.debts || kind !== "debt")
    .sort((a, b) => size(b) - size(a))
    .slice(0, MOST_ARROWS);
  return {
    nodes: besidePartners(nodes, largest),
    arrows: largest.flatMap(arrowsOf),
    shown,
    outOf: ledger.enterprises.count,
  };
}

/** Each node is followed by its largest partner not yet placed, so that fewer arrows cross. `edges` go by size. */
function besidePartners(nodes: readonly PartNode[], edges: readonly PartEdge[]): PartNode[] {
  const waiting = new Map(nodes.map((one) => [one.node, one]));
  const placed: PartNode[] = [];
  const visit = (node: number): void => {
    const one = waiting.get(node);
    if (!one) return;
    waiting.delete(node);
    placed.push(one);
    for (const { from, to } of edges) if (from === node || to === node) visit(from === node ? to : from);
  };
  for (const { node } of nodes) visit(node);
  return placed;
}

/** Goods and new debts are drawn the way that people think of them, which is against the way of payment. */
function arrowsOf({ kind, from, to, before, moved }: PartEdge): Arrow[] {
  if (kind === "cash") return [];
  if (kind === "loan") return [{ stroke: kind, from, to, amount: moved }];
  if (kind !== "debt") return [{ stroke: kind, from: to, to: from, amount: moved }];
  const cleared: Arrow[] = moved > 0 ? [{ stroke: "setOff", from, to, amount: moved }] : [];
  return moved < before ? [{ stroke: "debt", from, to, amount: before }, ...cleared] : cleared;
}
