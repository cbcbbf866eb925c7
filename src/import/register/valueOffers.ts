import { type Ledger, NO_PRICE, type Offers } from "../../ledger/ledger";
import { formatUnits, MAX_UNITS, sumUnits } from "../../ledger/money";
import { QUANTITY_DECIMALS, quantitiesOf, valueOf } from "../../ledger/quantities";
import { ReadError } from "../problems";

/** Gives offers in quantities their value, once the ledger's decimals are final. */
export function withOffersValued(ledger: Ledger): Ledger {
  const { supply, demand, goods, decimals } = ledger;
  // A buyer that takes any price may pay the highest.
  const highest = new Float64Array(goods.length);
  supply.good.forEach((good, row) => (highest[good] = Math.max(highest[good], supply.price[row])));
  const valued = (offers: Offers): Offers => {
    const { quantity } = quantitiesOf(offers);
    if (sumUnits(quantity) > MAX_UNITS)
      throw new ReadError({ code: "quantitiesTooLarge", limit: formatUnits(MAX_UNITS, QUANTITY_DECIMALS) });
    const value = offers.price.map((price, row) =>
      valueOf(ledger, quantity[row], price === NO_PRICE ? highest[offers.good[row]] : price),
    );
    if (sumUnits(value) > MAX_UNITS)
      throw new ReadError({ code: "totalTooLarge", limit: formatUnits(MAX_UNITS, decimals) });
    return { ...offers, value };
  };
  return { ...ledger, supply: valued(supply), demand: valued(demand) };
}
