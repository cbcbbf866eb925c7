import { SEPARATORS, type Encoding, type Separator } from "../answers";
import { decodedPieces } from "../decode/encoding";
import { HEAD_ROWS, type Grid, type HeadRow, type OnRow, type Source } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { SourceFile } from "../reading";
import { LineBlocks, type OnBlock } from "./lineBlocks";
import { rowSplitter } from "./splitRows";

export interface TextFile extends SourceFile {
  readonly encoding: Encoding;
  /** Enough of the start to work out the layout. */
  readonly start: string;
  readonly startIsAll: boolean;
}

export async function openText(file: SourceFile, encoding: Encoding): Promise<TextFile> {
  const { name, blob } = file;
  let start = "";
  for await (const [text, done] of decodedPieces(file, encoding)) {
    start += text;
    const enough = start.length > 2 * LIMITS.line || start.split(/\r\n?|\n/, HEAD_ROWS).length === HEAD_ROWS;
    if (enough && done < 1) return { name, blob, encoding, start, startIsAll: false };
  }
  return { name, blob, encoding, start, startIsAll: true };
}

/** Gives all of a file's lines to `onBlock`, yielding now and then the share that is done. */
export async function* scanLines(file: TextFile, onBlock: OnBlock): AsyncGenerator<number> {
  const blocks = new LineBlocks(file.name, onBlock);
  for await (const [text, done] of decodedPieces(file, file.encoding)) {
    blocks.push(text);
    yield done;
  }
  blocks.end();
}

export function textSource(file: TextFile, chosen: Separator | undefined): Source {
  const declared = /^"?sep=(.)/i.exec(file.start)?.[1];
  const known = chosen ?? SEPARATORS.find((separator) => separator === declared);
  const grids = (known ? [known] : SEPARATORS).map((separator) => gridOf(file, separator));
  const { name, encoding, blob } = file;
  return { name, file: name, sheet: null, hidden: false, bytes: blob.size, encoding, grids };
}

function gridOf(file: TextFile, separator: Separator): Grid {
  const head: HeadRow[] = [];
  const keep: OnRow = (cells, line, broken) => {
    if (cells.length > LIMITS.columns)
      throw new ReadError({ code: "tooManyColumns", table: file.name, line, limit: LIMITS.columns });
    if (head.length < HEAD_ROWS) head.push({ cells, line, broken });
  };
  const blocks = new LineBlocks(file.name, rowSplitter(separator, keep));
  blocks.push(file.start);
  if (file.startIsAll) blocks.end();
  return {
    separator,
    head,
    scan: (onRow, onRowsAhead) => scanLines(file, rowSplitter(separator, onRow, onRowsAhead)),
  };
}
