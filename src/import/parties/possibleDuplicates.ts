import { nameKey, taxIdKey } from "../../ledger/identity";
import { firmName, nameSkeleton } from "../values/names";
import { isMistyped, isSoundId } from "../values/taxIds";
import { Parties } from "./parties";

/** Two enterprises. A merge keeps the first. */
export type EnterprisePair = readonly [kept: number, gone: number];

/** Pairs of enterprises that may be one: each later spelling with the first that is like it. */
export function findPossibleDuplicates(parties: Parties): EnterprisePair[] {
  const ids = parties.taxIds.map(taxIdKey);
  const comparesNames = !ids.every(isSoundId);
  const firstWith = new Map<string, number>();
  const pairs = new Map<string, EnterprisePair>();

  const suggest = (a: number, b: number): void => {
    const [kept, gone] = keptFirst(parties, a, b);
    const [one, other] = [ids[kept], ids[gone]].map((id) => id.replace(/^0+/, ""));
    // Two tax ids mean two enterprises, unless a spreadsheet has dropped a leading zero or a typist has slipped.
    const mayBeOne = !one || !other || one === other || isMistyped(ids[gone], ids[kept]);
    if (a !== b && mayBeOne) pairs.set(`${kept} ${gone}`, [kept, gone]);
  };

  parties.names.forEach((name, enterprise) => {
    const id = ids[enterprise];
    const sameDigits = id.startsWith("0")
      ? parties.lookUp({ name: "", taxId: id.replace(/^0+/, "") })
      : undefined;
    if (sameDigits !== undefined) suggest(sameDigits, enterprise);
    // A name that is its own skeleton is found by those that reduce to it, and need not be stored again.
    if (!comparesNames || (!id && /^[a-z\d]*$/i.test(name))) return;
    const skeleton = nameSkeleton(nameKey(name));
    const plain = /^[a-z\d]+$/.test(skeleton) ? parties.lookUp({ name: skeleton, taxId: "" }) : undefined;
    const first = plain ?? firstWith.get(skeleton);
    if (first !== undefined) suggest(first, enterprise);
    else if (skeleton !== "") firstWith.set(skeleton, enterprise);
  });
  return [...pairs.values()];
}

/** The one with the better tax id, or else the one that came first. */
export function keptFirst({ taxIds }: Parties, a: number, b: number): EnterprisePair {
  const [first, second] = [Math.min(a, b), Math.max(a, b)];
  const [one, other] = [taxIds[first], taxIds[second]].map(taxIdKey);
  const lacksZeros = other.length > one.length && other.replace(/^0+/, "") === one.replace(/^0+/, "");
  return (!one && other) || lacksZeros || isMistyped(one, other) ? [second, first] : [first, second];
}

/** «ООО Заря» and «АО Заря» are two. */
export function mayBeOneFirm({ names }: Parties, pair: EnterprisePair): boolean {
  const [one, other] = pair.map((enterprise) => firmName(names[enterprise]).form);
  return one === other || one === "" || other === "";
}
