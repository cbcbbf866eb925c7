import { GrowingColumn } from "../../ledger/growingColumn";
import { cellText, detached, isFilled, type OnRow, rawText, type Cell } from "../grid";
import { balanceOf } from "../layout/balances";
import { headerKey } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { essentialColumns } from "../layout/spareColumns";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { LineClassifier } from "../rows/lineClassifier";
import type { Row } from "../rows/row";
import { isFigure } from "../values/numberParser";
import { isTotalsLabel, labelOf, type Label } from "../values/labels";

/** A column that subtotals may add up. */
export interface SummedColumn {
  /** The debts' own `amount`, another debit or credit `side` of a turnover sheet, or `other` figures. */
  readonly holds: "amount" | "side" | "other";
  /** The place of the column that it may be netted against, or -1. */
  readonly opposite: number;
  /** By row, in units. NaN where the cell holds no number. */
  readonly figures: Float64Array;
}

export const HIDDEN = 1;
export const AFTER_GAP = 2;
export const HAS_FIGURES = 4;
/** It restates the row above in another measure: a quantity, a currency, the tax books. */
export const OTHER_MEASURE = 8;
export const HAS_PERCENT = 16;
export const HAS_DIGITS = 32;

/** The few numbers that are kept of each row under a table's header. Texts are places in `labels`; 0 is blank. */
export interface Survey {
  readonly table: InputTable;
  readonly count: number;
  readonly labels: readonly Label[];
  readonly line: Int32Array;
  /** For each party to a row: its name, and its tax id. */
  readonly names: readonly Int32Array[];
  readonly taxIds: readonly Int32Array[];
  /** The text that says what the row is: a marker, or else its first name, or else its first text. */
  readonly caption: Int32Array;
  readonly outline: Int32Array;
  readonly indent: Int32Array;
  /** A bit for each filled column that is not summed. */
  readonly filled: Int32Array;
  readonly flags: Int32Array;
  readonly columns: readonly SummedColumn[];
  /** In units: how far rounding may have moved a sum. */
  readonly slack: number;
}

const MOST_COLUMNS = 16;
const MEASURE_HEADER = /^показа ?тел[иь]$/;
const MAIN_MEASURE = /^(бу|сумма|)$/i;

/** Takes down the rows that may be data, and reads none. */
export async function surveyOf(row: Row, scan: (onRow: OnRow) => Promise<unknown>): Promise<Survey> {
  const [lines, surveyor] = [new LineClassifier(row), new Surveyor(row)];
  await scan((cells, line, broken, style) => {
    if (line > LIMITS.rows)
      throw new ReadError({ code: "tooManyRows", table: row.table.source.name, limit: LIMITS.rows });
    row.begin(cells, line, style);
    const outcome = lines.classify(broken);
    if (outcome === "blank") surveyor.noteGap();
    else if (!outcome) surveyor.noteRow();
  });
  return surveyor.finish();
}

class Surveyor {
  private readonly labels = [labelOf("")];
  private readonly places = new Map([["", 0]]);
  private readonly facts = {
    line: integers(),
    caption: integers(),
    outline: integers(),
    indent: integers(),
    filled: integers(),
    flags: integers(),
  };
  private readonly parties;
  private readonly numeric;
  private readonly measureColumn: number;
  private afterGap = false;

  constructor(private readonly row: Row) {
    const { table } = row;
    this.parties = partyColumns(table).map((at) => ({
      ...at,
      names: integers(),
      taxIds: integers(),
    }));
    this.numeric = numericColumns(table).map((at) => ({
      at,
      figures: new GrowingColumn(Float64Array),
    }));
    this.measureColumn = table.layout.headers.findIndex((header) => MEASURE_HEADER.test(headerKey(header)));
  }

  noteGap(): void {
    this.afterGap = true;
  }

  noteRow(): void {
    const { row, facts } = this;
    const { cells, style } = row;
    const first = cells.findIndex((cell, at) => isFilled(cell) && !this.isNumeric(at));
    // Some reports show a level by the column, without a header, in which a name stands.
    const isStepped = row.table.layout.kind === "ledger" && row.table.layout.headers[first] === "";
    const names = this.parties.map(({ name, taxId, names, taxIds }) => {
      const text =
        row.text(name).replace(/^[-–—]$/, "") ||
        (isStepped && !isFigure(cells[first]) ? row.text(first) : "");
      names.push(this.placeOf(text));
      taxIds.push(this.placeOf(row.text(taxId)));
      return this.placeOf(text);
    });
    const spaces = rawText(cells[this.row.table.keys[0]]).search(/\S/);
    facts.line.push(row.line);
    facts.caption.push(this.captionOf(names, first));
    facts.outline.push(style.level);
    // One space before a name is a slip of the hand.
    facts.indent.push(style.indent + (spaces > 1 ? spaces : 0) + (isStepped ? first : 0));
    facts.filled.push(cells.reduce<number>((bits, cell, at) => bits | (isFilled(cell) ? bitOf(at) : 0), 0));
    for (const { at, figures } of this.numeric) figures.push(row.figures.peek(at) ?? NaN);
    facts.flags.push(this.flagsOf());
    this.afterGap = false;
  }

