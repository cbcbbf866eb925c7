// Keeps labels one size on the screen, and shows those that cover no other, the most important first.
import type { Core, EdgeSingular, NodeSingular } from "cytoscape";
import type { Point } from "../../analysis/network/layout";
import { shortName, withShortLegalForm } from "../../wording/shortName";
import { labelSize, token } from "./graphStyle";

/** Around its centre, in screen pixels. */
interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** The sides of a node on which its name may stand, the best first. */
const SIDES: readonly Point[] = [
  { x: 0, y: 1 },
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0.6, y: 1 },
  { x: -0.6, y: 1 },
  { x: 0.6, y: -1 },
  { x: -0.6, y: -1 },
];
/** The shares of its way at which an arrow's amount may stand. */
const STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
/** Of each step down a list of places, in pixels of hidden arrows. */
const STEP_COST = 0.8;
const DOTS = 24;
const GAP = 4;
const LINE_HEIGHT = 1.12;
const NOTE_SIZE = 0.92;
/** In letters. */
const LINE = { longest: 22, shortest: 13, note: 24 };

export function arrangeLabels(graph: Core): void {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  if (!ruler) return;

  const rank = (element: NodeSingular): number => element.data("rank") as number;
  const ranked = graph
    .nodes("[rank]")
    .toArray()
    .sort((a, b) => rank(b) - rank(a));
  const labels = mostLabels(ranked, (thrift) => new LabelSheet(graph, ruler, thrift));
  const zoom = graph.zoom();
  graph.batch(() => {
    graph.elements(".named").removeClass("named");
    for (const { element, at } of labels) if (at) element.renderedPosition({ ...at });
    for (const { element, text, size, offset } of labels)
      element
        .data("label", text)
        .addClass("named")
        .style({
          "font-size": size / zoom,
          "line-height": LINE_HEIGHT,
          "text-valign": "center",
          "text-margin-x": offset.x / zoom,
          "text-margin-y": offset.y / zoom,
          ...(!element.hasClass("tag")
            ? { "text-outline-width": 2.5 / zoom }
            : { "text-background-padding": `${2.5 / zoom}px`, "text-border-width": 1 / zoom }),
        });
  });
}

interface Placed {
  readonly element: NodeSingular;
  readonly text: string;
  readonly size: number;
  /** From the middle of its element. */
  readonly offset: Point;
  /** Where an amount goes on its arrow. */
  readonly at?: Point;
}

/** How sparing all names are of room. */
interface Thrift {
  readonly wraps: boolean;
  readonly hasNotes: boolean;
}

const THRIFTS: readonly Thrift[] = [
  { wraps: false, hasNotes: true },
  { wraps: true, hasNotes: true },
  { wraps: true, hasNotes: false },
];

/** The most generous labels that leave no node without its name, or else those that name the most. */
function mostLabels(ranked: readonly NodeSingular[], sheetFor: (thrift: Thrift) => LabelSheet): Placed[] {
  const isNamed = (element: NodeSingular): boolean => element.hasClass("party") && !element.hasClass("outer");
  const wanted = ranked.filter(isNamed).length;
  let best = { labels: [] as Placed[], named: -1 };
  for (const thrift of THRIFTS) {
    const sheet = sheetFor(thrift);
    const labels = ranked.flatMap((element) =>
      element.hasClass("tag") ? sheet.amount(element) : sheet.name(element),
    );
    const named = labels.filter(({ element }) => isNamed(element)).length;
    if (named > best.named) best = { labels, named };
    if (named === wanted) break;
  }
  return best.labels;
}

/** The room that is left on the canvas, as labels take it. */
class LabelSheet {
  private readonly size = labelSize();
  private readonly font = token("--font");
  private readonly taken: Box[];
  /** Dots along all the arrows. */
  private readonly ink: (Box & { readonly edge: string })[];

  constructor(
    private readonly graph: Core,
    private readonly ruler: OffscreenCanvasRenderingContext2D,
    private readonly thrift: Thrift,
  ) {
    this.ink = graph
      .edges()
      .not(".faint")
      .toArray()
      .flatMap((edge) => {
        const [way, width] = [wayOf(edge as EdgeSingular), edge.data("width") as number];
        return Array.from({ length: DOTS }, (_, i) => ({
          ...pointOn(way, i / DOTS),
          width,
          height: width,
          edge: edge.id(),
        }));
      });
    this.taken = graph.nodes(".party").map((node) => {
      // The corners of a circle's box are empty.
      const side = 0.9 * node.renderedWidth();
      return { ...node.renderedPosition(), width: side, height: side };
    });
  }

