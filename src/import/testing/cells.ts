import { NO_ANSWERS } from "../answers";
import { membersOf } from "../files/members";
import { openMember } from "../files/openMember";
import type { HeadRow, Source } from "../grid";

/** A file's tables, and the rows of the first as they are scanned. */
export async function cellsOf(content: string | Uint8Array) {
  const [member] = await membersOf([{ name: "book", blob: new Blob([content as BlobPart]) }]);
  const sources = (await openMember(member, NO_ANSWERS)) as Source[];
  const [grid] = sources[0].grids;
  const rows: HeadRow[] = [];
  const scan = grid.scan((cells, line, broken, style) => rows.push({ cells, line, broken, style }));
  for await (const done of scan) if (done > 1) throw new Error("More than all is done");
  return { sources, grid, rows, cells: rows.map(({ cells }) => cells) };
}
