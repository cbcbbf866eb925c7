import type { TextColumn } from "../../ledger/columns";

export const LETTERS = 2 ** 16;
export const END = 0;
const IGNORED = 1;
const ZERO = 0x30;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** All the sort keys end to end, each closed by `END`. */
export function encodeKeys(texts: TextColumn, count: number): { codes: Uint16Array; starts: Uint32Array } {
  const starts = new Uint32Array(count);
  // Texts of one column tend to be alike, and a good guess saves copying.
  let codes = new Uint16Array(count * Math.min(8 + (texts.at(count >>> 1)?.length ?? 0), 32));
  let end = 0;
  for (let row = 0; row < count; row++) {
    const text = texts.at(row) ?? "";
    const needed = end + 3 * text.length + 1;
    if (needed > codes.length) {
      const grown = new Uint16Array(2 * needed);
      grown.set(codes);
      codes = grown;
    }
    starts[row] = end;
    end = writeKey(text, codes, end);
  }
  return { codes, starts };
}

/** A run of digits becomes a zero, the count of its significant digits, and those digits. */
function writeKey(text: string, codes: Uint16Array, start: number): number {
  let end = start;
  let lengthAt = -1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (!isDigit(code)) {
      const letter = baseLetters[code] || learnBaseLetter(code);
      if (letter !== IGNORED) codes[end++] = letter;
      lengthAt = -1;
      continue;
    }
    if (lengthAt < 0) {
      codes[end++] = ZERO;
      codes[(lengthAt = end++)] = 1;
    }
    if (code === ZERO && end === lengthAt + 1) continue;
    codes[end++] = code;
    codes[lengthAt]++;
  }
  codes[end] = END;
  return end + 1;
}

const baseLetters = new Uint16Array(LETTERS);

function learnBaseLetter(code: number): number {
  const letter = String.fromCharCode(code).toLowerCase();
  // Short I is a letter of its own, though Unicode composes it of I and a mark.
  const base = letter === "й" ? letter : letter.normalize("NFD");
  return (baseLetters[code] = /[\p{Quotation_Mark}\p{M}\p{Cc}]/u.test(letter) ? IGNORED : base.charCodeAt(0));
}
