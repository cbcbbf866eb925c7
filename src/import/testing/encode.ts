import type { Encoding } from "../answers";

/** Text as a program would save it. Throws on a character that the code page lacks. */
export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const page = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from(
    [...text].map((character) => {
      if (!page.includes(character)) throw new Error(`${encoding} has no ${character}`);
      return page.indexOf(character);
    }),
  );
}
