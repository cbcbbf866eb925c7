import type { Encoding } from "../answers";
import { asciiPieces } from "../decode/encoding";
import { LINE_FEED, type ByteSplitter } from "./byteSplitter";
import { LineBlocks, type OnBlock } from "./lineBlocks";
import type { TextFile } from "./textSource";

/**
 * Gives all of a file's lines to `onBlock`, yielding now and then the share that is done. After the first block, each
 * is first offered undecoded to the splitter that `openSplitter` makes, so a short file needs none.
 */
export async function* scanLines(
  file: TextFile,
  onBlock: OnBlock,
  openSplitter?: (encoding: Encoding) => ByteSplitter,
): AsyncGenerator<number> {
  const blocks = new LineBlocks(file.name, onBlock, file.rules.cleanLines);
  const { encoding, pieces } = asciiPieces(file, file.encoding);
  const decoder = new TextDecoder(encoding);
  let splitter: ByteSplitter | undefined;
  let buffer = new Uint8Array();
  let rest = buffer;
  let afterLineFeed = false;
  for await (const [piece, done] of pieces) {
    // One buffer serves for all: new ones would call for collections of the whole heap.
    if (buffer.length < rest.length + piece.length) buffer = new Uint8Array(rest.length + 2 * piece.length);
    buffer.set(rest);
    buffer.set(piece, rest.length);
    const bytes = buffer.subarray(0, rest.length + piece.length);
    const end = bytes.lastIndexOf(LINE_FEED) + 1;
    const block = bytes.subarray(0, end || bytes.length);
    rest = bytes.subarray(block.length);
    const startsRow = afterLineFeed && !blocks.holdsText;
    const lines = startsRow ? (splitter ??= openSplitter?.(encoding))?.split(block, blocks.line) : 0;
    if (lines) blocks.line += lines;
    else blocks.push(decoder.decode(block, { stream: true }));
    afterLineFeed = end > 0;
    yield done;
  }
  blocks.push(decoder.decode(rest));
  blocks.end();
}
