import type { TableReport } from "../../import/reading";
import type { Field } from "../../import/fields";
import { isTotalsLabel } from "../../import/values/labels";
import { firmName } from "../../import/values/names";
import { nameKey } from "../../ledger/identity";

const MOST_OFFERED = 3;
const PARTY_FIELDS: readonly Field[] = ["counterparty", "debtor", "creditor", "enterprise"];
/** What programs call a sheet, and what people put before the owner in the name of a report. */
const NO_OWNER =
  /^(?:(?:td)?sheet|лист|page|страница|table|таблица|book|книга|report|отч[её]т|data|данные)[\s_]*\d*$|^осв[\s_\d.-]*/i;
/** A name in quotation marks, with its legal form if that stands before it. */
const QUOTED_NAME = /(?:\p{Lu}{2,5} )?[«"“][^«»"“”]+[»"”]/u;

/** A party that some table names. */
interface Named {
  readonly key: string;
  readonly name: string;
  readonly words: string;
  readonly wordsWithoutForm: string;
}

/** Every table of a folder is compared with the same names. */
const namedByTables = new WeakMap<readonly TableReport[], Named[]>();

/**
 * Whose books a table may be, going by the tables' first rows. A name as the other tables write it comes first:
 * under any other spelling, the debts that both sides report would count twice.
 */
export function likelyOwners(books: TableReport, tables: readonly TableReport[]): string[] {
  const label = labelOf(books);
  const title = books.preview.flatMap(({ line, cells }) => (line < books.headerLine ? cells : [])).join(" ");
  const counterparties = partiesIn([books]);
  const others = namedIn(tables).filter(({ key }) => !counterparties.has(key));
  const words = wordsOf(`${label} ${title}`);
  const inFull = others.filter((party) => words.includes(party.words));
  // A file's name seldom has the legal form.
  const mentioned =
    inFull.length > 0 ? inFull : others.filter((party) => words.includes(party.wordsWithoutForm));
  if (mentioned.length > 0) return mentioned.slice(0, MOST_OFFERED).map(({ name }) => name);
  const own = QUOTED_NAME.exec(title)?.[0] ?? label;
  return [
    ...(others.length < MOST_OFFERED ? others.map(({ name }) => name) : []),
    ...(/\p{L}/u.test(own) ? [own] : []),
  ];
}

/** The nearest name that may be the owner's: the sheet's, the file's or a folder's. */
function labelOf({ file, sheet }: TableReport): string {
  const names = `${file}/${sheet ?? ""}`.split("/").map((step) =>
    step
      .replace(/\.\w{2,4}$/, "")
      .replace(NO_OWNER, "")
      .trim(),
  );
  return names.findLast((name) => /\p{L}/u.test(name)) ?? "";
}

function namedIn(tables: readonly TableReport[]): Named[] {
  const named =
    namedByTables.get(tables) ??
    Array.from(partiesIn(tables), ([key, name]) => ({
      key,
      name,
      words: wordsOf(name),
      wordsWithoutForm: wordsOf(firmName(name).name),
    }));
  namedByTables.set(tables, named);
  return named;
}

/** Names by their keys. */
function partiesIn(tables: readonly TableReport[]): Map<string, string> {
  const names = tables.flatMap(({ preview, columns, headerLine }) =>
    preview
      .filter(({ line, cells }) => line > headerLine && !cells.some(isTotalsLabel))
      .flatMap(({ cells }) => PARTY_FIELDS.map((field) => cells[columns[field] ?? -1] as string | undefined)),
  );
  return new Map(names.flatMap((name) => (name?.trim() ? [[nameKey(name), name.trim()]] : [])));
}

/** Spaced at both ends, so that only whole words match. */
function wordsOf(text: string): string {
  return ` ${text} `.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");
}
