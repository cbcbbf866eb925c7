import { isOutOfMemory } from "../../base/outOfMemory";
import { answersFor, tableName, type Answers, type Encoding } from "../answers";
import { hasMoreLines } from "../../base/bytes";
import { isDimacs } from "../dimacs";
import { openText, type TextFile } from "../text/textFile";
import { containerOf, foreignText, isMarkup } from "./signatures";
import { encodingOf } from "../text/encoding";
import { damaged, listZip } from "../../base/unzip";
import type { Member, Source } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { textSource } from "../text/textSource";
import { markupSheets } from "../workbook/markup";
import { odsSheets } from "../workbook/ods";
import type { Sheet } from "../workbook/sheet";
import { sheetGrid } from "../workbook/sheetGrid";
import { xlsSheets } from "../workbook/xls";
import { xlsxSheets } from "../workbook/xlsx";
import { pathIn, type Unpacked } from "./members";

/** Any byte is a letter in it, so the rows of a file whose encoding is unknown can still be shown. */
const STAND_IN_ENCODING = "windows-1252";

interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly encoding: Encoding | null;
}

/** Opens a file as what its bytes say that it is: a table of text, a workbook's sheets or a bare network. Anything else is refused. */
export async function openMember(
  member: Unpacked,
  answers: Answers,
): Promise<Source[] | { network: TextFile }> {
  if (member.problem) throw new ReadError(member.problem);
  const said = answersFor(answers, member.file, member.path);
  const container = containerOf(member.firstBytes);
  if (container === "zip") return sourcesOf(member, { sheets: await zippedSheets(member), encoding: null });
  const chosen = encodingOfSheets(member, answers) ?? said.encoding;
  if (container === "xls") return sourcesOf(member, await xlsSheets(member, chosen));
  if (container) throw new ReadError({ code: "foreignFormat", table: member.name, format: container });

  const encoding = await encodingOf(member, chosen);
  const text = await openText(member, encoding ?? STAND_IN_ENCODING);
  if (isMarkup(text.start)) return sourcesOf(member, await markupSheets(text, chosen !== undefined));
  await checkText(text);
  if (isDimacs(text)) return { network: text };
  return [Object.assign(textSource(text, said.separator), { isEncodingUnknown: encoding === null })];
}

/** Refuses text that can hold no table, or too many rows. */
async function checkText(file: TextFile): Promise<void> {
  const format = foreignText(file.start);
  if (format) throw new ReadError({ code: "foreignFormat", table: file.name, format });
  if (file.startIsAll && /^[\s,;|]*$/.test(file.start))
    throw new ReadError({ code: "empty", table: file.name });
  // A smaller file reaches the limit, if it does, soon enough in the reading itself.
  if (
    file.blob.size > 2 * LIMITS.rows &&
    file.start.length <= 2 * LIMITS.line &&
    (await hasMoreLines(file, LIMITS.rows))
  )
    throw new ReadError({ code: "tooManyRows", table: file.name, limit: LIMITS.rows });
}

/** The review sets an encoding for one sheet, though a file has one for all of them. */
function encodingOfSheets({ file, path }: Member, answers: Answers): Encoding | undefined {
  const start = tableName(file, pathIn(path, "")).slice(0, -1);
  const said = Object.entries(answers.tables).filter(([name]) => name.startsWith(start));
  return said.findLast(([, { encoding }]) => encoding)?.[1].encoding;
}

async function zippedSheets(file: Member): Promise<Sheet[]> {
  const parts = await listZip(file).catch((error: unknown) => {
    throw error instanceof RangeError && !isOutOfMemory(error) ? damaged(file) : error;
  });
  if ([...parts.values()].reduce((sum, part) => sum + part.bytes, 0) > LIMITS.unpackedBytes)
    throw new ReadError({ code: "workbookTooLarge", table: file.name, limit: LIMITS.unpackedBytes });
  return parts.has("content.xml") && !parts.has("xl/workbook.xml")
    ? odsSheets(file, parts)
    : xlsxSheets(file, parts);
}

async function sourcesOf({ file, path }: Member, { sheets, encoding }: Workbook): Promise<Source[]> {
  const sources: Source[] = [];
  for (const one of sheets) {
    const sheet = one.name === null ? path : pathIn(path, one.name);
    const { hidden, bytes } = one;
    const grids = [await sheetGrid(one)];
    sources.push({
      name: tableName(file, sheet),
      file,
      sheet,
      isWholeFile: one.name === null,
      hidden,
      bytes,
      encoding,
      grids,
    });
  }
  return sources;
}

/** Stands for a file that cannot be read and is to be left out, so that the report still lists it. */
export function emptySource({ name, file, path }: Member): Source {
  const grid = { separator: null, head: [], async *scan(): AsyncGenerator<number> {} };
  return {
    name,
    file,
    sheet: path,
    isWholeFile: true,
    hidden: false,
    bytes: 0,
    encoding: null,
    grids: [grid],
  };
}
