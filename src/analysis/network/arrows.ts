// Which arrows a picture has at each stage, which of them are drawn, and where the rest of the debt lies.
import type { CycleStory } from "../cycles/cycleStory";
import { isDrawn, type LinkKind } from "../links";
import type { Selection } from "./details";
import type { Picture } from "./picture";
import type { Edge } from "./sums";

/** The kinds of arrow, in the order of a legend. The last four are those of an explanation. */
const STROKE_ORDER = [
  "debt",
  "setoff",
  "loan",
  "delivery",
  "balancing",
  "newDebt",
  "asked",
  "more",
  "less",
  "usedUp",
] as const;
export type Stroke = (typeof STROKE_ORDER)[number];

/** `barter` is the deliveries alone, named by their goods. */
export const MOMENTS = ["before", "settled", "after", "barter"] as const;
export type Moment = (typeof MOMENTS)[number];

export interface Arrow {
  readonly stroke: Stroke;
  readonly source: number;
  readonly target: number;
  readonly amount: number;
  /** In place of the amount. */
  readonly label?: string;
  /** A `lit` arrow is singled out; a `faint` one is only background. */
  readonly emphasis: "lit" | "plain" | "faint";
  /** What it stands for. An explanation's arrows have none. */
  readonly edge?: Edge;
}

export type EdgeArrow = Required<Pick<Arrow, "edge">> & Arrow;

/** So few are all drawn. */
const FEW_DEBTS = 24;
const DEBTS_PER_NODE = 3;
/** Of each kind at the stage shown, so that debts never crowd out loans and deliveries. */
const MOST_OF_KIND = 8;
const MOST_DELIVERIES_ALONE = 40;
const MOST_LIT = 16;
/** Into or out of an open group. They are often the largest, and would hide the debts inside it. */
const MOST_CROSSING = 6;

export function strokeOf(kind: LinkKind): Stroke {
  return kind === "debt" ? "setoff" : isDrawn(kind) ? kind : "loan";
}

/** Goods, new debts and balancing payments are drawn as people think of them, which is against the direction of payment. */
export function runsBackwards(kind: LinkKind): boolean {
  return kind === "delivery" || kind === "newDebt" || kind === "balancing";
}

function amountAt({ kind, before, moved }: Edge, moment: Moment): number {
  if (moment === "settled") return moved;
  if (moment === "before") return before;
  if (moment === "barter") return kind === "delivery" ? moved : 0;
  return kind === "debt" ? before - moved : kind === "delivery" || kind === "balancing" ? 0 : moved;
}

function arrowOf(edge: Edge, moment: Moment): EdgeArrow {
  const { kind, from, to, goods } = edge;
  const [source, target] = runsBackwards(kind) ? [to, from] : [from, to];
  const stroke = kind === "debt" && moment !== "settled" ? kind : strokeOf(kind);
  const label = moment === "barter" ? goods.join(", ") : undefined;
  return { stroke, source, target, amount: amountAt(edge, moment), label, emphasis: "plain", edge };
}

/** The debts at the start, what the plan moves, or what is owed in the end. The largest come first. */
export function arrowsAt(edges: readonly Edge[], moment: Moment): EdgeArrow[] {
  return edges
    .map((edge) => arrowOf(edge, moment))
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => b.amount - a.amount);
}

/** The kinds among some arrows, in the order of the legend. */
export function strokesOf(arrows: readonly Arrow[]): Stroke[] {
  return STROKE_ORDER.filter((kind) => arrows.some(({ stroke }) => stroke === kind));
}

export function isSelected({ kind, from, to }: Edge, selection: Selection): boolean {
  return "nodes" in selection
    ? selection.nodes.includes(from) || selection.nodes.includes(to)
    : selection.kind === kind && selection.from === from && selection.to === to;
}

/** The edges that a picture is about: none inside a node, and none between two that only surround its subject. */
export function ownEdges({ focus, nodes, edges }: Picture): Edge[] {
  const inner = nodes.filter(({ isInner }) => isInner).map(({ id }) => id);
  const isOwn = ({ from, to }: Edge): boolean =>
    focus.kind === "around"
      ? from === focus.enterprise || to === focus.enterprise
      : inner.includes(from) || inner.includes(to);
  return edges.filter((edge) => edge.from !== edge.to && isOwn(edge));
}

/** Whether an arrow runs into or out of an open group. */
export function crossesBorder({ nodes, trail }: Picture, from: number, to: number): boolean {
  return trail.length > 0 && nodes.some(({ id, isInner }) => !isInner && (id === from || id === to));
}

