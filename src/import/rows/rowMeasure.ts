import { isFilled } from "../grid";
import { remembering } from "../layout/headers";
import { measureInHeader, perMeasureIn } from "../layout/measureHeaders";
import { isMoneyUnit, namesMeasure, namesMoney } from "../layout/quantities";
import { present } from "../layout/roles";
import { mayBeOne, type Measure, measureOf, splitMeasure } from "../values/measures";
import type { Row } from "./row";

/** A column of figures that are in a measure, or for one. */
interface MeasuredColumn {
  readonly column: number;
  readonly inHeader: Measure | null;
  readonly isMoney: boolean;
}

const unitIn = remembering((text) =>
  isMoneyUnit(text) ? "money" : (perMeasureIn(text)?.measure ?? measureOf(text)),
);

/** Works out a row's measure from its unit column, its cells and their headers. All that name one must agree. */
export class RowMeasure {
  private readonly columns: readonly MeasuredColumn[];

  constructor(private readonly row: Row) {
    const { layout, amounts, answers } = row.table;
    const { columns, headers } = layout;
    const isSaid = answers.quantities === "measures";
    const quantities = [...amounts, ...present(columns.lot)].map((column): MeasuredColumn => {
      const header = headers[column];
      const isListed = namesMeasure(header);
      const isMoney = !isListed && namesMoney(header);
      // Any other remark is a measure only on the user's word, and where no column gives one.
      const isUnlisted = isSaid && !isMoney && columns.unit === undefined && column !== columns.lot;
      const inHeader = isListed || isUnlisted ? measureInHeader(header).measure : null;
      return { column, inHeader, isMoney: isMoney && !isSaid };
    });
    const prices = present(columns.price, columns.cost_per_unit).map((column): MeasuredColumn => {
      return { column, inHeader: perMeasureIn(headers[column])?.measure ?? null, isMoney: false };
    });
    this.columns = [...quantities, ...prices];
  }

  /** Null where nothing in the row names one. */
  read(): Measure | null {
    const { row } = this;
    const { unit } = row.table.layout.columns;
    const named = unitIn(row.text(unit));
    if (named === "money") row.reject("moneyAndQuantities", unit);
    let found = named === "money" ? null : named;
    for (const { column, inHeader, isMoney } of this.columns) {
      if (!isFilled(row.cells[column])) continue;
      if (isMoney && /[1-9]/.test(row.text(column))) row.reject("moneyAndQuantities", column);
      const measure = splitMeasure(row.cells[column])?.measure ?? inHeader;
      if (!mayBeOne(measure, found)) row.reject("twoMeasuresInRow", column);
      found ??= measure;
    }
    return found;
  }
}
