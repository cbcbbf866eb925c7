import { CONTROLS, printable } from "../wording/printable";

/** HTML or XML that needs no more escaping. Any plain string that is put into it is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

export type MarkupContent = Markup | string | number | false | null | undefined | Iterable<Markup>;

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function escapeMarkup(text: string): string {
  // Most text has no such sign, and a test is much faster than a replacement.
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (sign) => ENTITIES[sign]) : text;
}

const CONTROL = new RegExp(`[${CONTROLS}]`);

export function textOf(content: MarkupContent): string {
  if (typeof content === "string") return escapeMarkup(CONTROL.test(content) ? printable(content) : content);
  if (typeof content === "number") return String(content);
  if (content instanceof Markup) return content.text;
  let text = "";
  if (content) for (const part of content) text += part.text;
  return text;
}

/** A template tag. It is not named `html`, since the formatter would then reflow the text and change its spaces. */
export function markup(strings: TemplateStringsArray, ...contents: MarkupContent[]): Markup {
  let text = strings[0];
  for (let i = 0; i < contents.length; i++) text += textOf(contents[i]) + strings[i + 1];
  return new Markup(text);
}
