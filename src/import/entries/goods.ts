import { NO_PRICE } from "../../ledger/ledger";
import { MAX_UNITS, type Scale } from "../../ledger/money";
import { valueOf } from "../../ledger/quantities";
import { detached } from "../grid";
import { headerKey, unitOf } from "../layout/headers";
import type { InputTable } from "../layout/inputTable";
import { isMoneyUnit } from "../layout/quantities";
import type { ColumnIndex } from "../layout/roles";
import { REQUIRED } from "../rows/figures";
import type { Row } from "../rows/row";
import { RowMeasure } from "../rows/rowMeasure";
import { type OfferSide, offerSideOf } from "../values/offerSides";
import type { Entries } from "./entries";
import { PartyCell, type PartyIndex } from "./partyCell";
import type { RowReader } from "./rowReader";

export function goodsReader(row: Row, entries: Entries, index: PartyIndex): RowReader {
  const { columns, isInQuantities } = row.table.layout;
  const party = new PartyCell(row, index, columns.enterprise, columns.enterprise_id);
  return (isInQuantities ? quantitiesReader : valuesReader)(row, entries, party);
}

function valuesReader(row: Row, { offers }: Entries, party: PartyCell): RowReader {
  const { columns } = row.table.layout;
  const { figures } = row;
  const shift = priceShift(row.table);
  return () => {
    party.read();
    const good = detached(row.requiredText(columns.good));
    const written = sidesOf(row, (column, blank) => figures.money(column, blank));
    const unit = row.text(columns.unit);
    if (unit && headerKey(unit) && !isMoneyUnit(unit)) row.reject("moneyAndQuantities", columns.unit);
    const price = figures.price(columns.price, NO_PRICE, shift);
    const weight = figures.rate(columns.weight);
    if (!row.stands()) return null;
    const supply = figures.settledMoney(written.supply);
    const demand = figures.settledMoney(written.demand);
    const worth = supply + demand;
    offers.push({
      line: row.line,
      text: row.wholeText(),
      party: party.enter(),
      good,
      supply,
      demand,
      worth,
      price: figures.settledPrice(price),
      weight,
    });
    row.tally.total += worth;
    return null;
  };
}

function quantitiesReader(row: Row, { offers }: Entries, party: PartyCell): RowReader {
  const { layout, answers } = row.table;
  const { columns } = layout;
  const { figures } = row;
  const { money: decimals, prices: priceDecimals } = row.settings.decimals;
  const measures = new RowMeasure(row);
  const worthOf = (quantity: number, price: number): number =>
    quantity > MAX_UNITS ? Infinity : valueOf({ decimals, priceDecimals }, quantity, Math.max(0, price));
  return () => {
    party.read();
    const good = detached(row.requiredText(columns.good));
    const { supply, demand } = sidesOf(row, (column, blank) => figures.quantity(column, blank));
    const lot = figures.quantity(columns.lot, -1);
    const written = figures.price(columns.price, NO_PRICE, 0);
    const weight = figures.rate(columns.weight);
    const measure = measures.read();
    if (supply > 0 && written === NO_PRICE) row.reject("missingPrice", columns.price);
    if (supply + demand > 0 && written === 0) row.reject("zeroPrice", columns.price);
    if (supply + demand > 0 && lot === 0) row.reject("zeroLot", columns.lot);
    // A buyer with no price is still in the currency of its row.
    if (written === NO_PRICE) figures.currency.see(null, columns.price ?? row.table.amounts[0], 0);
    if (row.isTaken && worthOf(supply + demand, written) > MAX_UNITS) row.reject("tooLarge");
    if (!row.stands()) return null;
    const most = Math.max(supply, demand);
    if (answers.earlier !== "carried" && most > 0 && most < lot) row.change("belowLot", columns.lot);
    const price = figures.settledPrice(written);
    const worth = worthOf(supply + demand, price);
    const measured = { measure, lot: lot > 0 ? lot : null };
    offers.push({
      line: row.line,
      text: row.wholeText(),
      party: party.enter(),
      good,
      supply,
      demand,
      worth,
      price,
      weight,
      measured,
    });
    row.tally.total += worth;
    return null;
  };
}

/** From a column for each side, or from one of figures and one that tells the side. */
function sidesOf(
  row: Row,
  figureIn: (column: ColumnIndex, blank: number) => number,
): Record<OfferSide, number> {
  const { columns } = row.table.layout;
  if (columns.quantity === undefined)
    return { supply: figureIn(columns.supply, 0), demand: figureIn(columns.demand, 0) };
  const side = offerSideOf(row.requiredText(columns.side));
  if (!side) row.reject("unclearSide", columns.side);
  return { supply: 0, demand: 0, [side ?? "demand"]: figureIn(columns.quantity, REQUIRED) };
}

const ZEROS: Partial<Record<Scale, number>> = { thousands: 3, millions: 6 };

/** Prices may be in roubles beside values in thousands. Quantities are worked out from the two. */
function priceShift({ layout, amounts }: InputTable): number {
  const { headers, columns, title } = layout;
  const price = unitOf(headers[columns.price ?? -1] ?? "");
  const named = amounts.map((column) => unitOf(headers[column]));
  const { scale } = named.find((unit) => unit.scale ?? unit.currency) ?? title.unit ?? { scale: null };
  return price.currency && !price.scale && scale ? (ZEROS[scale] ?? 0) : 0;
}
