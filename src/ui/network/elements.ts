// A scene as Cytoscape's elements, in the pixels of its canvas.
import type { ElementDefinition } from "cytoscape";
import { BEND, INSET, type Point } from "../../analysis/network/layout";
import type { Picture, PictureNode } from "../../analysis/network/picture";
import { sizeOf } from "../../analysis/network/sums";
import { textScale } from "../kit/textScale";
import { crossesBorder, ownEdges, type Arrow } from "../../analysis/network/arrows";
import type { Paint } from "./colours";
import { mixed, token } from "./graphStyle";
import { STROKES } from "./strokes";

/** In pixels, for text of the usual size. Margins leave room for the names of the outermost nodes. */
const MARGIN = { x: 66, y: 40 };
const DIAMETER = { least: 13, most: 76, mostOuter: 26, bank: 28 };
/** Of the side of the square that each node has to itself. */
const DIAMETER_PER_ROOM = 0.55;
/** Of the shorter side of a large canvas. */
const DIAMETER_PER_SIDE = 0.15;
/** Of the canvas, by all the nodes together. */
const MOST_COVERED = 0.06;
const WIDTH = { least: 0.8, most: 11, together: 130, fixed: 4 };
/** Small amounts are paler, so that the large ones can be followed through a crowd. */
const STRENGTH = { least: 0.16, leastOfFew: 0.45, most: 0.9, faint: 0.12, outer: 0.45 };
/** Of each kind: debts within the subject of the picture, and any other arrows. */
const MOST_AMOUNTS = { main: 9, aside: 3 };
/** Up to this many arrows all show their amounts. */
const FEW_ARROWS = 16;
const PARALLEL_GAP = 22;
const NEAR_EDGE = 0.08;
/** The edge of an open group lies between its members and those around it. */
const AREA_INSET = 0.48 * INSET;

