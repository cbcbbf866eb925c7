import { NO_ANSWERS } from "../answers";
import { openMember } from "../containers/openMember";
import type { HeadRow } from "../grid";
import { textSource } from "../split/textSource";
import { CELL_RULES } from "../workbook/rules";

/** A file's tables, and the rows of the first as they are scanned. */
export async function cellsOf(content: string | Uint8Array, rules = CELL_RULES) {
  const member = { name: "book", file: "book", path: null, blob: new Blob([content as BlobPart]) };
  const opened = await openMember(member, NO_ANSWERS, rules);
  const sources = Array.isArray(opened) ? opened : [textSource(opened, undefined)];
  const [grid] = sources[0].grids;
  const rows: HeadRow[] = [];
  const scan = grid.scan((cells, line, broken, style) => rows.push({ cells, line, broken, style }));
  for await (const done of scan) if (done > 1) throw new Error("More than all is done");
  return { sources, grid, rows, cells: rows.map(({ cells }) => cells) };
}
