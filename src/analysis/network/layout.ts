import cytoscape from "cytoscape";
import fcose, { type FcoseLayoutOptions } from "cytoscape-fcose";
import { CELL, frameFor, spreadOut, type Point } from "./spread";
import { untangle, type Tie } from "./untangle";

cytoscape.use(fcose);

export interface LayoutRequest {
  readonly nodeCount: number;
  /** Pairs of indexes into the list of nodes. */
  readonly ties: readonly Tie[];
}

/** Places nodes near their counterparties, each with space for its label. Takes a second or two. */
export function layOut({ nodeCount, ties }: LayoutRequest): Point[] {
  const { width, height } = frameFor(nodeCount);
  const graph = cytoscape({
    headless: true,
    styleEnabled: false,
    elements: [
      ...Array.from({ length: nodeCount }, (_, node) => ({ data: { id: String(node) } })),
      ...ties.map(([from, to]) => ({ data: { source: String(from), target: String(to) } })),
    ],
  });
  const options: FcoseLayoutOptions = {
    name: "fcose",
    animate: false,
    fit: false,
    tile: false,
    packComponents: false,
    idealEdgeLength: CELL.height,
    numIter: 1000,
  };
  withSeededRandom(() => graph.layout(options).run());
  const points = graph.nodes().map((node) => ({ ...node.position() }));
  graph.destroy();
  return untangle(spreadOut(points, width, height), ties);
}

/** fCoSE uses `Math.random` and takes no seed, but the same ledger should always look the same. */
function withSeededRandom(run: () => void): void {
  const { random } = Math;
  let state = 1;
  Math.random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  try {
    run();
  } finally {
    Math.random = random;
  }
}
