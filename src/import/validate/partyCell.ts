import type { Party } from "../answers";
import { detached, rawText } from "../grid";
import { LIMITS } from "../limits";
import { Refusal } from "../messages";
import type { RejectedReason } from "../rowNotes";
import { isDamagedName, isDamagedTaxId, taxIdOf } from "../values/names";
import type { Column, Row } from "./row";

/** The name and tax id of one party to a row. It is read first, and entered only once the row stands. */
export class PartyCell {
  private spelling = "";
  private enterprise = -1;
  private party: Party = { name: "", taxId: "" };

  constructor(
    private readonly row: Row,
    private readonly nameColumn: Column,
    private readonly idColumn?: Column,
  ) {}

  read(): void {
    const { row, nameColumn, idColumn } = this;
    const name = nameColumn === undefined ? "" : rawText(row.cells[nameColumn]);
    this.spelling = idColumn === undefined ? name : `${rawText(row.cells[idColumn])}\0${name}`;
    this.enterprise = row.draft.spellings.get(this.spelling);
    if (this.enterprise >= 0) return;

    this.party = partyOf(row.text(nameColumn), row.text(idColumn));
    const fault = faultOf(this.party, row);
    if (fault) row.reject(fault, fault === "badTaxId" ? idColumn : (nameColumn ?? idColumn));
  }

  enter(): number {
    if (this.enterprise >= 0) return this.enterprise;
    const { draft, table } = this.row;
    this.enterprise = draft.parties.enter(this.party);
    if (this.enterprise >= LIMITS.enterprises)
      throw new Refusal({ code: "tooManyEnterprises", table: table.source.name, limit: LIMITS.enterprises });
    draft.spellings.set(this.spelling, this.enterprise);
    return this.enterprise;
  }
}

export function partyOf(text: string, taxId: string): Party {
  const name = /\p{Cc}/u.test(text) ? text.replace(/[ \p{Cc}]+/gu, " ").trim() : text;
  // A dash or a pair of quotes names nobody.
  return {
    name: /^[-–—".«» ]*$/.test(name) ? "" : detached(name),
    taxId: taxId && detached(name === "" && taxId === "0" ? taxId : taxIdOf(taxId)),
  };
}

export function faultOf({ name, taxId }: Party, row: Row): RejectedReason | null {
  if (taxId) return isDamagedTaxId(taxId) ? "badTaxId" : null;
  if (name === "") return "missingValue";
  if (isDamagedName(name)) return "badName";
  return row.draft.parties.isShared(name) ? "sharedName" : null;
}
