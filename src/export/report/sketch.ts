import { LINK_KINDS, planLinks } from "../../analysis/links";
import { enterpriseSizes, mainEnterprises } from "../../analysis/network/chooseNodes";
import { REST } from "../../analysis/network/partition";
import type { PictureNode } from "../../analysis/network/picture";
import type { Edge } from "../../analysis/network/sums";
import { highest } from "../../analysis/sorting";
import { figuresOf, partsOf, picturesOf, type SolvedRun } from "../../tables/run";

/** As many as stay legible on paper. */
const MOST_ENTERPRISES = 24;
const MOST_ARROWS = 40;
const MOST_OTHERS = 10;
const MOST_BORROWERS = 8;

export type SketchStroke = "debt" | "setOff" | "loan" | "delivery" | "newDebt";

interface SketchArrow {
  readonly stroke: SketchStroke;
  readonly from: number;
  readonly to: number;
  readonly amount: number;
}

/** The part of the network that a page can hold. */
export interface Sketch {
  readonly nodes: readonly PictureNode[];
  readonly arrows: readonly SketchArrow[];
  readonly shown: number;
  readonly outOf: number;
}

export function sketchNetwork(run: SolvedRun): Sketch {
  const { ledger } = run;
  const parts = partsOf(run);
  const { nodes, edges } = picturesOf(run).of({
    kind: "among",
    nodes: mainParties(run),
  });
  const bySize = edges
    .filter(({ kind, from, to }) => from !== REST && to !== REST && (parts.debts || kind !== "debt"))
    .sort((a, b) => (b.before || b.moved) - (a.before || a.moved));
  // Each kind has its own limit, or debts would crowd out the loans and deliveries.
  const drawn = new Set(
    LINK_KINDS.flatMap((kind) =>
      bySize
        .filter((edge) => edge.kind === kind)
        .slice(0, kind === "debt" || !parts.debts ? MOST_ARROWS : MOST_OTHERS),
    ),
  );
  const largest = bySize.filter((edge) => drawn.has(edge));
  const linked = nodes.filter(({ id }) => largest.some(({ from, to }) => from === id || to === id));
  return {
    nodes: besidePartners(linked, largest),
    arrows: largest.flatMap(arrowsOf),
    shown: linked.filter(({ label }) => label.kind !== "bank").length,
    outOf: ledger.enterprises.count,
  };
}

function mainParties(run: SolvedRun): number[] {
  const { ledger } = run;
  const { plan } = run.outcome;
  const parts = partsOf(run);
  const links = planLinks(ledger, plan);
  const { borrowed, sold } = figuresOf(run);
  if (!parts.debts) return mainEnterprises(sold, links, MOST_ENTERPRISES);
  const main = mainEnterprises(
    enterpriseSizes(ledger),
    [{ ...links[0], moved: ledger.debts.amount }],
    MOST_ENTERPRISES,
  );
  return [...new Set([...highest(borrowed, MOST_BORROWERS), ...main])].slice(0, MOST_ENTERPRISES);
}

/**
 * Each node is followed by its largest partner not yet placed, so that fewer arrows cross. `edges` are sorted by
 * size.
 */
function besidePartners(nodes: readonly PictureNode[], edges: readonly Edge[]): PictureNode[] {
  const waiting = new Map(nodes.map((one) => [one.id, one]));
  const placed: PictureNode[] = [];
  const visit = (node: number): void => {
    const one = waiting.get(node);
    if (!one) return;
    waiting.delete(node);
    placed.push(one);
    for (const { from, to } of edges) if (from === node || to === node) visit(from === node ? to : from);
  };
  for (const { id } of nodes) visit(id);
  return placed;
}

/** Goods and new debts are drawn the way that people think of them, which is against the direction of payment. */
function arrowsOf({ kind, from, to, before, moved }: Edge): SketchArrow[] {
  if (kind === "loan") return [{ stroke: kind, from, to, amount: moved }];
  if (kind === "delivery" || kind === "newDebt") return [{ stroke: kind, from: to, to: from, amount: moved }];
  const cleared: SketchArrow[] = moved > 0 ? [{ stroke: "setOff", from, to, amount: moved }] : [];
  return moved < before ? [{ stroke: "debt", from, to, amount: before }, ...cleared] : cleared;
}