export interface Scene {
  readonly picture: Picture;
  readonly arrows: readonly Arrow[];
  readonly selected: readonly number[];
  /** Those at whom a chain ends. */
  readonly keepers: readonly number[];
  readonly name: (node: PictureNode) => string;
  readonly paint: (node: PictureNode) => Paint;
  readonly writeAmount: (units: number) => string;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function elementsOf(scene: Scene, size: Size): ElementDefinition[] {
  const { nodes, trail } = scene.picture;
  const scale = textScale();
  const widest = widestFor(scene.picture, size);
  const diameters = diametersOf(nodes, widest);
  const side = Math.min(MARGIN.x * scale, size.width / 6);
  const [top, bottom] = [0, 1].map((edge) => {
    const near = nodes.filter(({ isInner, place }) => isInner && Math.abs(place.y - edge) < NEAR_EDGE);
    return MARGIN.y * scale + Math.max(0, ...near.map(({ id }) => diameters.get(id) ?? 0)) / 2;
  });
  const across = (x: number): number => side + x * (size.width - 2 * side);
  const places = new Map(
    nodes.map(({ id, place: { x, y } }) => [id, { x: across(x), y: top + y * (size.height - top - bottom) }]),
  );
  // Arrows grow and shrink with the nodes, but less.
  const boldness = Math.sqrt(widest / DIAMETER.most);
  const elements = [...nodesOf(scene, places, diameters), ...edgesOf(scene, places, boldness)];
  const outer = nodes.filter(({ isInner, label }) => !isInner && label.kind !== "bank");
  if (trail.length === 0 || outer.length === 0) return elements;
  const left = outer.some(({ place }) => place.x < INSET) ? across(AREA_INSET) : 12 * scale;
  const right = across(1 - AREA_INSET);
  const area = { id: "area", width: right - left, height: size.height - 12 * scale };
  return [
    { data: area, position: { x: (left + right) / 2, y: size.height / 2 }, classes: "area" },
    ...elements,
  ];
}

function between(least: number, most: number, share: number): number {
  return least + (most - least) * Math.min(share, 1);
}

/** The diameter of the largest node. It is less where there are many, or where many are nearly as large. */
function widestFor({ nodes, trail }: Picture, { width, height }: Size): number {
  const sizes = nodes.filter(({ isInner }) => isInner).map(sizeOf);
  const area = width * height * (trail.length === 1 ? 1 - 2 * INSET : 1);
  const discs = (Math.PI / 4) * sizes.reduce((sum, size) => sum + size / Math.max(1, ...sizes), 0);
  return Math.min(
    Math.max(DIAMETER.most * textScale(), DIAMETER_PER_SIDE * Math.min(width, height)),
    DIAMETER_PER_ROOM * Math.sqrt(area / sizes.length),
    Math.sqrt((MOST_COVERED * area) / discs),
  );
}

/** By area, as the eye compares. The nodes around a picture's subject have their own scale, or they would dwarf it. */
function diametersOf(nodes: readonly PictureNode[], widest: number): Map<number, number> {
  const scale = textScale();
  const diameterOf = (node: PictureNode): number => {
    if (node.label.kind === "bank") return DIAMETER.bank * scale;
    const largest = Math.max(1, ...nodes.filter(({ isInner }) => isInner === node.isInner).map(sizeOf));
    const most = node.isInner ? widest : Math.min(widest, DIAMETER.mostOuter * scale);
    return Math.max(DIAMETER.least * scale, most * Math.sqrt(sizeOf(node) / largest));
  };
  return new Map(nodes.map((node) => [node.id, diameterOf(node)]));
}

function nodesOf(
  scene: Scene,
  places: ReadonlyMap<number, Point>,
  diameters: ReadonlyMap<number, number>,
): ElementDefinition[] {
  const { picture, arrows, selected, keepers } = scene;
  const ends = (some: readonly Arrow[]): number[] => some.flatMap(({ source, target }) => [source, target]);
  const lit = [...selected, ...ends(arrows.filter(({ emphasis }) => emphasis === "lit"))];
  const largest = Math.max(1, ...picture.nodes.map(sizeOf));
  return picture.nodes.flatMap((node) => {
    const { id, isInner } = node;
    const isBank = node.label.kind === "bank";
    // A bank that lends nothing at this stage would only be a riddle.
    if (isBank && !ends(arrows).includes(id)) return [];
    const { slices, note } = isBank ? { slices: [], note: "" } : scene.paint(node);
    const isFaint = arrows.some(({ emphasis }) => emphasis !== "plain") && !lit.includes(id);
    const marks = {
      party: true,
      group: id < 0,
      bank: isBank,
      outer: !isInner && !isBank,
      keeper: keepers.includes(id),
      chosen: selected.includes(id),
      faint: isFaint,
    };
    const data = {
      id: String(id),
      name: scene.name(node),
      diameter: diameters.get(id),
      slices,
      rank: marks.chosen || isBank ? 9 : (isFaint ? 0 : isInner ? 6 : 4) + sizeOf(node) / largest,
    };
    const position = { x: 0, y: 0, ...places.get(id) };
    const classes = Object.entries(marks).flatMap(([mark, applies]) => (applies ? mark : []));
    // A node has only one label, so its note belongs to an invisible twin.
    const twin = {
      data: { id: `note ${id}`, owner: data.id, name: note },
      position: { ...position },
      classes: "note",
    };
    return [{ data, position, classes }, ...(note && isInner && !isFaint ? [twin] : [])];
  });
}

function edgesOf(scene: Scene, places: ReadonlyMap<number, Point>, boldness: number): ElementDefinition[] {
  const { picture, arrows, writeAmount } = scene;
  // One scale for before, settled and after, so that debts can be seen to shrink.
  const extents = ownEdges(picture)
    .map(({ before, moved }) => before || moved)
    .sort((a, b) => b - a);
  const largest = extents.at(0) ?? Infinity;
  // Where many are nearly as large as the largest, all are thinner.
  const ink = extents.slice(0, 2 * FEW_ARROWS).reduce((sum, extent) => sum + extent / largest, 0);
  const widest = Math.min(WIDTH.most, WIDTH.together / ink);
  const isCrowd = arrows.filter(({ emphasis }) => emphasis !== "faint").length > FEW_ARROWS;
  const surface = token("--surface");
  const parallel = new Map<string, number>();
  const placeInKind = new Map<string, number>();
  const next = (counts: Map<string, number>, key: string): number => {
    const earlier = counts.get(key) ?? 0;
    counts.set(key, earlier + 1);
    return earlier;
  };

  return arrows.flatMap(({ stroke, source, target, amount, label, emphasis, edge }, index) => {
    const [from, to] = [source, target].map((id) => places.get(id) ?? { x: 0, y: 0 });
    const { colour, dashes } = STROKES[stroke];
    const isDashed = dashes.length > 0;
    const share = Math.min(1, amount / largest);
    const isStep = emphasis === "lit" && (!edge || picture.focus.kind === "among");
    const scaled = between(WIDTH.least, widest, share ** 0.8);
    const width =
      boldness * (isStep ? WIDTH.fixed : Math.max(scaled, isDashed || emphasis === "lit" ? 1.6 : 0));
    const leaves = crossesBorder(picture, source, target);
    const first = arrows.find((other) => crossesBorder(picture, other.source, other.target) === leaves);
    const solid = between(
      isCrowd ? STRENGTH.least : STRENGTH.leastOfFew,
      STRENGTH.most,
      (amount / (first?.amount ?? amount)) ** 0.8,
    );
    const plain = isDashed ? STRENGTH.most : solid * (leaves && isCrowd ? STRENGTH.outer : 1);
    const strength = { lit: 1, plain, faint: STRENGTH.faint }[emphasis];
    const most = isDashed || leaves ? MOST_AMOUNTS.aside : MOST_AMOUNTS.main;
    const isLarge =
      next(placeInKind, `${stroke} ${String(leaves && !isDashed)}`) < most || label !== undefined;
    const isTold = emphasis === "lit" || (emphasis === "plain" && (isLarge || !isCrowd));
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const id = `arrow ${index}`;
    const data = {
      id,
      index,
      source: String(source),
      target: String(target),
      width,
      colour: mixed(token(colour), surface, strength),
      bend: -(BEND * length + PARALLEL_GAP * next(parallel, `${source} ${target}`)),
      layer: Math.round(50 * strength),
    };
    // An edge's own label would lie under the edges that cross it.
    const tag = {
      id: `tag ${index}`,
      owner: id,
      index,
      name: label ?? writeAmount(amount),
      colour: data.colour,
      ink: token(colour),
      rank: (emphasis === "lit" ? 5 : 2) + 0.99 * share,
    };
    return [
      { data, classes: [stroke, emphasis] },
      ...(isTold ? [{ data: tag, position: { ...from }, classes: "tag" }] : []),
    ];
  });
}
