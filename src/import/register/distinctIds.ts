// Last month's remainders keep their numbers, and this month's rows are counted from 1 again.
import { debtId, hasRowNumber, type Debts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { PackedText } from "../../ledger/packedText";

/** Where a table's row numbers would repeat other debts' ids, they get a letter: B1, B2, and so on. */
export function withDistinctIds(debts: Debts): Debts {
  if (!debts.id) return debts;
  const { count, sourceTable } = debts;
  const tableOf = (debt: number): number => sourceTable?.[debt] ?? 0;
  if (tableOf(0) === tableOf(count - 1) && hasAllIds(debts)) return debts;
  const isRowNumber = hasRowNumber(debts);
  const numbered = rowsWhere(count, isRowNumber);
  if (numbered.length === 0) return debts;

  const isTaken = new Uint8Array(
    1 + numbered.reduce((most, debt) => Math.max(most, Number(debtId(debts, debt))), 0),
  );
  const lettersTaken = new Set<string>();
  for (let debt = 0; debt < count; debt++) {
    const parts = isRowNumber(debt) ? null : /^([A-Z]*)([1-9]\d*)$/.exec(debtId(debts, debt));
    if (parts?.[1]) lettersTaken.add(parts[1]);
    else if (parts) isTaken[Number(parts[2])] = 1;
  }
  // A table may have both numbered rows and blank ones, which are numbered by their place in the round.
  const seriesOf = (debt: number): number => 2 * tableOf(debt) + Number(!debts.id?.at(debt));
  const letterOf = new Map<number, string>();
  const letters = freeLetters(lettersTaken);
  for (const debt of numbered) {
    const number = Number(debtId(debts, debt));
    if (isTaken[number] && !letterOf.has(seriesOf(debt))) letterOf.set(seriesOf(debt), letters.next().value);
    isTaken[number] = 1;
  }
  if (letterOf.size === 0) return debts;

  const id = new PackedText();
  for (let debt = 0; debt < count; debt++) {
    const letter = isRowNumber(debt) && letterOf.get(seriesOf(debt));
    id.push(letter ? letter + debtId(debts, debt) : (debts.id.at(debt) ?? ""));
  }
  return { ...debts, id };
}

function hasAllIds({ count, id }: Debts): boolean {
  for (let debt = 0; debt < count; debt++) if (!id?.at(debt)) return false;
  return true;
}

function* freeLetters(taken: ReadonlySet<string>): Generator<string, never> {
  for (let length = 1; ; length++)
    for (const letter of "BCDEFGHJKLMNPQRSTUVWXYZ")
      if (!taken.has(letter.repeat(length))) yield letter.repeat(length);
}
