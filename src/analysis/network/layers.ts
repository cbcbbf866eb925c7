// Lays debts out in columns, so that they all run from left to right. Only a circle needs an arrow back.
import { CELL, frameFor, type Point } from "./spread";
import type { Tie } from "./untangle";

const SWEEPS = 4;
const ASPECT = 3.2;

/** From 0 for those who only owe. Those who are only owed are all in the last layer, and those with no ties in none. */
function layersOf(nodeCount: number, ties: readonly Tie[]): number[][] {
  const creditors = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [from, to] of ties) creditors[from].push(to);
  const isOwed = new Set(ties.map(([, to]) => to));
  const everyone = [...creditors.keys()].filter((node) => creditors[node].length > 0 || isOwed.has(node));

  // In reverse order of finishing a depth-first search, only the ties that close a circle run backwards.
  const [order, seen] = [[] as number[], new Set<number>()];
  const visit = (node: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    creditors[node].forEach(visit);
    order.unshift(node);
  };
  [...everyone.filter((node) => !isOwed.has(node)), ...everyone].forEach(visit);
  const depth = creditors.map((_, node) => Number(isOwed.has(node)));
  order.forEach((node, place) => {
    for (const next of creditors[node])
      if (order.indexOf(next) > place) depth[next] = Math.max(depth[next], depth[node] + 1);
  });

  const last =
    1 + Math.max(0, ...everyone.filter((node) => creditors[node].length > 0).map((node) => depth[node]));
  const layerOf = (node: number): number => (creditors[node].length > 0 ? depth[node] : last);
  return Array.from({ length: last + 1 }, (_, layer) =>
    everyone.filter((node) => layerOf(node) === layer),
  ).filter((layer) => layer.length > 0);
}

/** By node. Null for one with no ties. */
export function inLayers(nodeCount: number, ties: readonly Tie[]): (Point | null)[] {
  const layers = layersOf(nodeCount, ties);
  const frame = frameFor(2.2 * layers.flat().length, ASPECT);
  const mostInColumn = Math.max(2, Math.floor(frame.height / CELL.height));
  const points: (Point | null)[] = Array.from({ length: nodeCount }, () => null);
  const columnCounts = layers.map((layer) => Math.ceil(layer.length / mostInColumn));
  const step = Math.max(0.6 * CELL.width, frame.width / columnCounts.reduce((sum, count) => sum + count, -1));
  const place = (): void => {
    let column = 0;
    layers.forEach((layer, index) => {
      // A thin layer is set a little off the middle, so that a long chain does not fall on one line.
      const shift = ((index % 3) - 1) / (4 * layer.length);
      layer.forEach((node, rank) => {
        const y = frame.height * ((rank + 0.5) / layer.length + shift);
        points[node] = { x: step * (column + (rank % columnCounts[index])), y };
      });
      column += columnCounts[index];
    });
  };
  const meanHeight = (node: number): number => {
    const partners = ties.flatMap(([from, to]) => (from === node ? to : to === node ? from : []));
    return partners.reduce((sum, partner) => sum + (points[partner]?.y ?? 0), 0) / partners.length;
  };
  place();
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const layer of layers) {
      const heights = new Map(layer.map((node) => [node, meanHeight(node)]));
      layer.sort((a, b) => (heights.get(a) ?? 0) - (heights.get(b) ?? 0));
      place();
    }
  return points;
}
