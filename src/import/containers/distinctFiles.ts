import { answersFor, type Answers, tableName } from "../answers";
import { haveSameBytes, readBytes } from "../../base/bytes";
import { crc32 } from "../../base/crc32";
import { LIMITS } from "../limits";
import type { Notice } from "../messages";
import { ReadError } from "../problems";
import type { Member } from "./members";

/** Leaves out each file that repeats an earlier one byte for byte. */
export async function distinctFiles(
  files: readonly Member[],
  answers: Answers,
  notices: Notice[],
): Promise<Member[]> {
  let bytes = 0;
  const distinct: Member[] = [];
  const ownerOf = ({ file, path }: Member): string | undefined => answersFor(answers, file, path).owner;
  // A zip may hold thousands of files of one size, too many to compare pair by pair.
  const checksums = new Map<Member, number>();
  for (const file of files) {
    let twin: Member | undefined;
    if (bytes + file.blob.size > LIMITS.textBytes)
      throw new ReadError({ code: "tooMuchText", table: file.name, limit: LIMITS.textBytes });
    if (files.length > 1 && !file.problem) checksums.set(file, crc32(await readBytes(file, 0, 2 ** 16), 0));
    for (const other of file.problem ? [] : distinct)
      if (!twin && checksums.get(other) === checksums.get(file) && ownerOf(other) === ownerOf(file))
        twin = (await haveSameBytes(file, other)) ? other : undefined;
    if (twin) notices.push({ code: "sameFile", table: file.name, other: twin.name });
    else {
      distinct.push(file);
      if (isLeftOutOfZip(file, answers)) checksums.delete(file);
      bytes += file.blob.size;
    }
  }
  return distinct;
}

/** Such a file stands for no other: one with the same bytes may be what has replaced it. */
function isLeftOutOfZip({ file, path }: Member, { tables }: Answers): boolean {
  if (path === null) return false;
  const [itself, inside] = [tableName(file, path), tableName(file, `${path}/`).slice(0, -1)];
  return Object.entries(tables).some(
    ([name, { leaveOut }]) => leaveOut && (name === itself || name.startsWith(inside)),
  );
}
