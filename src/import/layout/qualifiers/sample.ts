import type { DecimalMark } from "../../answers";
import { type Field, isQualifier, type QualifierField } from "../../fields";
import { type Cell, cellText, detached, type HeadRow, isFilled, rawText } from "../../grid";
import { isCarriedAsText } from "../../ownFiles";
import { isTotalsLabel } from "../../values/labels";
import { isFigure, NumberParser } from "../../values/numberParser";
import { type Side, splitSide } from "../../values/sides";
import { plainWords } from "../../values/statuses";
import { remembering } from "../headers";
import type { InputTable } from "../inputTable";
import { meaningsOf } from "../meanings";
import { columnNamed } from "../recognise";
import { PLANNED } from "./headerWords";

const headerWords = remembering(plainWords);

/** The rows of a table of debts that its columns are judged by. Figures here are evidence, and never counted. */
export class Sample {
  readonly rows: readonly HeadRow[];
  /** The columns that hold no field yet, and that the user has not ruled out. */
  readonly spare: readonly number[];
  private readonly known = new Map<number, number[]>();

  constructor(
    readonly table: InputTable,
    later: readonly HeadRow[],
    private readonly mark: DecimalMark,
  ) {
    const { grid, firstLine, lastHeaderLine, headers, columns, mapping } = table.layout;
    const isData = ({ cells, line, broken }: HeadRow): boolean =>
      line >= firstLine &&
      line > lastHeaderLine &&
      !broken &&
      (table.amounts.some((column) => /\d/.test(rawText(cells[column]))) ||
        (table.keys.every((column) => isFilled(cells[column])) && cells.some(isFigure))) &&
      !cells.some((cell) => isTotalsLabel(rawText(cell)));
    this.rows = [...grid.head, ...later].filter(isData);
    const taken = [
      ...Object.entries(columns).flatMap(([field, column]) =>
        isQualifier(field) && this.chosen(field) === undefined ? [] : column,
      ),
      ...(mapping.referenceColumns ?? []).map((column) => columnNamed(headers, column)),
    ];
    const isRuledOut = (header: string): boolean =>
      isCarriedAsText(header) ||
      meaningsOf(header).some(({ field }) => isQualifier(field) && this.chosen(field) === null);
    this.spare = [...headers.keys()].filter(
      (column) => !taken.includes(column) && !isRuledOut(headers[column]),
    );
  }

  /** The column that the user gave to a field. Null if the user said that none holds it. */
  chosen(field: Field): number | null | undefined {
    const { mapping, columns } = this.table.layout;
    return mapping.columns?.[field] === undefined ? undefined : (columns[field] ?? null);
  }

  /** The columns that may hold a field: the user's choice, or else the spare ones. */
  candidates(field: QualifierField): readonly number[] {
    const chosen = this.chosen(field);
    return chosen === undefined ? this.spare : chosen === null ? [] : [chosen];
  }

  /** Whether the user or the column's header gives it to a field. */
  isNamed(column: number, field: QualifierField): boolean {
    const header = this.table.layout.headers[column];
    if (this.chosen(field) === column) return true;
    // A remark in brackets may turn a fact into a plan, or a sum into a share.
    return (
      meaningsOf(header).some((meaning) => meaning.field === field) &&
      !PLANNED.test(this.header(column)) &&
      !header.includes("%")
    );
  }

  /** As `plainWords` leaves it. */
  header(column: number): string {
    return headerWords(this.table.layout.headers[column]);
  }

  /** The filled cells of a column. */
  texts(column: number): string[] {
    return this.rows.map(({ cells }) => cellText(cells[column])).filter(Boolean);
  }

  /** By row, in hundredths. A blank is 0, and any other text is NaN. */
  figures(column: number): number[] {
    const ownSide = column === this.table.layout.columns.payable ? "Cr" : "Dr";
    const figures =
      this.known.get(column) ?? this.rows.map(({ cells }) => figureIn(cells[column], this.mark, ownSide));
    this.known.set(column, figures);
    return figures;
  }

  /** Whether a column has a figure other than zero, and little else. */
  holdsFigures(column: number): boolean {
    const figures = this.figures(column);
    return figures.filter(Boolean).length > figures.filter(Number.isNaN).length;
  }

  /** By row: the amount, or in books what is receivable less what is payable. */
  signedAmounts(): number[] {
    const [first, second] = this.table.amounts.map((column) => this.figures(column));
    return this.table.amounts.length > 1 ? first.map((figure, row) => figure - second[row]) : first;
  }
}

const parser = new NumberParser();

function figureIn(cell: Cell | undefined, mark: DecimalMark, ownSide: Side): number {
  const sided = splitSide(cell);
  const written = sided?.figure ?? cell;
  const { state, evidence } = parser.read(written, mark);
  if (state === "blank" || state === "dash") return 0;
  if (state === "unreadable" && (evidence === "." || evidence === ",")) parser.read(written, evidence);
  if (parser.state !== "number" || (typeof cell === "object" && cell.shown?.endsWith("%"))) return NaN;
  return (((sided ? sided.side !== ownSide : parser.negative) ? -1 : 1) * parser.units(4)) / 100;
}

/** Enough rows to judge a column by. */
const ROWS_OF_A_KIND = 20;

/**
 * A column may be empty, or full, or hold one word, all through a table's first rows. This keeps the later rows in
 * which it first does otherwise, so that it can be judged again.
 */
export class LaterRows {
  readonly rows: HeadRow[] = [];
  private readonly watched;
  private readonly lastOfHead: number;

  constructor(table: InputTable, columns: readonly number[]) {
    this.lastOfHead = table.layout.grid.head.at(-1)?.line ?? 0;
    this.watched = columns.map((column) => ({ column, empty: 0, filled: 0, texts: new Set<string>() }));
  }

  see(cells: readonly Cell[], line: number): void {
    let isNew = false;
    for (const seen of this.watched) {
      const text = rawText(cells[seen.column]);
      const isEmpty = text === "" || (text.charCodeAt(0) <= 48 && /^[-\s0.,]*$/.test(text));
      if ((isEmpty ? seen.empty++ : seen.filled++) < ROWS_OF_A_KIND) isNew = true;
      if (seen.texts.size >= ROWS_OF_A_KIND || seen.texts.has(text)) continue;
      seen.texts.add(detached(text));
      isNew ||= isFilled(text);
    }
    if (isNew && line > this.lastOfHead) this.rows.push({ cells, line, broken: false });
  }
}
