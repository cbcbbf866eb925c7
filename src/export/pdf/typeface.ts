import type { Content } from "pdfmake/interfaces";
import type { Cell } from "../documents/document";
import { COLOURS, SIZES } from "./look";

export interface FontMetrics {
  readonly hasGlyph: (character: string) => boolean;
  /** In ems. */
  readonly widthOf: (text: string) => number;
}

/** Anything but plain Latin, Russian and the no-break space, which the font certainly has. */
const UNCERTAIN = /[^ -~\u00a0А-я]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const SPACE = /[\s\p{Cc}]/u;

/** Fits text to the one font that a PDF carries. */
export class Typeface {
  /** Each was printed as its code. */
  readonly missing = new Set<string>();
  /** How many times that has happened. */
  replacements = 0;

  constructor(readonly font: FontMetrics) {}

  /** A character that the font lacks would be a blank, and a name would change unnoticed. It becomes `[U+4E2D]`. */
  text(text: string): string {
    return text.normalize("NFC").replace(UNCERTAIN, (character) => {
      if (INVISIBLE.test(character)) return "";
      if (SPACE.test(character)) return character === "\u202f" ? "\u00a0" : " ";
      if (this.font.hasGlyph(character)) return character;
      // The report joins the steps of a cycle with arrows, and the font has none.
      if (character === "→") return "›";
      this.missing.add(character);
      this.replacements++;
      return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
    });
  }

  /** A text, with each remark on a line under it. */
  lines(cell: Cell): Content[] {
    if (typeof cell === "string") return [this.text(cell)];
    const text = this.text(cell.text);
    return [cell.isBold ? { text, bold: true } : text, ...cell.remarks.map((remark) => this.small(remark))];
  }

  small(text: string): Content {
    return { text: this.text(text), fontSize: SIZES.small, color: COLOURS.soft, bold: false };
  }
}
