// Sorts the enterprises of a picture into groups, and gives each group a box.
import { UndirectedGraph } from "graphology";
import louvain from "graphology-communities-louvain";
import type { GroupBox, GroupedLayout, GroupingRequest } from "./grouping";
import { CELL, type Point } from "./spread";
import { untangle } from "./untangle";

const MOST_GROUPS = 8;
/** A little more than a cell, since a column's names stand one under another. */
const PITCH = 1.2 * CELL.height;
/** Between the two rows of boxes. The arrows between groups run here. */
const CHANNEL_PER_DEPTH = 0.6 * PITCH;
const ASPECT = 2;
const GAP = CELL.width / 4;

export function layOutGroups({ locations, ties }: GroupingRequest, by: "location" | "trade"): GroupedLayout {
  const groups = groupsOf(by === "location" ? locations : communities({ locations, ties }));
  // Two rows of boxes, as deep and as wide as will fill a wide window.
  const depth = Math.max(2, Math.round(Math.sqrt(locations.length) / 2));
  const [channel, height] = [depth * CHANNEL_PER_DEPTH, (depth + 0.7) * PITCH];
  const columnsOf = (members: readonly number[]): number => Math.ceil(members.length / depth);
  const columnsInRow = groups.reduce((sum, { members }) => sum + columnsOf(members), 0) / 2;
  const columnWidth = Math.max(CELL.width, (ASPECT * (2 * height + channel)) / columnsInRow);
  const widthOf = (members: readonly number[]): number => columnsOf(members) * columnWidth + GAP;

  // Each group joins the shorter row.
  const lengths = [0, 0];
  const placed = groups.map((group) => {
    const row = Number(lengths[1] < lengths[0]);
    const start = lengths[row];
    lengths[row] += widthOf(group.members) + GAP;
    return { ...group, row, start };
  });

  const points = new Array<Point>(locations.length);
  const groupOf = new Array<number>(locations.length);
  const boxes = placed.map(({ members, isRest, row, start }, group): GroupBox => {
    const side = row === 0 ? -1 : 1;
    const width = widthOf(members);
    const x = start + width / 2 - lengths[row] / 2;
    const y = (side * (channel + height)) / 2;
    members.forEach((member, place) => {
      const column = Math.floor(place / depth);
      groupOf[member] = group;
      // Every other column stands lower, so that long names pass each other.
      points[member] = {
        x: x - width / 2 + GAP / 2 + (column + 0.5) * columnWidth,
        y: y - height / 2 + ((place % depth) + (column % 2) / 2 + 0.4) * PITCH,
      };
    });
    return { members, isRest, centre: { x, y }, width, height, hub: { x, y: (side * channel) / 2 } };
  });
  const inside = ties.filter(({ from, to }) => groupOf[from] === groupOf[to]);
  const pairs = inside.map(({ from, to }) => [from, to] as const);
  return { boxes, points: untangle(points, pairs, (a, b) => groupOf[a] === groupOf[b]) };
}

/** The largest first. Those with no label, those who are alone and the smallest groups make up the rest. */
function groupsOf(labels: readonly string[]): Pick<GroupBox, "members" | "isRest">[] {
  const byLabel = new Map<string, number[]>();
  labels.forEach((label, node) => label && byLabel.set(label, [...(byLabel.get(label) ?? []), node]));
  const all = [...byLabel.values()].filter(({ length }) => length > 1).sort((a, b) => b.length - a.length);
  const hasRest = all.length > MOST_GROUPS || all.flat().length < labels.length;
  const kept = all.slice(0, MOST_GROUPS - Number(hasRest));
  const grouped = new Set(kept.flat());
  const rest = [...labels.keys()].filter((node) => !grouped.has(node));
  const groups = kept.map((members) => ({ members, isRest: false }));
  return rest.length > 0 ? [...groups, { members: rest, isRest: true }] : groups;
}

/** By the Louvain method. Roots of the amounts keep a few large debts from deciding everything. */
function communities({ locations, ties }: GroupingRequest): string[] {
  const graph = new UndirectedGraph<object, { weight?: number }>();
  for (const node of locations.keys()) graph.addNode(node);
  for (const { from, to, amount } of ties)
    graph.updateEdge(from, to, ({ weight = 0 }) => ({ weight: weight + Math.sqrt(amount) }));
  const found = louvain(graph, { randomWalk: false });
  return locations.map((_, node) => String(found[node]));
}
