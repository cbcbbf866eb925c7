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
  private readonly byKey = new Map<string, number>();
  private readonly bySpelling = new Map<string, number>();
  private readonly uses = new Map<string, { rows: number; sellers: number }>();
  private readonly mergeOf = new Map<string, { readonly into: string; readonly merge: NamePair }>();

  constructor(merges: readonly NamePair[] = []) {
    for (const merge of merges) {
      const [into, gone] = merge.map((name) => this.afterMerges(name));
      if (nameKey(into) !== nameKey(gone)) this.mergeOf.set(nameKey(gone), { into, merge });
    }
  }

  enter(text: string): number {
    const known = this.bySpelling.get(text);
    if (known !== undefined) return known;
    const name = detached(this.afterMerges(text, this.merged));
    const number = this.byKey.get(nameKey(name)) ?? this.names.push(name) - 1;
    this.byKey.set(nameKey(name), number);
    this.bySpelling.set(text, number);
    return number;
  }

  /** A name takes its commonest spelling. Of two that are as common, it takes the one that more sellers use. */
  countSpelling(number: number, text: string, isSeller: boolean): void {
    if (text !== this.names[number] && nameKey(text) !== nameKey(this.names[number])) return;
    const own = this.uses.get(text) ?? { rows: 0, sellers: 0 };
    this.uses.set(text, own);
    own.rows++;
    if (isSeller) own.sellers++;
    const best = this.uses.get(this.names[number]);
    if (!best || (own.rows - best.rows || own.sellers - best.sellers) > 0) this.names[number] = text;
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
