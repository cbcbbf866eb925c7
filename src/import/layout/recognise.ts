import type { Mapping } from "../answers";
import { FIELDS, isDescriptive, missingFields, TABLE_KINDS, type Field, type TableKind } from "../fields";
import { headerKey, matchColumns, type Match, type Meanings } from "./headers";
import { meaningsOf } from "./meanings";

export interface Recognition extends Match {
  readonly kind: TableKind;
  /** Whether the row names every field that its kind needs, if some of them twice. */
  readonly complete: boolean;
  /** The count of fields found, with a bonus for being complete. */
  readonly score: number;
}

export const COMPLETE = 100;
const TRANSACTION_FIELDS: Field[] = [
  "amount",
  "counterparty",
  "debtor",
  "creditor",
  "good",
  "supply",
  "demand",
];

/** The kind of table that a row of headers fits best. A tie goes to the kind that is listed first. */
export function recognise(
  headers: readonly string[],
  mapping: Mapping,
  meanings: readonly Meanings[] = headers.map(meaningsOf),
): Recognition {
  const chosen = chosenColumns(headers, mapping);
  const kinds = mapping.kind ? [mapping.kind] : TABLE_KINDS.filter((kind) => kind !== "matrix");
  const fits = kinds.map((kind): Recognition => {
    const match = matchColumns(kind, meanings, chosen);
    const found = match.rivals ? { ...match.columns, [match.rivals.field]: 0 } : match.columns;
    const count = Object.keys(found).filter(
      (field) => kind === "enterprises" || !isDescriptive(field),
    ).length;
    if (kind === "enterprises" && !mapping.kind && !listsEnterprises(headers, meanings, count))
      return { kind, complete: false, score: 0, ...match };
    // A column that the user named must be there, or a slip of the pen would drop it in silence.
    const complete = missingFields(kind, found).length + unfoundFields(kind, match, mapping).length === 0;
    return { kind, complete, score: count + (complete ? COMPLETE : 0), ...match };
  });
  return fits.reduce((best, fit) => (fit.score > best.score ? fit : best));
}

/** The fields that the user placed in a column which the table does not have. */
export function unfoundFields(kind: TableKind, { columns }: Match, mapping: Mapping): Field[] {
  if (!mapping.columns) return [];
  return FIELDS[kind].filter((field) => mapping.columns?.[field] && columns[field] === undefined);
}

/** One column is all that a table of enterprises needs, so any table that was not understood would pass for one. */
function listsEnterprises(
  headers: readonly string[],
  meanings: readonly Meanings[],
  fieldsFound: number,
): boolean {
  if (meanings.flat().some(({ field }) => TRANSACTION_FIELDS.includes(field))) return false;
  return fieldsFound > 1 || (headers.length === 1 && !/[,;|\t]/.test(headers[0]));
}

function chosenColumns(headers: readonly string[], mapping: Mapping): Partial<Record<Field, number | null>> {
  return Object.fromEntries(
    Object.entries(mapping.columns ?? {}).map(([field, column]) => [field, columnNamed(headers, column)]),
  );
}

/** The column that the user means by a header, or by a number from 1. Null if there is none. */
export function columnNamed(headers: readonly string[], column: string | number | null): number | null {
  const index =
    typeof column === "string"
      ? headers.findIndex((header) => headerKey(header) === headerKey(column))
      : (column ?? 0) - 1;
  return index >= 0 && index < headers.length ? index : null;
}
