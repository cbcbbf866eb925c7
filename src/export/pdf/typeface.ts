import { type Cell } from "../documents/document";
import { stack, type Box } from "./box";
import type { Fonts } from "./engine";
import { SMALL, type Style } from "./look";
import { Paragraph, type Span } from "./paragraph";

/** Anything but plain Latin, Russian and the no-break space, which the font certainly has. */
const UNCERTAIN = /[^ -~\u00a0А-я]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const SPACE = /[\s\p{Cc}]/u;

/** Sets text in the one font that a PDF carries. */
export class Typeface {
  /** Each was printed as its code. */
  readonly missing = new Set<string>();
  /** How many times that has happened. */
  replacements = 0;

  constructor(readonly fonts: Fonts) {}

  /** A character that the font lacks would be a blank, and a name would change unnoticed. It becomes `[U+4E2D]`. */
  text(text: string): string {
    return text.normalize("NFC").replace(UNCERTAIN, (character) => {
      if (INVISIBLE.test(character)) return "";
      if (SPACE.test(character)) return character === "\u202f" ? "\u00a0" : " ";
      if (this.fonts.regular.hasGlyph(character)) return character;
      // The report joins the steps of a cycle with arrows, and the font has none.
      if (character === "→") return "›";
      this.missing.add(character);
      this.replacements++;
      return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
    });
  }

  paragraph(...spans: Span[]): Paragraph {
    const fitted = spans.map(({ text, style }) => ({ text: this.text(text), style }));
    return new Paragraph(fitted, this.fonts);
  }

  /** A text, with each remark on a line under it. */
  set(cell: Cell, style: Style, width: number, align?: number): Box {
    if (typeof cell === "string") return this.paragraph({ text: cell, style }).wrapped(width, align);
    return stack([
      this.set(cell.text, cell.isBold ? { ...style, isBold: true } : style, width, align),
      ...cell.remarks.map((remark) => this.set(remark, SMALL, width, align)),
    ]);
  }
}
