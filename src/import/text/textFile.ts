import type { Encoding } from "../answers";
import { HEAD_ROWS, type Member } from "../grid";
import { LIMITS } from "../limits";
import { decodedPieces } from "./encoding";
import { LineBlocks, type OnBlock, withoutMarks } from "./lineBlocks";

export interface TextFile extends Member {
  readonly encoding: Encoding;
  /** Enough of the start to work out the layout. */
  readonly start: string;
  readonly startIsAll: boolean;
}

export async function openText(file: Member, encoding: Encoding): Promise<TextFile> {
  let start = "";
  for await (const [text, done] of decodedPieces(file, encoding)) {
    start += text;
    if (
      done < 1 &&
      (start.length > 2 * LIMITS.line || start.split(/\r\n?|\n/, HEAD_ROWS + 1).length > HEAD_ROWS)
    )
      return { ...file, encoding, start: withoutMarks(start), startIsAll: false };
  }
  return { ...file, encoding, start: withoutMarks(start), startIsAll: true };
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
