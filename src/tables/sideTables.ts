// A ledger's goods, enterprises, routes and limits, written so that the next round reads the same values.

import type { Field, TableKind } from "../import/fields";
import { headerKey } from "../import/layout/headers";
import { meaningsOf } from "../import/layout/meanings";
import { rowsWhere } from "../ledger/grouping";
import { nameKey } from "../ledger/identity";
import {
  ENTERPRISE_DETAIL_NAMES,
  EVERY_GOOD,
  type Ledger,
  locationOf,
  NO_PRICE,
  ROUND_COST,
  type Routes,
} from "../ledger/ledger";
import { RATE_DECIMALS } from "../ledger/money";
import { isInLots, quantitiesOf, QUANTITY_DECIMALS } from "../ledger/quantities";
import { atRows, textReader } from "./cells";
import { type PlacedColumn, type TableContents, verbatim } from "./declaration";
import { currencyColumn, good, money, partyColumns, taxIdColumns } from "./ledgerColumns";
import type { ByRow } from "./table";

/** Each kind of table, as the parts of one file. It has none where the ledger has nothing to say. */
export const SIDE_TABLES = {
  goods: (ledger) => [offerRows(ledger, "supply"), offerRows(ledger, "demand")].filter(hasRows),
  enterprises: (ledger, listsTaxIds) =>
    [profileRows(ledger, listsTaxIds), creditRows(ledger)].filter(hasRows),
  // With no table of routes every delivery is free, so even an empty one has a meaning.
  routes: (ledger) => (ledger.routes ? [routeRows(ledger, ledger.routes)] : []),
  limits: (ledger) => [limitRows(ledger)].filter(hasRows),
} satisfies Partial<Record<TableKind, (ledger: Ledger, listsTaxIds: boolean) => TableContents[]>>;

export type SideTableKind = keyof typeof SIDE_TABLES;

function offerRows(ledger: Ledger, side: "supply" | "demand"): TableContents {
  const { count, enterprise, good: goods, value, price, weight } = ledger[side];
  const { measures } = ledger;
  const { quantity, lot } = quantitiesOf(ledger[side]);
  const parties = { enterprise: (row: number) => enterprise[row] };
  const prices = priceColumn(ledger, "price", (row) => (price[row] === NO_PRICE ? NaN : price[row]));
  // A column of quantities is read as such, even if no good has a measure.
  const offered = measures
    ? [
        textColumn("side", () => side),
        quantityColumn("quantity", (row) => quantity[row]),
        textColumn("unit", (row) => measures[goods[row]]),
        quantityColumn("lot", (row) => lot[row]),
      ]
    : [amountColumn(ledger, side, (row) => value[row])];
  return {
    rowCount: count,
    columns: [
      ...partyColumns(ledger, parties),
      ...taxIdColumns(ledger, parties),
      { ...good(ledger, (row) => goods[row]), file: verbatim("good") },
      ...offered,
      prices,
      rateColumn("weight", (row) => weight[row]),
      currencyColumn(ledger),
    ],
  };
}

/**
 * Apart from the amounts, since these hold in whatever currency a later round clears. With `listsTaxIds`, a tax id
 * alone is worth a row: new debts may give only the name.
 */
function profileRows(ledger: Ledger, listsTaxIds: boolean): TableContents {
  const { enterprises } = ledger;
  const { key, name, loanCost, attributes = [] } = enterprises;
  // The location keeps the user's own header, if the reader will know it by that alone.
  const places = attributes.filter(({ header }) =>
    meaningsOf(header).some(({ field }) => field === "location"),
  );
  const holdsLocation =
    places.length === 1 &&
    places[0].values.every((place, row) => nameKey(place) === nameKey(locationOf(ledger, row)));
  return filledRows(
    ledger,
    [
      textColumn("name", (row) => (name[row] === key[row] ? "" : name[row])),
      ...(holdsLocation ? [] : [textColumn("location", (row) => locationOf(ledger, row))]),
      rateColumn("loan_cost", (row) => (loanCost && loanCost[row] !== ROUND_COST ? loanCost[row] : NaN)),
      ...ENTERPRISE_DETAIL_NAMES.map((detail) => textColumn(detail, (row) => enterprises[detail]?.at(row))),
      ...attributes.flatMap(({ header, values }) =>
        holdsLocation || headerKey(header) !== "location" ? textColumn(header, (row) => values[row]) : [],
      ),
    ],
    (row) => listsTaxIds && enterprises.taxId[row] !== "",
  );
}

