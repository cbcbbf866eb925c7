/*
 * Places the nodes of a picture in the unit square. Slots are spread evenly first, so the canvas is filled and every
 * node has room for its name. Nodes then swap slots for as long as that makes the large arrows shorter and clearer.
 */
export interface Point {
  x: number;
  y: number;
}

/** By the id of a node. */
export type Places = Map<number, Point>;

export interface Tie {
  readonly from: number;
  readonly to: number;
  readonly amount: number;
}

/** Every arrow bends to its left by this share of its length, which parts the two directions of a pair. */
export const BEND = 0.14;
/** With nodes on both sides of an open group, the group takes the square from here to as far from the right. */
export const INSET = 0.21;

/** Of the usual canvas. */
const ASPECT = 2;
/** More nodes than this have some in the middle. */
const MOST_ON_RING = 6;
const MOST_AROUND_ONE = 12;
const MOST_ON_ONE_SIDE = 3;
/** Of a superellipse. Above 2, it reaches further into the corners than an ellipse. */
const SQUARENESS = 2.3;
const RING_SAMPLES = 720;
const CORNERS: readonly Point[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 1 },
];
const AMPLE_ROOM = 0.4;
const TIES_PER_NODE = 2.5;
/** Ties that leave an open group matter less than those inside it. */
const OUTER_WEIGHT = 0.1;
const MOST_PASSES = 6;
/** An arrow that passes nearer than this to another node seems to end there. */
const CLEARANCE = 0.12;
const CROSSING_COST = 1.2;
/** A shorter arrow has no room for its amount. */
const SHORTEST = 0.45;
/** Debts are easier to follow from left to right. */
const BACKWARDS_COST = 0.15;

/** The `inner` nodes fill the middle, and the `outer` ones stand at the sides.  */
export function layOut(inner: readonly number[], outer: readonly number[], ties: readonly Tie[]): Places {
  const onLeft = outer.length > MOST_ON_ONE_SIDE ? Math.floor(outer.length / 2) : 0;
  const [left, right] = [onLeft > 0 ? INSET : 0, outer.length > 0 ? 1 - INSET : 1];
  const slots = [
    ...evenSlots(inner.length, ASPECT * (right - left)).map(({ x, y }) => ({
      x: left + x * (right - left),
      y,
    })),
    ...column(onLeft),
    ...column(outer.length - onLeft).map(({ x, y }) => ({ x: 1 - x, y })),
  ];
  const inward = ties
    .filter(({ from, to }) => from !== to && (inner.includes(from) || inner.includes(to)))
    .map((tie) => ({
      ...tie,
      amount: tie.amount * (inner.includes(tie.from) && inner.includes(tie.to) ? 1 : OUTER_WEIGHT),
    }));
  // Swaps seldom bring a hub to the middle, so it starts there.
  const degreeOf = (id: number): number =>
    inward.reduce((sum, { from, to, amount }) => sum + (from === id || to === id ? Math.sqrt(amount) : 0), 0);
  const ids = [...[...inner].sort((a, b) => degreeOf(b) - degreeOf(a)), ...outer];
  const strongest = inward
    .map(({ from, to, amount }) => ({ from: ids.indexOf(from), to: ids.indexOf(to), amount }))
    .sort((a, b) => b.amount - a.amount)
    .slice(0, TIES_PER_NODE * ids.length);
  untangle(slots, strongest, inner.length);
  return new Map(ids.map((id, node) => [id, slots[node]]));
}

/** Clockwise, with the place `leftmost` at the left end. */
export function onRing(ids: readonly number[], leftmost = 0): Places {
  const slots = ring(ids.length, leftmost, ASPECT);
  return new Map(ids.map((id, place) => [id, slots[place]]));
}

/** The corner that is farthest from all the nodes. The top left one wins a tie. */
export function freeCorner(places: Places): Point {
  const roomAt = (corner: Point): number =>
    Math.min(
      AMPLE_ROOM,
      ...Array.from(places.values(), ({ x, y }) => Math.hypot(ASPECT * (x - corner.x), y - corner.y)),
    );
  return CORNERS.reduce((best, corner) => (roomAt(corner) > roomAt(best) + 1e-6 ? corner : best));
}

