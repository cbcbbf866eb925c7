// Finds which rows of a creditor's books and of its debtor's are about the same document.
import { splitDate } from "../values/dates";
import { inLatin } from "../values/names";
import type { BookEntry } from "./claims";

/** All that matching looks at. */
export type Documented = Pick<BookEntry, "document" | "contract" | "date" | "amount">;

/** One document as each side has booked it. One side may have no rows. */
export type Match<Entry = BookEntry> = Readonly<Record<BookEntry["side"], Group<Entry>>>;

/** Rows of one side that are matched as one. */
type Group<Entry = Documented> = readonly Entry[];

/** Equal for groups that match. Empty for a group that cannot be matched in this way. */
type KeyOf = (group: Group) => string;

const NO_NUMBER = /^(б\/?н|без номера|n\/?a|none)$/i;

/** A number without its case, `№`, punctuation, leading zeros, and the alphabet of twin letters. */
export function numberKey(text: string): string {
  return signsOf(text)
    .replace(/(?<!\d)0+(?=\d)/g, "")
    .replaceAll(" ", "");
}

/** Punctuation goes before the zeros do, so 1-01 is 101 here. */
function joinedKey(text: string): string {
  return numberKey(signsOf(text).replaceAll(" ", ""));
}

function signsOf(text: string): string {
  const number = splitDate(text).document.trim();
  if (NO_NUMBER.test(number)) return "";
  const plain = number
    .toLowerCase()
    .replace(/№|(?<!\p{L})no\.(?= ?\d)/gu, " ")
    .normalize("NFKC");
  return inLatin(plain).replace(/[^\p{L}\p{N}]+/gu, " ");
}

/** Whether two numbers differ by more than a word for their kind: 1/11 and 11/1, 15-A and 15-B, Rent Jan and Rent Feb. */
export function areOtherNumbers(one: string, other: string): boolean {
  const [a, b] = [one, other].map((text) => {
    const signs = signsOf(text);
    const digits = signs.match(/\d+/g)?.map((group) => group.replace(/^0+(?=\d)/, "")) ?? [];
    return { digits, words: signs.match(/\p{L}+/gu) ?? [], suffix: /\d ?(\p{L}+) ?$/u.exec(signs)?.[1] };
  });
  const lacks = (words: string[], all: string[]): boolean => words.some((word) => !all.includes(word));
  return (
    (a.digits.length === b.digits.length && a.digits.join() !== b.digits.join()) ||
    (a.suffix !== undefined && b.suffix !== undefined && a.suffix !== b.suffix) ||
    (a.words[0] === b.words[0] && lacks(a.words, b.words) && lacks(b.words, a.words))
  );
}

export function totalOf(entries: Group): number {
  return entries.reduce((sum, { amount }) => sum + amount, 0);
}

export function namesDocuments(entries: Group): boolean {
  return entries.some(({ document }) => document !== "" && numberKey(document) !== "");
}

/** By number, and then by date and amount: a buyer often books an invoice under a number of its own. */
export function matchDocuments<Entry extends Documented>({ creditor, debtor }: Match<Entry>): Match<Entry>[] {
  const byNumber = (entries: Group<Entry>): Group<Entry>[] =>
    groupBy(
      entries,
      ({ document, contract, date }) => numberKey(document) || ` ${numberKey(contract)} ${date}`,
    );
  return matchInTurn(byNumber(creditor), byNumber(debtor), [
    ([{ document }]) => numberKey(document),
    ([{ document }]) => joinedKey(document),
    (group) =>
      group.every(({ date }) => date > 0 && date === group[0].date)
        ? `${group[0].date} ${totalOf(group)}`
        : "",
    ([{ document, contract, date }]) => (numberKey(document) ? "" : `${numberKey(contract)} ${date}`),
  ]);
}

/** For books that give balances. Each side has its own names for contracts, so those left over are matched as one. */
export function matchContracts({ creditor, debtor }: Match): Match[] {
  const byContract = (entries: Group<BookEntry>): Group<BookEntry>[] =>
    groupBy(entries, ({ contract }) => numberKey(contract));
  const matches = matchInTurn(byContract(creditor), byContract(debtor), [
    ([{ contract }]) => numberKey(contract),
  ]);
  const isMatched = (match: Match): boolean => match.creditor.length > 0 && match.debtor.length > 0;
  const left = matches.filter((match) => !isMatched(match));
  const rest = {
    creditor: left.flatMap((match) => match.creditor),
    debtor: left.flatMap((match) => match.debtor),
  };
  return isMatched(rest) ? [...matches.filter(isMatched), rest] : matches;
}

/** Each key in turn matches the groups that are still free, where it fits just one on each side. */
function matchInTurn<Entry extends Documented>(
  creditor: Group<Entry>[],
  debtor: Group<Entry>[],
  keys: readonly KeyOf[],
): Match<Entry>[] {
  const partners = new Map<Group<Entry>, Group<Entry>>();
  const free = new Set(debtor);
  for (const keyOf of keys) {
    if (free.size === 0 || partners.size === creditor.length) break;
    const candidates = soleByKey([...free], keyOf);
    for (const [key, group] of soleByKey(
      creditor.filter((each) => !partners.has(each)),
      keyOf,
    )) {
      const partner = candidates.get(key);
      if (!group || !partner) continue;
      partners.set(group, partner);
      free.delete(partner);
    }
  }
  return [
    ...creditor.map((group) => ({ creditor: group, debtor: partners.get(group) ?? [] })),
    ...[...free].map((group) => ({ creditor: [], debtor: group })),
  ];
}

/** Null for a key that several groups have. */
function soleByKey<Each extends Group>(groups: readonly Each[], keyOf: KeyOf): Map<string, Each | null> {
  const sole = new Map<string, Each | null>();
  for (const group of groups) {
    const key = keyOf(group);
    if (key !== "") sole.set(key, sole.has(key) ? null : group);
  }
  return sole;
}

export function groupBy<Entry>(entries: Group<Entry>, keyOf: (entry: Entry) => string): Group<Entry>[] {
  if (entries.length < 2) return entries.length > 0 ? [entries] : [];
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}
