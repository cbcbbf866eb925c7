import { inflateSync } from "node:zlib";

/**
 * The text of each page of one of our PDFs, as a reader would copy it: through each font's map from glyphs to
 * characters. Every line and cell ends up separated by a single space.
 */
export function pdfPages(bytes: Uint8Array): string[] {
  const file = Buffer.from(bytes).toString("latin1");
  const objects = new Map(
    [...file.matchAll(/(\d+) 0 obj\n(.*?)\nendobj/gs)].map(([, id, body]) => [id, body]),
  );
  const linked = (body: string, key: string) => objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(body)![1])!;
  const streamOf = (body: string) =>
    inflateSync(Buffer.from(/stream\n(.*)\nendstream/s.exec(body)![1], "latin1")).toString("latin1");
  const characters = (font: string) =>
    new Map(
      [...streamOf(linked(font, "ToUnicode")).matchAll(/^<(\w+)> <(\w*)>$/gm)].map(([, glyph, units]) => [
        glyph,
        Buffer.from(units, "hex").swap16().toString("utf16le"),
      ]),
    );

  const pages = /\/Kids \[(.*?)\]/s.exec(file)![1].match(/\d+(?= 0 R)/g)!;
  return pages.map((id) => {
    const page = objects.get(id)!;
    const fonts = new Map<string, Map<string, string>>();
    const lines = [...streamOf(linked(page, "Contents")).matchAll(/BT \/(F\d+) (.*) ET/g)].map(
      ([, name, drawn]) => {
        if (!fonts.has(name)) fonts.set(name, characters(linked(linked(page, "Resources"), name)));
        return (drawn.match(/(?<=<)\w+/g) ?? []).map((glyph) => fonts.get(name)!.get(glyph)).join("");
      },
    );
    return lines.join(" ").replace(/\s+/g, " ").trim();
  });
}
