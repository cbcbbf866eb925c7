import type { LedgerRun } from "../../tables/finishedRun";
import { gathered } from "../chunks";
import type { Letterhead } from "../letterhead";
import { markup, Markup, type MarkupContent } from "../markup";
import { footerRule, STYLE } from "./style";

/** A self-contained HTML file. It is made as it is read. */
export interface HtmlFile {
  readonly name: string;
  readonly chunks: Iterable<string>;
}

interface HtmlPage {
  /** Browsers offer it as the name of the PDF. */
  readonly title: string;
  readonly body: Iterable<Markup>;
  /** Rules beyond those that all documents share. */
  readonly style?: string;
  readonly footer?: boolean;
}

/** Even if some text were not escaped, it could neither run a script nor make a request. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
/** Kept out of the template, where the build would mistake this tag for the app's own. */
const POLICY_HEADER = "Content-Security-Policy";

export function htmlFile(name: string, { language }: Letterhead, page: HtmlPage): HtmlFile {
  const { title, body, style = "", footer = true } = page;
  function* texts(): Generator<string> {
    yield markup`<!doctype html><html lang="${language}"><head><meta charset="utf-8">
<meta http-equiv="${POLICY_HEADER}" content="${POLICY}">
<title>${title}</title><style>${new Markup(STYLE + style + (footer ? footerRule(title) : ""))}</style></head><body><main>\n`
      .text;
    for (const part of body) yield part.text;
    yield "</main></body></html>\n";
  }
  return { name: `${name}.html`, chunks: gathered(texts()) };
}

export type Fact = readonly [label: string, value: string];

/** The top of a document's first page. In a draft, a blank fact leaves a line to write on. */
export function masthead(
  head: Letterhead,
  purpose: "draft" | "forManagement",
  name: string,
  facts: readonly Fact[],
): Markup {
  const { words, particulars } = head;
  const all: Fact[] = [
    ...(["place", "date", "round"] as const).map((key): Fact => [words.particulars[key], particulars[key]]),
    ...facts,
    ...(head.unit ? [[head.unitLabel, head.unit] as const] : []),
  ];
  const shown = all.filter(([, value]) => value !== "" || purpose === "draft");
  return markup`<p class="kicker">${words[purpose]}${head.fictional && ` · ${words.fictional}`}</p>
<h1>${name}</h1>${particulars.title && markup`<p class="lead">${particulars.title}</p>`}
<dl class="facts">${shown.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>\n`;
}

/** Gives each section's heading its number. */
export function numbering(): (title: string) => Markup {
  let count = 0;
  return (title) => markup`<h2>${++count}. ${title}</h2>\n`;
}

export function paragraph(text: string): Markup {
  return markup`<p>${text}</p>\n`;
}

export function note(text: string): Markup {
  return markup`<p class="note">${text}</p>\n`;
}

/** Lines to sign on, beside an enterprise's name or a role. */
export function signature({ words: { sign } }: Letterhead, signer: MarkupContent): Markup {
  const lines = [sign.who, sign.signature, sign.date].map((caption) => markup`<small>${caption}</small>`);
  return markup`<div class="signer"><b>${signer}</b>${lines}</div>\n`;
}

/** What a round's documents are about, which decides their names and opening words. */
export function documentKind({ model }: LedgerRun): "setOff" | "barter" | "redistribution" {
  return model === "barter" || model === "redistribution" ? model : "setOff";
}
