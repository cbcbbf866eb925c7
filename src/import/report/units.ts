import { present } from "../layout/roles";
import type { Unit } from "../../ledger/money";
import type { ReadTable } from "../entries/readTable";
import { MONEY_FIELDS } from "../fields";
import { unitOf } from "../layout/headers";
import { perMeasureIn } from "../layout/measureHeaders";

/** A unit, and the words that name it. */
export type NamedUnit = Unit & { readonly header: string };

/** The unit that the header of each column of money names. */
export function headerUnits({ layout, entries }: ReadTable): NamedUnit[] {
  const { columns, headers, isInQuantities } = layout;
  const hasFreight = entries.routes.some(({ costPerUnit }) => costPerUnit > 0);
  // Payments are in the unit of the amounts, unless their header names a scale.
  const paid = present(columns.paid).filter((column) => unitOf(headers[column]).scale !== null);
  const amounts = [
    ...MONEY_FIELDS.flatMap((field) => columns[field] ?? []),
    ...paid,
    ...present(columns.quantity),
  ];
  // Beside quantities, the money is in the prices. The thousands of «руб. за тыс. шт.» are no scale of money.
  const prices = present(
    isInQuantities ? columns.price : undefined,
    hasFreight ? columns.cost_per_unit : undefined,
  );
  return [
    ...(isInQuantities ? [] : amounts).map((column) => ({
      header: headers[column],
      ...unitOf(headers[column]),
    })),
    ...prices.map((column) => {
      const header = headers[column];
      return { header, ...unitOf(perMeasureIn(header)?.rest ?? header) };
    }),
  ];
}

/** The unit of each column of money. Where a format shows the scale that is named, cells hold whole units. */
export function moneyUnits(table: ReadTable): NamedUnit[] {
  const { layout, tally } = table;
  const titled = layout.title.unit;
  const named = headerUnits(table);
  // «Сумма, руб.» overrules a title's «тыс. руб.». The headers of a matrix are names.
  const yields = ({ scale, currency }: Unit): boolean => scale === null && !(currency && titled?.currency);
  const units = !titled
    ? named
    : layout.kind === "matrix"
      ? [titled]
      : named.map((unit) => (yields(unit) ? titled : unit));
  return units.flatMap((unit) => {
    if (unit.scale === null || unit.scale !== tally.shownIn) return unit;
    // With cells of both kinds, the column has two units.
    return [{ ...unit, scale: null }, ...(tally.shownInFull ? [unit] : [])];
  });
}
