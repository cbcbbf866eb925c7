import { type Random, splitMix32 } from "../base/random";
import { normal } from "./random";

export type Family = "uniform" | "hubs" | "local" | "weighted";

export interface Recipe {
  readonly family: Family;
  readonly enterprises: number;
  readonly debts: number;
  readonly seed?: number;
}

type DrawDebt = () => [debtor: number, creditor: number, figures: string];

const ROWS_PER_CHUNK = 50_000;

/** A debts CSV of random debts, in pieces. One recipe always gives the same text. */
export function* generateDebts({ family, enterprises, debts, seed = 1 }: Recipe): Generator<string> {
  if (!(enterprises >= 2)) throw new RangeError("A debt needs at least two enterprises.");
  const draw = families(enterprises, splitMix32(seed))[family];
  let text = `debtor,creditor,amount${family === "weighted" ? ",weight" : ""}\n`;
  for (let written = 0; written < debts;) {
    const [debtor, creditor, figures] = draw();
    if (debtor === creditor) continue;
    text += `E${debtor},E${creditor},${figures}\n`;
    if (++written % ROWS_PER_CHUNK === 0) {
      yield text;
      text = "";
    }
  }
  if (text) yield text;
}

function families(count: number, random: Random): Record<Family, DrawDebt> {
  const below = (limit: number): number => Math.floor(random() * limit);
  const flatAmount = (): string => String(100 + below(499_901));
  const invoiceAmount = (): string => Math.max(0.01, Math.exp(9 + 2 * normal(random))).toFixed(2);
  const likelyHub = (): number => Math.floor(count * random() ** 3);
  const neighbour = (of: number): number =>
    (((of + Math.round(normal(random) * 100)) % count) + count) % count;
  return {
    // The recipe of Table 1 in Gimadi, Goncharov and Leonov (2016).
    uniform: () => [below(count), below(count), flatAmount()],
    // A few large enterprises deal with everyone, and amounts range from pennies to millions.
    hubs: () => [likelyHub(), likelyHub(), invoiceAmount()],
    // Trade stays among neighbours, which makes paths long.
    local: () => {
      const debtor = below(count);
      return [debtor, neighbour(debtor), invoiceAmount()];
    },
    weighted: () => [below(count), below(count), `${flatAmount()},${1 + below(100)}`],
  };
}
