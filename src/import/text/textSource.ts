import { type Separator, SEPARATORS } from "../answers";
import { type Grid, HEAD_ROWS, type HeadRow, type OnRow, type Source } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { misreadAt } from "./garbled";
import { countOf, LineBlocks, type OnBlock } from "./lineBlocks";
import { rowSplitter } from "./splitRows";
import { maySplitAtSpaces, spaceSplitter, spacingOf } from "./splitSpaces";
import { scanLines, type TextFile } from "./textFile";

/** A text file as a table, with a grid for each separator that it may have. */
export function textSource(file: TextFile, chosen: Separator | undefined): Source {
  const declared = /^"?sep=(.)/i.exec(file.start)?.[1];
  const known = chosen ?? SEPARATORS.find((separator) => separator === declared);
  const possible = known ? [known] : possibleSeparators(file);
  let garbledLine: number | undefined;

  function watched(onBlock: OnBlock): OnBlock {
    return (block, line, last) => {
      const at = garbledLine === undefined ? misreadAt(block, file.encoding) : -1;
      if (at >= 0) garbledLine = line + countOf("\n", block.slice(0, at));
      return onBlock(block, line, last);
    };
  }

  function gridOf(separator: Separator): Grid {
    const spacing = separator === " " ? spacingOf(firstLines(file)) : null;
    const splitter = (onRow: OnRow): OnBlock =>
      watched(spacing ? spaceSplitter(spacing, onRow) : rowSplitter(separator, onRow));
    const head = headOf(file, splitter);
    const headIsAll = file.startIsAll && head.length < HEAD_ROWS;
    return { separator, head, headIsAll, scan: (onRow) => scanLines(file, splitter(onRow)) };
  }

  return {
    name: file.name,
    file: file.file,
    sheet: file.path,
    isWholeFile: true,
    hidden: false,
    bytes: file.blob.size,
    encoding: file.encoding,
    grids: possible.map(gridOf),
    get garbledLine() {
      return garbledLine;
    },
  };
}

/** Those that the file lacks would all give one column, so the last of them stands for all. */
function possibleSeparators(file: TextFile): Separator[] {
  const marks = SEPARATORS.filter((separator) => separator !== " ");
  const absent = marks.findLast((separator) => !file.start.includes(separator));
  const tried = marks.filter((separator) => separator === absent || file.start.includes(separator));
  return maySplitAtSpaces(firstLines(file)) ? [...tried, " "] : tried;
}

/** Those that are whole and not blank. */
function firstLines({ start, startIsAll }: TextFile): string[] {
  const lines = start.split(/\r\n?|\n/, HEAD_ROWS);
  return (startIsAll ? lines : lines.slice(0, -1)).filter(
    (line) => line.trim() !== "" && line.length <= LIMITS.cell,
  );
}

function headOf(file: TextFile, splitter: (onRow: OnRow) => OnBlock): HeadRow[] {
  const head: HeadRow[] = [];
  const keep: OnRow = (cells, line, broken) => {
    if (cells.length > LIMITS.columns)
      throw new ReadError({ code: "tooManyColumns", table: file.name, line, limit: LIMITS.columns });
    if (head.length < HEAD_ROWS) head.push({ cells, line, broken });
  };
  const blocks = new LineBlocks(file.name, splitter(keep));
  blocks.push(file.start);
  if (file.startIsAll) blocks.end();
  return head;
}
