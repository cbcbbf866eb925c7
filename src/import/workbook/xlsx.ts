import type { SourceFile } from "../../base/bytes";
import { PackedText } from "../../ledger/packedText";
import { damaged, type ZipEntry } from "../../base/unzip";
import { RESULTS_MAKER } from "../ownFiles";
import { ReadError } from "../problems";
import { epochOf } from "./formats";
import { relationsOf, type WorkbookParts } from "./parts";
import type { Sheet } from "./sheet";
import { PLAIN_STRINGS } from "./shortcuts";
import { readStyles } from "./styles";
import { xlsxSheet, type Book } from "./xlsxSheet";
import { elements, isTrue, readXml, RichText } from "./xml";

/** The sheets of an `.xlsx` file. They are streamed: a sheet of a million rows is never held whole. */
export async function xlsxSheets(file: SourceFile, parts: WorkbookParts): Promise<Sheet[]> {
  const path = await workbookPath(file, parts);
  const index = parts.get(path);
  const links = await relationsOf(parts, path);
  const partOfType = (type: string): ZipEntry | undefined => {
    const link = links.find((candidate) => candidate.type.endsWith(type));
    return link && parts.get(link.path);
  };

  // Its sheets of cycles and deliveries would pass for more debts.
  if ((await elements(index, "fileVersion")).at(0)?.appName === RESULTS_MAKER)
    throw new ReadError({ code: "resultsWorkbook", table: file.name });
  const book: Book = {
    strings: await readStrings(partOfType("/sharedStrings")),
    styles: await readStyles(partOfType("/styles")),
    epoch: epochOf(isTrue((await elements(index, "workbookPr")).at(0)?.date1904)),
    awaitsCalculation: isTrue((await elements(index, "calcPr")).at(0)?.fullCalcOnLoad),
  };

  const listed = await elements(index, "sheet");
  const sheets: Sheet[] = [];
  const seen = new Set<ZipEntry>();
  for (const { name = "", state = "visible", ...rest } of listed) {
    const id = Object.entries(rest).find(([attribute]) => attribute.endsWith(":id"))?.[1];
    const link = links.find((candidate) => candidate.id === id);
    const part = link && parts.get(link.path);
    const hidden = state !== "visible";
    // A macro module is listed with no part. A worksheet that has lost its part has lost its debts.
    if (!part && (hidden || !id || link?.type.endsWith("/worksheet") === false)) continue;
    if (!part || seen.has(part)) throw damaged(file);
    seen.add(part);
    sheets.push(xlsxSheet(part, book, name, hidden));
  }
  if (sheets.length === 0 && listed.length > 0) throw damaged(file);
  return sheets;
}

async function workbookPath(file: SourceFile, parts: WorkbookParts): Promise<string> {
  const links = await relationsOf(parts, "");
  const named = links.find(({ type, path }) => type.endsWith("/officeDocument") && parts.has(path))?.path;
  const path = named ?? "xl/workbook.xml";
  if (path.endsWith(".bin") || (!parts.has(path) && parts.has("xl/workbook.bin")))
    throw new ReadError({ code: "foreignFormat", table: file.name, format: "workbook" });
  if (
    path === "xl/workbook.xml" ? !parts.has(path) : (await elements(parts.get(path), "workbook")).length === 0
  )
    throw new ReadError({ code: "foreignFormat", table: file.name, format: "document" });
  return path;
}

async function readStrings(part: ZipEntry | undefined): Promise<PackedText> {
  const strings = new PackedText();
  const rich = new RichText();
  await readXml(part, {
    shortcut: PLAIN_STRINGS,
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}
