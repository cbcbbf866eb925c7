import { type Cell, cellText } from "../grid";
import type { Row } from "./row";

/** Puts the amount in the row's own currency in the place of the one in the home currency, with that one's sign. */
export function takeCurrencyAmount(row: Row, source: number): void {
  const { figures, table } = row;
  const own = figures.peek(source);
  const filled = table.amounts.filter((column) => figures.peek(column));
  if (own === 0 || (own === null && !/\d/.test(row.text(source)))) {
    // Only a row in the home currency may leave that column blank.
    const currency = row.text(table.layout.columns.currency);
    if (filled.length > 0 && currency !== "" && table.qualifiers.foreignCurrencies.includes(currency))
      row.reject("missingValue", source);
    return;
  }
  if (filled.length > 1) {
    row.reject("unclearCurrency", source);
    return;
  }
  const column = filled.at(0) ?? table.amounts[0];
  const home = figures.peek(column) ?? 0;
  const cells = [...row.cells];
  cells[column] =
    own !== null && home !== 0 && own < 0 !== home < 0 ? negated(cells[source], own) : cells[source];
  row.cells = cells;
  row.amountSource = source;
}

function negated(cell: Cell, units: number): Cell {
  const text = units < 0 ? cellText(cell).replace(/[-\u2010-\u2015\u2212()]/g, "") : `-${cellText(cell)}`;
  return typeof cell === "object" ? { ...cell, text } : text;
}
