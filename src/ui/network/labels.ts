import type { Core, EdgeSingular, NodeSingular } from "cytoscape";
import { LABEL_SIZE, token } from "./graphStyle";

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

type Element = NodeSingular | EdgeSingular;

const GAP = 3;

/** Keeps labels one size on the screen, and shows those that fit, the most important first. */
export function arrangeLabels(graph: Core): void {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return;
  ruler.font = `${LABEL_SIZE}px ${token("--font")}`;
  const zoom = graph.zoom();
  const taken: Box[] = graph
    .nodes()
    .not(".faint")
    .map((node) => nodeBox(node as NodeSingular));
  const rank = (element: Element): number => element.data("rank") as number;
  const candidates = (graph.elements("node, edge.lit").toArray() as Element[]).sort(
    (a, b) => rank(b) - rank(a),
  );
  const fitting = candidates.filter((element) => {
    const width = ruler.measureText(element.data("label") as string).width + GAP;
    const box = { ...labelCentre(element), width, height: LABEL_SIZE };
    return !taken.some((other) => overlap(box, other)) && taken.push(box) > 0;
  });
  graph.batch(() => {
    graph.elements().removeClass("named");
    for (const element of fitting) element.addClass("named").style("font-size", LABEL_SIZE / zoom);
  });
}

function nodeBox(node: NodeSingular): Box {
  // The corners of a circle's box are empty.
  const side = 0.8 * node.renderedWidth();
  return { ...node.renderedPosition(), width: side, height: side };
}

function labelCentre(element: Element): { x: number; y: number } {
  if (element.isEdge()) return element.renderedMidpoint();
  const { x, y } = element.renderedPosition();
  return { x, y: y + element.renderedOuterHeight() / 2 + GAP + LABEL_SIZE / 2 };
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}
