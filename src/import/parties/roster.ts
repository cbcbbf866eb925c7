import { addTo } from "../../ledger/grouping";
import type { CurrencyEntries, TableEntries } from "../entries/joinEntries";
import { LIMITS } from "../limits";
import type { Party } from "../party";
import { ReadError } from "../problems";
import { Parties, SHARED_NAME } from "./parties";

/** The enterprises of one currency's ledger, numbered as its tables name them. `guests` are the currencies that join it. */
export class Roster {
  readonly names: string[] = [];
  readonly taxIds: string[] = [];
  /** The count of enterprises that were known after each table. */
  readonly knownAfter: number[] = [];
  /** The enterprises whose own books were read. */
  readonly bookkeepers = new Set<number>();
  private readonly numbers: Int32Array;

  constructor(
    private readonly parties: Parties,
    own: CurrencyEntries,
    guests: readonly CurrencyEntries[],
  ) {
    this.numbers = new Int32Array(parties.count).fill(STRANGER);
    const all = [own, ...guests];
    const byIndex = new Map<number, TableEntries[]>();
    for (const table of all.flatMap(({ tables }) => tables)) addTo(byIndex, table.index, table);
    for (const parts of byIndex.values()) {
      const [{ source }] = parts;
      for (const { entries, firstParty } of parts) {
        for (let party = 0; party < entries.parties.length; party++) this.enter(firstParty + party);
        for (const owner of entries.owners) this.bookkeepers.add(this.at(firstParty + owner));
      }
      if (this.names.length > LIMITS.enterprises)
        throw new ReadError({ code: "tooManyEnterprises", table: source.name, limit: LIMITS.enterprises });
      this.knownAfter.push(this.names.length);
    }
    this.bookkeepers.delete(SHARED_NAME);
    for (const { after } of all.flatMap(({ corrections }) => corrections))
      for (const place of after) this.enter(place);
  }

  /** The enterprise of a written party, or `SHARED_NAME`, or `STRANGER`. */
  at(place: number): number {
    const enterprise = this.parties.enterpriseOf[place];
    return enterprise === SHARED_NAME ? SHARED_NAME : this.numbers[enterprise];
  }

  /** By a name or a tax id. */
  find(name: string): number | undefined {
    const enterprise = this.parties.lookUp({ name, taxId: "" });
    return enterprise !== undefined && this.has(enterprise) ? this.numbers[enterprise] : undefined;
  }

  /** By enterprise: each party that a merge has made it of. */
  merged(): Map<number, Party[]> {
    const merged = new Map<number, Party[]>();
    for (const party of this.parties.merges.flat()) {
      const enterprise = this.parties.lookUp(party);
      if (enterprise !== undefined && this.has(enterprise)) addTo(merged, this.numbers[enterprise], party);
    }
    return merged;
  }

  /** For an enterprise as `Parties` numbers it. */
  has(enterprise: number): boolean {
    return this.numbers[enterprise] !== STRANGER;
  }

  /** For each enterprise, its number in a roster that has this one as a guest. */
  numbersIn(host: Roster): Int32Array {
    const numbers = new Int32Array(this.names.length);
    this.numbers.forEach((own, enterprise) => {
      if (own !== STRANGER) numbers[own] = host.numbers[enterprise];
    });
    return numbers;
  }

  private enter(place: number): void {
    if (this.at(place) !== STRANGER) return;
    const enterprise = this.parties.enterpriseOf[place];
    this.numbers[enterprise] = this.names.push(this.parties.names[enterprise]) - 1;
    this.taxIds.push(this.parties.taxIds[enterprise]);
  }
}

/** Only paid rows, earlier rounds or other currencies name it. */
const STRANGER = -2;
