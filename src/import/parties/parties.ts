import { ABSENT, TextIndex } from "../../base/textIndex";
import { rowsWhere } from "../../ledger/grouping";
import { nameKey, taxIdKey } from "../../ledger/identity";
import type { Party, PartyPair } from "../party";

/** Stands for the enterprise of a name that several with different tax ids bear. */
export const SHARED_NAME = -1;

/**
 * Tells who is who: by tax id where one is given, otherwise by name, and then by the merges. Each id and each name
 * without one is a node of a union-find, so merges are transitive and no order of rows plays a part. Enterprises are
 * numbered, and named, as they first appear.
 */
export class Parties {
  readonly names: string[] = [];
  readonly taxIds: string[] = [];
  /** For each written party. */
  readonly enterpriseOf: Int32Array;
  /** For each merge: whether the files name the one that is kept, and the other. */
  readonly found: readonly (readonly boolean[])[];

  private readonly nodes: { name: string; taxId: string; parent: number; enterprise: number }[] = [];
  private readonly byName = new TextIndex();
  private readonly byTaxId = new Map<string, number>();
  /** The nodes of each name that goes with several tax ids. */
  private readonly bearers = new Map<string, Set<number>>();

  /** A dismissed pair with one tax id says that the id is not the second's own. */
  constructor(
    written: readonly Party[],
    readonly merges: readonly PartyPair[],
    dismissed: readonly PartyPair[],
  ) {
    const borrowed = new Set(dismissed.filter(sharesTaxId).map(([, party]) => spellingKey(party)));
    const hasOwnId = (party: Party): boolean =>
      party.taxId !== "" && !(borrowed.size > 0 && borrowed.has(spellingKey(party)));
    const nodeOf = new Int32Array(
      written.map((party) => (hasOwnId(party) ? this.enterWithId(party) : ABSENT)),
    );
    const bare = rowsWhere(written.length, (place) => nodeOf[place] === ABSENT);
    for (const place of bare) nodeOf[place] = this.enterByName(written[place].name);
    written.forEach(
      ({ name, taxId }, place) => (this.nodes[nodeOf[place]].name ||= name === taxId ? "" : name),
    );

    const writtenNodes = this.nodes.length;
    this.found = merges.map((pair) => this.merge(pair).map((node) => node < writtenNodes));
    for (const place of this.bearers.size > 0 ? bare : [])
      if (this.rootsOf(nameKey(written[place].name)).length > 1) nodeOf[place] = SHARED_NAME;
    this.enterpriseOf = nodeOf.map((node) => (node === SHARED_NAME ? node : this.number(node)));
  }

  get count(): number {
    return this.names.length;
  }

  party(enterprise: number): Party {
    return { name: this.names[enterprise], taxId: this.taxIds[enterprise] };
  }

  /** Undefined for one that the files do not name. */
  lookUp(party: Party): number | undefined {
    const node = this.nodeOf(party);
    const enterprise = node === ABSENT ? ABSENT : this.nodes[this.root(node)].enterprise;
    return enterprise === ABSENT ? undefined : enterprise;
  }

  /** The enterprises of each name that several bear. */
  namesakes(): number[][] {
    return [...this.bearers.keys()]
      .map((key) => this.rootsOf(key).map((root) => this.nodes[root].enterprise))
      .filter((enterprises) => enterprises.length > 1);
  }

  private enterWithId({ name, taxId }: Party): number {
    const id = taxIdKey(taxId);
    const node = this.byTaxId.get(id) ?? this.add("", taxId);
    this.byTaxId.set(id, node);
    if (this.nodes[node].taxId !== taxId) this.nodes[node].taxId = id;
    if (name === "" || name === taxId) return node;
    const key = nameKey(name);
    const namesake = this.byName.get(key);
    if (namesake === ABSENT) this.byName.set(key, node);
    else if (namesake !== node)
      this.bearers.set(key, (this.bearers.get(key) ?? new Set([namesake])).add(node));
    return node;
  }

  private enterByName(name: string): number {
    const key = nameKey(name);
    const known = this.nodeByName(name, key);
    if (known === ABSENT) this.byName.set(key, this.nodes.length);
    return known === ABSENT ? this.add("", "") : known;
  }

  /** A side table may give a tax id in place of a name. */
  private nodeByName(name: string, key: string): number {
    const node = this.byName.get(key);
    return node === ABSENT && this.byTaxId.size > 0 ? (this.byTaxId.get(taxIdKey(name)) ?? ABSENT) : node;
  }

  private nodeOf({ name, taxId }: Party): number {
    const namesake = this.nodeByName(name, nameKey(name));
    if (!taxId) return namesake;
    return (
      this.byTaxId.get(taxIdKey(taxId)) ??
      (namesake !== ABSENT && !this.nodes[namesake].taxId ? namesake : ABSENT)
    );
  }

  private add(name: string, taxId: string): number {
    return this.nodes.push({ name, taxId, parent: this.nodes.length, enterprise: ABSENT }) - 1;
  }

  /** One that the files do not name gets a node too, since it may link two that they do. */
  private merge(pair: PartyPair): number[] {
    const nodes = pair.map((party) => {
      const known = this.nodeOf(party);
      if (known !== ABSENT) return known;
      const node = party.taxId ? this.enterWithId({ ...party, name: "" }) : this.enterByName(party.name);
      if (this.byName.get(nameKey(party.name)) === ABSENT) this.byName.set(nameKey(party.name), node);
      this.nodes[node].name = party.name;
      return node;
    });
    const [kept, gone] = nodes.map((node) => this.nodes[this.root(node)]);
    gone.parent = kept.parent;
    kept.name ||= gone.name;
    kept.taxId ||= gone.taxId;
    return nodes;
  }

  private root(node: number): number {
    while (this.nodes[node].parent !== node) node = this.nodes[node].parent;
    return node;
  }

  private rootsOf(key: string): number[] {
    return [...new Set(Array.from(this.bearers.get(key) ?? [], (node) => this.root(node)))];
  }

  private number(node: number): number {
    const root = this.nodes[this.root(node)];
    if (root.enterprise === ABSENT) {
      root.enterprise = this.names.push(root.name || root.taxId) - 1;
      this.taxIds.push(root.taxId);
    }
    return root.enterprise;
  }
}

function sharesTaxId([one, other]: PartyPair): boolean {
  return one.taxId !== "" && taxIdKey(one.taxId) === taxIdKey(other.taxId);
}

/** The same for one name under one tax id. */
export function spellingKey({ name, taxId }: Party): string {
  return `${taxIdKey(taxId)} ${nameKey(name)}`;
}

/** Tells the pairs of enterprises that the user has called different. */
export function dismissedAmong(
  parties: Parties,
  dismissed: readonly PartyPair[],
): (one: number, other: number) => boolean {
  const keyOf = (pair: (number | undefined)[]): string => pair.sort().join();
  const keys = new Set(dismissed.map((pair) => keyOf(pair.map((party) => parties.lookUp(party)))));
  return (...pair) => keys.size > 0 && keys.has(keyOf(pair));
}
