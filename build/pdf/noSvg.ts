// Stands for the two libraries with which pdfmake draws SVG. Our charts go onto its canvas instead.
export default function refuseSvg(): never {
  throw new Error("This build draws no SVG in a PDF. See build/pdf/aliases.ts.");
}

export const XmlDocument = refuseSvg;
