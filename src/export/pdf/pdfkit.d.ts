/** The published types cover only the library's main entry. */
declare module "pdfkit/output" {
  export function toBytes(pdf: PDFKit.PDFDocument): Promise<Uint8Array>;
}
