import type { Ledger } from "../../ledger/ledger";
import { isInLots } from "../../ledger/quantities";
import type { Notice } from "../messages";
import { type Converted, withGuests } from "./convert";
import type { CountedDebts } from "./countDebts";
import { withDistinctIds } from "./distinctIds";
import type { Register } from "./register";
import { toLedger } from "./toLedger";
import { withOffersValued } from "./valueOffers";
import { inMinorUnits, inWholeCoins } from "./wholeCoins";

export interface RoundLedger {
  readonly ledger: Ledger;
  /** See `Converted`. Null in a round that converts no debts. */
  readonly rows: Converted["rows"] | null;
}

/** The first register is that of the settlement currency. Others join it if they have a rate, or else stay outside. */
export function roundLedger(
  registers: readonly Register[],
  counted: readonly CountedDebts[],
  priceDecimals: number,
  notices: Notice[],
): RoundLedger {
  const ledgers = registers.map((register, i) =>
    toLedger(register, counted[i], priceDecimals, i === 0 ? notices : []),
  );
  const guests = registers.flatMap(({ rate, roster }, i) =>
    rate ? { ledger: ledgers[i], rate, enterprises: roster.numbersIn(registers[0].roster) } : [],
  );
  const own = {
    ...ledgers[0],
    otherCurrencies: ledgers.filter(({ debts }, i) => i > 0 && !registers[i].rate && debts.count > 0),
  };
  const inCoins = isInLots(own) ? inMinorUnits : inWholeCoins;
  const { ledger: joined, rows } =
    guests.length > 0 ? withGuests(own, guests) : { ledger: inCoins(own), rows: null };
  const ledger = isInLots(joined) ? withOffersValued(joined) : joined;
  return { ledger: { ...ledger, debts: withDistinctIds(ledger.debts) }, rows };
}
