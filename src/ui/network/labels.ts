import type { Core, EdgeSingular, NodeSingular } from "cytoscape";
import { labelSize, token } from "./graphStyle";

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

type Element = NodeSingular | EdgeSingular;

/** The sides of a node on which its label may stand, the best first. */
const SIDES = [
  { x: 0, y: 1, halign: "center", valign: "bottom" },
  { x: 0, y: -1, halign: "center", valign: "top" },
  { x: 1, y: 0, halign: "right", valign: "center" },
  { x: -1, y: 0, halign: "left", valign: "center" },
] as const;

const GAP = 3;
const BOLD = "edge, .bank, .chosen";

/** Keeps labels one size on the screen, and shows those that cover no other, the most important first. */
export function arrangeLabels(graph: Core): void {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return;
  const [size, font, zoom] = [labelSize(), token("--font"), graph.zoom()];
  const taken: Box[] = graph
    .nodes()
    .not(".faint, .box")
    .map((node) => nodeBox(node as NodeSingular));
  const faintNodes = graph.nodes(".faint").map((node) => nodeBox(node));
  const boxes = graph.nodes(".box");
  taken.push(...boxes.map((box) => titleBox(box, size)));
  // Beside a dot in a crowd, a name may be taken for its neighbour's. It is worth that only for what is singled out.
  const sides = graph.edges(".lit").nonempty() ? SIDES : SIDES.slice(0, 2);
  const rank = (element: Element): number => element.data("rank") as number;
  const candidates = (graph.elements("node[rank], edge.lit").toArray() as Element[]).sort(
    (a, b) => rank(b) - rank(a),
  );
  const fitting = candidates.flatMap((element) => {
    ruler.font = `${element.is(BOLD) ? "bold " : ""}${size}px ${font}`;
    const [width, height] = [ruler.measureText(element.data("label") as string).width + GAP, size + GAP];
    const isFaint = element.hasClass("faint");
    const isCut = (side: Side): boolean => crossesEdge(boxAt(element, side, width, height), graph.width());
    const tried = element.isEdge() || isFaint ? sides.slice(0, 1) : isCut(SIDES[0]) ? SIDES : sides;
    for (const side of tried.filter((each) => !isCut(each))) {
      const box = boxAt(element, side, width, height);
      const covers = (other: Box): boolean => overlap(box, other);
      if (taken.some(covers) || (isFaint && faintNodes.some(covers))) continue;
      taken.push(box);
      return { element, side };
    }
    return [];
  });
  graph.batch(() => {
    graph.elements().removeClass("named");
    for (const box of boxes)
      box.addClass("named").style({
        "font-size": size / zoom,
        "text-max-width": box.data("width") as number,
        "text-margin-y": ((box.data("side") === "top" ? -1 : 1) * GAP) / zoom,
      });
    for (const { element, side } of fitting) {
      element.addClass("named").style("font-size", size / zoom);
      if (element.isNode())
        element.style({
          "text-halign": side.halign,
          "text-valign": side.valign,
          "text-margin-x": (side.x * GAP) / zoom,
          "text-margin-y": (side.y * GAP) / zoom,
        });
    }
  });
}

type Side = (typeof SIDES)[number];

/** A group's name stands on the outer side of its box. */
function titleBox(box: NodeSingular, size: number): Box {
  const { x, y } = box.renderedPosition();
  const reach = (box.renderedHeight() + size) / 2 + GAP;
  return {
    x,
    y: box.data("side") === "top" ? y - reach : y + reach,
    width: box.renderedWidth(),
    height: size,
  };
}

function boxAt(element: Element, side: Side, width: number, height: number): Box {
  if (element.isEdge()) return { ...element.renderedMidpoint(), width, height };
  const { x, y } = element.renderedPosition();
  const reach = element.renderedOuterHeight() / 2 + GAP / 2;
  return { x: x + side.x * (reach + width / 2), y: y + side.y * (reach + height / 2), width, height };
}

function nodeBox(node: NodeSingular): Box {
  // The corners of a circle's box are empty.
  const side = 0.8 * node.renderedWidth();
  return { ...node.renderedPosition(), width: side, height: side };
}

function crossesEdge({ x, width }: Box, pictureWidth: number): boolean {
  return [0, pictureWidth].some((edge) => Math.abs(x - edge) < width / 2);
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}
