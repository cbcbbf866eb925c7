import type { Attributes } from "./xml";

/** What an element and those around it say of its text. */
export interface Context {
  readonly inCell: boolean;
  /** It is no part of the table: a script, a comment, a tooltip, a key for sorting. */
  readonly unseen: boolean;
  /** Hidden rows and cells are kept, and marked. */
  readonly hidden: boolean;
  /** Excel hides the part of a text that its column cuts off. It is still the cell's text. */
  readonly clipped: boolean;
  readonly superscript: boolean;
  readonly struck: boolean;
  readonly indent: number;
}

export const PAGE: Context = {
  inCell: false,
  unseen: false,
  hidden: false,
  clipped: false,
  superscript: false,
  struck: false,
  indent: 0,
};

export interface Element {
  readonly name: string;
  readonly attributes: Attributes;
  /** Its own style, and that of its classes. */
  readonly css: string;
}

const UNSEEN = /^(script|style|title|xml|template|noscript|select|comment)$/;
const INLINE = /^(span|a|font|i|b|small|sup|p)$/;
const TABLE_PART = /^(table|thead|tbody|tfoot|tr|td|th|col|colgroup)$/;
const INDENT_PIXELS = 8;

// How Excel, Word and LibreOffice mark comments, footnotes, endnotes and deleted text.
const NOTE_CLASS =
  /\b(msocom(anch|span|txt)|mso(comment|footnote|endnote)reference|msodel\b|sd(foot|end)note|tooltip-?text)/i;
const NOTE_STYLE = /mso-(element|special-character)\s*:\s*(comment|footnote|endnote)/i;
const NOTE_LINK = /#(_(msocom_|ftn|edn)|sd(foot|end)note)\d/;
const NOTE_ID = /^(ftn|edn|sd(foot|end)note)\d+$/;

export function contextOf(element: Element, outer: Context, savedByExcel: boolean): Context {
  const { name, attributes, css } = element;
  const isCell = name === "td" || name === "th";
  const isContent = outer.inCell && !TABLE_PART.test(name);
  const clipped = savedByExcel && isContent && isClipping(element);
  const hides = !clipped && ("hidden" in attributes || isHidden(css));
  return {
    unseen:
      outer.unseen ||
      UNSEEN.test(name) ||
      isNote(element, outer) ||
      (hides && (isContent || INLINE.test(name))) ||
      (isContent && /visibility\s*:\s*hidden/i.test(css)),
    hidden: outer.hidden || hides,
    clipped: outer.clipped || clipped,
    superscript: !isCell && (outer.superscript || name === "sup" || /vertical-align\s*:\s*super/i.test(css)),
    struck: !isCell && (outer.struck || /^(s|strike|del)$/.test(name) || /line-through/i.test(css)),
    indent: indentOf(css) + (isCell ? 0 : outer.indent),
    inCell: isCell || outer.inCell,
  };
}

export function isHidden(css: string): boolean {
  return /display\s*:\s*none/i.test(css);
}

/** Excel's span has this style and nothing else. */
function isClipping({ name, attributes }: Element): boolean {
  const { style = "", ...others } = attributes;
  return name === "span" && /^display:\s*none;?$/.test(style.trim()) && Object.keys(others).length === 0;
}

/** A note, or the mark that points to one. */
function isNote({ name, attributes, css }: Element, outer: Context): boolean {
  if (TABLE_PART.test(name)) return false;
  const { class: classes = "", href = "", id = "", role } = attributes;
  return (
    NOTE_CLASS.test(classes) ||
    NOTE_STYLE.test(css) ||
    NOTE_LINK.test(href) ||
    NOTE_ID.test(id) ||
    role === "tooltip" ||
    (outer.superscript && href.startsWith("#"))
  );
}

function indentOf(css: string): number {
  const steps = /mso-char-indent-count:\s*(\d+)/.exec(css)?.[1];
  if (steps) return Number(steps);
  const [, length = "0", unit] =
    /(?:padding-left|margin-left|text-indent)\s*:\s*([\d.]+)(\w*)/i.exec(css) ?? [];
  return Math.floor((Number(length) * (unit === "em" ? 16 : 1)) / INDENT_PIXELS) || 0;
}
