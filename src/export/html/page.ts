import { gathered } from "../../base/chunks";
import type { Bundle, PaperDocument } from "../documents/document";
import type { DocumentContext } from "../documentContext";
import { markup, Markup } from "../markup";
import { articleHtml } from "./article";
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
  readonly footer?: boolean;
}

/** Even if some text were not escaped, it could neither run a script nor make a request. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
/** Kept out of the template, where the build would mistake this tag for the app's own. */
const POLICY_HEADER = "Content-Security-Policy";

/** All files share this chunk, so a zip packs it only once. */
const OPENINGS: Partial<Record<string, string>> = {};

function openingIn(language: string): string {
  return `<!doctype html><html lang="${language}"><head><meta charset="utf-8">
<meta http-equiv="${POLICY_HEADER}" content="${POLICY}"><style>${STYLE}`;
}

function htmlFile(name: string, { language }: DocumentContext, page: HtmlPage): HtmlFile {
  const { title, body, footer = true } = page;
  function* texts(): Generator<string> {
    yield markup`${new Markup(footer ? footerRule(title) : "")}</style><title>${title}</title></head><body><main>\n`
      .text;
    for (const part of body) yield part.text;
    yield "</main></body></html>\n";
  }
  function* chunks(): Generator<string> {
    yield (OPENINGS[language] ??= openingIn(language));
    yield* gathered(texts());
  }
  return { name: `${name}.html`, chunks: chunks() };
}

export function documentHtml(document: PaperDocument, head: DocumentContext): HtmlFile {
  return htmlFile(document.fileName, head, {
    title: document.title,
    body: articleHtml(document),
  });
}

/** For the printer. A browser would number the pages of several documents straight through, so it numbers none. */
export function bundleHtml({ fileName, title, documents }: Bundle, head: DocumentContext): HtmlFile {
  function* body(): Generator<Markup> {
    for (const document of documents) yield* articleHtml(document);
  }
  return htmlFile(fileName, head, { title, body: body(), footer: false });
}
