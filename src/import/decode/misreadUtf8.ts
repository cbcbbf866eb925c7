import type { Encoding } from "../answers";

/** The first bytes of Latin and Cyrillic letters in UTF-8, of dashes, quotes and `№`, and the bytes that follow them. */
const OF_TWO = [0xc2, 0xc3, 0xc4, 0xc5, 0xd0, 0xd1, 0xd2];
const OF_THREE = [0xe2];
const FOLLOWING = Array.from({ length: 64 }, (_, i) => 0x80 + i);

const patterns = new Map<Encoding, RegExp>();

/** Whether a text is UTF-8 that was read in a code page, as happens when exports of both kinds are joined. */
export function isMisreadUtf8(text: string, encoding: Encoding | null): boolean {
  if (encoding === null || encoding.startsWith("utf")) return false;
  const pattern = patterns.get(encoding) ?? patternOf(encoding);
  patterns.set(encoding, pattern);
  return pattern.test(text);
}

function patternOf(encoding: Encoding): RegExp {
  const [ofTwo, ofThree, following] = [OF_TWO, OF_THREE, FOLLOWING].map(
    (bytes) => `[${new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true })}]`,
  );
  return new RegExp(`^\\p{ASCII}*((${ofTwo}|${ofThree}${following})${following}\\p{ASCII}*)+$`, "u");
}
