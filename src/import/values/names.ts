import { nameKey, taxIdKey } from "../../ledger/identity";
import type { Party } from "../party";

/** Letters lost in decoding, or a spreadsheet's error in place of a name. Different enterprises would merge. */
export function isDamagedName(name: string): boolean {
  return /\uFFFD|\?{3}|^#(N\/A|Н\/Д|[\p{L}/0]+[!?]|#+)$/u.test(name);
}

/** A spreadsheet that takes a long id for a number writes 7.70708E+11, and its last digits are gone. */
export function isDamagedTaxId(id: string): boolean {
  return /^\d[.,]\d*E\+?\d+$|^\dE\+\d+$/.test(id) || isDamagedName(id);
}

const LEGAL_FORMS = new RegExp(
  `(?<= )(${[
    "общество с ограниченной ответственностью",
    "((публичное|открытое|закрытое|непубличное) )?акционерное общество",
    "индивидуальный предприниматель",
    "ооо|оао|зао|пао|нао|ао|ип|чп|тоо|тов|муп|гуп|фгуп|спк|кфх|ано|ooo|oao|zao|pao|ao",
    "llc|llp|ltd|limited|inc|incorporated|corp|corporation|co|company|plc|[pco]?jsc",
    "gmbh|ag|kg|sa|sas|sarl|srl|spa|bv|nv|oy|ab|doo|ad|sro|kft|sp z oo",
  ].join("|")})(?= )`,
  "g",
);
const CYRILLIC_TWINS = "авеёкмнорстухі";
const LATIN_TWINS = "abeekmhopctyxi";
/** By character code. A replacement by a pattern and a function is slower. */
const TWIN_OF: (string | undefined)[] = Array.from(
  { length: 0x460 },
  (_, code) => LATIN_TWINS[CYRILLIC_TWINS.indexOf(String.fromCharCode(code))],
);

/** Lower-case text, with each Cyrillic letter that has a Latin twin replaced by it. */
export function inLatin(text: string): string {
  let latin = "";
  for (let i = 0; i < text.length; i++) latin += TWIN_OF[text.charCodeAt(i)] ?? text[i];
  return latin;
}

/** What is left of a `nameKey` without its legal form, punctuation, accents, and the alphabet of twin letters. */
export function nameSkeleton(key: string): string {
  if (/^[a-z\d]*$/.test(key)) return key;
  const undotted = key.includes(".") ? key.replace(/\.(?<=(^|\P{L})\p{L}\.)(?=\p{L}(\P{L}|$))/gu, "") : key;
  const words = ` ${undotted.replace(/[^\p{L}\p{N}]+/gu, " ")} `;
  return inLatin(words.replace(LEGAL_FORMS, ""))
    .normalize("NFD")
    .replace(/(?<=\D) +| +(?=\D|$)|\p{M}/gu, "");
}

const ID_AFTER_NAME =
  /[\s,;(/](?:ИНН(?:\s*\/\s*КПП)?|УНП|БИН|INN|TIN|tax id)[\s:№]*(\d{8,12})(?:[\s,;/]+(?:КПП[\s:]*)?\d{4}[\dA-Z]{2}\d{3})?\)?$/i;
const ID_BEFORE_NAME = /^ИНН[\s:]*(\d{10}|\d{12})[\s,;]+(?=["«]?\p{L})(?!КПП)/iu;

const SHORTEST_WITH_ID = " INN12345678".length;

/** «Name, ИНН 123» in one cell. A tax id in a column of its own has the last word. */
export function splitTaxId(party: Party): Party {
  if (party.name.length < SHORTEST_WITH_ID) return party;
  const found = ID_AFTER_NAME.exec(party.name) ?? ID_BEFORE_NAME.exec(party.name);
  if (!found || (party.taxId !== "" && taxIdKey(party.taxId) !== found[1])) return party;
  return { name: party.name.replace(found[0], "").replace(/[\s,;(/]+$/, ""), taxId: found[1] };
}

const SHORT_FORMS: [RegExp, string][] = [
  [/общество с ограниченной ответственностью/, "ооо"],
  [/публичное акционерное общество/, "пао"],
  [/открытое акционерное общество/, "оао"],
  [/закрытое акционерное общество/, "зао"],
  [/акционерное общество/, "ао"],
  [/индивидуальный предприниматель/, "ип"],
  [/муниципальное унитарное предприятие/, "муп"],
];

/** The same for «ООО "Заря"» and «Заря ООО». Unlike a skeleton, it tells one legal form from another. */
export function firmKey(written: string): string {
  const { form, name } = firmName(written);
  return `${form}|${name}`;
}

/** A name's legal form, which may be empty, and its other words, both in lower case. */
export function firmName(name: string): { form: string; name: string } {
  const spaced = ` ${nameKey(name).replace(/[^\p{L}\p{N}]+/gu, " ")} `;
  const words = SHORT_FORMS.reduce((text, [long, short]) => text.replace(long, short), spaced);
  return {
    form: words.match(LEGAL_FORMS)?.join(" ") ?? "",
    name: words.replace(LEGAL_FORMS, "").replace(/ +/g, " ").trim(),
  };
}

/** Whether two names may be spellings of one: the same words, perhaps shortened, reordered or mistyped, and maybe more. */
export function areAlike(one: string, other: string): boolean {
  const [short, long] = [one, other]
    .map((name) => inLatin(firmName(name).name).normalize("NFD").replace(/\p{M}/gu, "").split(" "))
    .sort((a, b) => a.join("").length - b.join("").length);
  const isInLong = (word: string): boolean =>
    /\d/.test(word)
      ? long.includes(word)
      : long.some((each, place) => isTypo(word, each) || abbreviates(word, long.slice(place)));
  return short.every(isInLong) || isTypo(short.join(""), long.join(""));
}

/** The starts of some words in a row, as in ТД and Агрохолд. */
function abbreviates(letters: string, [word, ...rest]: readonly (string | undefined)[]): boolean {
  if (letters === "") return true;
  for (let length = 1; length <= letters.length && word?.[length - 1] === letters[length - 1]; length++)
    if (abbreviates(letters.slice(length), rest)) return true;
  return false;
}

/** One letter more, less or other, or two swapped, in a word that is long enough to show it. */
function isTypo(one: string, other: string): boolean {
  let [start, end] = [0, 0];
  const shortest = Math.min(one.length, other.length);
  while (start < shortest && one[start] === other[start]) start++;
  while (start + end < shortest && one.at(-1 - end) === other.at(-1 - end)) end++;
  const [a, b] = [one, other].map((word) => word.slice(start, word.length - end));
  return (
    shortest >= 5 &&
    !/\d/.test(a + b) &&
    (Math.max(a.length, b.length) <= 1 || (a.length === 2 && a[1] + a[0] === b))
  );
}
