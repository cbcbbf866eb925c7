import type { GroupBox, Grouping, GroupingRequest } from "../../analysis/network/grouping";
import { inLayers } from "../../analysis/network/layers";
import type { Focus, NetworkPart } from "../../analysis/network/networkPart";
import { CELL, frameFor, type Point } from "../../analysis/network/spread";
import { SideWorker } from "../bridge/sideWorker";
import { useProject } from "../state/project";
import { arrowsAt } from "./arrows";

/** The position of each node. */
export type Places = ReadonlyMap<number, Point>;

const layoutWorker = new SideWorker();

/** The last layout of the main picture, kept so that enterprises keep their positions from one plan to the next. */
let remembered: Places = new Map();

let rememberedGroups: Partial<Record<Grouping, Grouped>> = {};

useProject.subscribe(({ sources }, before) => {
  if (sources === before.sources) return;
  remembered = new Map();
  rememberedGroups = {};
});

interface Grouped {
  readonly places: Places;
  /** Their members are enterprises. */
  readonly boxes: readonly GroupBox[];
}

/** The bank stands at the start of the channel between the boxes. */
export async function groupedPlacesFor(part: NetworkPart, by: "location" | "trade"): Promise<Grouped> {
  const nodes = part.nodes.map(({ node }) => node);
  const enterprises = nodes.slice(0, part.shown);
  let grouped = rememberedGroups[by];
  if (!grouped || enterprises.some((node) => !grouped?.places.has(node))) {
    const request = {
      locations: part.nodes.slice(0, part.shown).map(({ location }) => location),
      ties: tiesOf(part, enterprises),
    };
    const { boxes, points } = await layoutWorker.ask((api) => api.explore.layOutGroups(request, by));
    rememberedGroups[by] = grouped = {
      places: new Map(enterprises.map((node, i) => [node, points[i]])),
      boxes: boxes.map((box) => ({ ...box, members: box.members.map((i) => enterprises[i]) })),
    };
  }
  const left = Math.min(...grouped.boxes.map(({ centre, width }) => centre.x - width / 2));
  const bank = nodes.slice(part.shown).map((node) => [node, { x: left + CELL.width / 4, y: 0 }] as const);
  return { ...grouped, places: new Map([...grouped.places, ...bank]) };
}

export async function placesFor(part: NetworkPart, focus: Focus, layered: boolean): Promise<Places> {
  const nodes = part.nodes.map(({ node }) => node);
  if (focus.kind === "among") return onEllipse(focus.nodes);
  if (focus.kind === "around") return aroundCentre(part, focus.enterprise);
  const enterprises = nodes.slice(0, part.shown);
  if (focus.kind === "barter") return enterprises.length > 0 ? layOut(part, enterprises) : new Map();
  const places = layered
    ? remainingInLayers(part, enterprises)
    : (remembered = reuse(remembered, enterprises) ?? (await layOut(part, enterprises)));
  const bank = nodes.at(part.shown);
  if (bank === undefined) return places;
  // Borrowers are mostly in the first layer.
  const points = [...places.values()];
  return new Map([...places, [bank, layered ? { x: -CELL.width, y: above(points).y } : above(points)]]);
}

/** Those with no debts left stand in a row below the layers. */
function remainingInLayers(part: NetworkPart, enterprises: readonly number[]): Places {
  const ties = arrowsAt(part, "after")
    .filter(({ stroke }) => stroke !== "loan")
    .map(({ source, target }) => [enterprises.indexOf(source), enterprises.indexOf(target)] as const);
  const points = inLayers(enterprises.length, ties);
  const placed = points.filter((point) => point !== null);
  const [right, bottom] = (["x", "y"] as const).map((axis) =>
    Math.max(0, ...placed.map((point) => point[axis])),
  );
  const inRow = Math.max(8, 1 + Math.floor(right / CELL.width));
  let free = 0;
  const below = (place: number): Point => ({
    x: CELL.width * (place % inRow),
    y: bottom + CELL.height * (1.5 + Math.floor(place / inRow)),
  });
  return new Map(enterprises.map((node, i) => [node, points[i] ?? below(free++)]));
}

/** A few added nodes reuse the positions of removed ones. */
function reuse(places: Places, enterprises: readonly number[]): Places | null {
  const newcomers = enterprises.filter((node) => !places.has(node));
  const leavers = [...places].filter(([node]) => !enterprises.includes(node));
  if (newcomers.length > Math.min(leavers.length, enterprises.length / 4)) return null;
  const next = new Map(places);
  newcomers.forEach((node, i) => {
    const [leaver, place] = leavers[i];
    next.delete(leaver);
    next.set(node, place);
  });
  return next;
}

/** Debts, or else deliveries, between places in the list of enterprises. */
function tiesOf({ edges }: NetworkPart, enterprises: readonly number[]): GroupingRequest["ties"] {
  const kind = edges.some((edge) => edge.kind === "debt") ? "debt" : "delivery";
  return edges
    .filter((edge) => edge.kind === kind)
    .map(({ from, to, before, moved }) => ({
      from: enterprises.indexOf(from),
      to: enterprises.indexOf(to),
      amount: before || moved,
    }));
}

async function layOut(part: NetworkPart, enterprises: readonly number[]): Promise<Places> {
  const ties = tiesOf(part, enterprises).map(({ from, to }) => [from, to] as const);
  const points = await layoutWorker.ask((api) => api.explore.layOut({ nodeCount: enterprises.length, ties }));
  return new Map(enterprises.map((node, i) => [node, points[i]]));
}

function above(points: readonly Point[]): Point {
  const xs = points.map(({ x }) => x);
  return {
    x: (Math.min(...xs) + Math.max(...xs)) / 2,
    y: Math.min(...points.map(({ y }) => y)) - 0.8 * CELL.height,
  };
}

/** Those who pay the enterprise on its left, and those whom it pays on its right. */
function aroundCentre({ nodes, edges }: NetworkPart, centre: number): Places {
  const payments = edges.filter(({ kind }) => kind !== "newDebt");
  const paid = (from: number, to: number): number =>
    payments.reduce(
      (sum, edge) => sum + (edge.from === from && edge.to === to ? edge.before || edge.moved : 0),
      0,
    );
  const others = nodes.map(({ node }) => node).filter((node) => node !== centre);
  const payers = others.filter((node) => paid(node, centre) > paid(centre, node));
  const ring = [...payers, ...others.filter((node) => !payers.includes(node))];
  return new Map([...onEllipse(ring, (payers.length - 1) / 2), [centre, { x: 0, y: 0 }]]);
}

/** Clockwise, with the place `leftmost` at the left end. */
export function onEllipse(nodes: readonly number[], leftmost = 0, aspect?: number): Places {
  const { width, height } = frameFor(2.2 * nodes.length, aspect);
  return new Map(
    nodes.map((node, i) => {
      const angle = (2 * Math.PI * (i - leftmost)) / nodes.length;
      return [node, { x: (-width / 2) * Math.cos(angle), y: (-height / 2) * Math.sin(angle) }];
    }),
  );
}
