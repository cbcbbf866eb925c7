import { ABSENT, TextIndex } from "../../base/textIndex";
import { detached, excerpt, rawText } from "../grid";
import type { InputTable } from "../layout/inputTable";
import { type ColumnIndex, present } from "../layout/roles";
import { LIMITS } from "../limits";
import type { Party } from "../party";
import { ReadError } from "../problems";
import type { RejectedReason } from "../rowNotes";
import { Row } from "../rows/row";
import { garbledAt } from "../text/garbled";
import { isDamagedName, isDamagedTaxId, splitTaxId } from "../values/names";
import { taxIdOf } from "../values/taxIds";

/** The parties of one table, by the very text of their cells. */
export class PartyIndex {
  private readonly places = new TextIndex();

  constructor(private readonly parties: Party[]) {}

  find(spelling: string): number {
    return this.places.get(spelling);
  }

  add(spelling: string, party: Party, { source }: InputTable): number {
    if (this.parties.length >= LIMITS.enterprises)
      throw new ReadError({ code: "tooManyEnterprises", table: source.name, limit: LIMITS.enterprises });
    this.places.set(spelling, this.parties.length);
    return this.parties.push(party) - 1;
  }
}

/** The name and tax id of one party to a row. It is read first, and entered only once the row stands. */
export class PartyCell {
  private spelling = "";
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
    const name = nameColumn === undefined ? "" : rawText(row.cells[nameColumn]);
    this.spelling = idColumn === undefined ? name : `${rawText(row.cells[idColumn])}\0${name}`;
    this.place = this.index.find(this.spelling);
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
    const place = this.index.find(this.spelling);
    return place === ABSENT ? this.index.add(this.spelling, this.party, this.row.table) : place;
  }

  /** A garbled name would count as another enterprise, unless a sound tax id stands with it. */
  private checkEncoding(): void {
    const { row, party, nameColumn, idColumn } = this;
    const { encoding } = row.table.source;
    // Trimming a cell could cut a character's last byte off.
    const column = present(idColumn, nameColumn).find(
      (one) => encoding && garbledAt(rawText(row.cells[one]), encoding) >= 0,
    );
    if (column === undefined) return;
    if (column === idColumn || party.taxId === "") row.reject("badName", column);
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
