// Answers the doubts of a round as someone who knows the truth would, and only with what each doubt offers.

import { choicesFor } from "../../../import/doubts";
import { readFiles } from "../../../import/readFiles";
import { withAnswerFor, withoutFiles } from "../../../project/sources";
import { quietly } from "../rounds";
import { allDebtsIn, firmCalled, isByDocument, isOf, type Pair, wrongPairs } from "./compare";
import { Economy, owedOn, sum } from "./economy";
import type { MonthFile } from "./files";
import { money } from "./spelling";

export async function readAgainst(sources, economy: Economy) {
  const reading = await readFiles(sources.files, sources.answers, quietly);
  if (reading.status !== "read")
    throw new Error(`Not read: ${JSON.stringify({ ...reading, report: undefined })}`);
  const { ledger } = reading.input;
  const debts = allDebtsIn(ledger, economy);
  return { sources, ledger, report: reading.report, debts, wrong: wrongPairs(debts, economy) };
}

const saying = (sources, said) => ({ ...sources, answers: { ...sources.answers, ...said } });

/** The reading with no doubt left that is nearest to the truth. Every reading on the way joins `tried`. */
export async function answered(reading, files: readonly MonthFile[], economy: Economy, tried) {
  tried.push(reading);
  const { doubts } = reading.report;
  if (doubts.length === 0) return reading;
  const [doubt] = doubts.toSorted((one, other) => turnOf(one) - turnOf(other));
  let best;
  for (const sources of answersTo(doubt, reading.sources, files, economy)) {
    const found = await answered(await readAgainst(sources, economy), files, economy, tried);
    if (found.wrong.length === 0) return found;
    if (!best || faultsIn(found, economy) < faultsIn(best, economy)) best = found;
  }
  return best;
}

/** Who is who comes first, and then which file holds. */
const turnOf = (doubt) => (doubt.pairs ? 0 : doubt.code === "versions" ? 1 : 2);
const faultsIn = ({ wrong }, economy: Economy) =>
  sum(wrong.map((pair) => (isBeyondAnswers(pair, economy) ? 1 : 100)));

function answersTo(doubt, sources, files: readonly MonthFile[], economy: Economy) {
  if (doubt.pairs) {
    if (doubt.pairs.some((pair) => new Set(pair.map(({ name }) => firmCalled(name, economy))).size > 1))
      throw new Error(`Two firms are taken for one: ${JSON.stringify(doubt.pairs)}`);
    return [saying(sources, { merges: [...sources.answers.merges, ...doubt.pairs] })];
  }
  const named = [...(doubt.kept ?? []), ...(doubt.dropped ?? [])];
  const outdated = files.find(({ name, correctedBy }) => correctedBy && named.includes(name));
  const replaced = outdated ? [withoutFiles(sources, [outdated.name])] : [];
  if (doubt.code === "versions")
    return [
      ...["later", "earlier"].map((versions) => withAnswerFor(sources, [doubt.table], { versions })),
      ...replaced,
    ];
  if (doubt.table) throw new Error(`A false doubt: ${JSON.stringify(doubt)}`);
  // No two entries of this economy are different debts that look alike.
  const choices = choicesFor(doubt).filter((choice) => choice !== "separate");
  return [...replaced, ...choices.map((choice) => saying(sources, { [doubt.code]: choice }))];
}

/** One answer holds for a whole round, so it cannot suit both books that show a set-off and books that do not. */
export function isBeyondAnswers(pair: Pair, economy: Economy): boolean {
  return economy.invoices.some(
    (invoice) => isOf(pair, invoice) && pair.firms.some((firm) => economy.unbooked(invoice, firm) > 0),
  );
}

/** Whether the answers had a say in its figure. If not, a doubt about other firms must not excuse it. */
export function wasInDoubt(pair: Pair, tried): boolean {
  const totalIn = ({ debts }) => sum(debts.filter((debt) => isOf(pair, debt)).map(({ cents }) => cents));
  return new Set(tried.map(totalIn)).size > 1;
}

/** Corrects each debt of the wrong pairs in place. */
export function corrected({ sources, debts, wrong }, economy: Economy) {
  const corrections = wrong.flatMap((pair: Pair) => {
    const invoices = economy.invoices.filter((invoice) => isOf(pair, invoice));
    const keyOf = (debt) => (isByDocument(pair.firms) ? (debt.invoice ?? debt) : debt.debtor);
    const due = new Map();
    for (const invoice of invoices) due.set(keyOf(invoice), (due.get(keyOf(invoice)) ?? 0) + owedOn(invoice));
    const unit = { scale: null, currency: pair.currency };
    const changes = debts
      .filter((debt) => isOf(pair, debt))
      .flatMap((debt, i, own) => {
        const isLast = own.findLast((other) => keyOf(other) === keyOf(debt)) === debt;
        const left = due.get(keyOf(debt)) ?? 0;
        const cents = isLast ? left : Math.min(left, debt.cents);
        due.set(keyOf(debt), left - cents);
        const [before, after] = [debt.cents, cents].map((each) => ({ ...debt.stated, amount: money(each) }));
        return cents === debt.cents ? [] : { before, after, unit, reason: "" };
      });
    const added = [...due].flatMap(([key, cents]) => {
      if (cents === 0) return [];
      const { debtor, creditor, date, number, isAdvance } = invoices.find(
        (invoice) => keyOf(invoice) === key,
      );
      const [from, to] = [debtor, creditor].map(({ name, taxId }) => ({ name, taxId }));
      const details = isByDocument(pair.firms)
        ? { document: `${isAdvance ? "Аванс " : ""}${number}`, date }
        : { document: "", date: "" };
      const after = { debtor: from, creditor: to, amount: money(cents), due: "", ...details };
      return { before: null, after, unit, reason: "" };
    });
    return [...changes, ...added];
  });
  return saying(sources, { corrections });
}