function creditRows(ledger: Ledger): TableContents {
  const { creditLimit, poolLimit, ownFunds, debtLimit } = ledger.enterprises;
  const { rowCount, columns } = filledRows(ledger, [
    amountColumn(ledger, "credit_limit", (row) => creditLimit[row] || NaN),
    amountColumn(ledger, "pool_limit", (row) => poolLimit?.[row] ?? NaN),
    amountColumn(ledger, "own_funds", (row) => ownFunds?.[row] || NaN),
    amountColumn(ledger, "debt_limit", (row) => debtLimit[row]),
  ]);
  return { rowCount, columns: [...columns, currencyColumn(ledger)] };
}

/** A row for each enterprise that has something in one of the columns. A column with nothing is dropped. */
function filledRows(
  ledger: Ledger,
  all: readonly PlacedColumn[],
  isListed: ByRow<boolean> = () => false,
): TableContents {
  const { count } = ledger.enterprises;
  const readers = all.map(textReader);
  const rows = rowsWhere(count, (row) => isListed(row) || readers.some((read) => read(row)));
  const parties = { enterprise: (row: number) => row };
  const filled = all.filter((_, column) => rows.some((row) => readers[column](row)));
  const columns = [...partyColumns(ledger, parties), ...taxIdColumns(ledger, parties), ...filled];
  return { rowCount: rows.length, columns: columns.map((column) => atRows(column, rows)) };
}

function routeRows(ledger: Ledger, routes: Routes): TableContents {
  const ends = (["from", "to"] as const).map((end): PlacedColumn => ({
    type: "label",
    labels: ledger.locations,
    at: (row) => routes[end][row],
    file: verbatim(end),
  }));
  return {
    rowCount: routes.count,
    columns: [
      ...ends,
      rateColumn("cost", (row) => routes.cost[row]),
      { ...good(ledger, (row) => routes.good[row]), file: verbatim("good") },
      ...freightColumns(ledger, routes),
    ],
  };
}

/** With the measure, so that a later round cannot charge a rate for a tonne on each kilogram. */
function freightColumns(ledger: Ledger, { costPerUnit, good: goods }: Routes): PlacedColumn[] {
  const { measures = [] } = ledger;
  if (!costPerUnit) return [];
  const [first = "", ...others] = new Set(measures.filter(Boolean));
  const ofEveryGood = others.length === 0 ? first : "";
  return [
    priceColumn(ledger, "cost_per_unit", (row) => costPerUnit[row]),
    textColumn("unit", (row) => (goods[row] === EVERY_GOOD ? ofEveryGood : measures[goods[row]])),
    currencyColumn(ledger),
  ];
}

function limitRows(ledger: Ledger): TableContents {
  const { count, debtor, creditor, limit, cost } = ledger.limits;
  const parties = { debtor: (row: number) => debtor[row], creditor: (row: number) => creditor[row] };
  return {
    rowCount: count,
    columns: [
      ...partyColumns(ledger, parties),
      ...taxIdColumns(ledger, parties),
      amountColumn(ledger, "limit", (row) => limit[row]),
      rateColumn("cost", (row) => cost[row]),
      currencyColumn(ledger),
    ],
  };
}

/** No limit is a blank. */
function amountColumn(ledger: Ledger, field: Field, at: ByRow): PlacedColumn {
  const amounts = money(ledger, (row) => (at(row) === Infinity ? NaN : at(row)));
  return { ...amounts, file: verbatim(withScale(ledger, field)) };
}

/** Beside quantities, only the prices can tell the scale of money. */
function priceColumn(ledger: Ledger, field: Field, at: ByRow): PlacedColumn {
  const header = isInLots(ledger) ? withScale(ledger, field) : field;
  return { ...money({ decimals: ledger.priceDecimals }, at), file: verbatim(header) };
}

function withScale({ scale }: Ledger, field: Field): string {
  return scale ? `${field} (${scale})` : field;
}

function quantityColumn(field: Field, at: ByRow): PlacedColumn {
  return { type: "amount", decimals: QUANTITY_DECIMALS, keep: 0, at, file: verbatim(field) };
}

function textColumn(header: string, at: ByRow<string | undefined>): PlacedColumn {
  return { type: "text", values: { at }, file: verbatim(header) };
}

function rateColumn(field: Field, at: ByRow): PlacedColumn {
  return { type: "amount", decimals: RATE_DECIMALS, keep: 0, at, file: verbatim(field) };
}

function hasRows({ rowCount }: TableContents): boolean {
  return rowCount > 0;
}
