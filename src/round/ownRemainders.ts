import type { SourceFile } from "../base/bytes";
import { type Answers, NO_ANSWERS } from "../import/answers";
import { quoteOf } from "../import/quotes";
import { readFiles } from "../import/readFiles";
import { debtId } from "../ledger/debts";
import { counterparts } from "../ledger/identity";
import type { Ledger } from "../ledger/ledger";
import { sumUnits } from "../ledger/money";

/** Of a longer text file, only so many bytes are looked at. */
const SAMPLE_BYTES = 2 ** 20;
/** Loans and new debts follow the remainders, and were never loaded. */
const LEAST_SHARE = 0.5;

/**
 * Whether a file holds what a round of this ledger has left, whatever its name: the same ids between the same
 * parties, none of them larger, and less in all.
 */
export async function holdsRemaindersOf(loaded: Ledger, file: SourceFile): Promise<boolean> {
  const added = await sampleOf(file, loaded);
  if (!added?.debts.id) return false;
  const { debts } = added;
  const same = counterparts(added.enterprises, loaded.enterprises);
  const rowOfId = new Map(Array.from(debts.amount, (_, row) => [debtId(debts, row), row]));
  const inLoadedUnits = (units: number): number =>
    Math.round(units * 10 ** (loaded.decimals - added.decimals));
  let found = 0;
  for (let debt = 0; debt < loaded.debts.count; debt++) {
    const row = rowOfId.get(debtId(loaded.debts, debt));
    if (row === undefined || inLoadedUnits(debts.amount[row]) > loaded.debts.amount[debt]) continue;
    const { debtor, creditor } = loaded.debts;
    found += Number(same[debts.debtor[row]] === debtor[debt] && same[debts.creditor[row]] === creditor[debt]);
  }
  const isLess = inLoadedUnits(sumUnits(debts.amount)) < sumUnits(loaded.debts.amount);
  return found > LEAST_SHARE * debts.count && isLess;
}

/** Remainders in several currencies are compared by their values. */
function atRatesOf({ debtCurrencies }: Ledger): Answers {
  if (!debtCurrencies) return NO_ANSWERS;
  const [{ currency }, ...others] = debtCurrencies;
  return { ...NO_ANSWERS, currency, exchangeRates: others.map((rate) => quoteOf(rate, currency)) };
}

async function sampleOf({ name, blob }: SourceFile, loaded: Ledger): Promise<Ledger | null> {
  let sample = blob;
  if (blob.size > SAMPLE_BYTES) {
    const bytes = new Uint8Array(await blob.slice(0, SAMPLE_BYTES).arrayBuffer());
    sample = blob.slice(0, bytes.lastIndexOf("\n".charCodeAt(0)) + 1);
  }
  const reading = await readFiles([{ name, blob: sample }], atRatesOf(loaded), () => undefined);
  return reading.status === "read" && reading.input.kind === "ledger" ? reading.input.ledger : null;
}
