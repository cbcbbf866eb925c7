/*
 * Puts a TrueType font into a PDF as a composite font: ISO 32000-1, section 9.7. A glyph's code is its number in
 * the whole font, and so is the same in every file. PDFKit's own embedding numbers the glyphs, shapes the words and
 * cuts the subset anew for each file, with which packets take 1.7 times as long.
 */
import { zlibSync } from "fflate";
import type { Font, Glyph } from "fontkit/core";

/** A file that needs one of these glyphs gets its whole group, so that most files can share a subset. */
const ALPHABETS = [
  "0123456789 \u00a0!\"#%&'()*+,-./:;=?«»·–—№",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
  "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя",
];
const MOST_SUBSETS = 100;
/** The longest list that a CMap may have. */
const CMAP_ENTRIES = 100;
/** Its glyphs are not only those of standard Latin. */
const SYMBOLIC = 4;

/** The streams are packed. */
interface Subset {
  readonly program: Uint8Array;
  readonly programLength: number;
  readonly glyphMap: Uint8Array;
  readonly toUnicode: Uint8Array;
  /** A code, then the widths of the glyphs from that one on, and so again. */
  readonly widths: readonly (number | number[])[];
  readonly name: string;
}

const hex = (code: number): string => code.toString(16).padStart(4, "0");

export function glyphCode({ id }: Glyph): string {
  return `<${hex(id)}>`;
}

/** Of an em: PDF's unit for the measures of a font. */
export function inThousandths(units: number, { unitsPerEm }: Font): number {
  return Math.round((1e6 * units) / unitsPerEm) / 1000;
}

export class FontEmbedder {
  private readonly alphabets: readonly Glyph[][];
  private readonly subsets = new Map<string, Subset>();

  constructor(private readonly font: Font) {
    this.alphabets = ALPHABETS.map((letters) => font.glyphsForString(letters));
  }

  /** `entry` is the object that the pages name as their font. */
  embed(pdf: PDFKit.PDFDocument, entry: PDFKit.PDFKitReference, used: Iterable<Glyph>): void {
    const { font } = this;
    const { name, program, programLength, glyphMap, toUnicode, widths } = this.subsetFor(used);
    const object = (entries: object, packed?: Uint8Array): PDFKit.PDFKitReference => {
      const reference = pdf.ref(packed ? { ...entries, Filter: "FlateDecode" } : entries);
      reference.end(packed);
      return reference;
    };
    const { minX, minY, maxX, maxY } = font.bbox;
    const descriptor = object({
      Type: "FontDescriptor",
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [minX, minY, maxX, maxY].map((units) => inThousandths(units, font)),
      ItalicAngle: 0,
      Ascent: inThousandths(font.ascent, font),
      Descent: inThousandths(font.descent, font),
      CapHeight: inThousandths(font.capHeight, font),
      StemV: 0,
      FontFile2: object({ Length1: programLength }, program),
    });
    const glyphs = object({
      Type: "Font",
      Subtype: "CIDFontType2",
      BaseFont: name,
      // PDFKit writes a plain string as a name.
      CIDSystemInfo: { Registry: new String("Adobe"), Ordering: new String("Identity"), Supplement: 0 },
      FontDescriptor: descriptor,
      W: widths,
      CIDToGIDMap: object({}, glyphMap),
    });
    Object.assign(entry.data, {
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [glyphs],
      ToUnicode: object({}, toUnicode),
    });
    entry.end(undefined);
  }

  private subsetFor(used: Iterable<Glyph>): Subset {
    const byId = new Map(Array.from(used, (glyph) => [glyph.id, glyph]));
    for (const alphabet of this.alphabets)
      if (alphabet.some(({ id }) => byId.has(id))) for (const glyph of alphabet) byId.set(glyph.id, glyph);
    const glyphs = [...byId.values()].sort((a, b) => a.id - b.id);
    const key = glyphs.map(({ id, codePoints }) => String.fromCodePoint(id, ...codePoints)).join("");
    const subset = this.subsets.get(key) ?? subsetOf(this.font, glyphs);
    if (this.subsets.size === MOST_SUBSETS) this.subsets.clear();
    this.subsets.set(key, subset);
    return subset;
  }
}

/** `glyphs` are in the order of their numbers. */
function subsetOf(font: Font, glyphs: readonly Glyph[]): Subset {
  const subset = font.createSubset();
  const glyphMap = new DataView(new ArrayBuffer(2 * font.numGlyphs));
  const widths: (number | number[])[] = [];
  let neighbours: number[] = [];
  glyphs.forEach((glyph, i) => {
    glyphMap.setUint16(2 * glyph.id, subset.includeGlyph(glyph));
    if (i === 0 || glyph.id > glyphs[i - 1].id + 1) widths.push(glyph.id, (neighbours = []));
    neighbours.push(inThousandths(glyph.advanceWidth, font));
  });
  const program = subset.encode();
  return {
    name: `${tagOf(glyphs)}+${font.postscriptName}`,
    program: zlibSync(program),
    programLength: program.length,
    glyphMap: zlibSync(new Uint8Array(glyphMap.buffer)),
    toUnicode: zlibSync(new TextEncoder().encode(unicodeMap(glyphs))),
    widths,
  };
}

/** Six capitals, by which a program that merges PDFs tells different subsets apart. */
function tagOf(glyphs: readonly Glyph[]): string {
  const hash = glyphs.reduce((sum, { id }) => (sum * 1327 + id) % 26 ** 6, 0);
  return String.fromCharCode(
    ...[0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor(hash / 26 ** place) % 26)),
  );
}

/** It lets a reader copy and search the text. */
function unicodeMap(glyphs: readonly Glyph[]): string {
  const entries = glyphs.map((glyph) => {
    const units = String.fromCodePoint(...glyph.codePoints).split("");
    return `${glyphCode(glyph)} <${units.map((unit) => hex(unit.charCodeAt(0))).join("")}>`;
  });
  const lists = Array.from({ length: Math.ceil(entries.length / CMAP_ENTRIES) }, (_, i) => {
    const list = entries.slice(i * CMAP_ENTRIES, (i + 1) * CMAP_ENTRIES);
    return `${list.length} beginbfchar\n${list.join("\n")}\nendbfchar`;
  });
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...lists,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}
