// What the sections of the report are made of.
import { rowNumbers } from "../../ledger/grouping";
import type { Drawing, Label } from "../../tables/drawing";
import type { DocumentContext } from "../documentContext";
import {
  type Block,
  type Cell,
  CHART_WIDTH,
  type Listing,
  type PrintedColumn,
  type Section,
} from "../documents/document";
import { listing } from "../documents/listing";

export function shortListing(
  head: DocumentContext,
  rowCount: number,
  columns: readonly PrintedColumn[],
): Listing {
  return listing(head, rowNumbers(rowCount), columns);
}

/** Each is short, and stays on one page. */
export function section(heading: string | undefined, ...blocks: (Block | false)[]): Section {
  return { heading, blocks: blocks.filter((block) => block !== false), whole: true };
}

export function shareBar(part: number, whole: number, { format }: DocumentContext): Cell {
  const share = part / (whole || 1);
  return { text: format.percent(share), remarks: [], bar: Math.min(Math.max(share, 0), 1) };
}

export const CHART_FRAME = { width: CHART_WIDTH, height: 215, scale: 0.85 };
const AXIS_TITLE_HEIGHT = 16;

/** A chart with the title of its horizontal axis. */
export function chartOver(axis: string, chart: Drawing): Block {
  const height = chart.height + AXIS_TITLE_HEIGHT;
  const place = { x: chart.width / 2, y: height - 4 };
  const title: Label = { kind: "label", text: axis, ...place, anchor: "middle", size: 10, fill: "text-soft" };
  return { kind: "chart", drawing: { ...chart, height, shapes: [...chart.shapes, title] } };
}
