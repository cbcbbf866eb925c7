import { currencyOf, signAgrees } from "../import/values/currencies";

export interface PrintedCurrency {
  /** What amounts are counted in: an ISO code, or the user's own word. Null if nobody names it. */
  readonly code: string | null;
  /** The user's own name for it, if that is to be printed. */
  readonly name: string | null;
}

/** Whether the user has named another currency than the files do. Amounts are never converted. */
export function contradictsFiles(typed: string, inFiles: string): boolean {
  const named = currencyOf(typed.trim());
  return named !== null && !signAgrees(named, inFiles);
}

/** The user sets the currency where the files name none. Otherwise they only choose how it is written. */
export function printedCurrency(typed: string, inFiles: string | null): PrintedCurrency {
  const name = typed.trim();
  if (name === "" || (inFiles && contradictsFiles(name, inFiles))) return { code: inFiles, name: null };
  const named = currencyOf(name);
  if (inFiles === null) return { code: named ?? name, name };
  // Free text could say anything, so the files' own code stays beside it.
  return { code: inFiles, name: named === inFiles || name === inFiles ? name : `${name} (${inFiles})` };
}
