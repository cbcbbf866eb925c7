import { cellText, filledWidth, HEAD_ROWS, isFilled, type Cell } from "../grid";
import { LIMITS } from "../limits";
import { isFigure } from "../values/numberParser";
import { splitSide } from "../values/sides";
import type { Merge, SheetRow } from "./sheet";

/** Headers under which a number names something, and so may stand in many rows. */
const ID_HEADER =
  /(?<!\p{L})(инн|кпп|огрн|бин|унп|код|номер|id|tin|inn|ein|code|number|no)(?!\p{L})|№|^(debtor|creditor|counterparty|enterprise|invoice|contract|должник|кредитор|контрагент|предприятие|договор)$/iu;
const AMOUNT_HEADER =
  /amount|total|balance|sum|due|debt\b|payable|receivable|сумм|сальдо|остат|долг|задолж|итог/i;
/** Labels that no enterprise has for a name. */
const TOTALS_LABEL = /^((sub|grand )?totals?|итого|всего)(:?$| (for|по) )|\s(total|итог)$/i;

/**
 * Puts a merged cell into each row that it covers, but for four cases in which that would misstate the table:
 * an amount would count once for each row, a subtotal would gain a party and pass for a debt, a header would be
 * said twice, and a blank row would seem to lack its amount.
 */
export class MergedCells {
  private readonly head: SheetRow[] = [];
  private previous: SheetRow = { cells: [], line: 0 };
  private nextMerge = 0;
  private readonly open = new Map<number, { cell: Cell; lastLine: number }>();
  private readonly headers = new Set<Cell>();
  private nextCover = 0;
  /** By column, the last range that began in it or reached over it. */
  private readonly covers: (Merge | undefined)[] = [];

  constructor(private readonly merges: readonly Merge[]) {}

  /** Takes every row of the sheet in turn. */
  cellsOf(row: SheetRow): readonly Cell[] {
    if (this.merges.length === 0) return row.cells;
    return this.fill({ line: row.line, cells: this.withoutCovered(row) });
  }

  /** A spreadsheet may keep the values that cells had before they were merged, and never show them. */
  private withoutCovered({ cells, line }: SheetRow): readonly Cell[] {
    const { merges, covers } = this;
    for (; this.nextCover < merges.length && merges[this.nextCover].firstLine <= line; this.nextCover++) {
      const merge = merges[this.nextCover];
      const end = Math.min((merge.lastColumn ?? -1) + 1, LIMITS.columns);
      covers.length = Math.max(covers.length, end);
      covers.fill(merge, merge.column, end);
    }
    const isCovered = (cell: Cell, column: number): boolean => {
      const merge = covers[column];
      if (cell === "" || !merge || merge.lastLine < line) return false;
      return line > merge.firstLine || column > merge.column;
    };
    if (!cells.some(isCovered)) return cells;
    const shown = cells.map((cell, column) => (isCovered(cell, column) ? "" : cell));
    return shown.slice(0, filledWidth(shown));
  }

  private fill(row: SheetRow): readonly Cell[] {
    const { merges } = this;
    if (row.cells.length === 0) return row.cells;
    for (; this.nextMerge < merges.length && merges[this.nextMerge].firstLine < row.line; this.nextMerge++)
      this.start(merges[this.nextMerge]);
    this.previous = row;
    if (this.head.length < HEAD_ROWS) this.head.push(row);
    if (this.open.size === 0 || !row.cells.some(isFilled) || row.cells.some(isTotalsLabel)) return row.cells;

    const cells = [...row.cells];
    for (const [column, { cell, lastLine }] of this.open) {
      if (lastLine < row.line) this.open.delete(column);
      else if (!isFilled(cells[column])) {
        while (cells.length < column) cells.push("");
        cells[column] = cell;
      }
    }
    return cells;
  }

  private start({ column, firstLine, lastLine }: Merge): void {
    const cell = this.previous.cells.at(column);
    if (this.previous.line !== firstLine || lastLine === firstLine || cell === undefined || !isFilled(cell))
      return;
    if (isNumber(cell) ? this.holdsIds(column) : !this.isHeader(cell))
      this.open.set(column, { cell, lastLine });
  }

  private holdsIds(column: number): boolean {
    const above = this.head.findLast(({ cells }) => isFilled(cells[column]) && !isNumber(cells[column]));
    const header = cellText(above?.cells[column]);
    return ID_HEADER.test(header) && !AMOUNT_HEADER.test(header);
  }

  /** A header's row has no number, and is fuller than any above it. A later page may repeat it. */
  private isHeader(cell: Cell): boolean {
    const { cells, line } = this.previous;
    if (cells.some(isNumber)) return false;
    const filled = cells.filter(isFilled).length;
    if (this.head.every((row) => row.line >= line || row.cells.filter(isFilled).length < filled))
      this.headers.add(cell);
    return this.headers.has(cell);
  }
}

function isNumber(cell: Cell): boolean {
  return typeof cell === "object" || isFigure(cell) || splitSide(cell) !== null;
}

function isTotalsLabel(cell: Cell): boolean {
  return typeof cell === "string" && TOTALS_LABEL.test(cell.trim());
}
