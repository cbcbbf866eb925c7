// Stands for the two libraries with which pdfmake draws SVG. No PDF of ours has a picture.
export default function refuseSvg(): never {
  throw new Error("This build draws no SVG in a PDF. See build/pdf/aliases.ts.");
}

export const XmlDocument = refuseSvg;
