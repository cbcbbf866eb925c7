import type { NumberArray } from "../../ledger/columns";
import { NO_DAY } from "../../ledger/dates";
import { type Debts, hasRowNumber } from "../../ledger/debts";
import { groupRows, joinNumbers } from "../../ledger/grouping";
import type { Invoice } from "../rows/invoiceCells";
import type { Role } from "../trail";
import { Entry, type Statement } from "./entry";

/** Stands for both parties of an entry that takes no part. */
export const VOID = -1;

/** Some entries: columns for what is searched, and the rest on request. */
export interface EntryBlock extends Pick<
  Debts,
  "count" | "debtor" | "creditor" | "amount" | "date" | "sourceTable" | "sourceLine"
> {
  /** Its rows are all paid, void or zero. */
  readonly hasEnded?: boolean;
  roleAt(row: number): Role;
  statementAt(row: number): Statement;
}

/**
 * All the entries in one currency, from every source. The open rows of registers come first, so that the place of one
 * is its row among those debts. There may be millions, so an `Entry` is made only for those that need a decision.
 */
export class EntryList {
  readonly count: number;
  /** At first by their places among the written parties. The register puts enterprises here, or `VOID`. */
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
  readonly amount: Float64Array;
  readonly date: Int32Array;
  readonly table: Int32Array;
  private readonly blocks: readonly EntryBlock[];
  private readonly starts = [0];

  constructor(blocks: readonly EntryBlock[]) {
    this.blocks = blocks.filter(({ count }) => count > 0);
    for (const [i, { count }] of this.blocks.entries()) this.starts.push(this.starts[i] + count);
    this.count = this.starts[this.blocks.length];
    const column = <Values extends NumberArray>(
      Type: new (length: number) => Values,
      of: (block: EntryBlock) => Values | null,
    ): Values =>
      joinNumbers(
        Type,
        this.blocks.map((block) => of(block) ?? new Type(block.count)),
      );
    this.debtor = column(Int32Array, ({ debtor }) => debtor);
    this.creditor = column(Int32Array, ({ creditor }) => creditor);
    this.amount = column(Float64Array, ({ amount }) => amount);
    this.date = column(Int32Array, ({ date }) => date);
    this.table = column(Int32Array, ({ sourceTable }) => sourceTable);
  }

  get hasOneSource(): boolean {
    return this.blocks.length < 2 && this.table.at(0) === this.table.at(-1);
  }

  at(index: number): Entry {
    const block = this.blockOf(index);
    const said = this.blocks[block].statementAt(index - this.starts[block]);
    return new Entry(index, this.debtor[index], this.creditor[index], said);
  }

  /** Whether it says that something is owed between two of the round's enterprises. */
  isOpen(index: number): boolean {
    return (
      this.amount[index] > 0 && this.debtor[index] !== VOID && !this.blocks[this.blockOf(index)].hasEnded
    );
  }

  roleAt(index: number): Role {
    const block = this.blockOf(index);
    return this.blocks[block].roleAt(index - this.starts[block]);
  }

  lineAt(index: number): number {
    const block = this.blockOf(index);
    return this.blocks[block].sourceLine?.[index - this.starts[block]] ?? 0;
  }

  /** The places of the entries between each two enterprises, whichever of them owes. */
  *byPair(enterpriseCount: number): Generator<Int32Array> {
    const ends = (pick: (a: number, b: number) => number): Int32Array =>
      this.debtor.map((debtor, index) =>
        debtor === VOID ? enterpriseCount : pick(debtor, this.creditor[index]),
      );
    const [low, high] = [ends(Math.min), ends(Math.max)];
    const { first, rows } = groupRows(low, enterpriseCount + 1, groupRows(high, enterpriseCount + 1).rows);
    for (let start = 0, end = 1; start < first[enterpriseCount]; start = end++) {
      while (
        end < rows.length &&
        low[rows[end]] === low[rows[start]] &&
        high[rows[end]] === high[rows[start]]
      )
        end++;
      yield rows.subarray(start, end);
    }
  }

  private blockOf(index: number): number {
    let block = 0;
    while (index >= this.starts[block + 1]) block++;
    return block;
  }
}

/** The rows of registers, or of a list of what was settled. */
export function blockOfDebts(
  debts: Debts,
  roleOf: (table: number) => Role,
  setOffs?: Float64Array,
): EntryBlock {
  let isRowNumber: ((debt: number) => boolean) | undefined;
  const statementAt = (row: number): Statement => {
    const table = debts.sourceTable?.[row] ?? 0;
    return {
      role: roleOf(table),
      table,
      line: debts.sourceLine?.[row] ?? 0,
      amount: debts.amount[row],
      isEnded: false,
      id: (isRowNumber ??= hasRowNumber(debts))(row) ? "" : (debts.id?.at(row) ?? ""),
      invoice: invoiceAt(debts, row),
      unclear: null,
      confirmed: debts.confirmed?.[row] || (debts.unconfirmed?.[row] ? 0 : undefined),
      setOff: setOffs?.[row],
    };
  };
  return { ...debts, statementAt, roleAt: (row) => roleOf(debts.sourceTable?.[row] ?? 0) };
}

export function blockOfStatements(
  statements: readonly (Statement & Pick<Entry, "debtor" | "creditor">)[],
): EntryBlock {
  return {
    count: statements.length,
    hasEnded: statements.at(0)?.isEnded,
    debtor: new Int32Array(statements.map(({ debtor }) => debtor)),
    creditor: new Int32Array(statements.map(({ creditor }) => creditor)),
    amount: new Float64Array(statements.map(({ amount }) => amount)),
    date: new Int32Array(statements.map(({ invoice }) => invoice.date)),
    sourceTable: new Int32Array(statements.map(({ table }) => table)),
    sourceLine: new Int32Array(statements.map(({ line }) => line)),
    roleAt: (row) => statements[row].role,
    statementAt: (row) => statements[row],
  };
}

export function invoiceAt({ document, contract, date, due, vat, excluded }: Debts, debt: number): Invoice {
  return {
    document: document?.at(debt) ?? "",
    contract: contract?.at(debt) ?? "",
    date: date?.[debt] ?? NO_DAY,
    due: due?.[debt] ?? NO_DAY,
    vat: vat?.[debt] ?? 0,
    excluded: excluded?.at(debt) ?? "",
  };
}
