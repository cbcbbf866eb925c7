import { cellText, excerpt, filledWidth, isFilled, rawText } from "../grid";
import { headerSignature } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { usualLength } from "../layout/layout";
import { recognise } from "../layout/recognise";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { isFigure } from "../values/numberParser";
import { type PageHeads, pageHeadsOf } from "./pageHeads";
import { Row, type WhyNotTaken } from "./row";

const COMMENT = /^(# |```|[-=_]{3,}$)/;
/** What a comma cuts off the end of a name, as in Juniper, Inc. */
const CUT_OFF_FORM = /^ (inc|ltd|llc|llp|corp|ооо|[озп]?ао)\.?$/i;

/** Tells by their form alone the lines that are no rows of data: titles, headers, remarks and damaged lines. */
export class LineClassifier {
  private readonly width: number;
  private readonly usualCells: number;
  private readonly numberingLine: number | null;
  private readonly pageHeads: PageHeads;

  constructor(private readonly row: Row) {
    const { layout, amounts } = row.table;
    this.width = layout.headers.length;
    const body = layout.grid.head.filter(
      ({ cells, line }) => line >= layout.firstLine && filledWidth(cells) > 0,
    );
    const lengths = body.map(({ cells }) => cells.length);
    // Some programs end each row but the header with a separator.
    this.usualCells = lengths.slice(1).includes(lengths[0]) ? lengths[0] : usualLength(lengths);
    this.numberingLine = numberingLine(row.table);
    this.pageHeads = pageHeadsOf(layout, amounts, this.numberingLine);
  }

  /** Why the current line is no row of data, if it is none. */
  classify(broken: boolean): WhyNotTaken {
    const { cells, line, table } = this.row;
    const { firstLine, headerLine, lastHeaderLine, headers, grid } = table.layout;
    for (const cell of cells)
      if (typeof cell === "string" && cell.length > LIMITS.cell)
        throw new ReadError({ code: "cellTooLong", table: table.source.name, line, limit: LIMITS.cell });
    const key = cells[table.keys[0]];
    if ((line >= headerLine && line <= lastHeaderLine) || line === this.numberingLine) return "header";
    if (!isFilled(key) && filledWidth(cells) === 0) return "blank";
    if (line < firstLine) return this.isDataAboveHeader() ? "aboveHeader" : "title";
    if (broken) return "openQuote";
    const ofPage = this.pageHeads(cells, line);
    if (ofPage) return ofPage;
    if (key === headers[table.keys[0]] && this.repeatsHeader()) return "header";
    if (cells.length !== this.width && this.isShifted())
      return cells.length > this.width ? "surplusCells" : "missingCells";
    if (grid.separator === "," && this.hasCutName()) return "surplusCells";
    if (cells.length < this.width && COMMENT.test(rawText(cells[0])) && filledWidth(cells) === 1)
      return "remark";
    return null;
  }

  /** A row that could not be read may be no row of data at all. `afterGap`: a blank line or totals came before it. */
  reconsider(afterGap: boolean): WhyNotTaken {
    const { cells, line, table } = this.row;
    if (this.repeatsHeader()) return "header";
    const texts = cells.filter(isFilled).map(cellText);
    // Rows under a header in another order would be read the wrong way round.
    if (
      texts.length > 1 &&
      !texts.some((text) => /\d/.test(text)) &&
      recognise(cells.map(cellText), {}).complete
    )
      throw new ReadError({
        code: "secondTable",
        table: table.source.name,
        line,
        value: excerpt(texts.join(", ")),
      });
    return afterGap && this.isRemark(texts) ? "remark" : null;
  }

  /** When a table's first header is lost, the one that a later page repeats is found in its place. */
  private isDataAboveHeader(): boolean {
    const { cells, table } = this.row;
    const { keys, amounts, answers } = table;
    if (answers.headerLine !== undefined || keys.length < 2) return false;
    return (
      keys.every((column) => isFilled(cells[column])) && amounts.some((column) => isFigure(cells[column]))
    );
  }

  /** A signature or a date under the table. Nothing that could hold an amount passes for one. */
  private isRemark(texts: string[]): boolean {
    const { cells, table } = this.row;
    if (cells.some(isFigure) || texts.some((text) => /[;|\t,] ?[\d., ]+$/.test(text))) return false;
    if (texts.length > 1 && table.amounts.some((column) => /\d/.test(rawText(cells[column])))) return false;
    const fillsRow = table.keys.every((column) => isFilled(cells[column]));
    return texts.length === 1 || !fillsRow || texts.some((text) => text.includes("___"));
  }

  private repeatsHeader(): boolean {
    const { cells, table } = this.row;
    const { headers } = table.layout;
    return (
      filledWidth(cells) === headers.length &&
      !cells.some(isFigure) &&
      headerSignature(cells.slice(0, headers.length).map(cellText)) === headerSignature(headers)
    );
  }

  /** Whether a separator too many or too few has moved cells out of their columns. A workbook's cannot move. */
  private isShifted(): boolean {
    const { cells, table } = this.row;
    const { separator } = table.layout.grid;
    const { keys, amounts } = table;
    if (separator === null) return false;
    if (filledWidth(cells) > this.width) return true;
    if (cells.length === this.usualCells) return false;
    if (cells.length < this.width) {
      // Empty cells may be left off the end, but a number beside a name has slid into a party's place.
      const numbers = keys.filter((column) => isFigure(cells[column])).length;
      return numbers > 0 && numbers < keys.length && amounts.some((column) => isFilled(cells[column]));
    }
    if (cells.length < this.usualCells) return false;
    // The surplus cell is empty. A name that is cut in two would spoil an amount after it, but there may be none.
    const lastKey = Math.max(...keys);
    if (amounts.every((column) => column < lastKey) && isFilled(cells[lastKey + 1])) return true;
    // In `A,B,1,250,` under `debtor,creditor,amount,note`, it is the amount that is cut.
    const isCut = (column: number): boolean =>
      /\d$/.test(rawText(cells[column])) && /^\d/.test(rawText(cells[column + 1]));
    return separator === "," && amounts.some(isCut);
  }

  /** Where empty cells are left off the end, a cut name makes a row no longer than the header. */
  private hasCutName(): boolean {
    const { cells, table } = this.row;
    for (const column of table.keys) {
      const next = rawText(cells[column + 1]);
      if (next.startsWith(" ") && CUT_OFF_FORM.test(next)) return true;
    }
    return false;
  }
}

/** Official forms number their columns in a row under the header. Where parties are numbers, that row is a debt. */
function numberingLine({ layout, keys }: InputTable): number | null {
  const { grid, lastHeaderLine, headers } = layout;
  const below = grid.head.filter(({ cells, line }) => line > lastHeaderLine && filledWidth(cells) > 0);
  if (lastHeaderLine === 0 || below.length < 2) return null;
  const numbers = below[0].cells.filter(isFilled).map(cellText);
  const counts =
    numbers.length === headers.filter(Boolean).length && numbers.every((text, i) => text === String(i + 1));
  return counts && !/^\d{1,8}$/.test(cellText(below[1].cells[keys[0]])) ? below[0].line : null;
}
