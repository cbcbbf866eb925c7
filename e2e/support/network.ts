import { expect, type Page } from "@playwright/test";

export const canvasOf = (page: Page) => page.getByRole("img", { name: /Picture of the network/ });

/** Runs `read` on the Cytoscape instance that draws the network. */
export async function inGraph<T>(page: Page, read: (graph) => T): Promise<T> {
  return (await canvasOf(page).evaluateHandle((element) => element._cyreg.cy)).evaluate(read);
}

/** The arrows that have an amount to show, as "kind from>to amount". */
export async function expectArrows(page: Page, arrows: string[]) {
  const drawn = (graph) =>
    graph
      .nodes(".tag")
      .map((tag) => {
        const edge = graph.getElementById(tag.data("owner"));
        return `${edge.classes()[0]} ${edge.source().data("name")}>${edge.target().data("name")} ${tag.data("name")}`;
      })
      .sort();
  await expect.poll(() => inGraph(page, drawn)).toEqual(arrows.toSorted());
}

/** In the pixels of the canvas, once nothing moves. */
export async function nodePlaces(page: Page): Promise<Record<string, { x: number; y: number }>> {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expect.poll(() => inGraph(page, (graph) => graph.nodes(":animated").length)).toBe(0);
  return inGraph(page, (graph) =>
    Object.fromEntries(graph.nodes(".party").map((node) => [node.data("name"), node.renderedPosition()])),
  );
}

export async function clickNode(page: Page, name: string) {
  await expect.poll(() => nodePlaces(page)).toHaveProperty([name]);
  await canvasOf(page).click({ position: (await nodePlaces(page))[name] });
}

export function zoomLevel(page: Page): Promise<number> {
  return inGraph(page, (graph) => graph.zoom());
}

/** What is wrong with the labels of a highlighted cycle, as Cytoscape itself measures them. */
export function cycleLabels(page: Page) {
  return inGraph(page, (graph) => {
    const members = graph.edges(".lit").connectedNodes();
    const labels = graph.elements(".named").map((element) => {
      const scratch = element[0]._private.rscratch;
      const { x1, y1, w, h } = (element.boundingBox(), element[0]._private.labelBounds.main);
      return {
        text: element.data("label"),
        x: x1 + w / 2,
        y: y1 + h / 2,
        w: scratch.labelWidth,
        h: scratch.labelHeight,
      };
    });
    const covered = labels.filter((a) =>
      labels.some(
        (b) => a !== b && 2 * Math.abs(a.x - b.x) < a.w + b.w && 2 * Math.abs(a.y - b.y) < a.h + b.h,
      ),
    );
    return {
      unnamed: members.empty() ? ["no cycle"] : members.not(".named").map((node) => node.data("name")),
      covered: covered.map(({ text }) => text),
    };
  });
}
