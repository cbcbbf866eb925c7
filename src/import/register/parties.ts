import { nameKey } from "../../ledger/identity";
import type { Party, PartyPair } from "../party";
import type { Spelling } from "../reading";
import { ABSENT, TextIndex } from "../../base/textIndex";

/** For each `nameKey` that comes with a tax id: that id, or null when the name goes with several. */
export type IdsByName = ReadonlyMap<string, string | null>;

/** Tells who is who: by tax id where one is given, and otherwise by name. Enterprises are numbered as they appear. */
export class Parties {
  readonly names: string[] = [];
  readonly taxIds: string[] = [];
  readonly spellings: Spelling[] = [];
  /** The merges that were used. */
  readonly merged = new Set<PartyPair>();
  readonly idsByName = new Map<string, string | null>();
  /** Set when a name without an id was read before a later row showed whose it is. */
  misread = false;

  private readonly byName = new TextIndex();
  private readonly byTaxId = new Map<string, number>();
  private readonly namedWithoutId: boolean[] = [];
  private isAnyNamedWithoutId = false;
  private readonly spelt = new Set<string>();
  private readonly mergeOf = new Map<string, PartyPair>();

  constructor(
    merges: readonly PartyPair[],
    /** What an earlier pass learnt. */
    private readonly known: IdsByName = new Map(),
  ) {
    for (const merge of merges) this.addMerge(merge);
  }

  /** Whether a name alone cannot tell which enterprise is meant. */
  isShared({ name, taxId }: Party): boolean {
    return !taxId && this.known.size > 0 && this.known.get(nameKey(name)) === null;
  }

  find(name: string): number | undefined {
    return this.findByKey(nameKey(name));
  }

  findByTaxId(taxId: string): number | undefined {
    return this.byTaxId.get(taxId);
  }

  /** The enterprise that `enter` would give, if it is known already. */
  lookUp(written: Party): number | undefined {
    const { name, taxId } = this.afterMerges(this.withKnownId(written));
    const namesake = this.find(name);
    if (!taxId) return namesake;
    return (
      this.byTaxId.get(taxId) ?? (namesake !== undefined && this.taxIds[namesake] ? undefined : namesake)
    );
  }

  party(enterprise: number): Party {
    return { name: this.names[enterprise], taxId: this.taxIds[enterprise] };
  }

  /** The number of the enterprise, which is added if it is new. One of `name` and `taxId` may be empty. */
  enter(written: Party): number {
    const { name, taxId: id } = this.afterMerges(this.withKnownId(written), this.merged);
    const key = nameKey(name);
    const enterprise = id ? this.withId(name, key, id) : (this.findByKey(key) ?? this.add(name, key));
    if (!id) this.namedWithoutId[enterprise] = this.isAnyNamedWithoutId = true;
    if (!id && this.idsByName.get(key) === null) this.misread = true;
    this.noteSpelling(enterprise, written.name);
    return enterprise;
  }

  private findByKey(key: string): number | undefined {
    const enterprise = this.byName.get(key);
    return enterprise === ABSENT ? undefined : enterprise;
  }

  /** A side table may give a tax id in place of a name. */
  private withKnownId(party: Party): Party {
    const { name, taxId } = party;
    if (taxId || this.known.size + this.byTaxId.size === 0) return party;
    return { name, taxId: this.known.get(nameKey(name)) ?? (this.byTaxId.has(name) ? name : "") };
  }

  private withId(name: string, key: string, id: string): number {
    const namesake = this.findByKey(key);
    let enterprise = this.byTaxId.get(id);
    if (enterprise === undefined) {
      const unidentified = this.isAnyNamedWithoutId
        ? [namesake, this.find(id)].find((e) => e !== undefined && !this.taxIds[e])
        : undefined;
      enterprise = unidentified ?? this.add(name || id, "");
      this.taxIds[enterprise] = id;
      this.byTaxId.set(id, enterprise);
    }
    if (name === "" || name === id) return enterprise;

    if (this.names[enterprise] === id) this.names[enterprise] = name;
    if (namesake === undefined) this.byName.set(key, enterprise);
    else if (namesake !== enterprise && this.namedWithoutId[namesake]) this.misread = true;
    const earlier = namesake === undefined ? undefined : this.idsByName.get(key);
    this.idsByName.set(key, earlier === undefined || earlier === id ? id : null);
    return enterprise;
  }

  private add(name: string, key: string): number {
    if (key) this.byName.set(key, this.names.length);
    this.taxIds.push("");
    this.namedWithoutId.push(false);
    return this.names.push(name) - 1;
  }

  private noteSpelling(enterprise: number, spelling: string): void {
    const name = this.names[enterprise];
    if (spelling === name || spelling === "" || spelling === this.taxIds[enterprise]) return;
    const pair = `${enterprise} ${spelling}`;
    if (!this.spelt.has(pair)) this.spellings.push({ name, spelling });
    this.spelt.add(pair);
  }

  private addMerge(merge: PartyPair): void {
    const [kept, gone] = merge.map((party) => this.afterMerges(party));
    if (identity(kept) === identity(gone)) return;
    const pair: PartyPair = [kept, gone];
    this.mergeOf.set(identity(gone), pair);
    // Rows that give its name without the id go with it.
    const byName = identity({ name: gone.name, taxId: "" });
    if (kept.taxId || identity(kept) !== byName) this.mergeOf.set(byName, pair);
  }

  private afterMerges(party: Party, used?: Set<PartyPair>): Party {
    const merge = this.mergeOf.size > 0 && this.mergeOf.get(identity(party));
    if (!merge) return party;
    used?.add(merge);
    return this.afterMerges(merge[0], used);
  }
}

export function identity({ name, taxId }: Party): string {
  return taxId ? `id ${taxId}` : `name ${nameKey(name)}`;
}
