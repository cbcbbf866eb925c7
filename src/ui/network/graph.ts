import cytoscape, { type Core, type EventObjectNode, type NodeCollection } from "cytoscape";
import { textScale } from "../kit/textScale";
import { elementsOf, type Scene } from "./elements";
import { graphStyle } from "./graphStyle";
import { arrangeLabels } from "./labels";
import { fittedTo } from "./upright";
import { withLegend, type LegendEntry } from "./withLegend";

const ZOOM = { least: 0.1, most: 3, mostFitted: 1.35 };
/** Padding for the labels of the outermost nodes, in screen pixels. */
const MARGIN = { x: 62, top: 22, bottom: 34 };
const BOX_MARGIN = { x: 24, top: 22, bottom: 22 };
const LABEL_DELAY_MS = 80;
const PICTURE_SCALE = 2.5;

/** Draws a scene, outside React. */
export class Graph {
  private readonly core: Core;
  private readonly resizing = new ResizeObserver(() => this.fit());
  private labelTimer = 0;
  private framed = "";

  /** `onSelect` is called on a click on an enterprise, or on nothing. */
  constructor(container: HTMLElement, onSelect: (enterprise: number | null) => void) {
    this.core = cytoscape({
      container,
      minZoom: ZOOM.least,
      maxZoom: ZOOM.most,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.core.on("tap", ({ target }) => target === this.core && onSelect(null));
    this.core.on("tap", "node", ({ target }: EventObjectNode) => {
      if (target.hasClass("hub")) this.fit(this.core.getElementById(target.data("box") as string));
      else if (!target.hasClass("bank")) onSelect(Number(target.id()));
    });
    this.core.on("mouseover mouseout", "node", ({ type, target }: EventObjectNode) => {
      container.title = type === "mouseover" ? (target.data("label") as string) : "";
      container.style.cursor = type === "mouseover" ? "pointer" : "";
    });
    this.core.on("zoom pan dragfree", () => {
      clearTimeout(this.labelTimer);
      this.labelTimer = window.setTimeout(() => arrangeLabels(this.core), LABEL_DELAY_MS);
    });
    this.resizing.observe(container);
  }

  /** The user's zoom is kept for as long as the same nodes are shown. */
  show(scene: Scene): void {
    const { core } = this;
    core.batch(() => {
      core.elements().remove();
      core.style(graphStyle());
      core.add(elementsOf({ ...scene, picture: fittedTo(core.height() / core.width(), scene.picture) }));
    });
    const framed = JSON.stringify([...scene.picture.places]);
    if (framed === this.framed) arrangeLabels(core);
    else this.fit();
    this.framed = framed;
  }

  fit(nodes: NodeCollection = this.core.nodes()): void {
    const { core } = this;
    core.resize();
    const scale = textScale();
    const { x1, y1, w, h } = nodes.boundingBox({ includeLabels: false });
    const margin = nodes.is(".box") ? BOX_MARGIN : MARGIN;
    const viewport = {
      width: core.width() - 2 * margin.x * scale,
      height: core.height() - (margin.top + margin.bottom) * scale,
    };
    const zoom = Math.max(
      ZOOM.least,
      Math.min(viewport.width / w, viewport.height / h, ZOOM.mostFitted * scale),
    );
    const pan = {
      x: core.width() / 2 - zoom * (x1 + w / 2),
      y: margin.top * scale + viewport.height / 2 - zoom * (y1 + h / 2),
    };
    core.viewport({ zoom, pan });
    arrangeLabels(core);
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

  async png(legend: readonly LegendEntry[]): Promise<Blob> {
    const picture = await this.core.png({ output: "blob-promise", scale: PICTURE_SCALE });
    return withLegend(picture, legend, PICTURE_SCALE);
  }

  destroy(): void {
    clearTimeout(this.labelTimer);
    this.resizing.disconnect();
    this.core.destroy();
  }
}
