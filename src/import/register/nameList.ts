import { groupBy } from "../../ledger/grouping";
import { nameKey } from "../../ledger/identity";
import { detached } from "../grid";
import { inLatin } from "../values/names";

/** Two names. A merge keeps the first. */
export type NamePair = readonly [kept: string, gone: string];

/** Numbers goods or locations as they appear, ignoring case and spacing. */
export class NameList {
  readonly names: string[] = [];
  /** The merges that were used. */
  readonly merged = new Set<NamePair>();
  private readonly numbers = new Map<string, number>();
  private readonly uses = new Map<string, readonly [rows: number, sellers: number]>();
  private readonly mergeOf = new Map<string, { readonly into: string; readonly merge: NamePair }>();

  constructor(merges: readonly NamePair[] = []) {
    for (const merge of merges) {
      const [into, gone] = merge.map((name) => this.afterMerges(name));
      if (nameKey(into) !== nameKey(gone)) this.mergeOf.set(nameKey(gone), { into, merge });
    }
  }

  enter(text: string): number {
    const name = this.afterMerges(text, this.merged);
    const known = this.numbers.get(nameKey(name));
    if (known !== undefined) return known;
    this.numbers.set(nameKey(detached(name)), this.names.length);
    return this.names.push(detached(name)) - 1;
  }

  /** A name takes its commonest spelling. Of two that are as common, it takes the one that more sellers use. */
  countSpelling(number: number, text: string, isSeller: boolean): void {
    if (nameKey(text) !== nameKey(this.names[number])) return;
    const [rows, sellers] = this.uses.get(text) ?? [0, 0];
    const own = [rows + 1, sellers + Number(isSeller)] as const;
    this.uses.set(text, own);
    const best = this.uses.get(this.names[number]) ?? [0, 0];
    if ((own[0] - best[0] || own[1] - best[1]) > 0) this.names[number] = text;
  }

  /** Names that differ only in spaces, hyphens, a last dot or look-alike letters: each later one with the first like it. */
  similar(dismissed: readonly NamePair[], mayMerge: (one: number, other: number) => boolean): NamePair[] {
    const keyOf = (pair: NamePair): string =>
      pair
        .map((name) => nameKey(this.afterMerges(name)))
        .sort()
        .join("\n");
    const refused = new Set(dismissed.map(keyOf));
    return groupBy(this.names, (name) => inLatin(nameKey(name)).replace(/[\s\p{Pd}]|\.$/gu, ""))
      .flatMap(([first, ...others]) => others.map((other): NamePair => [first, other]))
      .filter((pair) => !refused.has(keyOf(pair)) && mayMerge(this.enter(pair[0]), this.enter(pair[1])));
  }

  private afterMerges(name: string, used?: Set<NamePair>): string {
    const found = this.mergeOf.size > 0 && this.mergeOf.get(nameKey(name));
    if (!found) return name;
    used?.add(found.merge);
    return this.afterMerges(found.into, used);
  }
}
