import type { Parts } from "../../models/model";
import type { ByRow } from "../../tables/table";
import type { DocumentContext } from "../documentContext";
import type { Balance, BalanceEntry } from "./document";

type Entry = readonly [label: string, units: bigint];

interface BalanceSide {
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** As a `bigint`, since debts, loans and goods together can pass 2^53. */
export function totalOf(rows: Iterable<number>, units: ByRow): bigint {
  let total = 0n;
  for (const row of rows) total += BigInt(units(row));
  return total;
}

/** The total that two sides share. Sides that differ are never printed. */
export function commonTotal(left: bigint, right: bigint): bigint {
  if (left !== right) throw new Error(`A document does not balance: ${left} against ${right}`);
  return left;
}

/** Two sides above their totals. The left may have more entries. */
function balance(
  { format }: DocumentContext,
  left: BalanceSide,
  right: BalanceSide,
  totalLabel: string,
): Balance {
  const sum = ({ entries }: BalanceSide): bigint => entries.reduce((total, [, units]) => total + units, 0n);
  const printed = ([label, units]: Entry): BalanceEntry => [label, format.money(units)];
  return {
    kind: "balance",
    titles: [left.title, right.title],
    rows: left.entries.map((entry, i) => [
      printed(entry),
      i < right.entries.length ? printed(right.entries[i]) : ["", ""],
    ]),
    total: printed([totalLabel, commonTotal(sum(left), sum(right))]),
  };
}

/** The two sides of the models' own equation. Own funds stand beside the loans, with nothing opposite. */
const PAIRS = {
  debts: ["collected", "paid"],
  barter: ["sold", "bought"],
  loans: ["borrowed", "cash"],
} as const;

const BALANCING = ["balancingPaid", "balancingReceived"] as const;

type Pair = (typeof PAIRS)[keyof Parts] | typeof BALANCING;

/** What a settlement moves, for one enterprise or for all together. */
export type Moved = Record<Pair[number] | "ownFunds", bigint>;

export function pairsShown(shown: Parts, hasBalancing: boolean): Pair[] {
  const pairs = (["debts", "barter", "loans"] as const)
    .filter((part) => shown[part])
    .map((part) => PAIRS[part]);
  return hasBalancing ? [...pairs, BALANCING] : pairs;
}

export function settlementTotal(moved: Moved): bigint {
  const { collected, sold, borrowed, ownFunds, balancingPaid, paid, bought, cash, balancingReceived } = moved;
  return commonTotal(
    collected + sold + borrowed + ownFunds + balancingPaid,
    paid + bought + cash + balancingReceived,
  );
}

export function settlementBalance(head: DocumentContext, moved: Moved, shown: Parts): Balance {
  const { balance: words, total } = head.words;
  const side = (title: string, names: readonly (keyof Moved)[]): BalanceSide => ({
    title,
    entries: names.map((name) => [words[name], moved[name]]),
  });
  const pairs = pairsShown(shown, moved.balancingPaid + moved.balancingReceived > 0);
  const [given, received] = [0, 1].map((place) => pairs.map((pair) => pair[place]));
  const gives = side(words.gives, moved.ownFunds > 0 ? [...given, "ownFunds"] : given);
  return balance(head, gives, side(words.gets, received), total);
}

export interface NetPosition {
  readonly owed: bigint;
  readonly owes: bigint;
}

/** A redistribution keeps the net position. */
export function positionBalance(head: DocumentContext, before: NetPosition, after: NetPosition): Balance {
  const words = head.words.balance;
  const side = (title: string, { owed, owes }: NetPosition): BalanceSide => ({
    title,
    entries: [
      [words.owed, owed],
      [words.owes, -owes],
    ],
  });
  return balance(head, side(words.before, before), side(words.after, after), words.net);
}
