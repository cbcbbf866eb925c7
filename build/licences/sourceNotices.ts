import { readFileSync } from "node:fs";

const BLOCK_COMMENT = /^[ \t]*\/\*.*?\*\//gms;
const LEGAL = /\bcopyright\b|\blicen[cs]e\b/i;

/**
 * The copyright and licence comments of these files, each once. A library credits there the code that it took
 * from others, and minifying removes the comments.
 */
export function sourceNotices(files: readonly string[]): string[] {
  const comments = files.flatMap((file) => readFileSync(file, "utf8").match(BLOCK_COMMENT) ?? []);
  return [...new Set(comments.filter((comment) => LEGAL.test(comment)).map(withoutMarks))];
}

function withoutMarks(comment: string): string {
  return comment
    .replace(/^\s*\/\*+!?|\*+\/$/g, "")
    .replace(/^[ \t]*\* ?/gm, "")
    .trim();
}
