// Finds enterprises by what a person has typed or pasted. Nothing is guessed: a wrong one could be left out of a round.
import { firmName } from "../../import/values/names";
import { taxIdOf } from "../../import/values/taxIds";
import { nameKey, taxIdKey } from "../../ledger/identity";
import type { Enterprises } from "../../ledger/ledger";
import { withShortLegalForm } from "../../wording/shortName";
import { cellsOf, indexBy, isShortNumber, type PastedLine, recognise, type Recognised } from "./lines";

/** All that have this tax id or name. An exact spelling outranks a looser one. */
export function enterprisesNamed(enterprises: Enterprises, text: string): readonly number[] {
  const { byId, byName, byBareId, byShortName, byBareName, byOwnWords } = indexOf(enterprises);
  return (
    byId.get(idKey(text)) ??
    byName.get(nameKey(text)) ??
    byBareId.get(bareIdKey(text)) ??
    byShortName.get(nameKey(text)) ??
    byBareName.get(bareNameKey(text)) ??
    (firmName(text).form ? undefined : byOwnWords.get(firmName(text).name)) ??
    []
  );
}

/** Reads a list of tax ids or names. A line may hold several, or be a row of a spreadsheet. */
export function pastedEnterprises(enterprises: Enterprises, pasted: string): Recognised {
  return recognise(pasted, (line) => readLine(enterprises, line));
}

/** A shorter word beside others is more likely the number of a row. */
const SHORTEST_ID = 6;

function readLine(enterprises: Enterprises, { text, cells, isRow }: PastedLine): Partial<Recognised> {
  const { byId, byBareId } = indexOf(enterprises);
  const named = (cell: string): readonly number[] => enterprisesNamed(enterprises, cell);
  const one = (rows: readonly number[]): Partial<Recognised> =>
    rows.length === 1 ? { found: rows } : { [rows.length === 0 ? "unknown" : "ambiguous"]: [text] };
  const whole = text.includes("\t") ? [] : named(text);
  if (whole.length > 0) return one(whole);

  const withId = (word: string): number[] => byId.get(idKey(word)) ?? byBareId.get(bareIdKey(word)) ?? [];
  const words = text.split(/[\s,;/]+/).filter((word) => word.length >= SHORTEST_ID);
  const strayIds = words.filter((word) => /^(\d{10}|\d{12})$/.test(word) && withId(word).length === 0);
  const ids = words.map(withId).filter((rows) => rows.length > 0);
  // A name beside another enterprise's tax id proves nothing.
  if (ids.length === 0 && strayIds.length > 0) return { unknown: [text] };

  const names = cells.filter((cell) => !isShortNumber(cell)).map(named);
  const clues = [...ids, ...names].filter((rows) => rows.length > 0);
  const isPlain = (lists: readonly (readonly number[])[]): boolean =>
    lists.length > 0 && lists.every((rows) => rows.length === 1);
  if (!isRow) {
    const list = [";", "\t", ","].map((mark) => cellsOf(text, mark).map(named)).find(isPlain);
    if (list && !cells.some(isShortNumber)) return { found: list.flat() };
    if (isPlain(ids)) return { found: ids.flat(), unknown: strayIds };
  }
  // Enterprises may be known by short numbers alone.
  if (clues.length === 0 && cells.every(isShortNumber) && cells.some((cell) => named(cell).length > 0))
    return { ambiguous: [text] };
  if (clues.length === 0) return { unknown: [text] };
  // A tax id tells namesakes apart, but the cells of one row must agree.
  const agreed = clues[0].filter((row) => clues.every((rows) => rows.includes(row)));
  return agreed.length === 1 ? { found: agreed, unknown: strayIds } : { ambiguous: [text] };
}

type Index = Record<
  "byId" | "byName" | "byBareId" | "byShortName" | "byBareName" | "byOwnWords",
  Map<string, number[]>
>;

/** A list is read again with each key that is typed. */
const indexes = new WeakMap<Enterprises, Index>();

function indexOf(enterprises: Enterprises): Index {
  const known = indexes.get(enterprises);
  if (known) return known;
  const { count, key, name, taxId } = enterprises;
  const short = name.map((each) => withShortLegalForm(each));
  const index = {
    byId: indexBy(count, (row) => [idKey(taxId[row])]),
    byName: indexBy(count, (row) => [...new Set([key[row], name[row]])].map(nameKey)),
    byBareId: indexBy(count, (row) => [bareIdKey(taxId[row])]),
    byShortName: indexBy(count, (row) => (short[row] === name[row] ? [] : [nameKey(short[row])])),
    byBareName: indexBy(count, (row) => [...new Set([key[row], name[row], short[row]])].map(bareNameKey)),
    // People drop the legal form too.
    byOwnWords: indexBy(count, (row) => [firmName(name[row]).name]),
  };
  indexes.set(enterprises, index);
  return index;
}

function idKey(id: string): string {
  return taxIdKey(taxIdOf(id));
}

/** A spreadsheet drops the zeros that an id starts with, or keeps them with an apostrophe. */
function bareIdKey(id: string): string {
  return idKey(id).replace(/^'?0*/, "");
}

/** People drop a name's quotation marks, and spreadsheets add their own. */
function bareNameKey(name: string): string {
  return nameKey(nameKey(name).replaceAll('"', " "));
}
