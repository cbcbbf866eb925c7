import type { CycleStory } from "../../analysis/cycles/cycleStory";
import { isDrawn, type LinkKind } from "../../analysis/links";
import type { NetworkPart, PartEdge } from "../../analysis/network/networkPart";
import { runsBackwards, strokeOf, STROKES, type Stroke } from "./strokes";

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
  /** A `lit` arrow shows its amount; a `faint` one is only background. */
  readonly emphasis: "lit" | "plain" | "faint";
}

export interface ArrowChoice {
  readonly moment: Moment;
  readonly hidden: readonly Stroke[];
  readonly least: number;
}

/** Up to this many arrows all show their amounts. */
const MOST_LABELLED = 14;

function arrow(
  { kind, from, to }: Pick<PartEdge, "from" | "to"> & { kind: LinkKind },
  stroke: Stroke,
  amount: number,
): Arrow {
  const [source, target] = runsBackwards(kind) ? [to, from] : [from, to];
  return { stroke, source, target, amount, emphasis: "plain" };
}

/** What there is to draw: the debts at the start, what the plan moves, or what is owed in the end. */
export function arrowsAt({ edges }: NetworkPart, moment: Moment): Arrow[] {
  const arrows = edges.flatMap((edge) => {
    const { kind, before, moved } = edge;
    if (moment === "barter")
      return kind === "delivery" ? { ...arrow(edge, kind, moved), label: edge.goods.join(", ") } : [];
    if (moment === "settled") return arrow(edge, strokeOf(kind), moved);
    if (kind === "debt") return arrow(edge, "debt", moment === "before" ? before : before - moved);
    return moment === "after" && (kind === "loan" || kind === "newDebt") ? arrow(edge, kind, moved) : [];
  });
  return arrows.filter(({ amount }) => amount > 0);
}

/** The kinds among some arrows, in the order of the legend. */
export function strokesOf(arrows: readonly Arrow[]): Stroke[] {
  return (Object.keys(STROKES) as Stroke[]).filter((kind) => arrows.some(({ stroke }) => stroke === kind));
}

export function chosenArrows(
  part: NetworkPart,
  { moment, hidden, least }: ArrowChoice,
  selected: number | null,
): Arrow[] {
  const arrows = arrowsAt(part, moment).filter(
    ({ stroke, amount }) => !hidden.includes(stroke) && amount >= least,
  );
  if (selected === null) {
    return arrows.length > MOST_LABELLED && moment !== "barter"
      ? arrows
      : arrows.map((each) => ({ ...each, emphasis: "lit" }));
  }
  return arrows.map((each) => ({
    ...each,
    emphasis: each.source === selected || each.target === selected ? "lit" : "faint",
  }));
}

/** A cycle with its own amounts, over the rest of what the plan moves. */
export function cycleArrows(
  part: NetworkPart,
  { steps, amount }: CycleStory,
  hidden: readonly Stroke[],
): Arrow[] {
  const drawn = new Set(part.nodes.map(({ node }) => node));
  const key = (kind: LinkKind, from: number, to: number): string => `${kind} ${from} ${to}`;
  const inCycle = new Set(steps.map(({ kind, from, to }) => key(kind, from.node, to.node)));
  const others = part.edges.filter(({ kind, from, to }) => !inCycle.has(key(kind, from, to)));
  return [
    ...arrowsAt({ ...part, edges: others }, "settled").map((each): Arrow => ({ ...each, emphasis: "faint" })),
    ...steps
      .filter(({ kind, from, to }) => isDrawn(kind) && drawn.has(from.node) && drawn.has(to.node))
      .map(({ kind, from, to }): Arrow => ({
        ...arrow({ kind, from: from.node, to: to.node }, strokeOf(kind), amount),
        emphasis: "lit",
      })),
  ].filter(({ stroke }) => !hidden.includes(stroke));
}

/** Where the chains that are drawn end: the cycle's own, or all those of the plan. */
export function keepersOf({ nodes }: NetworkPart, story: CycleStory | null, moment: Moment): number[] {
  if (story) return story.steps.flatMap(({ kind, from }) => (kind === "cash" ? from.node : []));
  return moment === "settled" ? nodes.flatMap(({ node, cash }) => (cash > 0 ? node : [])) : [];
}
