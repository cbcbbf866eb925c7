// A file may hold characters that command a terminal, or turn the rest of a line around.

/** For a character class: all of them but the tab and the line feed. */
export const CONTROLS = "\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069";

const IN_A_LINE = new RegExp(`[\\t\\n${CONTROLS}]`, "g");

/** A user's text as part of one line, which it can neither end nor reorder. */
export function printable(text: string): string {
  return text.replace(IN_A_LINE, (sign) => (/\p{Bidi_Control}/u.test(sign) ? "" : " "));
}
