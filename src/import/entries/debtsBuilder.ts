import { ARRAY_TYPES, buildTable, type NumberArray, type TextColumn } from "../../ledger/columns";
import {
  DEBT_COLUMNS,
  hasType,
  INVOICE_DETAILS,
  type CarriedColumn,
  type Debts,
  type InvoiceDetail,
} from "../../ledger/debts";
import { GrowingColumn } from "../../ledger/growingColumn";
import { PackedText } from "../../ledger/packedText";

type Name = keyof typeof DEBT_COLUMNS;
type TextName = { [Each in Name]: (typeof DEBT_COLUMNS)[Each]["type"] extends "text" ? Each : never }[Name];
type NumberName = Exclude<Name, TextName>;

/** Whether a detail is just the text of its cell, which is carried and so need not be kept twice. */
export function isCarriedText(name: InvoiceDetail): boolean {
  return hasType(name, "text") && name !== "excluded";
}

/** Gathers the debts row by row. A column is made when it is first asked for. */
export class DebtsBuilder {
  count = 0;

  private readonly carried = new Map<string, CarriedColumn & { values: PackedText }>();
  private readonly numberColumns = new Map<Name, NumberColumn>();
  private readonly textColumns = new Map<Name, PackedText>();
  private readonly debtor = this.numbers("debtor");
  private readonly creditor = this.numbers("creditor");
  private readonly amount = this.numbers("amount");
  private readonly sourceTable = this.numbers("sourceTable");
  private readonly sourceLine = this.numbers("sourceLine");

  /** Returns the debt's row. */
  add(debtor: number, creditor: number, amount: number, tableIndex: number, line: number): number {
    const row = this.count++;
    this.debtor.set(row, debtor);
    this.creditor.set(row, creditor);
    this.amount.set(row, amount);
    this.sourceTable.set(row, tableIndex);
    this.sourceLine.set(row, line);
    return row;
  }

  /** Moves another's debts behind these. */
  append(other: DebtsBuilder): void {
    const copy = (from: PackedText, to: PackedText): void => {
      for (let row = 0; row < from.length; row++) to.set(this.count + row, from.at(row));
    };
    for (const [name, from] of other.numberColumns) {
      const to = this.numbers(name as NumberName);
      from.take(other.count)?.forEach((value, row) => to.set(this.count + row, value));
    }
    for (const [name, from] of other.textColumns) copy(from, this.texts(name as TextName));
    for (const [key, { header, detail, values }] of other.carried)
      copy(values, this.carry(key, header, detail));
    this.count += other.count;
  }

  numbers(name: NumberName): NumberColumn {
    const spec = DEBT_COLUMNS[name];
    const column =
      this.numberColumns.get(name) ??
      new NumberColumn(ARRAY_TYPES[spec.type], "blank" in spec ? spec.blank : null);
    this.numberColumns.set(name, column);
    return column;
  }

  texts(name: TextName): PackedText {
    const column = this.textColumns.get(name) ?? new PackedText();
    this.textColumns.set(name, column);
    return column;
  }

  /** Columns of different tables that have one `key` become one column. */
  carry(key: string, header: string, detail?: InvoiceDetail): PackedText {
    const column = this.carried.get(key) ?? { header, values: new PackedText() };
    this.carried.set(key, detail ? { detail, ...column } : column);
    return column.values;
  }

  /** Gives the function that enters one detail of a debt. Its column is made for the first value that is not blank. */
  writerOf(name: InvoiceDetail): (debt: number, value: string | number) => void {
    const { blank } = INVOICE_DETAILS[name];
    let column: { set(row: number, value: string | number): void } | undefined;
    return (debt, value) => {
      if (value !== blank)
        (column ??= hasType(name, "text") ? this.texts(name) : this.numbers(name)).set(debt, value);
    };
  }

  finish(): Debts {
    const columns = buildTable(
      DEBT_COLUMNS,
      this.count,
      (name) => this.textOf(name) ?? this.numberColumns.get(name)?.take(this.count) ?? null,
    );
    return { ...columns, carried: [...this.carried.values()] };
  }

  private textOf(name: Name): TextColumn | null {
    const carried = [...this.carried.values()].filter(
      ({ detail }) => detail === name && isCarriedText(detail),
    );
    const sources = [this.textColumns.get(name), ...carried.map(({ values }) => values)].filter(
      (source) => source !== undefined,
    );
    if (sources.length < 2) return sources.at(0) ?? null;
    return { at: (row) => sources.reduce((text, source) => text || source.at(row), "") };
  }
}

/** With a `blank`, the column takes no memory while every row holds that value. */
class NumberColumn {
  private readonly values: GrowingColumn<NumberArray>;

  constructor(
    Type: new (length: number) => NumberArray,
    private readonly blank: number | null,
  ) {
    this.values = new GrowingColumn(Type);
  }

  set(row: number, value: number): void {
    if (value === this.blank) return;
    if (this.values.length < row) this.fillTo(row);
    this.values.push(value);
  }

  take(rows: number): NumberArray | null {
    if (this.values.length === 0 && this.blank !== null) return null;
    this.fillTo(rows);
    return this.values.take();
  }

  private fillTo(row: number): void {
    while (this.values.length < row) this.values.push(this.blank ?? 0);
  }
}
