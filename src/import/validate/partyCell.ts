import type { Party } from "../answers";
import { detached, rawText, type Cell } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { RejectedReason } from "../rowNotes";
import { isDamagedName, isDamagedTaxId, taxIdOf } from "../values/names";
import type { ColumnIndex, Row } from "./row";
import { ABSENT } from "./textIndex";

/** The name and tax id of one party to a row. It is read first, and entered only once the row stands. */
export class PartyCell {
  private spelling = "";
  private enterprise = ABSENT;
  private ahead: Int32Array = new Int32Array();
  private firstLineAhead = 0;
  private party: Party = { name: "", taxId: "" };

  constructor(
    private readonly row: Row,
    private readonly nameColumn: ColumnIndex,
    private readonly idColumn?: ColumnIndex,
  ) {}

  /** Finds the parties of many rows at once, which is much quicker than one by one. */
  lookAhead(rows: readonly (readonly Cell[])[], firstLine: number): void {
    this.ahead = this.row.builder.spellings.getAll(rows.map((cells) => this.spellingIn(cells)));
    this.firstLineAhead = firstLine;
  }

  /** Whether an earlier row has named this party in the very same way. False if that is not known yet. */
  get isFamiliar(): boolean {
    return this.foundAhead() !== ABSENT;
  }

  read(): void {
    const { row, nameColumn, idColumn } = this;
    this.enterprise = this.foundAhead();
    if (this.enterprise !== ABSENT) return;

    // It may have been entered since.
    this.spelling = this.spellingIn(row.cells);
    this.enterprise = row.builder.spellings.get(this.spelling);
    if (this.enterprise !== ABSENT) return;

    this.party = partyOf(row.text(nameColumn), row.text(idColumn), row);
    const fault = faultOf(this.party, row);
    if (fault) row.reject(fault, fault === "badTaxId" ? idColumn : (nameColumn ?? idColumn));
  }

  enter(): number {
    if (this.enterprise !== ABSENT) return this.enterprise;
    const { builder, table } = this.row;
    this.enterprise = builder.parties.enter(this.party);
    if (this.enterprise >= LIMITS.enterprises)
      throw new ReadError({
        code: "tooManyEnterprises",
        table: table.source.name,
        limit: LIMITS.enterprises,
      });
    builder.spellings.set(this.spelling, this.enterprise);
    return this.enterprise;
  }

  private foundAhead(): number {
    const place = this.row.line - this.firstLineAhead;
    return place < this.ahead.length ? this.ahead[place] : ABSENT;
  }

  private spellingIn(cells: readonly Cell[]): string {
    const { nameColumn, idColumn } = this;
    const name = nameColumn === undefined ? "" : rawText(cells[nameColumn]);
    return idColumn === undefined ? name : `${rawText(cells[idColumn])}\0${name}`;
  }
}

export function partyOf(text: string, taxId: string, { table }: Row): Party {
  const name = /\p{Cc}/u.test(text) ? text.replace(/[ \p{Cc}]+/gu, " ").trim() : text;
  // A dash or a pair of quotes names nobody.
  return table.rules.splitTaxId({
    name: /^[-–—".«» ]*$/.test(name) ? "" : detached(name),
    taxId: taxId && detached(name === "" && taxId === "0" ? taxId : taxIdOf(taxId)),
  });
}

export function faultOf({ name, taxId }: Party, row: Row): RejectedReason | null {
  if (taxId) return isDamagedTaxId(taxId) ? "badTaxId" : null;
  if (name === "") return "missingValue";
  if (isDamagedName(name)) return "badName";
  return row.builder.parties.isShared(name) ? "sharedName" : null;
}
