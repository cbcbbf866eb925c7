import type { EdgeSingular, NodeSingular, StylesheetJson } from "cytoscape";
import { textScale } from "../kit/textScale";
import { NEUTRAL, type Paint } from "./colours";
import { STROKES } from "./strokes";

const MOST_SLICES = 8;

/** In screen pixels, at any zoom. */
export function labelSize(): number {
  return 12 * textScale();
}

/** A canvas cannot read CSS variables, so the present theme's values are copied out. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** A paler colour that is still opaque, so that crossing arrows do not add up to a blot. Both are hexadecimal. */
export function mixed(colour: string, ground: string, share: number): string {
  const [own, other] = [colour, ground].map((hex) => {
    // The build writes #fff for #ffffff.
    const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
    return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  });
  return `rgb(${own.map((value, i) => Math.round(share * value + (1 - share) * other[i])).join()})`;
}

function pie(): Record<string, (node: NodeSingular) => string | number> {
  const sliceOf = (node: NodeSingular, i: number): Paint["slices"][number] =>
    (node.data("slices") as Paint["slices"]).at(i) ?? { colour: NEUTRAL, share: 0 };
  const colours = new Map<string, string>();
  const valueOf = (colour: string): string =>
    colours.get(colour) ?? colours.set(colour, token(colour)).get(colour) ?? "";
  return Object.fromEntries(
    Array.from({ length: MOST_SLICES }).flatMap(
      (_, i): [string, (node: NodeSingular) => string | number][] => [
        [`pie-${i + 1}-background-color`, (node) => valueOf(sliceOf(node, i).colour)],
        [`pie-${i + 1}-background-size`, (node) => 100 * Math.min(1, sliceOf(node, i).share)],
      ],
    ),
  );
}

export function graphStyle(): StylesheetJson {
  const [surface, text, soft, accent] = ["--surface", "--text", "--text-soft", "--accent"].map(token);
  const labelled = {
    "font-family": token("--font").replaceAll('"', ""),
    "overlay-opacity": 0,
    "z-index-compare": "manual",
  } as const;
  const widthOf = (edge: EdgeSingular): number => edge.data("width") as number;
  return [
    {
      selector: "node",
      style: { ...labelled, color: text, "text-outline-color": surface, "text-wrap": "wrap", "z-index": 100 },
    },
    {
      selector: "node.party",
      style: {
        ...pie(),
        width: "data(diameter)",
        height: "data(diameter)",
        "background-color": token(NEUTRAL),
        "border-color": surface,
        "border-width": 1.5,
        "border-position": "outside",
        "text-events": "yes",
      },
    },
    // A second ring says that there is more inside.
    {
      selector: "node.group",
      style: {
        "outline-color": token("--debt"),
        "outline-width": 1.2,
        "outline-offset": 1,
        "font-weight": 600,
      },
    },
    { selector: "node.outer", style: { color: soft, "font-weight": 400, "outline-color": token(NEUTRAL) } },
    {
      selector: "node.note",
      style: { width: 1, height: 1, "background-opacity": 0, color: soft, events: "no" },
    },
    {
      selector: "node.tag",
      style: {
        width: 1,
        height: 1,
        "background-opacity": 0,
        color: "data(ink)",
        "font-weight": 600,
        "text-background-color": surface,
        "text-background-opacity": 1,
        "text-background-shape": "roundrectangle",
        "text-border-opacity": 1,
        "text-border-color": "data(colour)",
        "text-events": "yes",
        "z-index": 90,
      },
    },
    {
      selector: "node.area",
      style: {
        shape: "round-rectangle",
        "corner-radius": "28",
        width: "data(width)",
        height: "data(height)",
        "background-color": mixed(accent, surface, 0.05),
        "border-color": mixed(accent, surface, 0.25),
        "border-width": 1,
        "z-index": 0,
        events: "no",
      },
    },
    {
      selector: "node.bank",
      style: { shape: "round-diamond", "background-color": token("--loan"), "font-weight": 600 },
    },
    {
      selector: "node.keeper",
      style: { "outline-color": token("--loan"), "outline-width": 2.5, "outline-offset": 1 },
    },
    { selector: "node.faint, node.dimmed", style: { opacity: 0.45 } },
    {
      selector: "node.chosen, node.pointed",
      style: { "outline-color": accent, "outline-width": 3, "outline-offset": 1, opacity: 1 },
    },
    { selector: "node.chosen", style: { "font-weight": 600 } },
    {
      selector: "edge",
      style: {
        ...labelled,
        width: "data(width)",
        "line-color": "data(colour)",
        "target-arrow-color": "data(colour)",
        "curve-style": "unbundled-bezier",
        "control-point-distances": "data(bend)",
        "edge-distances": "node-position",
        "target-arrow-shape": "triangle",
        // Cytoscape's heads grow faster than a wide line needs.
        "arrow-scale": (edge: EdgeSingular) => Math.min(0.95, 0.62 + 1 / widthOf(edge)),
        "source-distance-from-node": 4,
        "target-distance-from-node": 5,
        "z-index": (edge: EdgeSingular) => edge.data("layer") as number,
      },
    },
    ...Object.entries(STROKES).flatMap(([stroke, { colour, dashes }]) => [
      {
        selector: `edge.${stroke}`,
        style: {
          "line-style": dashes.length > 0 ? ("dashed" as const) : ("solid" as const),
          ...(dashes.length > 0 && { "line-dash-pattern": [...dashes] }),
        },
      },
      {
        selector: `edge.${stroke}.pointed`,
        style: { "line-color": token(colour), "target-arrow-color": token(colour), "z-index": 60 },
      },
    ]),
    { selector: "edge.dimmed", style: { opacity: 0.2 } },
    { selector: ".tag.dimmed", style: { opacity: 0 } },
    { selector: ".named", style: { label: "data(label)" } },
  ];
}
