import { ENCODINGS, type Encoding } from "../answers";
import { decodedPieces } from "../text/encoding";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { TextFile } from "../text/textFile";
import { HeldBook } from "./heldBook";
import { htmlSheets } from "./html";
import { OdsListener } from "./ods";
import type { Sheet } from "./sheet";
import { SpreadsheetMlListener, SpreadsheetMlStyles } from "./spreadsheetMl";
import { cellStyles } from "./styles";
import { parseXml, type XmlListener } from "./xml";

/** The sheets of HTML or XML, which programs export under the name `.xls`. `isChosen` tells of the encoding. */
export async function markupSheets(
  file: TextFile,
  isChosen: boolean,
): Promise<{ sheets: Sheet[]; encoding: Encoding }> {
  if (file.blob.size > LIMITS.unpackedBytes)
    throw new ReadError({ code: "workbookTooLarge", table: file.name, limit: LIMITS.unpackedBytes });
  const encoding = isChosen ? file.encoding : declaredEncoding(file);
  const root = /<(?:\w+:)?(\w+)/.exec(file.start.replace(/<!--.*?(-->|$)/gs, ""))?.[1];
  if (root !== "Workbook" && root !== "document")
    return { sheets: await htmlSheets(file, decodedPieces(file, encoding)), encoding };

  const parse = async (listener: XmlListener & { isDone?: boolean }): Promise<void> => {
    const scan = parseXml(file, fromFirstTag(decodedPieces(file, encoding)), listener);
    while (!(await scan.next()).done && !listener.isDone);
  };
  const book = new HeldBook(file.name);
  if (root === "document") await parse(new OdsListener(book));
  else {
    const stored = new SpreadsheetMlStyles();
    await parse(stored);
    const styles = await cellStyles([...stored.styles.values()]);
    const byId = new Map([...stored.styles.keys()].map((id, i) => [id, styles[i]]));
    await parse(new SpreadsheetMlListener(book, byId));
  }
  if (book.sheets.length === 0)
    throw new ReadError({ code: "foreignFormat", table: file.name, format: "markup" });
  return { sheets: book.sheets, encoding };
}

/** A declaration outranks a guess among code pages. Templates declare UTF-8 and Latin-1 whatever they hold. */
function declaredEncoding({ start, encoding }: TextFile): Encoding {
  if (encoding.startsWith("utf")) return encoding;
  const label = /<(?:meta|\?xml)[^<>]*(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1] ?? "";
  const name = label
    .toLowerCase()
    .replace(/^cp-?(?=125)/, "windows-")
    .replace(/^cp-?(?=866)/, "ibm");
  return ENCODINGS.find((known) => known === name && !/utf|1252/.test(known)) ?? encoding;
}

/** Templates leave blank lines before the declaration, which XML forbids. */
async function* fromFirstTag(pieces: AsyncIterable<[string, number]>): AsyncGenerator<[string, number]> {
  let isFirst = true;
  for await (const [text, read] of pieces) {
    yield [isFirst ? text.trimStart() : text, read];
    isFirst = false;
  }
}