/** At equal distances along a ring that is `aspect` times as wide as high. */
function ring(count: number, leftmost: number, aspect: number): Point[] {
  const rounded = (value: number): number => -Math.sign(value) * Math.abs(value) ** (2 / SQUARENESS);
  const curve = Array.from({ length: RING_SAMPLES + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / RING_SAMPLES;
    return { x: rounded(Math.cos(angle)), y: rounded(Math.sin(angle)) };
  });
  let length = 0;
  const reached = curve.map(({ x, y }, i) => {
    const last = curve[Math.max(0, i - 1)];
    return (length += Math.hypot(aspect * (x - last.x), y - last.y));
  });
  return filling(
    Array.from({ length: count }, (_, place) => {
      const way = (length * ((place - leftmost + count) % count)) / count;
      return curve[reached.findIndex((each) => each >= way)];
    }),
  );
}

/** Bowed like a bracket, and a little low, to leave a corner free. */
function column(count: number): Point[] {
  return Array.from({ length: count }, (_, place) => {
    const y = (1.1 * (place + 1)) / (count + 1);
    return { x: 0.04 * (2 * y - 1) ** 2, y };
  });
}

/** A few in the middle, where the hubs of a network belong, and the others around them. */
function evenSlots(count: number, aspect: number): Point[] {
  const central = count <= MOST_ON_RING ? 0 : 1 + Math.max(0, Math.floor((count - MOST_AROUND_ONE) / 2.5));
  const size = Math.min(0.52, 0.28 + 0.04 * central);
  const middle = ring(central, 0, aspect).map(({ x, y }) => ({
    x: 0.5 + size * (x - 0.5),
    y: 0.5 + 0.8 * size * (y - 0.5),
  }));
  return [...middle, ...ring(count - central, 0, aspect)];
}

/** Stretched to touch all sides of the unit square. */
function filling(points: readonly Point[]): Point[] {
  const [across, down] = (["x", "y"] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, span] = [Math.min(...values), Math.max(...values) - Math.min(...values)];
    return values.map((value) => (span > 0.1 ? (value - low) / span : 0.5));
  });
  return points.map((_, i) => ({ x: across[i], y: down[i] }));
}

/** The first `innerCount` nodes swap only with each other, and so do the others. */
function untangle(slots: Point[], ties: readonly Tie[], innerCount: number): void {
  const weights = ties.map(({ amount }) => Math.sqrt(amount / ties[0].amount));
  const cost = (): number => ties.reduce((sum, tie, i) => sum + weights[i] * costOf(tie, slots), 0);
  const swap = (a: number, b: number): void => {
    [slots[a], slots[b]] = [slots[b], slots[a]];
  };
  let least = cost();
  for (let pass = 0, last = Infinity; least < last && pass < MOST_PASSES; pass++) {
    last = least;
    for (let a = 0; a < slots.length; a++)
      for (let b = a < innerCount ? 0 : innerCount; b < a; b++) {
        swap(a, b);
        const tried = cost();
        if (tried < least - 1e-9) least = tried;
        else swap(a, b);
      }
  }
}

function costOf({ from, to }: Tie, slots: readonly Point[]): number {
  const start = slots[from];
  const dx = ASPECT * (slots[to].x - start.x);
  const dy = slots[to].y - start.y;
  const length = Math.sqrt(dx * dx + dy * dy);
  let cost = Math.max(length, SHORTEST) + BACKWARDS_COST * Math.max(0, -dx);
  for (let node = 0; node < slots.length; node++) {
    const x = ASPECT * (slots[node].x - start.x);
    const y = slots[node].y - start.y;
    const along = (x * dx + y * dy) / (length * length);
    if (node === to || along <= 0 || along >= 1) continue;
    const aside = (x * dy - y * dx) / length - 2 * along * (1 - along) * BEND * length;
    cost += CROSSING_COST * Math.max(0, 1 - Math.abs(aside) / CLEARANCE);
  }
  return cost;
}
