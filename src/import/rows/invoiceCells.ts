import type { RowOf } from "../../ledger/columns";
import { NO_DAY, UNCLEAR_DAY } from "../../ledger/dates";
import { hasType, INVOICE_DETAIL_NAMES, INVOICE_DETAILS, type DetailOfType } from "../../ledger/debts";
import { inProportion } from "../../ledger/money";
import { grossColumn } from "../layout/invoiceColumns";
import { namesContract } from "../values/labels";
import { splitDate } from "../values/dates";
import { NumberParser } from "../values/numberParser";
import { DateColumn } from "./dateColumn";
import type { Row } from "./row";

export type Invoice = RowOf<typeof INVOICE_DETAILS>;

export const BLANK_INVOICE = Object.fromEntries(
  INVOICE_DETAIL_NAMES.map((name) => [name, INVOICE_DETAILS[name].blank]),
) as Invoice;

const NO = /^(no|n|false|none|n\/?a|0+([.,]0+)?|нет|н\/д|н|не|ложь|[-–—]*)\.?$/i;
const NO_VAT = /^(без (ндс|налога)|не облагается|нет|no (vat|tax)|exempt|none|n\/?a)/i;

/** Any text but a form of "no" is a reason to be excluded. */
export function exclusionIn(text: string): string {
  return text === "" || NO.test(text) ? "" : text;
}

/**
 * The details of the row being read. A cell that cannot be read is noted and does not reject its row, unless it is a
 * date that the round depends on. None of them has a say in the table's decimal mark, precision or currency.
 */
export class InvoiceCells {
  /** Filled again for each row. */
  readonly invoice: { -readonly [Name in keyof Invoice]: Invoice[Name] } = { ...BLANK_INVOICE };
  private readonly texts: { name: DetailOfType<"text">; column: number }[] = [];
  private readonly dates: { name: DetailOfType<"date">; column: number; cells: DateColumn }[] = [];
  private readonly amounts: { name: DetailOfType<"money">; column: number }[] = [];
  private readonly gross: number | undefined;
  private readonly figure = new NumberParser();

  constructor(private readonly row: Row) {
    const { layout, answers } = row.table;
    for (const name of INVOICE_DETAIL_NAMES) {
      const column = layout.columns[name];
      if (column === undefined) continue;
      if (hasType(name, "text")) this.texts.push({ name, column });
      else if (hasType(name, "money")) this.amounts.push({ name, column });
      else {
        const cells = new DateColumn(answers.dates ?? row.settings.conventions.dateOrders[name] ?? null);
        row.tally.dateEvidence.set(name, cells.evidence);
        this.dates.push({ name, column, cells });
      }
    }
    this.gross = this.amounts.length > 0 ? grossColumn(layout.headers, layout.columns) : undefined;
  }

  /** Whether the row has anything to read. */
  get isPresent(): boolean {
    return this.texts.length + this.dates.length + this.amounts.length + this.row.nesting.captions.length > 0;
  }

  /** `amount` is all that the row says is owed. */
  read(amount: number): Invoice {
    const { row, invoice } = this;
    invoice.document = invoice.contract = "";
    invoice.date = NO_DAY;
    for (const { name, column } of this.texts) invoice[name] = row.shownText(column);
    invoice.excluded = exclusionIn(invoice.excluded);
    for (const { name, column, cells } of this.dates) {
      invoice[name] = cells.read(row.text(column), row.line);
      if (invoice[name] !== UNCLEAR_DAY || amount === 0) continue;
      if (row.settings.checkDates) row.reject("badDate", column);
      else row.change("unclearDate", column);
    }
    for (const { name, column } of this.amounts)
      invoice[name] = amount > 0 ? this.shareIn(amount, column) : 0;
    for (const caption of row.nesting.captions) this.readCaption(caption);
    if (invoice.date === NO_DAY && invoice.document.includes(" "))
      invoice.date = splitDate(invoice.document).date;
    return invoice;
  }

  /** Beside a balance, a file gives the VAT of the whole invoice. Only a share of it is still owed. */
  private shareIn(amount: number, column: number): number {
    const whole = Math.max(amount, this.gross === undefined ? 0 : this.unitsAt(this.gross) || 0);
    const units = this.unitsAt(column);
    if (units <= whole) return inProportion(units, amount, whole);
    if (!NO_VAT.test(this.row.text(column))) this.row.change("unclearVat", column);
    return 0;
  }

  /** Without its sign. NaN for what is no number. */
  private unitsAt(column: number): number {
    const { row, figure } = this;
    const cell = row.cells[column];
    const { state, evidence } = figure.read(cell, row.settings.conventions.mark);
    if (state === "blank" || state === "dash") return 0;
    if (state === "unreadable" && (evidence === "." || evidence === ",")) figure.read(cell, evidence);
    const isAmount = figure.state === "number" && !(typeof cell === "object" && cell.shown?.endsWith("%"));
    return isAmount ? figure.units(row.settings.decimals.money) : NaN;
  }

  /** A report names contracts and documents in the rows under their party. */
  private readCaption(caption: string): void {
    const { invoice } = this;
    const isContract =
      namesContract(caption) ||
      (this.row.table.layout.levels.includes("contract") &&
        !invoice.contract &&
        caption === this.row.nesting.captions[0]);
    if (isContract) invoice.contract ||= caption;
    // A caption with no number, such as a customer's branch, is no document.
    else if (!invoice.document && /\d/.test(caption)) {
      const { document, date } = splitDate(caption);
      invoice.document = document;
      invoice.date ||= date;
    }
  }
}
