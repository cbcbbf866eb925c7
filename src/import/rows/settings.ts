import type { Answers, DecimalMark } from "../answers";
import type { InputTable } from "../layout/inputTable";
import type { ExchangeRates } from "../quotes";
import type { DateOrder } from "../values/dates";
import { orderShown } from "./dateColumn";
import { markByMinorUnit } from "./minorUnit";
import type { Overview } from "./overview";
import { Tally } from "./tally";

/** What must be known to read a table's first row, though only its last row may tell. */
export interface Conventions {
  readonly mark: DecimalMark;
  readonly mixesCurrencies: boolean;
  /** Its column of currencies is blank in some rows and filled in others. */
  readonly hasHomeCurrency: boolean;
  /** Every amount is marked Cr, so that the mark is no minus. */
  readonly allCredit: boolean;
  /** By field, where its cells show one. */
  readonly dateOrders: Partial<Record<string, DateOrder>>;
}

/** The decimals that all tables of a round are read with. `otherMoney` is for debts in any currency but its own. */
export type Decimals = Readonly<Record<"money" | "prices" | "otherMoney", number>>;

/** How the cells of one table are read. */
export interface RowSettings extends Pick<Answers, "currency" | "checkDates"> {
  readonly conventions: Conventions;
  readonly decimals: Decimals;
  readonly exchangeRates?: ExchangeRates;
  /** The home currency of the tables for which the user has named none. */
  readonly homeCurrency?: string;
  /** What this scan gathers, and what the one before it did. A row that is read apart has neither. */
  readonly overview?: { readonly gathered: Overview; readonly known: Overview | null };
}

/** Those that the rows show, or else the plainest. */
export function conventionsOf(table: InputTable, tally: Tally, assumed: DecimalMark = "."): Conventions {
  const { answers } = table;
  const hasHomeCurrency = tally.namesCurrency && tally.firstBlankCurrency !== null;
  const shown = [...tally.evidence.keys()].find((mark) => mark !== "either");
  const orders = [...(answers.dates ? [] : tally.dateEvidence)].flatMap(([field, seen]) => {
    const order = orderShown(seen);
    return order ? [[field, order] as const] : [];
  });
  return {
    mark: answers.decimal ?? shown ?? markByMinorUnit(table, tally) ?? assumed,
    mixesCurrencies: !hasHomeCurrency && tally.unmarked && tally.currencies.size > 1,
    hasHomeCurrency,
    allCredit: tally.hasCredits && !tally.hasDebits,
    dateOrders: Object.fromEntries(orders),
  };
}
