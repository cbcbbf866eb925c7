// What the sections of the report are made of.
import { rowNumbers } from "../../ledger/grouping";
import type { PrintedColumn } from "../documents/document";
import { listing } from "../documents/listing";
import { blockHtml } from "../html/article";
import { listingHtml, type HtmlCell } from "../html/listing";
import type { DocumentContext } from "../documentContext";
import { markup, type Markup, type MarkupContent } from "../markup";

export const paragraph = (text: string): Markup => blockHtml({ kind: "paragraph", text });
export const note = (text: string): Markup => blockHtml({ kind: "note", text });

export function tableHtml(
  head: DocumentContext,
  rowCount: number,
  columns: readonly PrintedColumn<HtmlCell>[],
): Iterable<Markup> {
  return listingHtml(listing(head, rowNumbers(rowCount), columns));
}

export function section(title: string, ...contents: MarkupContent[]): Markup {
  return markup`<section class="whole"><h2>${title}</h2>${contents.map((content) => markup`${content}`)}</section>\n`;
}

export function shareBar(part: number, whole: number, { format }: DocumentContext): Markup {
  const share = part / (whole || 1);
  const width = (100 * Math.max(share, 0)).toFixed(1);
  return markup`<span class="bar"><span style="width:${width}%"></span></span><span>${format.percent(share)}</span>`;
}
