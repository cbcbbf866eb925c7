import type { TableReport } from "../../import/reading";
import type { Field } from "../../import/fields";
import { isTotalsLabel } from "../../import/structure/labels";
import { nameKey } from "../../import/values/names";

const MOST_OFFERED = 3;
const PARTY_FIELDS: readonly Field[] = ["counterparty", "debtor", "creditor", "enterprise"];
/** A name in quotation marks, with its legal form if that stands before it. */
const QUOTED_NAME = /(?:\p{Lu}{2,5} )?[«"“][^«»"“”]+[»"”]/u;

/**
 * Whose books a table may be, going by the tables' first rows. A name as the other tables write it comes first:
 * under any other spelling, the debts that both sides report would count twice.
 */
export function likelyOwners(books: TableReport, tables: readonly TableReport[]): string[] {
  const label = books.sheet ?? books.file.replace(/\.\w+$/, "");
  const title = books.preview.flatMap(({ line, cells }) => (line < books.headerLine ? cells : [])).join(" ");
  const counterparties = partiesIn([books]);
  const others = [...partiesIn(tables)].flatMap(([key, name]) => (counterparties.has(key) ? [] : name));
  const mentioned = others.filter((name) => wordsOf(`${label} ${title}`).includes(wordsOf(name)));
  if (mentioned.length > 0) return mentioned.slice(0, MOST_OFFERED);
  const own = QUOTED_NAME.exec(title)?.[0] ?? label;
  return [...(others.length < MOST_OFFERED ? others : []), ...(/\p{L}/u.test(own) ? [own] : [])];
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
