// Renders a document as HTML.
import {
  PAPER_COLOURS,
  type Balance,
  type BalanceEntry,
  type Block,
  type Fact,
  type KeyFigure,
  type Listing,
  type Masthead,
  type PaperDocument,
} from "../documents/document";
import { markup, type Markup } from "../markup";
import { drawingHtml } from "./drawing";
import { cellHtml, listingHtml } from "./listing";

export function* articleHtml({ masthead, sections }: PaperDocument): Generator<Markup> {
  yield markup`<article>${mastheadHtml(masthead)}`;
  for (const { heading, blocks, whole } of sections) {
    yield markup`${whole && markup`<div class="whole">`}${heading && markup`<h2>${heading}</h2>\n`}`;
    for (const block of blocks) {
      if (block.kind === "listing") yield* listingHtml(block);
      else yield blockHtml(block);
    }
    if (whole) yield markup`</div>`;
  }
  yield markup`</article>\n`;
}

function mastheadHtml({ kicker, name, lead, facts }: Masthead): Markup {
  const fact = ([label, value, width = 1]: Fact): Markup =>
    markup`<div style="flex:${width}"><dt>${label}</dt><dd>${value}</dd></div>`;
  return markup`${kicker && markup`<p class="kicker">${kicker}</p>`}
<h1>${name}</h1>${lead && markup`<p class="lead">${lead}</p>`}
<div class="facts">${facts.map((row) => markup`<dl>${row.map(fact)}</dl>`)}</div>\n`;
}

function blockHtml(block: Exclude<Block, Listing>): Markup {
  switch (block.kind) {
    case "lead":
      return markup`<p class="lead key">${block.text}</p>\n`;
    case "paragraph":
      return markup`<p>${block.text}</p>\n`;
    case "note":
      return markup`<p class="note">${block.text}</p>\n`;
    case "clause":
      return markup`<p class="clause">${block.number && markup`<span>${block.number}</span> `}${block.text}</p>\n`;
    case "amount":
      return markup`<p class="amount">${block.label}: <b>${block.figure}</b> (${block.words}).</p>\n`;
    case "balance":
      return balanceHtml(block);
    case "figures":
      return markup`${block.rows.map((row) => markup`<dl class="figures">${row.map(figureHtml)}</dl>\n`)}`;
    case "chart":
      return drawingHtml(block.drawing);
    case "signature": {
      const lines = block.lines.map((line) => markup`<div>${cellHtml(line)}</div>`);
      return markup`<div class="signer"><b>${cellHtml(block.signer)}</b>${lines}</div>\n`;
    }
  }
}

function figureHtml({ label, figure, tone }: KeyFigure): Markup {
  return markup`<div style="border-color:${PAPER_COLOURS[tone ?? "line-strong"]}"><dt>${label}</dt><dd>${figure}</dd></div>`;
}

function balanceHtml({ titles, rows, total }: Balance): Markup {
  const cells = ([label, figure]: BalanceEntry): Markup =>
    markup`<td>${label}</td><td class="n">${figure}</td>`;
  return markup`<table class="balance whole"><thead><tr>${titles.map((title) => markup`<th colspan="2">${title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map(cells)}</tr>`)}<tr class="total">${cells(total)}${cells(total)}</tr></tbody></table>\n`;
}
