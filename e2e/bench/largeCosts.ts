// DIMACS networks with costs up to 10,000, where LEMON's network simplex is at its best.
import { writeFileSync } from "node:fs";
import { splitMix32 } from "../../src/base/random";
import { lemonSeconds } from "./lemon";
import { atLeast, figure, startTable } from "./report";
import { runScontra } from "./scontra";
import { scratchPath } from "./workshop";

type Arc = [tail: number, head: number, upper: number, cost: number];
type Between = (least: number, most: number) => number;
type Shape = (between: Between) => { supply: number[]; arcs: Arc[] };

const WIDEST_COST = 10_000;
const upTo = (count: number) => [...Array(count).keys()];

const overRing =
  (size: number): Shape =>
  (between) => {
    const ends = Math.floor(Math.sqrt(size));
    const anyNode = () => between(0, size - 1);
    return {
      supply: upTo(size).map((node) => 1000 * (Number(node < ends) - Number(node >= size - ends))),
      arcs: upTo(8 * size).map((arc) =>
        arc < size
          ? [arc, (arc + 1) % size, 1000 * ends, WIDEST_COST]
          : [anyNode(), anyNode(), between(1, 1000), between(1, WIDEST_COST)],
      ),
    };
  };

const grid: Shape = (between) => {
  const side = 200;
  const supply = upTo(side ** 2).map(() => 0);
  for (const row of upTo(side)) {
    supply[side * row + between(0, side - 1)] += 500;
    supply[side * between(0, side - 1) + row] -= 500;
  }
  const arc = (tail: number, head: number): Arc => [tail, head, between(300, 1000), between(1, WIDEST_COST)];
  const arcs = upTo(side ** 2).flatMap((node) =>
    [...((node + 1) % side > 0 ? [node + 1] : []), ...(node + side < side ** 2 ? [node + side] : [])].flatMap(
      (other) => [arc(node, other), arc(other, node)],
    ),
  );
  return { supply, arcs };
};

const transport: Shape = (between) => {
  const half = 500;
  const places = upTo(2 * half).map(() => [between(0, WIDEST_COST), between(0, WIDEST_COST)]);
  const distance = ([x, y]: number[], [u, v]: number[]) => Math.floor(Math.hypot(x - u, y - v));
  return {
    supply: upTo(2 * half).map((node) => (node < half ? 100 : -100)),
    arcs: upTo(half).flatMap((from) =>
      upTo(half).map((to): Arc => [from, half + to, 100, distance(places[from], places[half + to])]),
    ),
  };
};

const SHAPES: Record<string, Shape> = {
  "Random arcs over a dear ring": overRing(32_768),
  "The same, smaller": overRing(8192),
  "A square grid": grid,
  "Transport, every source to every sink": transport,
};

export async function largeCosts() {
  const row = startTable("Network", "Nodes", "Arcs", "Scontra, s", "LEMON, s", "Speed over LEMON", "Target");
  for (const [name, shape] of Object.entries(SHAPES)) {
    const random = splitMix32(name.length);
    const { supply, arcs } = shape((least, most) => least + Math.floor(random() * (most - least + 1)));
    const lines = [
      `p min ${supply.length} ${arcs.length}`,
      ...supply.flatMap((units, node) => (units === 0 ? [] : [`n ${node + 1} ${units}`])),
      ...arcs.map(([tail, head, upper, cost]) => `a ${tail + 1} ${head + 1} 0 ${upper} ${cost}`),
    ];
    const path = scratchPath(`${name}.min`);
    writeFileSync(path, `${lines.join("\n")}\n`);
    const { seconds, summary } = runScontra([path], 5);
    const lemon = lemonSeconds(path, summary.objective, 0, [
      ["simplex", "dimacs"],
      ["scaling", "dimacs"],
    ]);
    const sizes = [supply.length, arcs.length].map((count) => figure(count, 0));
    row(name, ...sizes, figure(seconds), figure(lemon), ...atLeast(lemon / seconds, 1));
  }
}
