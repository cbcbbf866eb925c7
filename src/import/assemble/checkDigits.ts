import type { Ledger } from "../../ledger/ledger";
import type { Notice } from "../messages";
import type { ReadTable } from "./readTable";

/** The weights of a Russian tax id's digits. A check digit after `n` digits uses the last `n`. */
const WEIGHTS = [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8];
/** Ten digits for an organisation and twelve for a person, with or without the KPP after them. */
const RUSSIAN_FORM = /^(\d{10}|\d{12})(?:\/\d{9})?$/;
const BARE_ID = /^(\d{10}|\d{12})$/;

const ZERO = 0x30;

function hasRightCheckDigits(digits: string): boolean {
  const digit = (place: number): number => digits.charCodeAt(place) - ZERO;
  const checks = (place: number): boolean => {
    let sum = 0;
    for (let i = 0; i < place; i++) sum += WEIGHTS[WEIGHTS.length - place + i] * digit(i);
    return (sum % 11) % 10 === digit(place);
  };
  return digits.length === 10 ? checks(9) : checks(10) && checks(11);
}

/** Whether an id is there and passes any check that it has. Two such ids mean two enterprises, however alike their names. */
export function isSoundId(id: string): boolean {
  return id !== "" && (!BARE_ID.test(id) || hasRightCheckDigits(id));
}

/** Whether `wrong` fails its check, and one changed digit or two swapped ones make it `right`, which passes. */
export function isMistyped(wrong: string, right: string): boolean {
  if (wrong.length !== right.length || ![wrong, right].every((id) => BARE_ID.test(id))) return false;
  const places = Array.from(wrong, (_, i) => i).filter((i) => wrong[i] !== right[i]);
  const [first, second] = places;
  const isSwap = places.length === 2 && wrong[first] === right[second] && wrong[second] === right[first];
  return (places.length === 1 || isSwap) && hasRightCheckDigits(right) && !hasRightCheckDigits(wrong);
}

/**
 * Other countries have ids of these lengths too, and one in ten passes the check by chance. So ids are judged only if
 * the files call them ИНН or count in roubles, or if most of them pass.
 */
export function noticeWrongTaxIds(
  { enterprises, currency }: Ledger,
  tables: readonly ReadTable[],
  notices: Notice[],
): void {
  const wrong: number[] = [];
  let right = 0;
  enterprises.taxId.forEach((id, enterprise) => {
    const digits = id === "" ? undefined : RUSSIAN_FORM.exec(id)?.[1];
    if (digits && hasRightCheckDigits(digits)) right++;
    else if (digits) wrong.push(enterprise);
  });
  if (wrong.length === 0) return;
  const says = (words: RegExp): boolean =>
    tables.some(({ layout }) => layout.headers.some((header) => words.test(header)));
  const isCalledRussian =
    !says(/(?<!\p{L})(бин|иин|унп|іпн|bin|iin|nip)(?!\p{L})/iu) &&
    (currency === null ? says(/(?<!\p{L})(инн|inn)(?!\p{L})/iu) : currency === "RUB");
  if (!isCalledRussian && (right < 3 || right <= wrong.length)) return;
  const [first] = wrong;
  notices.push({
    code: "wrongTaxIds",
    count: wrong.length,
    value: enterprises.taxId[first],
    other: enterprises.name[first],
  });
}
