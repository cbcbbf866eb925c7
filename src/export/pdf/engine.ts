// All that is used of pdfmake, with its font. They are large, so this module is only ever imported on demand.
// It imports nothing of ours: the bundler would make that lazy too, and slower.
import regularFile from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?inline";
import boldFile from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?inline";
import { create, registerFormat, type Font } from "fontkit/core";
import { TTFFont } from "fontkit/formats/TTFFont";
import type { TDocumentDefinitions } from "pdfmake/interfaces";
// Its main entry is a bundle that hides whose licences we must list. This one needs the package `events` in a browser.
import Printer from "pdfmake/src/Printer";

registerFormat(TTFFont);

function openFont(dataUrl: string): Font {
  const bytes = Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(",") + 1)), (sign) => sign.charCodeAt(0));
  return create(bytes) as Font;
}

const FONTS = { Roboto: { normal: openFont(regularFile), bold: openFont(boldFile) } };
/** The library would fetch fonts and images by their addresses. Ours have none. */
const NO_FETCHING = { resolve: (): void => undefined, resolved: (): Promise<void> => Promise.resolve() };

function hasGlyph(character: string): boolean {
  return FONTS.Roboto.normal.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}

/** In ems, in bold type, which is the wider. */
function widthOf(text: string): number {
  const { bold } = FONTS.Roboto;
  let width = 0;
  for (const character of text) width += bold.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth;
  return width / bold.unitsPerEm;
}

export const metrics = { hasGlyph, widthOf };

export async function* render(definition: TDocumentDefinitions): AsyncGenerator<Uint8Array> {
  const printer = new Printer(FONTS, null, NO_FETCHING, () => false);
  const stream = await printer.createPdfKitDocument(definition);
  stream.end();
  yield* stream;
}
