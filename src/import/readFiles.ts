import type { OnProgress } from "../ledger/progress";
import { answersFor, type Answers } from "./answers";
import { isDimacs, readDimacs } from "./dimacs";
import type { Notice } from "./messages";
import { distinctFiles, openAsText } from "./openFiles";
import { ReadError } from "./problems";
import type { Reading, SourceFile } from "./reading";
import { readLedger } from "./readLedger";
import { CURRENT_RULES, type ReadingRules } from "./rules";
import { textSource } from "./split/textSource";
import { tableOf } from "./tableOf";
import type { InputTable } from "./validate/table";
import { workbookSources } from "./workbook/workbookSources";

/**
 * Turns files into the input of a round, in stages: `decode` bytes to text, `split` text (or a `workbook`) into
 * cells, `map` headers to fields, `validate` each row, and `assemble` the ledger and the report.
 * Files are streamed, and never held whole. Bad input gives a question or a refusal, and never throws.
 */
export async function readFiles(
  files: readonly SourceFile[],
  answers: Answers,
  onProgress: OnProgress,
  rules = CURRENT_RULES,
): Promise<Reading> {
  let percent = -1;
  const onShare = (done: number): void => {
    if (Math.floor(done * 100) === percent) return;
    percent = Math.floor(done * 100);
    onProgress("reading", done);
  };

  onShare(0);
  try {
    return await read(files, answers, rules, onShare);
  } catch (error) {
    if (error instanceof ReadError) return { status: "refused", problem: error.problem };
    throw error;
  }
}

async function read(
  given: readonly SourceFile[],
  answers: Answers,
  rules: ReadingRules,
  onShare: (done: number) => void,
): Promise<Reading> {
  const notices: Notice[] = [];
  const tables: InputTable[] = [];
  const files = await distinctFiles(given, answers, notices);
  for (const file of files) {
    const text = await openAsText(file, answers);
    if (text && isDimacs(text)) {
      if (files.length > 1) throw new ReadError({ code: "networkNotAlone", table: file.name });
      return readDimacs(text, onShare);
    }
    const sources = text
      ? [textSource(text, answersFor(answers, file.name, null).separator)]
      : await workbookSources(file);
    for (const source of sources)
      tables.push({ ...tableOf(source, answers, rules, sources.length === 1), index: tables.length });
  }
  return readLedger(tables, answers, notices, onShare);
}
