import { type Encoding, type Separator } from "../answers";
import type { Member } from "../containers/members";
import { decodedPieces } from "../decode/encoding";
import { HEAD_ROWS, type Grid, type HeadRow, type OnRow, type Source } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { CellRules } from "../workbook/rules";
import { ByteSplitter } from "./byteSplitter";
import { LineBlocks, type OnBlock } from "./lineBlocks";
import { scanLines } from "./scanLines";
import { rowSplitter } from "./splitRows";
import { maySplitAtSpaces, spaceSplitter, spacingOf } from "./splitSpaces";

export interface TextFile extends Member {
  readonly rules: CellRules;
  readonly encoding: Encoding;
  /** The code page of some lines, before they were turned into UTF-8. */
  readonly joinedWith?: Encoding;
  /** Enough of the start to work out the layout. */
  readonly start: string;
  readonly startIsAll: boolean;
}

export async function openText(file: Member, encoding: Encoding, rules: CellRules): Promise<TextFile> {
  let start = "";
  for await (const [text, done] of decodedPieces(file, encoding)) {
    start += text;
    const enough = start.length > 2 * LIMITS.line || start.split(/\r\n?|\n/, HEAD_ROWS).length === HEAD_ROWS;
    if (enough && done < 1)
      return { ...file, rules, encoding, start: rules.cleanLines(start), startIsAll: false };
  }
  return { ...file, rules, encoding, start: rules.cleanLines(start), startIsAll: true };
}

export function textSource(file: TextFile, chosen: Separator | undefined): Source {
  const declared = /^"?sep=(.)/i.exec(file.start)?.[1];
  const { separators } = file.rules;
  const known = chosen ?? separators.find((separator) => separator === declared);
  const possible = known
    ? [known]
    : separators.filter((one) => one !== " " || maySplitAtSpaces(firstLines(file)));
  const grids = possible.map((separator) => gridOf(file, separator));
  const { name, encoding, joinedWith, blob, path: sheet } = file;
  return {
    name,
    file: file.file,
    sheet,
    isWholeFile: true,
    hidden: false,
    bytes: blob.size,
    encoding: joinedWith ?? encoding,
    isJoined: joinedWith !== undefined,
    grids,
  };
}

/** Those that are whole and not blank. */
function firstLines({ start, startIsAll }: TextFile): string[] {
  const lines = start.split(/\r\n?|\n/, HEAD_ROWS);
  return (startIsAll ? lines : lines.slice(0, -1)).filter(
    (line) => line.trim() !== "" && line.length <= LIMITS.cell,
  );
}

function gridOf(file: TextFile, separator: Separator): Grid {
  const spacing = separator === " " ? spacingOf(firstLines(file)) : null;
  const splitter = (onRow: OnRow): OnBlock =>
    spacing ? spaceSplitter(spacing, onRow) : rowSplitter(separator, file.rules, onRow);
  const head: HeadRow[] = [];
  const keep: OnRow = (cells, line, broken) => {
    if (cells.length > LIMITS.columns)
      throw new ReadError({ code: "tooManyColumns", table: file.name, line, limit: LIMITS.columns });
    if (head.length < HEAD_ROWS) head.push({ cells, line, broken });
  };
  const blocks = new LineBlocks(file.name, splitter(keep), file.rules.cleanLines);
  blocks.push(file.start);
  if (file.startIsAll) blocks.end();
  return {
    separator,
    head,
    scan: (onRow, keys = []) =>
      scanLines(
        file,
        splitter(onRow),
        spacing ? undefined : (encoding) => new ByteSplitter(separator, encoding, onRow, keys),
      ),
  };
}
