import type { SourceFile } from "../base/bytes";
import type { OnProgress } from "../base/progress";
import type { Ledger } from "../ledger/ledger";
import { type Answers, listsSettled, NO_ANSWERS } from "./answers";
import { readDimacs } from "./dimacs";
import { distinctFiles } from "./files/distinctFiles";
import { membersOf } from "./files/members";
import { emptySource, openMember } from "./files/openMember";
import { type InputTable, tableOf } from "./layout/inputTable";
import type { Notice } from "./messages";
import { problemIn, ReadError } from "./problems";
import type { Reading } from "./reading";
import { readLedger } from "./readLedger";

/**
 * Turns files into the input of a round. Data goes one way, and each stage imports only those before it:
 *
 *   files → grids of cells (`text`, `workbook`) → `layout` → `rows` and their `structure` → `entries` → `register`
 *
 * Text and `.xlsx` are streamed. Bad input gives a question or a refusal, and never throws.
 */
export async function readFiles(
  files: readonly SourceFile[],
  answers: Answers,
  onProgress: OnProgress,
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
    const settled = lists.length > 0 ? await readSettled(lists, answers) : null;
    const others = files.filter((file) => !lists.includes(file));
    return await read(others, answers, onFraction, settled);
  } catch (error) {
    const problem = problemIn(error);
    if (problem) return { status: "refused", problem };
    throw error;
  }
}

async function readSettled(files: readonly SourceFile[], { tables, merges }: Answers): Promise<Ledger> {
  const reading = await read(files, { ...NO_ANSWERS, tables, merges }, () => undefined, null);
  if (reading.status === "read" && reading.input.kind === "ledger") return reading.input.ledger;
  throw new ReadError({ code: "nothingToRead" });
}

async function read(
  given: readonly SourceFile[],
  answers: Answers,
  onFraction: (done: number) => void,
  settled: Ledger | null,
): Promise<Reading> {
  const notices: Notice[] = [];
  const tables: InputTable[] = [];
  const files = await distinctFiles(await membersOf(given), answers, notices);
  for (const file of files) {
    try {
      const opened = await openMember(file, answers);
      if ("network" in opened) {
        if (files.length === 1) return await readDimacs(opened.network, onFraction);
        throw new ReadError({ code: "networkNotAlone", table: file.name });
      }
      for (const source of opened)
        tables.push({ ...tableOf(source, answers, opened.length === 1), index: tables.length });
    } catch (error) {
      const problem = problemIn(error);
      if (!problem) throw error;
      const table = { ...tableOf(emptySource(file), answers, true), index: tables.length };
      if (files.length === 1 && !table.leftOut) throw error;
      const leftOut = table.leftOut ?? (table.answers.skipBadFile ? "badFileSkipped" : null);
      tables.push({
        ...table,
        leftOut,
        question: leftOut ? null : { code: "badFile", table: file.name, problem },
      });
    }
  }
  // With no good file there is nothing to go on with.
  const first = tables.at(0)?.question;
  if (first?.code === "badFile" && tables.every(({ question }) => question?.code === "badFile"))
    throw new ReadError(first.problem);
  return readLedger({ tables, notices, settled }, answers, onFraction);
}
