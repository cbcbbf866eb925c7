import { answersFor, type Answers } from "./answers";
import { hasMoreLines, haveSameBytes, readBytes } from "./decode/bytes";
import { containerOf, foreignText } from "./decode/container";
import { detectEncoding } from "./decode/encoding";
import { LIMITS } from "./limits";
import type { Notice } from "./messages";
import { ReadError } from "./problems";
import type { SourceFile } from "./reading";
import { openText, type TextFile } from "./split/textSource";

/** Leaves out each file that repeats an earlier one byte for byte. */
export async function distinctFiles(
  files: readonly SourceFile[],
  answers: Answers,
  notices: Notice[],
): Promise<SourceFile[]> {
  let bytes = 0;
  const distinct: SourceFile[] = [];
  const ownerOf = (file: SourceFile): string | undefined => answersFor(answers, file.name, null).owner;
  for (const file of files) {
    let twin: SourceFile | undefined;
    if (bytes + file.blob.size > LIMITS.textBytes)
      throw new ReadError({ code: "tooMuchText", table: file.name, limit: LIMITS.textBytes });
    for (const other of distinct)
      if (!twin && ownerOf(other) === ownerOf(file) && (await haveSameBytes(file, other))) twin = other;
    if (twin) notices.push({ code: "sameFile", table: file.name, other: twin.name });
    else {
      distinct.push(file);
      bytes += file.blob.size;
    }
  }
  return distinct;
}

/** Opens a file as text, unless it is a workbook. Anything else is refused. */
export async function openAsText(file: SourceFile, answers: Answers): Promise<TextFile | null> {
  const container = containerOf(await readBytes(file, 0, 8));
  if (container === "zip") return null;
  if (container) throw new ReadError({ code: "foreignFormat", table: file.name, format: container });

  const { encoding } = answersFor(answers, file.name, null);
  const text = await openText(file, await detectEncoding(file, encoding));
  const format = foreignText(text.start);
  if (format) throw new ReadError({ code: "foreignFormat", table: file.name, format });
  if (text.startIsAll && /^[\s,;|]*$/.test(text.start))
    throw new ReadError({ code: "empty", table: file.name });
  // A smaller file reaches the limit, if it does, soon enough in the reading itself.
  if (
    file.blob.size > 2 * LIMITS.rows &&
    text.start.length <= 2 * LIMITS.line &&
    (await hasMoreLines(file, LIMITS.rows))
  )
    throw new ReadError({ code: "tooManyRows", table: file.name, limit: LIMITS.rows });
  return text;
}
