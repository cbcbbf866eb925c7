import type { Answers, Party } from "./answers";
import { detached, nameKey } from "./cells";

export function partyOf(text: string, idText: string): Party {
  const name = /\p{Cc}/u.test(text) ? text.replace(/[ \p{Cc}]+/gu, " ").trim() : text;
  const id = idText.replace(/\s/g, "").toUpperCase();
  // People write these for a tax id that they do not have. A dash or a pair of quotes names nobody.
  const isNoId = /^([-–—.?]*|0+|N\/?A|NONE|NULL|НЕТ|Н\/Д|Б\/Н)$/.test(id) && !(name === "" && idText === "0");
  return { name: /^[-–—".«» ]*$/.test(name) ? "" : detached(name), taxId: isNoId ? "" : detached(id) };
}

/** Letters lost in decoding, or a spreadsheet's error in place of a name. */
const DAMAGED = /\uFFFD|\?{3}|^#(N\/A|Н\/Д|[\p{L}/0]+[!?]|#+)$/u;
/** A spreadsheet that takes a long id for a number writes 7.70708E+11. */
const ROUNDED_ID = /^\d[.,]\d*E\+?\d+$|^\dE\+\d+$/;

/** For each `nameKey` that comes with a tax id: that id, or null when the name goes with several. */
export type IdsByName = ReadonlyMap<string, string | null>;

/** Tells who is who: by tax id where one is given, and otherwise by name. Enterprises are numbered as they appear. */
export class Parties {
  readonly names: string[] = [];
  readonly taxIds: string[] = [];
  readonly byTaxId = new Map<string, number>();
  /** By the very text of a party's cells. */
  readonly bySpelling = new Map<string, number>();
  readonly idsByName = new Map<string, string | null>();
  /** Set when a name without an id was read before a later row showed whose it is. The files must be read again. */
  misread = false;

  private readonly byName = new Map<string, number>();
  private readonly namedWithoutId = new Set<number>();
  /** By `identity`. */
  private readonly mergedInto = new Map<string, Party>();

  constructor(
    merges: Answers["merges"],
    /** What an earlier pass learnt. */
    private readonly known: IdsByName = new Map(),
  ) {
    for (const merge of merges) {
      const [kept, gone] = merge.map((party) => this.afterMerges(party));
      if (identity(kept) === identity(gone)) continue;
      this.mergedInto.set(identity(gone), kept);
      // Rows that give its name without the id go with it.
      const byName = identity({ name: gone.name, taxId: "" });
      if (identity(kept) !== byName) this.mergedInto.set(byName, kept);
    }
  }

  /** Whether it names one enterprise beyond doubt. */
  isSound({ name, taxId }: Party): boolean {
    if (taxId) return !ROUNDED_ID.test(taxId) && !DAMAGED.test(taxId);
    return name !== "" && !DAMAGED.test(name) && this.known.get(nameKey(name)) !== null;
  }

  find(name: string): number | undefined {
    return this.byName.get(nameKey(name));
  }

  /** The number of the enterprise, which is added if it is new. One of `name` and `taxId` may be empty. */
  enter(written: Party): number {
    const { name, taxId } = this.afterMerges({
      name: written.name,
      taxId: written.taxId || this.idOf(written.name),
    });
    const key = nameKey(name);
    if (taxId) return this.withId(name, key, taxId);
    const enterprise = this.byName.get(key) ?? this.add(name, key);
    this.namedWithoutId.add(enterprise);
    if (this.idsByName.get(key) === null) this.misread = true;
    return enterprise;
  }

  /** A side table may give a tax id in place of a name. */
  private idOf(name: string): string {
    return this.known.get(nameKey(name)) ?? (this.byTaxId.has(name) ? name : "");
  }

  private withId(name: string, key: string, id: string): number {
    const namesake = this.byName.get(key);
    let enterprise = this.byTaxId.get(id);
    if (enterprise === undefined) {
      const unidentified = [namesake, this.find(id)].find((e) => e !== undefined && !this.taxIds[e]);
      enterprise = unidentified ?? this.add(name || id, "");
      this.taxIds[enterprise] = id;
      this.byTaxId.set(id, enterprise);
    }
    if (name === "" || name === id) return enterprise;

    if (this.names[enterprise] === id) this.names[enterprise] = name;
    if (namesake === undefined) this.byName.set(key, enterprise);
    else if (namesake !== enterprise && this.namedWithoutId.has(namesake)) this.misread = true;
    const earlier = this.idsByName.get(key);
    this.idsByName.set(key, earlier === undefined || earlier === id ? id : null);
    return enterprise;
  }

  private add(name: string, key: string): number {
    if (key) this.byName.set(key, this.names.length);
    this.taxIds.push("");
    return this.names.push(name) - 1;
  }

  private afterMerges(party: Party): Party {
    const kept = this.mergedInto.get(identity(party));
    return kept ? this.afterMerges(kept) : party;
  }
}

function identity({ name, taxId }: Party): string {
  return taxId ? `id ${taxId}` : `name ${nameKey(name)}`;
}
