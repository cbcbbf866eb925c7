import type { SourceFile } from "../base/bytes";
import type { OnProgress } from "../base/progress";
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
    return await read(files, answers, onFraction);
  } catch (error) {
    const problem = problemIn(error);
    if (problem) return { status: "refused", problem };
    throw error;
  }
}

async function read(
  given: readonly SourceFile[],
  answers: Answers,
  onFraction: (done: number) => void,
): Promise<Reading> {
  const notices: Notice[] = [];
  const tables: InputTable[] = [];
  const lists = given.filter(({ name }) => listsSettled(answers, name));
  const files = await distinctFiles(
    await membersOf(given.filter((file) => !lists.includes(file))),
    answers,
    notices,
  );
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
  const settled = await openSettled(lists, answers, tables.length);
  return readLedger({ tables, notices, settled }, answers, onFraction);
}

/** These files are ours, so what is said of all the others does not hold for them. */
async function openSettled(
  files: readonly SourceFile[],
  { tables }: Answers,
  first: number,
): Promise<InputTable[]> {
  const answers = { ...NO_ANSWERS, tables };
  const lists: InputTable[] = [];
  for (const file of await membersOf(files)) {
    const opened = await openMember(file, answers);
    const list = Array.isArray(opened) && tableOf(opened[0], answers, true);
    if (!list || list.question) throw new ReadError({ code: "unreadable", table: file.name });
    lists.push({ ...list, index: first + lists.length });
  }
  return lists;
}