  /** A name is shortened, and then loses its note, before it is left out. */
  name(node: NodeSingular): Placed[] {
    const { size } = this;
    const twin = this.graph.getElementById(`note ${node.id()}`);
    const notes =
      twin.empty() || !this.thrift.hasNotes ? [""] : [shortName(twin.data("name") as string, LINE.note), ""];
    const centre = node.renderedPosition();
    const reach = node.renderedWidth() / 2 + GAP + Number(node.hasClass("group"));
    const isBold = node.is(".group, .bank, .chosen") && !node.hasClass("outer");
    const sides = freestSides(node);
    for (const note of notes)
      for (const lines of formsOf(node.data("name") as string, this.thrift.wraps)) {
        const width = Math.max(
          this.widthOf(lines, size, isBold),
          this.widthOf([note], size * NOTE_SIZE, false),
        );
        const noteHeight = note ? LINE_HEIGHT * size : 0;
        const height = LINE_HEIGHT * size * lines.length + noteHeight;
        for (const side of sides) {
          const x = side.x * ((side.y === 0 ? reach : 0) + width / 2);
          const y = side.y * (reach + height / 2);
          if (!this.take({ x: centre.x + x, y: centre.y + y, width, height })) continue;
          const name = { element: node, text: lines.join("\n"), size, offset: { x, y: y - noteHeight / 2 } };
          const offset = { x, y: y + (height - noteHeight) / 2 };
          return note ? [name, { element: twin, text: note, size: size * NOTE_SIZE, offset }] : [name];
        }
      }
    return [];
  }

  amount(tag: NodeSingular): Placed[] {
    const edge: EdgeSingular = this.graph.getElementById(tag.data("owner") as string);
    const text = shortName(tag.data("name") as string, LINE.note);
    const size = this.size * NOTE_SIZE;
    const [width, height] = [this.widthOf([text], size, true) + 2 * GAP, size + 2 * GAP];
    const way = wayOf(edge);
    const stops = STOPS.map((share, place) => {
      const box = { ...pointOn(way, share), width, height };
      // At a crossing, an amount could be taken for the other arrow's.
      const crossing = this.ink.filter((dot) => dot.edge !== edge.id() && overlap(box, dot));
      return { ...box, cost: crossing.reduce((sum, dot) => sum + dot.width, place * STEP_COST) };
    });
    for (const { x, y } of stops.sort((a, b) => a.cost - b.cost)) {
      if (!this.take({ x, y, width, height })) continue;

      return [{ element: tag, text, size, offset: { x: 0, y: 0 }, at: { x, y } }];
    }
    return [];
  }

  private widthOf(lines: readonly string[], size: number, isBold: boolean): number {
    this.ruler.font = `${isBold ? "600 " : ""}${size}px ${this.font}`;
    return Math.max(...lines.map((line) => this.ruler.measureText(line).width)) + GAP;
  }

  private take(box: Box): boolean {
    const isCut =
      [0, this.graph.width()].some((edge) => Math.abs(box.x - edge) < box.width / 2) ||
      [0, this.graph.height()].some((edge) => Math.abs(box.y - edge) < box.height / 2);
    if (isCut || this.taken.some((other) => overlap(box, other))) return false;
    this.taken.push(box);
    return true;
  }
}

/** A name stands where it hides the fewest arrows. Beside its node it is long, and so a little less welcome. */
function freestSides(node: NodeSingular): Point[] {
  const centre = node.renderedPosition();
  const arrows = node.connectedEdges().map((edge) => {
    const { x, y } = wayOf(edge).middle;
    const length = Math.hypot(x - centre.x, y - centre.y);
    return { x: (x - centre.x) / length, y: (y - centre.y) / length, width: edge.data("width") as number };
  });
  const hiddenAt = (side: Point): number =>
    arrows.reduce(
      (sum, { x, y, width }) => sum + Math.max(0, side.x * x + side.y * y - 0.2) * width,
      SIDES.indexOf(side) * STEP_COST,
    );
  return [...SIDES].sort((a, b) => hiddenAt(a) - hiddenAt(b));
}

type Way = Record<"from" | "middle" | "to", Point>;

/** On the parabola through an arrow's ends and its middle. */
function pointOn({ from, middle, to }: Way, t: number): Point {
  const along = (axis: keyof Point): number =>
    (1 - t) * (1 - 2 * t) * from[axis] + 4 * t * (1 - t) * middle[axis] + t * (2 * t - 1) * to[axis];
  return { x: along("x"), y: along("y") };
}

/** In screen pixels. Asking Cytoscape would make it work out all its curves again each time. */
function wayOf(edge: EdgeSingular): Way {
  const [from, to] = [edge.source().renderedPosition(), edge.target().renderedPosition()];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = ((edge.data("bend") as number) * edge.cy().zoom()) / (2 * Math.hypot(dx, dy));
  return { from, to, middle: { x: from.x + dx / 2 - aside * dy, y: from.y + dy / 2 + aside * dx } };
}

/** The ways to write a name, the fullest first. */
function formsOf(full: string, wraps: boolean): string[][] {
  const name = full.length > LINE.longest ? withShortLegalForm(full) : full;
  const halves = inTwoLines(name).map((line) => shortName(line, LINE.longest));
  return [
    ...(name.length <= (wraps ? LINE.shortest : LINE.longest) ? [[name]] : []),
    halves,
    inTwoLines(name).map((line) => shortName(line, LINE.shortest)),
  ];
}

/** Broken at the space nearest to its middle. */
function inTwoLines(name: string): string[] {
  const middle = Math.min(name.length / 2, LINE.longest - 4);
  const spaces = Array.from(name.matchAll(/ /g), ({ index }) => index);
  const at = spaces.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle)).at(0);
  return at === undefined ? [name] : [name.slice(0, at), name.slice(at + 1)];
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}
