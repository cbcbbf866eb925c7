// All that is used of SheetJS. It is large, so this module is only ever imported on demand.
// It imports nothing of ours: the bundler would make that lazy too, and slower.
import { CFB, parse_xlscfb, set_cptable, SSF, type WorkBook } from "@e965/xlsx";

declare module "@e965/xlsx" {
  /** The reader of `.xls` alone. `read` would bring every other format into the bundle. */
  export function parse_xlscfb(stream: Uint8Array, options: object): ParsedBook;
}

type ParsedBook = WorkBook & { SSF: Partial<Record<number, string>> };

/** The library declares these two as `any`. */
const compoundFiles = CFB as {
  parse(bytes: Uint8Array): unknown;
  find(container: unknown, path: string): { content: ArrayLike<number> } | null;
};
const numberFormats = SSF as { format(code: string, value: number): string };

const UTF_16 = 1200;

/** Null where the library does not know the format. */
export function formatNumber(code: string, value: number): string | null {
  try {
    return numberFormats.format(code, value).trim() || null;
  } catch {
    return null;
  }
}

/** The records of the workbook in a compound file. Null when it holds something else, or has a password. */
export function workbookStream(bytes: Uint8Array): Uint8Array | null {
  const container = compoundFiles.parse(bytes);
  const find = (path: string): ArrayLike<number> | undefined => compoundFiles.find(container, path)?.content;
  const content = find("/Workbook") ?? find("/Book");
  return content ? Uint8Array.from(content) : null;
}

/** `encoding` is that of text which is not Unicode. The platform's decoders spare us the library's own tables. */
export function parseRecords(stream: Uint8Array, encoding: string): ParsedBook {
  const [narrow, wide] = [new TextDecoder(encoding), new TextDecoder("utf-16le")];
  // Node's unstreamed decoder takes Windows-1252 for Latin-1.
  const decode = (codePage: number, bytes: ArrayLike<number>): string =>
    codePage === UTF_16
      ? wide.decode(Uint8Array.from(bytes))
      : narrow.decode(Uint8Array.from(bytes), { stream: true });
  set_cptable({ utils: { decode } });
  const options = { type: "array", dense: true, cellFormula: false, cellText: false, cellHTML: false };
  return parse_xlscfb(stream, options);
}
