import cytoscape, { type Core, type EventObject, type SingularElementReturnValue } from "cytoscape";
import type { Point } from "../../analysis/network/layout";
import { elementsOf, type Scene } from "./elements";
import { graphStyle } from "./graphStyle";
import { arrangeLabels } from "./labels";

const MOST_ZOOM = 4;
const LABEL_DELAY_MS = 80;
const MOVE_MS = 260;
/** On top of the pixel ratio. */
const PICTURE_SCALE = 2.5;

/** A node by its id, or an arrow by its place in the scene. */
export type Target = { readonly node: number } | { readonly arrow: number };

export interface Pointed {
  readonly target: Target;
  /** In the pixels of the canvas. */
  readonly at: Point;
  readonly radius: number;
}

interface Listeners {
  /** Null for a click on nothing. */
  readonly onChoose: (target: Target | null) => void;
  readonly onPoint: (pointed: Pointed | null) => void;
}

/** Draws a scene, outside React. At a zoom of 1 it fills the canvas. */
export class Graph {
  private readonly core: Core;
  private readonly resizing = new ResizeObserver(() => this.refit());
  private labelTimer = 0;
  private scene: Scene | null = null;
  private drawnSize = "";
  /** The members of a group come out of the place where it stood. */
  private lastChosen: Point | null = null;

  constructor(
    private readonly container: HTMLElement,
    private readonly listeners: Listeners,
  ) {
    const core = cytoscape({
      container,

      minZoom: 1,
      maxZoom: MOST_ZOOM,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    drawDirectly(core);
    core.on("tap", (event) => this.choose(event.target === core ? null : targetOf(event)));
    core.on("mouseover", "node, edge", (event) => this.point(targetOf(event), event.renderedPosition));
    core.on("mouseout", "node, edge", () => this.point(null));
    core.on("zoom pan", () => {
      this.point(null);
      clearTimeout(this.labelTimer);
      this.labelTimer = window.setTimeout(() => arrangeLabels(core), LABEL_DELAY_MS);
    });
    this.core = core;
    this.resizing.observe(container);
  }

  /** The user's zoom is kept for as long as the same nodes are shown. */
  show(scene: Scene): void {
    const isAnother = JSON.stringify(scene.picture.focus) !== JSON.stringify(this.scene?.picture.focus);
    const before = new Map(
      this.core.nodes(".party").map((node) => [node.data("name") as string, { ...node.position() }]),
    );
    this.scene = scene;
    this.draw(scene, isAnother);
    if (isAnother && before.size > 0) this.moveFrom(before);
    this.lastChosen = null;
  }

  choose(target: Target | null): void {
    this.lastChosen = target && "node" in target ? { ...this.elementOf(target).position() } : null;
    this.listeners.onChoose(target);
  }

  /** Dims all that a node or an arrow does not touch. */
  point(target: Target | null, pointer?: Point): void {
    const { core } = this;
    const element = target && this.elementOf(target);
    core.batch(() => {
      core.elements(".pointed, .dimmed").removeClass("pointed dimmed");
      element?.addClass("pointed");
      if (!element?.isNode()) return;
      const near = element.closedNeighborhood();
      const notes = core
        .nodes("[owner]")
        .filter((note) => near.getElementById(note.data("owner") as string).nonempty());
      core.elements().not(near).not(notes).not(".area").addClass("dimmed");
      element.connectedEdges().addClass("pointed");
    });
    this.container.style.cursor = pointer ? "pointer" : "";
    if (!target || !element?.nonempty()) {
      this.listeners.onPoint(null);
      return;
    }
    const [at, radius] =
      "node" in target ? [element.renderedPosition(), element.renderedWidth() / 2] : [pointer, 0];
    this.listeners.onPoint(at ? { target, at, radius } : null);
  }

  fit(): void {
    this.core.viewport({ zoom: 1, pan: { x: 0, y: 0 } });
  }

  zoomBy(factor: number): void {
    const { core } = this;
    core.zoom({
      level: core.zoom() * factor,
      renderedPosition: { x: core.width() / 2, y: core.height() / 2 },
    });
  }

  panBy(x: number, y: number): void {
    this.core.panBy({ x, y });
  }

  png(): Promise<Blob> {
    this.point(null);
    return this.core.png({ output: "blob-promise", scale: PICTURE_SCALE });
  }

  destroy(): void {
    clearTimeout(this.labelTimer);
    this.resizing.disconnect();
    this.core.destroy();
  }

  private get size(): string {
    return `${this.container.clientWidth} ${this.container.clientHeight}`;
  }

  private refit(): void {
    // A hidden canvas has no size.
    if (this.scene && this.container.clientHeight > 0 && this.size !== this.drawnSize)
      this.draw(this.scene, true);
  }

  private draw(scene: Scene, anew: boolean): void {
    const { core } = this;
    core.resize();
    if (anew) this.fit();
    clearTimeout(this.labelTimer);
    this.drawnSize = this.size;
    core.batch(() => {
      core.elements().stop(true).remove();
      core.style(graphStyle());
      core.add(elementsOf(scene, { width: core.width(), height: core.height() }));
    });
    arrangeLabels(core);
    this.listeners.onPoint(null);
  }

  /** `before` has the places of the last picture's nodes, by their names. */
  private moveFrom(before: ReadonlyMap<string, Point>): void {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const { core } = this;
    for (const tag of core.nodes(".tag"))
      tag.style("text-opacity", 0).delay(MOVE_MS, () => tag.removeStyle("text-opacity"));
    for (const node of core.nodes(".party")) {
      const start = before.get(node.data("name") as string) ?? this.lastChosen;
      const position = { ...node.position() };
      if (!start) continue;
      // Nodes on one spot would have no arrows between them.
      const near = { x: start.x + (position.x - start.x) / 4, y: start.y + (position.y - start.y) / 4 };
      for (const each of node.union(core.getElementById(`note ${node.id()}`)))
        each.position({ ...near }).animate({ position, duration: MOVE_MS, easing: "ease-out-cubic" });
    }
  }

  private elementOf(target: Target): SingularElementReturnValue {
    return this.core.getElementById("node" in target ? String(target.node) : `arrow ${target.arrow}`);
  }
}

interface Renderer {
  readonly data?: Partial<Record<string, object>>;
}

/**
 * Cytoscape draws through caches of bitmaps, which blur labels, and cost more than they save for a few elements that
 * change often. It has no option for this, but draws by itself whatever a cache does not give. That is about 1.5 times as
 * fast as caches fine enough for sharp labels.
 */
function drawDirectly(core: Core): void {
  const { data } = (core as Core & { renderer: () => Renderer }).renderer();
  for (const cache of [data?.lyrTxrCache, data?.eleTxrCache, data?.lblTxrCache])
    Object.assign(cache ?? {}, { getLayers: () => null, getElement: () => null });
}

function targetOf(event: EventObject): Target {
  const element = event.target as SingularElementReturnValue;
  return element.hasClass("party")
    ? { node: Number(element.id()) }
    : { arrow: element.data("index") as number };
}