  finish(): Survey {
    const { labels, facts, parties } = this;
    const { table } = this.row;
    const { inexact } = this.row.figures;
    const caption = facts.caption.take();
    const lastTotal = caption.findLastIndex((place) => place > 0 && isTotalsLabel(labels[place].text));
    // Invoice numbers and days overdue are figures too. What the report itself adds up is summed.
    const summed = this.numeric
      .map(({ at, figures }) => ({ at, figures: figures.take(), holds: this.holdsOf(at) }))
      .filter(
        ({ holds, figures }) => holds !== "other" || (lastTotal >= 0 && !Number.isNaN(figures[lastTotal])),
      );
    const columns = summed.map(({ at, holds, figures }) => {
      const opposite = summed.findIndex((other) => areOpposite(table, at, other.at));
      return { holds, figures, opposite };
    });
    const unsummed = ~summed.reduce((bits, { at }) => bits | bitOf(at), 0);
    const flags = facts.flags.take();
    for (let row = 0; row < flags.length; row++)
      if (columns.some(({ figures }) => !Number.isNaN(figures[row]))) flags[row] |= HAS_FIGURES;
    return {
      ...{ table, labels, caption, columns, flags, count: caption.length, slack: inexact },
      line: facts.line.take(),
      outline: facts.outline.take(),
      indent: facts.indent.take(),
      filled: facts.filled.take().map((bits) => bits & unsummed),
      names: parties.map(({ names }) => names.take()),
      taxIds: parties.map(({ taxIds }) => taxIds.take()),
    };
  }

  private captionOf(names: readonly number[], first: number): number {
    const { row, labels } = this;
    const marked = names.find((name) => labels[name].marker !== null);
    if (marked) return marked;
    const isAsked = names.length === 1 || names.includes(0);
    const total = isAsked ? row.cells.find((cell) => typeof cell === "string" && isTotalsLabel(cell)) : "";
    return this.placeOf(cellText(total)) || (names.find(Boolean) ?? this.placeOf(row.text(first)));
  }

  private flagsOf(): number {
    const { row } = this;
    const amounts = this.row.table.amounts.map((column) => row.shownText(column)).join("");
    return (
      (row.style.hidden ? HIDDEN : 0) |
      (this.afterGap ? AFTER_GAP : 0) |
      (this.measureColumn < 0 || MAIN_MEASURE.test(row.text(this.measureColumn)) ? 0 : OTHER_MEASURE) |
      (amounts.endsWith("%") ? HAS_PERCENT : 0) |
      (/\d/.test(amounts) ? HAS_DIGITS : 0)
    );
  }

  private holdsOf(column: number): SummedColumn["holds"] {
    if (this.row.table.amounts.includes(column)) return "amount";
    const { kind, headers } = this.row.table.layout;
    return kind === "ledger" && balanceOf(headers[column]).side ? "side" : "other";
  }

  private isNumeric(column: number): boolean {
    return this.numeric.some(({ at }) => at === column);
  }

  private placeOf(text: string): number {
    const known = this.places.get(text);
    if (known !== undefined) return known;
    const label = labelOf(detached(text));
    this.places.set(label.text, this.labels.length);
    return this.labels.push(label) - 1;
  }
}

/** The columns of each key's name and tax id. */
export function partyColumns({ layout, keys }: InputTable): { name: number; taxId?: number }[] {
  const { debtor_id, creditor_id, counterparty_id } = layout.columns;
  const ids = layout.kind === "ledger" ? [counterparty_id] : [debtor_id, creditor_id];
  return keys.map((name, party) => ({ name, taxId: ids[party] }));
}

function integers(): GrowingColumn<Int32Array> {
  return new GrowingColumn(Int32Array);
}

function bitOf(column: number): number {
  return 1 << Math.min(column, 30);
}

/** The amounts first. */
function numericColumns({ layout, amounts }: InputTable): number[] {
  const mapped = essentialColumns(layout.columns);
  const body = layout.grid.head.filter(({ line }) => line > layout.lastHeaderLine);
  const isNumeric = (column: number): boolean => {
    const cells: Cell[] = body.map(({ cells }) => cells[column]).filter((cell) => /\d/.test(rawText(cell)));
    return (
      balanceOf(layout.headers[column]).side !== null || 2 * cells.filter(isFigure).length > cells.length
    );
  };
  const others = [...layout.headers.keys()].filter(
    (column) =>
      layout.kind !== "matrix" && layout.headers[column] && !mapped.includes(column) && isNumeric(column),
  );
  return [...amounts, ...others].slice(0, MOST_COLUMNS);
}

/** Whether two columns are the debit and the credit of one balance. Turnovers are never netted. */
function areOpposite({ layout }: InputTable, one: number, other: number): boolean {
  const pair = [layout.columns.receivable, layout.columns.payable];
  if (one === other || layout.kind !== "ledger") return false;
  if (pair.includes(one) || pair.includes(other)) return pair.includes(one) && pair.includes(other);
  const [first, second] = [one, other].map((column) => balanceOf(layout.headers[column]));
  return [first, second].every(({ side, period }) => side !== null && period === "opening");
}

export function captionAt({ labels, caption }: Survey, row: number): Label {
  return labels[caption[row]];
}

export function hasFlag({ flags }: Survey, row: number, flag: number): boolean {
  return (flags[row] & flag) !== 0;
}

export function lacksParty({ names, taxIds }: Survey, row: number): boolean {
  return names.some((name, party) => name[row] === 0 && taxIds[party][row] === 0);
}

/** What the user has said that a row is. */
export function answerAt({ table, line }: Survey, row: number): "debt" | "total" | undefined {
  return table.answers.rows?.[line[row]];
}

/** Whether a party is left out, or a document stands in its place. */
export function namesNoParty(survey: Survey, row: number): boolean {
  const { names } = captionAt(survey, row);
  return lacksParty(survey, row) || (survey.names.length === 1 && (names === "document" || names === "code"));
}
