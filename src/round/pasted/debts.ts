// Finds debts by pasted ids or document numbers. The other cells of a row tell debts with one number apart.
import { debtId, type Debts } from "../../ledger/debts";
import { nameKey } from "../../ledger/identity";
import type { Ledger } from "../../ledger/ledger";
import { parseUnits } from "../../ledger/money";
import { currencyAt, ownUnits } from "../../ledger/ownCurrency";
import { plainDecimal } from "../../wording/numbers";
import { LANGUAGES } from "../../wording/translator";
import { enterprisesNamed } from "./enterprises";
import { cellsOf, indexBy, isShortNumber, type PastedLine, recognise, type Recognised } from "./lines";

/** "15" may be one debt's document and another's id, so a list holds one kind or the other. */
export type DebtField = "document" | "id";

export interface RecognisedDebts extends Recognised {
  readonly field: DebtField;
}

/** Unless `field` is given, the list holds documents, or ids if only those find anything. */
export function pastedDebts(ledger: Ledger, pasted: string, field: DebtField | null): RecognisedDebts {
  const by = (field: DebtField): RecognisedDebts => ({
    ...recognise(pasted, (line) => readLine(ledger, field, line)),
    field,
  });
  if (!ledger.debts.document) return by("id");
  if (field) return by(field);
  const documents = by("document");
  if (documents.unknown.length === 0 || documents.found.length + documents.ambiguous.length > 0)
    return documents;
  const ids = by("id");
  return ids.found.length > 0 ? ids : documents;
}

function readLine(ledger: Ledger, field: DebtField, { text, cells, isRow }: PastedLine): Partial<Recognised> {
  const named = (cell: string): readonly number[] => debtsNamed(ledger.debts, field, cell);
  let rows = text.includes("\t") ? [] : named(text);
  if (rows.length === 0 && !isRow) {
    // With no space after it, a comma may be that of a decimal.
    const list = [";", "\t", ", "]
      .map((mark) => cellsOf(text, mark).map(named))
      .find((lists) => lists.every((each) => each.length === 1));
    if (list && !(text.includes("\t") && cells.some(isShortNumber))) return { found: list.flat() };
  }
  if (rows.length === 0 && cells.length > 1) rows = bestFits(ledger, field, cells);
  return rows.length === 1 ? { found: rows } : { [rows.length === 0 ? "unknown" : "ambiguous"]: [text] };
}

/** Of the debts that a cell names, those that most of the other cells bear out. */
function bestFits(ledger: Ledger, field: DebtField, cells: readonly string[]): number[] {
  const { debts, enterprises } = ledger;
  const parties = cells.map((cell) => enterprisesNamed(enterprises, cell));
  const statesAmount = (cell: string, debt: number): boolean =>
    amountsIn(cell, ledger.decimals).includes(debts.amount[debt]) ||
    amountsIn(cell, currencyAt(ledger, debts, debt).decimals).includes(ownUnits(debts, debt));
  const fits = new Map<number, number>();
  cells.forEach((cell, key) => {
    const named = parties.filter((rows, i) => i !== key && rows.length > 0 && !isShortNumber(cells[i]));
    for (const debt of debtsNamed(debts, field, cell)) {
      const isParty = (rows: readonly number[]): boolean =>
        rows.includes(debts.debtor[debt]) || rows.includes(debts.creditor[debt]);
      // The same number on a document between others is another debt.
      if (named.filter(isParty).length < Math.min(named.length, 2)) continue;
      const support = cells.filter(
        (other, i) => i !== key && (isParty(parties[i]) || statesAmount(other, debt)),
      ).length;
      const mayBeChance = isShortNumber(cell) || (field === "id" && !debts.id?.at(debt));
      if (support > 0 || !mayBeChance) fits.set(debt, Math.max(support, fits.get(debt) ?? 0));
    }
  });
  const best = [...fits.values()].reduce((a, b) => Math.max(a, b), 0);
  return [...fits.keys()].filter((debt) => fits.get(debt) === best);
}

/** In the smallest units, as each language would read the cell. */
function amountsIn(cell: string, decimals: number): number[] {
  return LANGUAGES.flatMap((language) => {
    const parsed = parseUnits(plainDecimal(cell, language) ?? "", decimals);
    return parsed?.exact ? Number(parsed.units) : [];
  });
}

/** A list is read again with each key that is typed. */
const indexes = new WeakMap<Debts, Partial<Record<DebtField, Map<string, number[]>>>>();

/** An exact spelling outranks a looser one. */
function debtsNamed(debts: Debts, field: DebtField, text: string): readonly number[] {
  const spelt = (debt: number): string =>
    field === "id" ? debtId(debts, debt) : (debts.document?.at(debt) ?? "");
  const known = indexes.get(debts) ?? {};
  indexes.set(debts, known);
  known[field] ??= indexBy(debts.count, (debt) => [numberKey(spelt(debt))]);
  const alike = known[field].get(numberKey(text)) ?? [];
  const exact = alike.length > 1 ? alike.filter((debt) => spelt(debt) === text) : [];
  return exact.length > 0 ? exact : alike;
}

/** People add "No." and drop the hyphen after letters, and a spreadsheet drops the zeros that a number starts with, or keeps them with an apostrophe. */
function numberKey(text: string): string {
  return nameKey(text.replace(/^(№|No\.|#|')?\s*0*(?=.)/, "")).replace(/(?<=\p{L})[ -](?=\d)/gu, "");
}
