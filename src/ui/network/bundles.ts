// The boxes of a grouped picture, and the arrows that stand for all that passes between two of them.
import type { ElementDefinition } from "cytoscape";
import type { GroupBox } from "../../analysis/network/grouping";
import type { Arrow } from "./arrows";

/** A group's node in an arrow. Those of enterprises and of the bank are never negative. */
export function hubOf(group: number): number {
  return -1 - group;
}

/** Arrows between groups are added up, except those that the user has singled out. */
export function bundled(arrows: readonly Arrow[], boxes: readonly GroupBox[]): Arrow[] {
  const hubs = new Map(boxes.flatMap(({ members }, group) => members.map((node) => [node, hubOf(group)])));
  const own: Arrow[] = [];
  const bundles = new Map<string, Arrow>();
  for (const arrow of arrows) {
    const [source, target] = [arrow.source, arrow.target].map((node) => hubs.get(node) ?? node);
    const key = `${arrow.stroke} ${source} ${target}`;
    if (boxes.length === 0 || source === target || arrow.emphasis === "lit") own.push(arrow);
    else
      bundles.set(key, { ...arrow, source, target, amount: arrow.amount + (bundles.get(key)?.amount ?? 0) });
  }
  return [...own, ...bundles.values()];
}

export function groupElements(boxes: readonly GroupBox[], names: readonly string[]): ElementDefinition[] {
  return boxes.flatMap(({ centre, width, height, hub }, group) => {
    const box = `box ${group}`;
    const side = centre.y < 0 ? "top" : "bottom";
    return [
      {
        data: { id: box, label: names[group], width, height, side },
        position: { ...centre },
        classes: "box",
      },
      {
        data: { id: String(hubOf(group)), box, label: names[group], diameter: 14 },
        position: { ...hub },
        classes: "hub",
      },
    ].map((element) => ({ ...element, grabbable: false }));
  });
}
