import { drawn, stack, type Box } from "./box";
import type { Fonts } from "./engine";
import type { Face } from "./face";
import { LEADING, type Style } from "./look";

export interface Span {
  readonly text: string;
  readonly style: Style;
}

/** The share of a line's spare room that is left before it. */
export const ALIGN = { start: 0, middle: 0.5, end: 1 };

/** Text in one or more styles. Places in it are counted across all its spans. */
export class Paragraph {
  private readonly text: string;

  constructor(
    private readonly spans: readonly Span[],
    private readonly fonts: Fonts,
  ) {
    this.text = spans.reduce((whole, { text }) => whole + text, "");
  }

  /** On one line. */
  get width(): number {
    return this.widthOf(...this.trimmed(0, this.text.length));
  }

  /** It runs over the width if it must. */
  unbroken(width: number, align = ALIGN.start): Box {
    return this.line(0, this.text.length, width, align);
  }

  wrapped(width: number, align = ALIGN.start): Box {
    if (this.width <= width) return this.unbroken(width, align);
    const starts = this.lineStarts(width);
    return stack(
      starts.map((start, i) => this.line(start, starts.at(i + 1) ?? this.text.length, width, align)),
    );
  }

  /** Fills each line in turn. A word that is wider than a line starts one, and breaks between any two letters. */
  private lineStarts(width: number): number[] {
    const starts = [0];
    let [at, filled] = [0, 0];
    const inkOf = (next: string): number => this.widthOf(at, at + next.trimEnd().length);
    const makeRoom = (next: string): void => {
      if (filled === 0 || filled + inkOf(next) <= width) return;
      starts.push(at);
      filled = 0;
    };
    for (const word of this.fonts.wordsOf(this.text)) {
      makeRoom(word);
      for (const piece of inkOf(word) > width ? word : [word]) {
        makeRoom(piece);
        filled += this.widthOf(at, (at += piece.length));
      }
    }
    return starts;
  }

  private line(start: number, end: number, width: number, align: number): Box {
    const [from, to] = this.trimmed(start, end);
    const spans = this.slice(from, to);
    const size = Math.max(...(spans.length > 0 ? spans : this.spans).map(({ style }) => style.size));
    const indent = align && align * (width - this.widthOf(from, to));
    const { ascent, height } = this.fonts.regular;
    return drawn(LEADING * height * size, (canvas, x, y) => {
      let left = x + indent;
      for (const [i, { text, style }] of spans.entries()) {
        if (i > 0) left += this.widthOfSpan(spans[i - 1]);
        canvas.text(text, left, y + ascent * size, this.faceOf(style), style);
      }
    });
  }

  private trimmed(start: number, end: number): [number, number] {
    const text = this.text.slice(start, end).trimStart();
    return [end - text.length, end - text.length + text.trimEnd().length];
  }

  private slice(start: number, end: number): Span[] {
    const spans: Span[] = [];
    let at = 0;
    for (const { text, style } of this.spans) {
      const within = text.slice(Math.max(start - at, 0), Math.max(end - at, 0));
      if (within) spans.push({ text: within, style });
      at += text.length;
    }
    return spans;
  }

  private widthOf(start: number, end: number): number {
    return this.slice(start, end).reduce((sum, span) => sum + this.widthOfSpan(span), 0);
  }

  private widthOfSpan({ text, style }: Span): number {
    return this.faceOf(style).widthOf(text) * style.size;
  }

  private faceOf({ isBold }: Style): Face {
    return isBold ? this.fonts.bold : this.fonts.regular;
  }
}
