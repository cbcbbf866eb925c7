import type { SourceFile } from "../base/bytes";
import type { Ledger } from "../ledger/ledger";
import type { OnProgress } from "../base/progress";
import { answersFor, listsSettled, NO_ANSWERS, type Answers } from "./answers";
import { distinctFiles } from "./containers/distinctFiles";
import { membersOf } from "./containers/members";
import { emptySource, openMember } from "./containers/openMember";
import { isDimacs, readDimacs } from "./dimacs";
import type { Notice } from "./messages";
import { problemIn, ReadError } from "./problems";
import type { Reading } from "./reading";
import { readLedger } from "./readLedger";
import { CURRENT_RULES, type ReadingRules } from "./rules";
import { textSource } from "./split/textSource";
import { tableOf } from "./tableOf";
import type { InputTable } from "./validate/table";

/**
 * Turns files into the input of a round, in stages: open `containers`, `decode` bytes to text, `split` text (or a
 * `workbook`) into cells, `map` headers to fields, `validate` each row, and `assemble` the ledger and the report.
 * Text and `.xlsx` are streamed. Bad input gives a question or a refusal, and never throws.
 */
export async function readFiles(
  files: readonly SourceFile[],
  answers: Answers,
  onProgress: OnProgress,
  rules = CURRENT_RULES,
): Promise<Reading> {
  let percent = -1;
  const onFraction = (done: number): void => {
    if (Math.floor(done * 100) === percent) return;
    percent = Math.floor(done * 100);
    onProgress("reading", done);
  };

  onFraction(0);
  try {
    const lists = files.filter((file) => listsSettled(answers, file.name));
    const settled = lists.length > 0 ? await readSettled(lists, answers, rules) : null;
    const others = files.filter((file) => !lists.includes(file));
    return await read(others, answers, rules, onFraction, settled);
  } catch (error) {
    const problem = problemIn(error);
    if (problem) return { status: "refused", problem };
    throw error;
  }
}

async function readSettled(
  files: readonly SourceFile[],
  answers: Answers,
  rules: ReadingRules,
): Promise<Ledger> {
  const { tables, merges } = answers;
  const reading = await read(files, { ...NO_ANSWERS, tables, merges }, rules, () => undefined, null);
  if (reading.status === "read" && reading.input.kind === "ledger") return reading.input.ledger;
  throw new ReadError({ code: "nothingToRead" });
}

async function read(
  given: readonly SourceFile[],
  answers: Answers,
  rules: ReadingRules,
  onFraction: (done: number) => void,
  settled: Ledger | null,
): Promise<Reading> {
  const notices: Notice[] = [];
  const tables: InputTable[] = [];
  const files = await distinctFiles(await membersOf(given), answers, notices);
  for (const file of files) {
    const { separator, leaveOut } = answersFor(answers, file.file, file.path);
    const opened = await openMember(file, answers, rules.cells).catch((error: unknown) => {
      if (leaveOut && problemIn(error)) return [emptySource(file)];
      throw error;
    });
    if (!Array.isArray(opened) && isDimacs(opened)) {
      if (files.length > 1) throw new ReadError({ code: "networkNotAlone", table: file.name });
      return readDimacs(opened, onFraction);
    }
    const sources = Array.isArray(opened) ? opened : [textSource(opened, separator)];
    for (const source of sources)
      tables.push({ ...tableOf(source, answers, rules, sources.length === 1), index: tables.length });
  }
  return readLedger(tables, answers, { notices, settled }, onFraction);
}
