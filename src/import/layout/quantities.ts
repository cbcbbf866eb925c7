// Goods are bartered by their value. A table that counts them in tonnes or pieces must not pass for one in money.

import { cellText } from "../grid";
import { headerKey, isUnitWord, unitOf } from "./headers";
import { firstRowsOf, type TableLayout } from "./layout";
import { present } from "./roles";

const MEASURE =
  /^(t|mt|tons?|tonnes?|kg|g|lbs?|l|lit(re|er)s?|m[23²³]|met(re|er)s?|pcs?|pieces?|ea|each|units?|bbl|[kmg]wh|qty|quantity|т|тн|тонн\p{L}*|кг|г|ц|л|литр\p{L}*|м[23²³]?|куб|шт|штук\p{L}*|ед|голов|вагон\p{L}*|квт|мвт|гкал|кол|количество)$/u;
const UNIT_HEADER =
  /^(units?|uom|u m|unit of measure(ment)?|measure|ед|единиц[аы]|(ед|единиц[аы]) изм\p{L}*)$/u;
const OF_MONEY = /^(value|amount|sum|money|worth|сумма|сумму|стоимость|стоимости|деньги|деньгах)$/;
const NEUTRAL = /^(total|max|maximum|всего|итого|макс|на|по|\d+)$/;

/** The header of the column which shows that supply and demand are quantities. Null if none does. */
export function quantityHeader(layout: TableLayout): string | null {
  const { kind, headers, columns } = layout;
  if (kind !== "goods") return null;
  const offered = present(columns.supply, columns.demand).map((column) => headers[column]);
  const unpriced = offered.filter((header) => !namesMoney(header));
  if (unpriced.length === 0) return null;
  const rows = firstRowsOf(layout);
  const holdsUnits = (header: string, column: number): boolean => {
    if (Object.values(columns).includes(column)) return false;
    const cells = rows.map((row) => headerKey(cellText(row[column]))).filter(Boolean);
    return UNIT_HEADER.test(headerKey(header))
      ? cells.some((cell) => !cell.split(" ").every(isUnitWord))
      : cells.length > 0 && cells.every((cell) => MEASURE.test(cell));
  };
  return unpriced.find(namesMeasure) ?? headers.find(holdsUnits) ?? null;
}

function namesMoney(header: string): boolean {
  return unitOf(header).currency !== null || wordsOf(header).some((word) => OF_MONEY.test(word));
}

/** No list holds every measure, so any remark that is not understood counts as one. */
function namesMeasure(header: string): boolean {
  const remark = wordsOf(/[,([].*/s.exec(header)?.[0] ?? "");
  return (
    wordsOf(header).some((word) => MEASURE.test(word)) ||
    remark.some((word) => !isUnitWord(word) && !NEUTRAL.test(word))
  );
}

function wordsOf(header: string): string[] {
  return headerKey(header).split(" ").filter(Boolean);
}
