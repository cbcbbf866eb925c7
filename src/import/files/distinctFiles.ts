import { answersFor, type Answers, tableName } from "../answers";
import { haveSameBytes } from "../../base/bytes";
import { crc32 } from "../../base/crc32";
import type { Member } from "../grid";
import { LIMITS } from "../limits";
import type { Notice } from "../messages";
import { ReadError } from "../problems";
import type { Unpacked } from "./members";

/** Leaves out each file that repeats an earlier one byte for byte. */
export async function distinctFiles(
  files: readonly Unpacked[],
  answers: Answers,
  notices: Notice[],
): Promise<Unpacked[]> {
  let bytes = 0;
  const distinct: Unpacked[] = [];
  // There may be thousands of files, too many to compare pair by pair.
  const alike = new Map<string, Member[]>();
  for (const file of files) {
    if (bytes + file.blob.size > LIMITS.textBytes)
      throw new ReadError({ code: "tooMuchText", table: file.name, limit: LIMITS.textBytes });
    const { owner } = answersFor(answers, file.file, file.path);
    const key = JSON.stringify([file.blob.size, crc32(file.firstBytes, 0), owner]);
    const others = file.problem ? [] : (alike.get(key) ?? []);
    let twin: Member | undefined;
    for (const other of others) twin ??= (await haveSameBytes(file, other)) ? other : undefined;
    if (twin) notices.push({ code: "sameFile", table: file.name, other: twin.name });
    else {
      distinct.push(file);
      bytes += file.blob.size;
      if (!file.problem && !isLeftOutOfZip(file, answers)) alike.set(key, [...others, file]);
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
