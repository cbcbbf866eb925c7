import type { Parts } from "../../models/model";
import type { ByRow } from "../../tables/table";
import type { Letterhead } from "../letterhead";
import { markup, type Markup } from "../markup";

type BalanceEntry = readonly [label: string, units: bigint];

interface BalanceSide {
  readonly title: string;
  readonly entries: readonly BalanceEntry[];
}

/** As a `bigint`, since debts, loans and goods together can pass 2^53. */
export function totalOf(rows: Iterable<number>, units: ByRow): bigint {
  let total = 0n;
  for (const row of rows) total += BigInt(units(row));
  return total;
}

/** Two sides with as many entries each, above their totals. Sides that differ are never printed. */
function balance(
  { format }: Letterhead,
  sides: readonly [BalanceSide, BalanceSide],
  totalLabel: string,
): Markup {
  const [left, right] = sides.map(({ entries }) => entries.reduce((sum, [, units]) => sum + units, 0n));
  if (left !== right) throw new Error(`A document does not balance: ${left} against ${right}`);
  const cells = ([label, units]: BalanceEntry): Markup =>
    markup`<td>${label}</td><td class="n">${format.money(units)}</td>`;
  const rows = sides[0].entries.map(
    (_, i) => markup`<tr>${sides.map(({ entries }) => cells(entries[i]))}</tr>`,
  );
  const titles = sides.map(({ title }) => markup`<th colspan="2">${title}</th>`);
  const total = cells([totalLabel, left]);
  return markup`<table class="balance whole"><thead><tr>${titles}</tr></thead>
<tbody>${rows}<tr class="total">${total}${total}</tr></tbody></table>\n`;
}

/** The two sides of the models' own equation: claims given up + sales + loans = debts cleared + purchases + cash. */
const PAIRS = {
  debts: ["collected", "paid"],
  barter: ["sold", "bought"],
  loans: ["borrowed", "cash"],
} as const;

type Pair = (typeof PAIRS)[keyof Parts];
type BalanceItem = Pair[number];

export function pairsShown(shown: Parts): Pair[] {
  return (["debts", "barter", "loans"] as const).filter((part) => shown[part]).map((part) => PAIRS[part]);
}

/** For one enterprise, or for all together. */
export function settlementBalance(
  head: Letterhead,
  moved: (what: BalanceItem) => bigint,
  shown: Parts,
): Markup {
  const { balance: words, total } = head.words;
  const side = (title: string, place: 0 | 1): BalanceSide => ({
    title,
    entries: pairsShown(shown).map((pair) => [words[pair[place]], moved(pair[place])]),
  });
  return balance(head, [side(words.gives, 0), side(words.gets, 1)], total);
}

export interface NetPosition {
  readonly owed: bigint;
  readonly owes: bigint;
}

/** A redistribution keeps the net position. */
export function positionBalance(head: Letterhead, before: NetPosition, after: NetPosition): Markup {
  const words = head.words.balance;
  const side = (title: string, { owed, owes }: NetPosition): BalanceSide => ({
    title,
    entries: [
      [words.owed, owed],
      [words.owes, -owes],
    ],
  });
  return balance(head, [side(words.before, before), side(words.after, after)], words.net);
}