/** The same debts are drawn at every stage, so that the tangle is seen to thin. */
export function drawnArrows(picture: Picture, moment: Moment, selection: Selection | null): EdgeArrow[] {
  const own = ownEdges(picture);
  const drawn = new Set(mainDebts(picture, own));
  const present = arrowsAt(own, moment);
  const most = moment === "barter" ? MOST_DELIVERIES_ALONE : MOST_OF_KIND;
  // Balancing payments are small and many, so they are drawn only for one enterprise, or for what is selected.
  const kinds = strokesOf(present).filter((kind) => kind !== "balancing" || picture.focus.kind === "around");
  for (const kind of kinds)
    for (const { edge } of present.filter(({ stroke }) => stroke === kind).slice(0, most)) drawn.add(edge);
  const all = arrowsAt(picture.edges, moment).filter(({ source, target }) => source !== target);
  const lit = selection ? all.filter(({ edge }) => isSelected(edge, selection)).slice(0, MOST_LIT) : [];
  const others = selection ? "faint" : "plain";
  return all
    .filter((arrow) => drawn.has(arrow.edge) || lit.includes(arrow))
    .map((arrow) => ({ ...arrow, emphasis: lit.includes(arrow) ? "lit" : others }));
}

/** The largest, and each node's own largest, so that none seems to have no debts. */
function mainDebts(picture: Picture, own: readonly Edge[]): Edge[] {
  const { focus, nodes, trail } = picture;
  const debts = arrowsAt(own, "before").map(({ edge }) => edge);
  if (focus.kind === "around") return debts;
  if (debts.length <= FEW_DEBTS) return debts;
  const isInside = ({ from, to }: Edge): boolean => !crossesBorder(picture, from, to);
  // An open group has only the middle of the canvas.
  const most = (DEBTS_PER_NODE * nodes.filter(({ isInner }) => isInner).length) / (trail.length > 0 ? 2 : 1);
  return [
    ...debts.filter(isInside).slice(0, Math.max(FEW_DEBTS, most)),
    ...debts.filter((edge) => !isInside(edge)).slice(0, MOST_CROSSING),
    ...nodes.flatMap(({ id }) => debts.find(({ from, to }) => from === id || to === id) ?? []),
  ];
}

/** A cycle with its own amount, over the rest of what the plan moves. */
export function cycleArrows(picture: Picture, { steps, amount }: CycleStory): Arrow[] {
  const ids = picture.nodes.map(({ id }) => id);
  const lit = steps.flatMap(({ kind, from: { node: from }, to: { node: to } }): Arrow[] => {
    if (!isDrawn(kind) || !ids.includes(from) || !ids.includes(to)) return [];
    const step = { kind, from, to, before: 0, moved: 0, goods: [] };
    // A trial purchase is a step, but no debt of the picture.
    const edge = picture.edges.find((each) => isSelected(each, step));
    return [{ ...arrowOf(step, "settled"), edge, amount, emphasis: "lit" }];
  });
  const others = drawnArrows(picture, "settled", null).filter(
    ({ edge }) => !lit.some((step) => step.edge === edge),
  );
  return [...lit, ...others.map((arrow): Arrow => ({ ...arrow, emphasis: "faint" }))];
}

/** The three parts add up exactly to the whole. */
export interface Account {
  readonly whole: number;
  readonly drawn: number;
  readonly inside: number;
  readonly undrawn: number;
}

const COUNTED: Record<Moment, readonly Stroke[]> = {
  before: ["debt"],
  settled: ["setoff"],
  after: ["debt", "newDebt"],
  barter: ["delivery"],
};

export function accountOf({ edges }: Picture, moment: Moment, arrows: readonly Arrow[]): Account {
  const account = { whole: 0, drawn: 0, inside: 0, undrawn: 0 };
  const drawn = new Set(arrows.map(({ edge }) => edge));
  for (const { stroke, source, target, amount, edge } of arrowsAt(edges, moment)) {
    if (!COUNTED[moment].includes(stroke)) continue;
    account.whole += amount;
    account[source === target ? "inside" : drawn.has(edge) ? "drawn" : "undrawn"] += amount;
  }
  return account;
}

/** Where the chains that are drawn end: the cycle's own, or all those of the plan. */
export function keepersOf({ nodes }: Picture, story: CycleStory | null, moment: Moment): number[] {
  if (story) return story.steps.flatMap(({ kind, from }) => (kind === "cash" ? from.node : []));
  return moment === "settled" ? nodes.flatMap(({ id, cash }) => (id >= 0 && cash > 0 ? id : [])) : [];
}
