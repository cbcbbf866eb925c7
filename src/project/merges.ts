// The pairs of enterprises, and of goods, that the user has merged or kept apart.

import type { Answers } from "../import/answers";
import type { PartyPair } from "../import/party";
import type { ReadingReport } from "../import/reading";
import { ROUND_DOUBTS } from "../import/roundDoubts";

/** The list of the answers that holds each kind of decision, and the list that holds its opposite. */
const OPPOSITES = {
  merges: "dismissed",
  dismissed: "merges",
  mergedGoods: "dismissedGoods",
  dismissedGoods: "mergedGoods",
} as const;

export type PairList = keyof typeof OPPOSITES;

export interface PairDecision {
  readonly list: PairList;
  /** A merge keeps the first. A good has no tax id. */
  readonly pair: PartyPair;
}

export function goodsPair([kept, gone]: readonly [string, string]): PartyPair {
  return [
    { name: kept, taxId: "" },
    { name: gone, taxId: "" },
  ];
}

/** With those that follow from one answer to a whole doubt. */
export function decisionsIn(answers: Answers, report: ReadingReport): PairDecision[] {
  const merges = report.merges.slice(answers.merges.length).map(({ pair }) => pair);
  return listedIn({
    ...answers,
    merges: [...answers.merges, ...merges],
    dismissed: [...answers.dismissed, ...report.dismissed.slice(answers.dismissed.length)],
  });
}

/** A decision takes the place of its opposite. */
export function withDecisions(answers: Answers, added: readonly PairDecision[]): Answers {
  const opposites = added.map(({ list, pair }) => ({ list: OPPOSITES[list], pair }));
  return withLists(answers, [...without(listedIn(answers), opposites), ...added]);
}

/** An answer to a whole doubt would decide the pairs again, so its other pairs are written out in its place. */
export function withoutDecisions(
  answers: Answers,
  report: ReadingReport,
  undone: readonly PairDecision[],
): Answers {
  const aboutPairs = Object.entries(ROUND_DOUBTS).flatMap(([code, [choice]]) =>
    choice === "merge" ? code : [],
  );
  const others = Object.entries(answers).filter(([name]) => !aboutPairs.includes(name));
  return withLists(Object.fromEntries(others) as Answers, without(decisionsIn(answers, report), undone));
}

/** The same for a pair in either order. */
export function pairKey(pair: PartyPair): string {
  return JSON.stringify(pair.map(({ name, taxId }) => `${taxId}\n${name}`).sort());
}

function without(all: readonly PairDecision[], gone: readonly PairDecision[]): PairDecision[] {
  const keyOf = ({ list, pair }: PairDecision): string => list + pairKey(pair);
  const keys = new Set(gone.map(keyOf));
  return all.filter((decision) => !keys.has(keyOf(decision)));
}

function listedIn({ merges, dismissed, mergedGoods = [], dismissedGoods = [] }: Answers): PairDecision[] {
  const lists: [PairList, PartyPair[]][] = [
    ["merges", merges],
    ["mergedGoods", mergedGoods.map(goodsPair)],
    ["dismissed", dismissed],
    ["dismissedGoods", dismissedGoods.map(goodsPair)],
  ];
  return lists.flatMap(([list, pairs]) => pairs.map((pair) => ({ list, pair })));
}

function withLists(answers: Answers, decisions: readonly PairDecision[]): Answers {
  const pairsOf = (wanted: PairList): PartyPair[] =>
    decisions.filter(({ list }) => list === wanted).map(({ pair }) => pair);
  const changed = { ...answers, merges: pairsOf("merges"), dismissed: pairsOf("dismissed") };
  for (const list of ["mergedGoods", "dismissedGoods"] as const) {
    const names = pairsOf(list).map(([kept, gone]): [string, string] => [kept.name, gone.name]);
    changed[list] = names.length > 0 ? names : undefined;
  }
  return changed;
}
