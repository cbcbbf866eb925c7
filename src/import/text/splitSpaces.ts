import type { OnRow } from "../grid";
import { isFigure } from "../values/numberParser";
import { countOf, type OnBlock } from "./lineBlocks";

/** A cell, and where it stands in its line. */
interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** How the cells of a file with no other separator are told apart. */
export interface Spacing {
  readonly pattern: RegExp;
  /** Where each column stands. None unless the columns are aligned. */
  readonly columns: readonly { start: number; end: number }[];
}

const WORDS = /"((?:[^"]|"")*)"(?= |$)|[^ ]+/g;
/** In aligned columns a single space is part of a name or a number. */
const PHRASES = /"((?:[^"]|"")*)"(?= {2}| ?$)|[^ ]+(?: [^ ]+)*/g;
const RULE = /^[-=_+ ]*[-=_]{3}[-=_+ ]*$/;
const NUMBER_WITH_COMMAS = /(?<![^ ])[-($€£]?\d[\d.]*(,\d+)+(\.\d+)?(?![^ )])/g;

/** Whether a file may be a table of figures with spaces between its cells. One with a real separator never is. */
export function maySplitAtSpaces(lines: readonly string[]): boolean {
  const texts = lines.map((line) => line.replace(NUMBER_WITH_COMMAS, "0"));
  const isReal = (separator: string): boolean => {
    const counts = texts.map((line) => countOf(separator, line));
    return counts.filter((count) => count > 1).length > 1 || counts.filter(Boolean).length > lines.length / 2;
  };
  if ([",", ";", "\t", "|"].some(isReal)) return false;
  // A table of debts needs three columns, or books two that are aligned. A list of names has spaces and numbers too.
  const rows = lines.map((line) => tokensOf(line, WORDS));
  const isRow = (row: Token[], i: number): boolean =>
    row.length > 2 || tokensOf(lines[i], PHRASES).length > 1;
  const isList =
    rows.length > 1 && !rows.some((row, i) => isRow(row, i) && !hasFigure(row)) && rows[0].length < 3;
  return !isList && rows.some((row, i) => isRow(row, i) && hasFigure(row));
}

export function spacingOf(lines: readonly string[]): Spacing {
  const content = lines.filter((line) => !RULE.test(line));
  const phrases = content.map((line) => tokensOf(line, PHRASES));
  const widest = (rows: Token[][]): number => Math.max(0, ...rows.map(({ length }) => length));
  const header = widest(phrases.filter((row) => !hasFigure(row)));
  const body = widest(phrases.filter(hasFigure));
  const hasWideGaps =
    body > 1 && (header >= body || (header === 0 && phrases.every(({ length }) => length === body)));
  const pattern = hasWideGaps ? PHRASES : WORDS;
  if (body <= 1) return { pattern, columns: [] };

  const rows = hasWideGaps ? phrases : content.map((line) => tokensOf(line, WORDS));
  const firstOfBody = rows.findIndex((row, i) => hasFigure(row) && phrases[i].length > 1);
  const width = hasWideGaps ? Math.max(header, body) : rows[Math.max(0, firstOfBody - 1)].length;
  const full = rows.filter((row, i) => row.length === width && (hasWideGaps || i >= firstOfBody - 1));
  const columns = full[0].map((_, i) => ({
    start: Math.min(...full.map((row) => row[i].start)),
    end: Math.max(...full.map((row) => row[i].end)),
  }));
  return { pattern, columns };
}

export function spaceSplitter(spacing: Spacing, onRow: OnRow): OnBlock {
  return (block, firstLine) => {
    const lines = block.split("\n").slice(0, -1);
    lines.forEach((line, i) => onRow(RULE.test(line) ? [""] : cellsOf(line, spacing), firstLine + i, false));
    return [block.length, lines.length];
  };
}

/** An empty cell leaves no trace but its place, so each cell of a short row goes to the column that it stands in. */
function cellsOf(line: string, { pattern, columns }: Spacing): string[] {
  const tokens = tokensOf(line, pattern);
  if (tokens.length === 0) return [""];
  const indented = ({ text, start }: Token, column: number): string =>
    column === 0 && columns.length > 0 ? " ".repeat(start) + text : text;
  if (tokens.length >= columns.length || !hasFigure(tokens)) return tokens.map(indented);

  const cells = columns.map(() => "");
  for (const token of tokens) {
    const under = columns.flatMap(({ start, end }, i) => (token.start < end && token.end > start ? [i] : []));
    // A line that fits no columns is put past the last, where it is rejected and not misread.
    if (under.length !== 1 || cells[under[0]] !== "") return [...columns.map(() => ""), line];
    cells[under[0]] = indented(token, under[0]);
  }
  return cells;
}

function tokensOf(line: string, pattern: RegExp): Token[] {
  return Array.from(line.matchAll(pattern), (match) => ({
    text: match.at(1)?.replaceAll('""', '"') ?? match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
}

function hasFigure(tokens: readonly Token[]): boolean {
  return tokens.some(({ text }) => isFigure(text));
}
