/** The weights of a Russian tax id's digits. A check digit after `n` digits uses the last `n`. */
const WEIGHTS = [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8];
const BARE_ID = /^(\d{10}|\d{12})$/;

const ZERO = 0x30;

const NONE =
  /^([^\p{L}\p{N}]*|0[0./-]*|9{6,}|[XХ]+|N[./]?A\.?|NO(NE)?|NULL|NIL|TB[ACD]|UNKNOWN|MISSING|PENDING|EXEMPT|FOREIGN|INDIVIDUAL|PRIVATE(PERSON)?|NON-?RESIDENT|NOT(APPLICABLE|AVAILABLE|REGISTERED)|НЕТ|[НБ][./][ДН]\.?|[А-ЯЁ][А-ЯЁ./-]{4,})$/u;

/** A tax id without its spaces. Empty for what people write when they have none. */
export function taxIdOf(text: string): string {
  const id = text.replace(/\s/g, "").toUpperCase();
  return NONE.test(id) ? "" : id;
}

/** Such an id has proved itself, and no two enterprises have it. */
export function isValidInn(key: string): boolean {
  return BARE_ID.test(key) && hasRightCheckDigits(key);
}

export function hasRightCheckDigits(digits: string): boolean {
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
