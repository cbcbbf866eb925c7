// Other ways in which one firm's name is written: in Latin letters, or by its initials.
import { firmName } from "./names";

const CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const LATIN = "a b v g d e e zh z i i k l m n o p r s t u f h ts ch sh sch  i  e iu ia".split(" ");
/** What the usual systems of transliteration differ in. */
const VARIANTS: [RegExp, string][] = [
  [/shch/g, "sch"],
  [/kh/g, "h"],
  [/ph/g, "f"],
  [/x/g, "ks"],
  [/w/g, "v"],
  [/[yj]/g, "i"],
  [/c(?!h)|q/g, "k"],
  [/i(?=e)|[^a-z\d]/g, ""],
  [/(\D)\1+/g, "$1"],
];

/** The same for «ООО Альфа» and "Alpha LLC". */
export function soundOf(name: string): string {
  const latin = firmName(name).name.replace(/[а-яё]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)]);
  return VARIANTS.reduce((text, [variant, usual]) => text.replace(variant, usual), latin);
}

/** Empty for a name of fewer than three words. */
export function initialsOf(name: string): string {
  const words = firmName(name)
    .name.split(" ")
    .filter((word) => word.length > 2);
  return words.length < 3 ? "" : words.map(([first]) => first).join("");
}

/** Empty unless the name is a few capitals, perhaps with a legal form. */
export function acronymIn(name: string): string {
  if (name.length > 16 || /\d|\p{Ll}{4}/u.test(name)) return "";
  const bare = firmName(name).name;
  return /^\p{L}{3,6}$/u.test(bare) && name.includes(bare.toUpperCase()) ? bare : "";
}
