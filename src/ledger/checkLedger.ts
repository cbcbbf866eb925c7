import { columnsOf, isNumbers, type ColumnSpec, type NumberArray } from "./columns";
import { isDay } from "./dates";
import { DEBT_COLUMNS } from "./debts";
import { converter } from "./exchangeRate";
import { tablesOf, type Ledger } from "./ledger";
import { MAX_UNITS, sumUnits } from "./money";
import { currencyAt, OWN_COLUMNS, ownUnits } from "./ownCurrency";
import { quantitiesOf } from "./quantities";

/** For a ledger that the reader did not make. Returns null if it is valid, or else the invalid column. */
export function checkLedger(ledger: Ledger): string | null {
  for (const table of tablesOf(ledger)) {
    for (const { name, spec, values } of table.columns) {
      if (values && isNumbers(values) && !isValid(values, spec, ledger)) return `${table.name}.${name}`;
    }
  }
  const { debts, supply, demand, limits } = ledger;
  if (debts.original) return "debts.original";
  if (debts.amount.includes(0) || sumUnits(debts.amount) > MAX_UNITS) return "debts.amount";
  if (debts.debtor.some((debtor, debt) => debtor === debts.creditor[debt])) return "debts.creditor";
  if (limits.debtor.some((debtor, row) => debtor === limits.creditor[row])) return "limits.creditor";
  for (const { name, spec, values } of columnsOf(DEBT_COLUMNS, debts))
    if (
      spec.type === "money" &&
      values &&
      isNumbers(values) &&
      values.some((part, debt) => part > debts.amount[debt])
    )
      return `debts.${name}`;
  for (let debt = 0; debts.currency && debt < debts.count; debt++) {
    const place = checkOwnFigures(ledger, debt);
    if (place) return place;
  }
  if (sumUnits(supply.value) > MAX_UNITS) return "supply.value";
  if (sumUnits(demand.value) > MAX_UNITS) return "demand.value";
  return findUnmeasured(ledger) ?? findClash(ledger);
}

/** Offers are all in money, or all in lots. */
function findUnmeasured({ measures, goods, supply, demand, routes }: Ledger): string | null {
  if (!measures) return (supply.quantity ?? demand.quantity ?? routes?.costPerUnit) ? "measures" : null;
  if (measures.length !== goods.length) return "measures";
  if (supply.price.some((price) => price <= 0)) return "supply.price";
  return [supply, demand].some((offers) => quantitiesOf(offers).lot.includes(0)) ? "lot" : null;
}

/** A debt's value must be its own amount at the stated rate. */
function checkOwnFigures(ledger: Ledger, debt: number): string | null {
  const { debts, decimals } = ledger;
  const [own, amount] = [currencyAt(ledger, debts, debt), ownUnits(debts, debt)];
  if (Number(converter(own, own.decimals, decimals)(amount)) !== debts.amount[debt]) return "debts.ownAmount";
  const above = Object.values(OWN_COLUMNS).find((name) => (debts[name]?.[debt] ?? 0) > amount);
  return above ? `debts.${above}` : null;
}

/** Rows that are each valid, but conflict. An audit would use only the last of two limits or routes. */
function findClash({ supply, demand, routes, limits }: Ledger): string | null {
  if (new Set(keysOf(limits.debtor, limits.creditor)).size < limits.count) return "limits.creditor";
  if (routes && new Set(keysOf(routes.from, routes.to, routes.good)).size < routes.count) return "routes.to";
  const sold = new Set(keysOf(supply.enterprise, supply.good));
  return keysOf(demand.enterprise, demand.good).some((key) => sold.has(key)) ? "demand.good" : null;
}

function keysOf(...columns: Int32Array[]): string[] {
  return Array.from(columns[0], (_, row) => columns.map((column) => column[row]).join());
}

function isValid(values: NumberArray, spec: ColumnSpec, ledger: Ledger): boolean {
  if (spec.type === "date")
    return values.every((day) => day === spec.blank || day === spec.special || isDay(day));
  return allWithin(values, largestOf(spec, ledger), spec.special);
}

function largestOf({ type }: ColumnSpec, { enterprises, goods, locations, debtCurrencies }: Ledger): number {
  const counts = {
    enterprise: enterprises.count,
    good: goods.length,
    location: locations.length,
    currency: debtCurrencies?.length ?? 1,
    flag: 2,
  };
  return type in counts ? counts[type as keyof typeof counts] - 1 : MAX_UNITS;
}

function allWithin(values: ArrayLike<number>, largest: number, special: number | undefined): boolean {
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!(Number.isInteger(value) && value >= 0 && value <= largest) && value !== special) return false;
  }
  return true;
}
