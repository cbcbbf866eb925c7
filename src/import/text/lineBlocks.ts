import { LIMITS } from "../limits";
import { ReadError } from "../problems";

/**
 * Takes whole lines, each ending in "\n", the first of which is `line`. Returns how many characters and lines it
 * used. Unless the block is the last, it may leave some to be offered again with more text.
 */
export type OnBlock = (block: string, line: number, last: boolean) => [characters: number, lines: number];

/** Gathers pieces of text into blocks of whole lines, whatever their line ends. */
export class LineBlocks {
  /** The first that has not been used. */
  private line = 1;
  private pending = "";
  private afterReturn = false;

  constructor(
    private readonly table: string,
    private readonly onBlock: OnBlock,
  ) {}

  push(piece: string): void {
    if (piece === "") return;
    const fresh = this.afterReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    this.afterReturn = piece.endsWith("\r");
    const text = withoutMarks(this.pending + withLineFeeds(fresh));
    const end = text.lastIndexOf("\n") + 1;
    const [characters, lines] = end > 0 ? this.onBlock(text.slice(0, end), this.line, false) : [0, 0];
    this.line += lines;
    this.pending = text.slice(characters);
    if (this.pending.length > LIMITS.line)
      throw new ReadError({ code: "lineTooLong", table: this.table, line: this.line, limit: LIMITS.line });
  }

  end(): void {
    // DOS programs close a file with Ctrl+Z.
    const rest = this.pending.endsWith("\x1a") ? this.pending.slice(0, -1) : this.pending;
    if (rest !== "") this.onBlock(rest.endsWith("\n") ? rest : `${rest}\n`, this.line, true);
  }
}

/** A pattern for both kinds of line end would take three times as long. */
function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replaceAll("\r\n", "\n").replaceAll("\r", "\n") : text;
}

/** Ctrl+Z, and the two control characters that Node's decoder of CP866 swaps it with. */
const END_MARKS = ["\x1a", "\x1c", "\x7f"];
const MARKS = new RegExp(`^[\uFEFF${END_MARKS.join("")}]+|[${END_MARKS.join("")}]{1,512}$`, "gm");

/** Files joined end to end keep their byte order marks and their Ctrl+Z, and the rows after either are still rows. */
export function withoutMarks(text: string): string {
  return text.includes("\uFEFF") || END_MARKS.some((mark) => text.includes(mark))
    ? text.replace(MARKS, "")
    : text;
}

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
