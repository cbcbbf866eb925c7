import type { Encoding } from "../answers";

/**
 * Tells code pages apart by how much each decoding looks like words. Statistical detectors need a page of prose
 * and do not know CP866; a debts file may hold five names.
 */
export function likeliestCodePage(sample: Uint8Array): Encoding {
  const scores = CODE_PAGES.map(([encoding, alphabets]) => {
    // Node's unstreamed decoder takes Windows-1252 for Latin-1.
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const words = text.match(/[\p{L}\p{M}]+/gu)?.filter((word) => /\P{ASCII}/u.test(word)) ?? [];
    const wordScores = alphabets.map((alphabet) =>
      words.reduce((sum, word) => sum + wordScore(word, alphabet), 0),
    );
    return Math.max(...wordScores) + signScore(text);
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))][0];
}

/** Letters beyond ASCII, the commonest first. */
const RUSSIAN = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
const CYRILLIC = [RUSSIAN, "оаніиветрскдлумпязьбгчхцїжйюєшщфґ", "аиоенрстјвдукмплгзбчшцћњжљхђфџ"];
const WESTERN = ["üäöß", "éèàçêôîâûëïùœ", "óíáéñúü", "ãçáéíóõêúâô", "àèùòìé", "åøæé", "äöåé"];
const CENTRAL = ["łóężąśćńź", "íáéěýřčžšůúňťď", "áíýčéžšúľťôňäďóĺŕ", "éáöóőüíúű", "ăîşţâ", "čšžćđ"];

/** A tie goes to the earlier. */
const CODE_PAGES: [Encoding, string[]][] = [
  ["windows-1252", WESTERN],
  ["windows-1251", CYRILLIC],
  ["windows-1250", CENTRAL],
  ["ibm866", [RUSSIAN]],
  ["koi8-r", [RUSSIAN]],
];

function wordScore(word: string, alphabet: string): number {
  const letters = word.toLowerCase().match(/\P{ASCII}/gu) ?? [];
  const cyrillic = CYRILLIC.includes(alphabet);
  const plain = word.length - letters.length;
  // A Cyrillic word has no Latin letters, and a Latin word is not made of accents alone.
  if (cyrillic ? plain > 0 : letters.length > 3 * plain) return -letters.length;
  if (/\p{Ll}\p{Lu}/u.test(word) && !/^\p{Lu}\p{Ll}/u.test(word)) return -letters.length;
  let score = cyrillic && /^[ьъы]|[аеиоуыэюя][ьъы]/i.test(word) ? -3 : 0;
  for (const letter of letters) {
    const rank = alphabet.indexOf(letter);
    score += rank < 0 ? -2 : cyrillic ? 2 - (1.5 * rank) / alphabet.length : 1.5 - rank / 50;
  }
  return word.length === 1 ? score / 4 : score;
}

/** Quotes, dashes, hard spaces and currency signs belong in a table. Box drawing and the like do not. */
function signScore(text: string): number {
  const signs = text.match(/[^\p{ASCII}\p{L}\p{M}]/gu) ?? [];
  const withinWords = text.match(/(\p{L}[«»„“”€№]|[£¥])\p{L}/gu)?.length ?? 0;
  return signs.reduce((sum, sign) => sum + ("\u00a0«»„“”‘’–—€£¥№".includes(sign) ? 1 : -2), -2 * withinWords);
}
