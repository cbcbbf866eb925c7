import type { Party } from "../answers";
import { detached, excerpt, rawText, UNNUMBERED, type RowKey } from "../grid";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import type { RejectedReason } from "../rowNotes";
import { isDamagedName, isDamagedTaxId, taxIdOf } from "../values/names";
import type { ColumnIndex, Row } from "./row";
import { ABSENT } from "./textIndex";

/** The name and tax id of one party to a row. It is read first, and entered only once the row stands. */
export class PartyCell {
  readonly key: RowKey;
  private spelling = "";
  private enterprise = ABSENT;
  private party: Party = { name: "", taxId: "" };

  constructor(
    private readonly row: Row,
    private readonly nameColumn: ColumnIndex,
    private readonly idColumn?: ColumnIndex,
  ) {
    this.key = { columns: [nameColumn, idColumn], number: UNNUMBERED };
  }

  /** The enterprise, if an earlier row has named it in the very same way. `ABSENT` too where keys are not numbered. */
  get familiar(): number {
    const { number } = this.key;
    return number === UNNUMBERED ? ABSENT : (this.row.enterpriseOfKey[number] ?? ABSENT);
  }

  read(): void {
    const { row, nameColumn, idColumn } = this;
    this.enterprise = this.familiar;
    if (this.enterprise !== ABSENT) return;

    this.spelling = this.written();
    this.enterprise = row.builder.spellings.get(this.spelling);
    this.keepByKey();
    if (this.enterprise !== ABSENT) return;

    this.party = partyOf(row.text(nameColumn), row.text(idColumn), row);
    this.checkEncoding();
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
    this.keepByKey();
    return this.enterprise;
  }

  /** A garbled name would count as another enterprise, unless a sound tax id stands with it. */
  private checkEncoding(): void {
    const { row, party, nameColumn, idColumn } = this;
    const column = [idColumn, nameColumn].find((one) => this.isGarbled(one));
    if (column === undefined) return;
    if (column === idColumn || party.taxId === "") row.reject("badName", column);
    else row.tally.firstGarbled ??= { line: row.line, value: excerpt(party.name) };
  }

  /** It takes the cell untrimmed, since trimming could cut a character's last byte off. */
  private isGarbled(column: ColumnIndex): boolean {
    const { cells, table } = this.row;
    return column !== undefined && table.rules.isGarbled(rawText(cells[column]), table.source.encoding);
  }

  private keepByKey(): void {
    const { number } = this.key;
    if (number !== UNNUMBERED) this.row.enterpriseOfKey[number] = this.enterprise;
  }

  private written(): string {
    const { nameColumn, idColumn } = this;
    const { cells } = this.row;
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
