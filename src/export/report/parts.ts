// What the sections of the report are made of.
import { rowNumbers } from "../../ledger/grouping";
import type { DocumentContext } from "../documentContext";
import type { Block, Cell, Listing, PrintedColumn, Section } from "../documents/document";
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
