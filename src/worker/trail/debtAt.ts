// From a row on the screen to a debt among those that were read, of which the round may hold only some.
import { numberKey } from "../../import/values/documentNumbers";
import { originalRow } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { type Ledger, realDebtCount } from "../../ledger/ledger";
import { currencyParts } from "../../ledger/ownCurrency";
import type { Run } from "../../tables/run";

/** A row of a table that lists debts. `loaded` stands for all the debts that were read, but for the currencies that stay outside. */
export interface DebtPlace {
  readonly table: "offsets" | "excluded" | "matches" | "loaded";
  readonly row: number;
}

/** `ledger` is the loaded one, or that of a currency which stays outside. */
export interface LoadedDebt {
  readonly ledger: Ledger;
  readonly row: number;
}

/** The same debt among those of its own currency, in which corrections and the trail give it. */
export function inOwnCurrency({ ledger, row }: LoadedDebt): LoadedDebt {
  if (!ledger.debtCurrencies) return { ledger, row };
  const part = currencyParts(ledger)[ledger.debts.currency?.[row] ?? 0];
  return { ledger: part.ledger, row: part.rows.indexOf(row) };
}

/** Null for a trial purchase, and for a line of the matching that no single debt stands for. */
export function debtAt(run: Run, { table, row }: DebtPlace): LoadedDebt | null {
  const { ledger } = run.loaded;
  switch (table) {
    case "loaded":
      return { ledger, row };
    case "offsets":
      return row < realDebtCount(run.ledger) ? { ledger, row: originalRow(run.ledger.debts, row) } : null;
    case "excluded":
      return excludedDebt(run, row);
    case "matches":
      return matchedDebt(ledger, row);
  }
}

/** The table lists the round's own currency first, and then each other. */
function excludedDebt({ loaded, exclusions }: Run, place: number): LoadedDebt | null {
  let row = place - exclusions.debt.length;
  if (row < 0) return { ledger: loaded.ledger, row: exclusions.debt[place] };
  for (const ledger of loaded.ledger.otherCurrencies) {
    if (row < ledger.debts.count) return { ledger, row };
    row -= ledger.debts.count;
  }
  return null;
}

function matchedDebt(ledger: Ledger, match: number): LoadedDebt | null {
  const { debts, matches } = ledger;
  if (!matches) return null;
  const numbers = [matches.creditorDocument, matches.debtorDocument].map((side) =>
    numberKey(side?.at(match) ?? ""),
  );
  const isNumbered = numbers.some(Boolean);
  let rows = Array.from(
    rowsWhere(debts.count, (row) => {
      if (debts.debtor[row] !== matches.debtor[match] || debts.creditor[row] !== matches.creditor[match])
        return false;
      if ((debts.currency?.[row] ?? 0) !== (matches.currency?.[match] ?? 0)) return false;
      const number = numberKey(debts.document?.at(row) ?? "");
      return number ? numbers.includes(number) : !isNumbered;
    }),
  );
  const [contract, date] = [matches.contract?.at(match), matches.date?.[match]];
  // Without a number, these are all that tells one debt of a pair from another.
  if (contract && (rows.length > 1 || !isNumbered))
    rows = rows.filter((row) => debts.contract?.at(row) === contract);
  if (date && rows.length > 1) rows = rows.filter((row) => debts.date?.[row] === date);
  return rows.length === 1 ? { ledger, row: rows[0] } : null;
}
