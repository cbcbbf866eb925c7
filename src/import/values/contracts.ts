// Two contracts differ, or agree, or else cannot be told: each firm may have its own name for one.

import { splitDate } from "./dates";
import { areAlike } from "./names";

/** Only numbers show it. One may go on where the other stops, as 5/2026 and 5 do. */
export function contractsDiffer(one: string, other: string): boolean {
  if (!one || !other || one === other) return false;
  const [a, b] = [one, other].map(numbersIn);
  return a.some((number, place) => place < b.length && number !== b[place]);
}

/** Nothing speaks against their being one: neither their numbers nor, where both have none, their names. */
export function contractsAgree(one: string, other: string): boolean {
  if (!one || !other || one === other) return true;
  return /[1-9]/.test(one + other) ? !contractsDiffer(one, other) : areAlike(one, other);
}

/** Its date may be written in any form, or left out. */
function numbersIn(contract: string): string[] {
  return splitDate(contract).document.match(/[1-9]\d*/g) ?? [];
}
