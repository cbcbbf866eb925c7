import { ABSENT, TextIndex } from "../../base/textIndex";
import { detached, excerpt, rawText } from "../grid";
import type { InputTable } from "../layout/inputTable";
import type { ColumnIndex } from "../layout/roles";
import { LIMITS } from "../limits";
import type { Party } from "../party";
import { ReadError } from "../problems";
import type { RejectedReason } from "../rowNotes";
import { Row } from "../rows/row";
import { garbledAt } from "../text/garbled";
import { isDamagedName, isDamagedTaxId, splitTaxId } from "../values/names";
import { taxIdOf } from "../values/taxIds";

/** The parties of one table, by the very text of their cells. A tax id is shorter than a name, and is looked up first. */
export class PartyIndex {
  private readonly withoutTaxId = new TextIndex();
  /** The first party with each tax id, and by place the name beside it. */
  private readonly byTaxId = new TextIndex();
  private readonly names: string[] = [];
  private readonly underOtherNames = new Map<string, number>();

  constructor(private readonly parties: Party[]) {}

  find(name: string, taxId: string): number {
    if (taxId === "") return this.withoutTaxId.get(name);
    const first = this.byTaxId.get(taxId);
    if (first === ABSENT || this.names[first] === name) return first;
    return this.underOtherNames.get(`${taxId}\0${name}`) ?? ABSENT;
  }

  add(name: string, taxId: string, party: Party, { source }: InputTable): number {
    if (this.parties.length >= LIMITS.enterprises)
      throw new ReadError({ code: "tooManyEnterprises", table: source.name, limit: LIMITS.enterprises });
    const place = this.parties.push(party) - 1;
    if (taxId === "") this.withoutTaxId.set(name, place);
    else if (this.byTaxId.get(taxId) !== ABSENT) this.underOtherNames.set(`${taxId}\0${name}`, place);
    else {
      this.byTaxId.set(taxId, place);
      this.names[place] = name === party.name ? party.name : detached(name);
    }
    return place;
  }
}

/** The name and tax id of one party to a row. It is read first, and entered only once the row stands. */
export class PartyCell {
  private name = "";
  private taxId = "";
  private place = ABSENT;
  private party: Party = { name: "", taxId: "" };

  constructor(
    private readonly row: Row,
    private readonly index: PartyIndex,
    private readonly nameColumn: ColumnIndex,
    private readonly idColumn?: ColumnIndex,
  ) {}

  read(): void {
    const { row, nameColumn, idColumn } = this;
    this.name = nameColumn === undefined ? "" : rawText(row.cells[nameColumn]);
    this.taxId = idColumn === undefined ? "" : rawText(row.cells[idColumn]);
    this.place = this.index.find(this.name, this.taxId);
    if (this.place !== ABSENT) return;
    this.party = partyOf(row.text(nameColumn), row.text(idColumn));
    this.checkEncoding();
    const fault = faultOf(this.party);
    if (fault) row.reject(fault, fault === "badTaxId" ? idColumn : (nameColumn ?? idColumn));
  }

  /** Its place among the table's parties. */
  enter(): number {
    if (this.place !== ABSENT) return this.place;
    // The row's other party may have just been entered under the same text.
    const place = this.index.find(this.name, this.taxId);
    return place === ABSENT ? this.index.add(this.name, this.taxId, this.party, this.row.table) : place;
  }

  /** A garbled name would count as another enterprise, unless a sound tax id stands with it. */
  private checkEncoding(): void {
    const { row, party, nameColumn, idColumn } = this;
    const { encoding } = row.table.source;
    if (!encoding) return;
    // Trimming a cell could cut a character's last byte off.
    if (garbledAt(this.taxId, encoding) >= 0) row.reject("badName", idColumn);
    else if (garbledAt(this.name, encoding) < 0) return;
    else if (party.taxId === "") row.reject("badName", nameColumn);
    else row.tally.firstGarbled ??= { line: row.line, value: excerpt(party.name) };
  }
}

export function partyOf(text: string, taxId: string): Party {
  const name = /\p{Cc}/u.test(text) ? text.replace(/[ \p{Cc}]+/gu, " ").trim() : text;
  // A dash or a pair of quotes names nobody.
  return splitTaxId({
    name: /^[-–—".«» ]*$/.test(name) ? "" : detached(name),
    taxId: taxId && detached(name === "" && taxId === "0" ? taxId : taxIdOf(taxId)),
  });
}

export function faultOf({ name, taxId }: Party): RejectedReason | null {
  if (taxId) return isDamagedTaxId(taxId) ? "badTaxId" : null;
  if (name === "") return "missingValue";
  return isDamagedName(name) ? "badName" : null;
}
