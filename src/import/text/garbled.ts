import type { Encoding } from "../answers";

/** The first bytes of Latin and Cyrillic letters in UTF-8, of dashes, quotes and `№`, and the bytes that follow them. */
const OF_TWO = [0xc2, 0xc3, 0xc4, 0xc5, 0xd0, 0xd1, 0xd2];
const OF_THREE = [0xe2];
const FOLLOWING = Array.from({ length: 64 }, (_, i) => 0x80 + i);

const patterns = new Map<Encoding, RegExp>();

/**
 * Where the first line starts that is UTF-8 read in a code page, or the other way round, as happens when exports of
 * both kinds are joined. -1 if there is none.
 */
export function garbledAt(text: string, encoding: Encoding): number {
  if (encoding.startsWith("utf")) return text.indexOf("\uFFFD");
  const pattern = patterns.get(encoding) ?? patternOf(encoding);
  patterns.set(encoding, pattern);
  return text.search(pattern);
}

function patternOf(encoding: Encoding): RegExp {
  // Node's unstreamed decoder takes Windows-1252 for Latin-1.
  const [ofTwo, ofThree, following] = [OF_TWO, OF_THREE, FOLLOWING].map(
    (bytes) => `[${new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true })}]`,
  );
  return new RegExp(`^[\\t -~]*(?:(?:${ofTwo}|${ofThree}${following})${following}[\\t -~]*)+$`, "m");
}

/** A whole word of accents, which is what Russian becomes in a Latin code page, or what № and £ turn into. */
const NO_LATIN =
  /(?<![\p{L}\P{ASCII}])(?:[^\p{ASCII}\P{L}]{2}|(?=\P{ASCII}*\p{L})\P{ASCII}{3,})(?![\p{L}\P{ASCII}])|(?<![\p{L}\d])[¹ą](?!\p{L})|Ł ?\d|\d ?Ł(?!\p{L})/u;
/** A Russian letter with no Latin twin inside a Latin word, or what a pound sign turns into. */
const NO_CYRILLIC = /[a-z][бгджзийлпфцчшщъыьэюя][a-z]|[a-z]{2}[бгджзийлпфцчшщъыьэюя]|Ј ?\d|\d ?Ј(?!\p{L})/u;

/** Where text shows that the detector, which a word or two can mislead, was wrong. -1 if it does nowhere. */
export function misreadAt(text: string, encoding: Encoding): number {
  const garbled = garbledAt(text, encoding);
  if (garbled >= 0 || encoding.startsWith("utf")) return garbled;
  return text.search(/125[02]/.test(encoding) ? NO_LATIN : NO_CYRILLIC);
}
