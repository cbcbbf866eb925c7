// The libraries behind a PDF, with its font. They are large, so this module is only ever imported on demand.
// It imports nothing that the rest of ours does: the bundler would make that lazy too, and slower.
import regularFile from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?inline";
import boldFile from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?inline";
import { LineBreaker } from "linebreak";
import PDFDocument from "pdfkit";
import { Face } from "./face";

export { toBytes } from "pdfkit/output";

export const fonts = {
  regular: new Face(regularFile),
  bold: new Face(boldFile),
  /** Cuts a text wherever a line may break, by Unicode's rules. */
  wordsOf: (text: string): string[] => Array.from(new LineBreaker(text), ({ substring }) => substring),
};

export type Fonts = typeof fonts;

export function emptyPdf(title: string, lang: string): PDFKit.PDFDocument {
  const info = { Title: title, Creator: "Scontra" };
  // Without a font here, PDFKit would load Helvetica.
  return new PDFDocument({ size: "A4", autoFirstPage: false, font: "", lang, info });
}
