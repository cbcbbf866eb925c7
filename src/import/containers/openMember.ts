import { isOutOfMemory } from "../../base/outOfMemory";
import { answersFor, tableName, type Answers, type Encoding } from "../answers";
import { hasMoreLines, readBytes } from "../../base/bytes";
import { containerOf, foreignText, isMarkup } from "../decode/container";
import { detectEncoding } from "../decode/encoding";
import { joinedCodePage, wholeInUtf8 } from "../decode/joined";
import { damaged, listZip } from "../../base/unzip";
import type { Source } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { openText, type TextFile } from "../split/textSource";
import { markupSheets } from "../workbook/markup";
import { odsSheets } from "../workbook/ods";
import type { CellRules } from "../workbook/rules";
import type { Sheet } from "../workbook/sheet";
import { sheetGrid } from "../workbook/sheetGrid";
import { xlsSheets } from "../workbook/xls";
import { xlsxSheets } from "../workbook/xlsx";
import { pathIn, type Member } from "./members";

interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly encoding: Encoding | null;
}

/** Opens a file as what its bytes say that it is: text, or a workbook's sheets. Anything else is refused. */
export async function openMember(
  member: Member,
  answers: Answers,
  rules: CellRules,
): Promise<TextFile | Source[]> {
  if (member.problem) throw new ReadError(member.problem);
  const chosen = answersFor(answers, member.file, member.path).encoding;
  const encoding = (rules.readsMarkup ? encodingOfSheets(member, answers) : undefined) ?? chosen;
  const container = containerOf(await readBytes(member, 0, 8));
  if (container === "zip")
    return sourcesOf(member, { sheets: await zippedSheets(member, rules), encoding: null });
  if (container === "xls") {
    return sourcesOf(member, await xlsSheets(member, encoding, rules));
  }
  if (container) throw new ReadError({ code: "foreignFormat", table: member.name, format: container });

  const text = await openText(member, await detectEncoding(member, encoding), rules);
  if (rules.readsMarkup && isMarkup(text.start)) {
    return sourcesOf(member, await markupSheets(text, encoding !== undefined, rules));
  }
  await checkText(text);
  return rules.readsJoined ? withJoinMended(text, encoding) : text;
}

async function withJoinMended(text: TextFile, chosen: Encoding | undefined): Promise<TextFile> {
  const found = text.encoding.startsWith("utf-16") ? null : await joinedCodePage(text);
  if (!found) return text;
  const codePage = chosen && !chosen.startsWith("utf") ? chosen : found;
  const mended = { ...text, blob: await wholeInUtf8(text, codePage) };
  return { ...(await openText(mended, "utf-8", text.rules)), joinedWith: codePage };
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

async function zippedSheets(file: Member, rules: CellRules): Promise<Sheet[]> {
  const parts = await listZip(file).catch((error: unknown) => {
    throw error instanceof RangeError && !isOutOfMemory(error) ? damaged(file) : error;
  });
  if ([...parts.values()].reduce((sum, part) => sum + part.bytes, 0) > LIMITS.unpackedBytes)
    throw new ReadError({ code: "workbookTooLarge", table: file.name, limit: LIMITS.unpackedBytes });
  return parts.has("content.xml") && !parts.has("xl/workbook.xml")
    ? odsSheets(file, parts)
    : xlsxSheets(file, parts, rules);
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
