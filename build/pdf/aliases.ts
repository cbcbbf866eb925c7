import { fileURLToPath } from "node:url";
import type { Alias } from "vite";

const pathOf = (url: string): string => fileURLToPath(new URL(url, import.meta.url));

/** Keeps out of both builds the parts of the PDF library that no document uses, or that one file cannot hold. */
export const PDF_ALIASES: Alias[] = [
  // All of fontkit has web fonts, a Brotli dictionary and the rules of scripts that our font lacks.
  // src/export/pdf/face.ts adds to its core the one format that it needs.
  { find: /^fontkit$/, replacement: "fontkit/core" },
  // Under Node, fontkit's table of characters would be read from a file beside the program.
  {
    find: /^#binary-trie$/,
    replacement: pathOf("../../node_modules/unicode-properties/binaryTrie.browser.js"),
  },
];
