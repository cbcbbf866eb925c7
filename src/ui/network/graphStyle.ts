import type { EdgeSingular, NodeSingular, StylesheetJson } from "cytoscape";
import { textScale } from "../kit/textScale";
import { STROKES } from "./strokes";

/** In screen pixels, at any zoom. */
export function labelSize(): number {
  return 11.5 * textScale();
}

/** A canvas cannot read CSS variables, so the present theme's values are copied out. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

export function graphStyle(): StylesheetJson {
  const [surface, text, accent] = ["--surface", "--text", "--accent"].map(token);
  const labelled = {
    "font-family": token("--font").replaceAll('"', ""),
    "text-background-color": surface,
    "text-background-opacity": 0.85,
    "text-background-shape": "roundrectangle",
    "text-background-padding": "1px",
    "overlay-opacity": 0,
    "z-index-compare": "manual",
  } as const;
  return [
    {
      selector: "node",
      style: {
        ...labelled,
        "background-color": token("--debt"),
        "border-color": token("--debt"),
        "border-width": 2,
        color: text,
        "z-index": 3,
      },
    },
    { selector: "node[diameter]", style: { width: "data(diameter)", height: "data(diameter)" } },
    {
      selector: "node.box",
      style: {
        shape: "round-rectangle",
        width: "data(width)",
        height: "data(height)",
        "background-color": token("--surface-sunken"),
        "border-color": token("--line-strong"),
        "border-width": 1,
        "z-index": 0,
        "font-weight": 700,
        "text-valign": (box: NodeSingular) => box.data("side") as "top" | "bottom",
        "text-wrap": "ellipsis",
        events: "no",
      },
    },
    {
      selector: "node.hub",
      style: {
        shape: "round-rectangle",
        "background-color": text,
        "border-width": 0,
      },
    },
    { selector: "node.debtor", style: { "background-color": surface } },
    {
      selector: "node.bank",
      style: {
        shape: "round-diamond",
        "background-color": token("--loan"),
        "border-width": 0,
        "font-weight": 600,
      },
    },
    {
      selector: "node.keeper",
      style: { "outline-color": token("--loan"), "outline-width": 3, "outline-offset": 2 },
    },
    {
      selector: "node.chosen",
      style: {
        "border-color": accent,
        "outline-color": accent,
        "outline-width": 5,
        "outline-opacity": 0.3,
        "font-weight": 600,
      },
    },
    { selector: "node.faint", style: { opacity: 0.4, "z-index": 1 } },
    {
      selector: "edge",
      style: {
        ...labelled,
        width: "data(width)",
        "curve-style": "unbundled-bezier",
        "control-point-distances": "data(bend)",
        "target-arrow-shape": "triangle",
        "arrow-scale": 0.8,
        "target-distance-from-node": 2,
        "line-opacity": (edge: EdgeSingular) => edge.data("opacity") as number,
        "font-weight": 600,
        "z-index": 1,
        events: "no",
      },
    },
    ...Object.entries(STROKES).map(([stroke, { colour, dashes, halo }]) => ({
      selector: `edge.${stroke}`,
      style: {
        color: token(colour),
        "line-color": token(colour),
        "target-arrow-color": token(colour),
        ...(dashes.length > 0 && { "line-style": "dashed" as const, "line-dash-pattern": [...dashes] }),
        ...(halo && {
          "underlay-color": token(colour),
          "underlay-opacity": 0.07,
          "underlay-padding": "data(halo)",
        }),
      },
    })),
    { selector: "edge.lit", style: { "line-opacity": 1, "z-index": 2, "text-background-opacity": 1 } },
    { selector: "edge.faint", style: { "line-opacity": 0.12, "underlay-opacity": 0 } },
    { selector: ".named", style: { label: "data(label)" } },
  ];
}
