import { expect, type Page } from "@playwright/test";

/** Runs `read` on the Cytoscape instance that draws the network. */
async function inGraph<T>(page: Page, read: (graph) => T): Promise<T> {
  const canvas = page.getByRole("img", { name: /Picture of the network/ });
  return (await canvas.evaluateHandle((element) => element._cyreg.cy)).evaluate(read);
}

/** The arrows that show an amount, as "kind from>to amount". */
export async function expectArrows(page: Page, arrows: string[]) {
  const drawn = (graph) =>
    graph
      .edges(".lit")
      .map(
        (edge) =>
          `${edge.classes()[0]} ${edge.source().data("label")}>${edge.target().data("label")} ${edge.data("label")}`,
      )
      .sort();
  await expect.poll(() => inGraph(page, drawn)).toEqual(arrows.toSorted());
}

export function nodePlaces(page: Page): Promise<Record<string, { x: number; y: number }>> {
  return inGraph(page, (graph) =>
    Object.fromEntries(graph.nodes().map((node) => [node.data("label"), node.position()])),
  );
}

export function zoomLevel(page: Page): Promise<number> {
  return inGraph(page, (graph) => graph.zoom());
}
