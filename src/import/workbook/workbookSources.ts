import { isOutOfMemory } from "../../ledger/outOfMemory";
import { PackedText } from "../../ledger/packedText";
import { tableName } from "../answers";
import { HEAD_ROWS, type Grid, type HeadRow, type Source } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { SourceFile } from "../reading";
import { epochOf, readFormats } from "./formats";
import { SheetListener, type Book } from "./sheet";
import { readXml, RichText, scanXml, type Attributes } from "./xml";
import { damaged, listZip, type ZipEntry } from "./zip";

type Parts = Map<string, ZipEntry>;

/** The sheets of an `.xlsx` file. They are streamed: a sheet of a million rows is never held whole. */
export async function workbookSources(file: SourceFile): Promise<Source[]> {
  const parts = await listParts(file);
  const links = await elements(parts.get("xl/_rels/workbook.xml.rels"), "Relationship");
  const partOf = (link: Attributes | undefined): ZipEntry | undefined =>
    parts.get(`xl/${link?.Target ?? ""}`.toLowerCase().replace("xl//", ""));
  const partOfType = (type: string): ZipEntry | undefined =>
    partOf(links.find((link) => link.Type?.endsWith(type)));

  const index = parts.get("xl/workbook.xml");
  // Its sheets of cycles and deliveries would pass for more debts. A spreadsheet that saves it removes the mark.
  if ((await elements(index, "fileVersion")).at(0)?.appName === "Scontra")
    throw new ReadError({ code: "resultsWorkbook", table: file.name });
  const book: Book = {
    strings: await readStrings(partOfType("/sharedStrings")),
    formats: await readFormats(partOfType("/styles")),
    epoch: epochOf((await elements(index, "workbookPr")).at(0)?.date1904),
  };

  const sources: Source[] = [];
  const seen = new Set<ZipEntry>();
  for (const { name: sheet = "", state = "visible", ...rest } of await elements(index, "sheet")) {
    const id = Object.entries(rest).find(([attribute]) => attribute.endsWith(":id"))?.[1];
    const part = partOf(links.find((link) => link.Id === id));
    if (!part || seen.has(part)) throw damaged(file);
    seen.add(part);
    const [name, hidden, grids] = [
      tableName(file.name, sheet),
      state !== "visible",
      [await gridOf(part, book)],
    ];
    sources.push({ name, file: file.name, sheet, hidden, bytes: part.bytes, encoding: null, grids });
  }
  return sources;
}

async function listParts(file: SourceFile): Promise<Parts> {
  const parts = await listZip(file).catch((error: unknown) => {
    throw error instanceof RangeError && !isOutOfMemory(error) ? damaged(file) : error;
  });
  if (!parts.has("xl/workbook.xml")) {
    const otherSpreadsheet = parts.has("xl/workbook.bin") || parts.has("content.xml");
    throw new ReadError({
      code: "foreignFormat",
      table: file.name,
      format: otherSpreadsheet ? "xls" : "archive",
    });
  }
  if ([...parts.values()].reduce((sum, part) => sum + part.bytes, 0) > LIMITS.unpackedBytes)
    throw new ReadError({ code: "workbookTooLarge", table: file.name, limit: LIMITS.unpackedBytes });
  return parts;
}

async function elements(part: ZipEntry | undefined, wanted: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await readXml(part, {
    open(name, attributes) {
      if (name === wanted && found.push(attributes) > 10_000) throw new RangeError("Too many sheets");
    },
  });
  return found;
}

async function readStrings(part: ZipEntry | undefined): Promise<PackedText> {
  const strings = new PackedText();
  const rich = new RichText();
  await readXml(part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

async function gridOf(part: ZipEntry, book: Book): Promise<Grid> {
  const head: HeadRow[] = [];
  const grid: Grid = {
    separator: null,
    head,
    scan: (onRow) => scanXml(part, new SheetListener(book, onRow)),
  };
  const scan = grid.scan(
    (cells, line, broken) => head.length < HEAD_ROWS && head.push({ cells, line, broken }),
  );
  for await (const done of scan) if (head.length === HEAD_ROWS && done < 1) break;
  return grid;
}
