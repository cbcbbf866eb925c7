import type { ElementDefinition } from "cytoscape";
import type { GroupBox } from "../../analysis/network/grouping";
import { shortName } from "../../wording/shortName";
import { textScale } from "../kit/textScale";
import type { Arrow } from "./arrows";
import { bundled, groupElements, hubOf } from "./bundles";
import { STROKES } from "./strokes";
import type { Picture } from "./usePicture";

const LONGEST_NAME = 26;
const MOST_IN_FULL_COLOUR = 40;
const DIAMETER = { least: 8, most: 26, bank: 30 };
const WIDTH = { least: 0.4, most: 4.5, cycle: 3.5 };
/** Small amounts are fainter, so that the large ones can be followed through a crowd. */
const OPACITY = { least: 0.15, most: 1 };

export interface Scene {
  readonly picture: Picture;
  readonly arrows: readonly Arrow[];
  readonly selected: number | null;
  /** Those at whom a chain ends. */
  readonly keepers: readonly number[];
  readonly bankName: string;
  readonly groupNames: readonly string[];
  readonly writeAmount: (units: number) => string;
}

export function elementsOf(scene: Scene): ElementDefinition[] {
  const boxes = scene.picture.groups?.boxes ?? [];
  return [...groupElements(boxes, scene.groupNames), ...nodesOf(scene), ...edgesOf(scene, boxes)];
}

/** By area, as the eye compares. */
function scaled(value: number, top: number, { least, most }: { least: number; most: number }): number {
  return least + (most - least) * Math.sqrt(Math.min(value / (top || 1), 1));
}

function nodesOf({
  picture: { part, places },
  arrows,
  selected,
  keepers,
  bankName,
}: Scene): ElementDefinition[] {
  const largest = Math.max(...part.nodes.map(({ size }) => size));
  const active = new Set(
    arrows.filter(({ emphasis }) => emphasis !== "faint").flatMap(({ source, target }) => [source, target]),
  );
  // A bank that lends nothing at this stage would only be a riddle.
  const lends = (node: number): boolean =>
    arrows.some(({ source, target }) => source === node || target === node);
  const drawn = part.nodes.filter(({ node, name }) => name !== null || lends(node));
  return drawn.map(({ node, name, owes, owed, size }) => {
    const label = name ?? bankName;
    const faint = !active.has(node) && node !== selected;
    const marks = {
      bank: name === null,
      debtor: owes > owed,
      keeper: keepers.includes(node),
      chosen: node === selected,
      faint,
    };
    return {
      data: {
        id: String(node),
        label: shortName(label, LONGEST_NAME),
        diameter: marks.bank ? DIAMETER.bank : scaled(size, largest, DIAMETER),
        rank: marks.chosen || marks.bank ? 4 : (faint ? 0 : 2) + size / (largest || 1),
      },
      position: { x: 0, y: 0, ...places.get(node) },
      classes: Object.entries(marks).flatMap(([mark, applies]) => (applies ? mark : [])),
    };
  });
}

function edgesOf({ picture, arrows, writeAmount }: Scene, boxes: readonly GroupBox[]): ElementDefinition[] {
  const { part } = picture;
  const places = new Map([...picture.places, ...boxes.map(({ hub }, group) => [hubOf(group), hub] as const)]);
  // One scale for before, settled and after, so that debts can be seen to shrink.
  const largestSingle = Math.max(1, ...part.edges.map(({ before, moved }) => before || moved));
  const scale = textScale();
  const parallel = new Map<string, number>();
  const drawn = bundled(arrows, boxes);
  const largestBundle = Math.max(largestSingle, ...drawn.map(({ amount }) => amount));
  return drawn.map(({ stroke, source, target, amount, label, emphasis }) => {
    const largest = Math.min(source, target) < 0 ? largestBundle : largestSingle;
    const pair = `${source} ${target}`;
    const earlier = parallel.get(pair) ?? 0;
    parallel.set(pair, earlier + 1);
    const [from, to] = [source, target].map((node) => places.get(node) ?? { x: 0, y: 0 });
    const width =
      (picture.story ?? picture.focus.kind === "among") && emphasis === "lit"
        ? WIDTH.cycle
        : scaled(amount, largest, WIDTH);
    // Every arrow bends to its left, which separates the two directions of a pair.
    const left = -(8 + 0.07 * Math.hypot(to.x - from.x, to.y - from.y) + 24 * earlier);
    // Between the groups of one row, both directions bend away from the boxes.
    const inward = (to.x - from.x) * from.y > 0 ? 1.6 * left : -left;
    return {
      data: {
        source: String(source),
        target: String(target),
        label: emphasis === "lit" ? shortName(label ?? writeAmount(amount), LONGEST_NAME) : "",
        width: width * scale,
        halo: width / 2 + 2.5,
        opacity:
          arrows.length > MOST_IN_FULL_COLOUR && STROKES[stroke].dashes.length === 0
            ? scaled(amount, largest, OPACITY)
            : 0.8,
        bend: source < 0 && from.y === to.y ? inward : left,
        rank: 1 + Math.min(amount / largest, 0.99),
      },
      classes: [stroke, emphasis],
    };
  });
}
