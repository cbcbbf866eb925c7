import { pairKey } from "../../ledger/grouping";
import { nameKey, taxIdKey } from "../../ledger/identity";
import { acronymIn, initialsOf, soundOf } from "../values/aliases";
import { firmName, nameSkeleton } from "../values/names";
import { isMistyped, isSoundId } from "../values/taxIds";
import { Parties } from "./parties";

/** Two enterprises. A merge keeps the first. */
export type EnterprisePair = readonly [kept: number, gone: number];

const withoutZeros = (id: string): string => id && id.replace(/^0+/, "");

/** Pairs of enterprises that may be one: each later spelling with the first that is like it. */
export function findPossibleDuplicates(parties: Parties): EnterprisePair[] {
  const ids = parties.taxIds.map(taxIdKey);
  const comparesNames = !ids.every(isSoundId);
  const firstWith = new Map<string, number>();
  const pairs = new Map<number, EnterprisePair>();

  const suggest = (a: number, b: number): void => {
    if (a === b) return;
    const [kept, gone] = keptFirst(parties, a, b);
    const [one, other] = [ids[kept], ids[gone]].map(withoutZeros);
    // Two tax ids mean two enterprises, unless a spreadsheet has dropped a leading zero or a typist has slipped.
    const mayBeOne = !one || !other || one === other || isMistyped(ids[gone], ids[kept]);
    if (mayBeOne) pairs.set(pairKey(kept, gone), [kept, gone]);
  };

  parties.names.forEach((name, enterprise) => {
    const id = ids[enterprise];
    const sameDigits = id.startsWith("0") ? parties.lookUp({ name: "", taxId: withoutZeros(id) }) : undefined;
    if (sameDigits !== undefined) suggest(sameDigits, enterprise);
    // A name that is its own skeleton is found by those that reduce to it, and need not be stored again.
    if (!comparesNames || (!id && /^[a-z\d]*$/i.test(name))) return;
    const skeleton = nameSkeleton(nameKey(name));
    const plain = /^[a-z\d]+$/.test(skeleton) ? parties.lookUp({ name: skeleton, taxId: "" }) : undefined;
    const first = plain ?? firstWith.get(skeleton);
    if (first !== undefined) suggest(first, enterprise);
    else if (skeleton !== "") firstWith.set(skeleton, enterprise);
  });
  if (comparesNames) for (const [one, other] of aliasesAmong(parties.names)) suggest(one, other);
  return [...pairs.values()];
}

/** Most rounds have no acronym and one alphabet, and then no name is looked at twice. */
function aliasesAmong(names: readonly string[]): EnterprisePair[] {
  const isCyrillic = (name: string): boolean => /[а-я]/i.test(name);
  const hasCyrillic = names.some(isCyrillic);
  const matching = (
    shortKey: (name: string) => string,
    fullKey: (name: string) => string,
  ): EnterprisePair[] => {
    const holders = new Map<string, number>();
    names.forEach((name, enterprise) => {
      const key = shortKey(name);
      if (key !== "") holders.set(key, enterprise);
    });
    return (holders.size > 0 ? names : []).flatMap((name, enterprise): EnterprisePair[] => {
      const other = holders.get(fullKey(name));
      return other === undefined ? [] : [[other, enterprise]];
    });
  };
  return [
    ...matching(acronymIn, initialsOf),
    ...(hasCyrillic
      ? matching(
          (name) => (isCyrillic(name) || name.length < 3 ? "" : soundOf(name)),
          (name) => (isCyrillic(name) ? soundOf(name) : ""),
        )
      : []),
  ];
}

/** The one with the better tax id, or else the one that came first. */
export function keptFirst({ taxIds }: Parties, a: number, b: number): EnterprisePair {
  const [first, second] = [Math.min(a, b), Math.max(a, b)];
  const [one, other] = [taxIds[first], taxIds[second]].map(taxIdKey);
  const lacksZeros = other.length > one.length && withoutZeros(other) === withoutZeros(one);
  return (!one && other) || lacksZeros || isMistyped(one, other) ? [second, first] : [first, second];
}

const IN_RUSSIAN: Partial<Record<string, string>> = {
  ...{ llc: "ооо", ltd: "ооо", limited: "ооо", ooo: "ооо" },
  ...{ jsc: "ао", ao: "ао", pjsc: "пао", pao: "пао", ojsc: "оао", oao: "оао", cjsc: "зао", zao: "зао" },
};

/** «ООО Заря» and «АО Заря» are two. */
export function mayBeOneFirm({ names }: Parties, pair: EnterprisePair): boolean {
  const [one, other] = pair.map((enterprise) => {
    const { form } = firmName(names[enterprise]);
    return IN_RUSSIAN[form] ?? form;
  });
  return one === other || one === "" || other === "";
}
