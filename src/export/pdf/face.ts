import { create, registerFormat, type Font, type Glyph, type GlyphPosition } from "fontkit/core";
import { TTFFont } from "fontkit/formats/TTFFont";
import { FontEmbedder, glyphCode, inThousandths } from "./fontEmbedder";

registerFormat(TTFFont);

/** A shaped word or digit. */
interface Run {
  /** In ems. */
  readonly width: number;
  readonly glyphs: readonly Glyph[];
  /** What draws it, within the array of PDF's operator `TJ`. */
  readonly operands: string;
}

/** Roboto's digits are all of one width and are not kerned, so an amount or a date needs no shaping of its own. */
const RUNS = /\d|[^\d ]+ ?| /g;
/** Enough for the words of several thousand names. */
const MOST_RUNS = 50_000;

/** One weight of the font. Shaping is slow, so each word is shaped once, for all measuring and all files. */
export class Face {
  private readonly font: Font;
  private readonly runs = new Map<string, Run>();
  readonly embedder: FontEmbedder;
  /** In ems, from the top of a line to its baseline. */
  readonly ascent: number;
  /** In ems. */
  readonly height: number;

  constructor(dataUrl: string) {
    const bytes = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
    const font = (this.font = create(Uint8Array.from(bytes, (sign) => sign.charCodeAt(0))) as Font);
    this.embedder = new FontEmbedder(font);
    this.ascent = font.ascent / font.unitsPerEm;
    this.height = (font.ascent - font.descent) / font.unitsPerEm;
  }

  hasGlyph(character: string): boolean {
    return this.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }

  shape(text: string): Run[] {
    return (text.match(RUNS) ?? []).map((word) => this.runOf(word));
  }

  /** In ems. */
  widthOf(text: string): number {
    return this.shape(text).reduce((sum, { width }) => sum + width, 0);
  }

  /** In ems, with each character by itself. */
  unkernedWidthOf(text: string): number {
    let width = 0;
    for (const character of text) width += this.runOf(character).width;
    return width;
  }

  private runOf(word: string): Run {
    let run = this.runs.get(word);
    if (run) return run;
    const { glyphs, positions, advanceWidth } = this.font.layout(word);
    const operands = glyphs.map((glyph, i) => this.placed(glyph, positions[i])).join("");
    run = { width: advanceWidth / this.font.unitsPerEm, glyphs, operands };
    if (this.runs.size === MOST_RUNS) this.runs.clear();
    this.runs.set(word, run);
    return run;
  }

  /** A number in the array moves the pen back. Only an accent is raised, which takes an operator between two arrays. */
  private placed(glyph: Glyph, { xAdvance, xOffset, yOffset }: GlyphPosition): string {
    const back = (units: number): string => (units === 0 ? "" : ` ${inThousandths(units, this.font)} `);
    const code = `${back(-xOffset)}${glyphCode(glyph)}${back(xOffset + glyph.advanceWidth - xAdvance)}`;
    return yOffset === 0 ? code : `] TJ ${yOffset / this.font.unitsPerEm} Ts [${code}] TJ 0 Ts [`;
  }
}
