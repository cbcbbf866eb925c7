import { inflateSync } from "node:zlib";

/**
 * The text of each page of one of our PDFs, as a reader would copy it: through each font's map from glyphs to
 * characters. Words are drawn one by one, so every line and cell ends up separated by a single space.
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
    [...streamOf(linked(font, "ToUnicode")).matchAll(/\[(.*?)\]/g)]
      .flatMap(([, range]) => [...range.matchAll(/<(.*?)>/g)])
      .map(([, codes]) =>
        String.fromCharCode(...(codes.match(/\w{4}/g) ?? []).map((code) => parseInt(code, 16))),
      );

  const pages = /\/Kids \[(.*?)\]/s.exec(file)![1].match(/\d+(?= 0 R)/g)!;
  return pages.map((id) => {
    const page = objects.get(id)!;
    const fonts = new Map<string, string[]>();
    let [text, line, end] = ["", "", 0];
    for (const [, x, y, name, glyphs] of streamOf(linked(page, "Contents")).matchAll(
      /(\S+) (\S+) Tm\n\/(F\d+) \S+ Tf\n\[(.*?)\] TJ/g,
    )) {
      if (!fonts.has(name)) fonts.set(name, characters(linked(linked(page, "Resources"), name)));
      const word = (glyphs.match(/(?<=<)\w+/g) ?? [])
        .flatMap((run) => run.match(/\w{4}/g)!)
        .map((glyph) => fonts.get(name)![parseInt(glyph, 16)])
        .join("");
      // A line may break after a hyphen or a slash, so these end a word without ending the text.
      const continues = y === line && Number(x) > end && /[-/\]]$/.test(text);
      text += continues ? word : ` ${word}`;
      [line, end] = [y, Number(x)];
    }
    return text.replace(/\s+/g, " ").trim();
  });
}
