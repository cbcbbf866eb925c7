import type { TableAnswers } from "../../import/answers";
import { type Field, FIELDS, isQualifier } from "../../import/fields";
import type { TableReport } from "../../import/reading";

export function fieldsOf({ kind }: TableReport): readonly Field[] {
  return kind === "network" ? [] : FIELDS[kind];
}

/** The field that a column holds: by the user's word, which may be newer than the report. */
export function fieldOfColumn(table: TableReport, answers: TableAnswers, column: number): Field | undefined {
  const said = fieldsOf(table).find((field) => answers.columns?.[field] === column + 1);
  if (said ?? answers.referenceColumns?.includes(column + 1)) return said;
  return fieldsOf(table).find(
    (field) => table.columns[field] === column && answers.columns?.[field] === undefined,
  );
}

/**
 * The answers that give a column to a field, or to none, and fix the rest of the mapping as it stands. Qualifiers stay
 * open, so that naming the debtor's column does not hide what is paid.
 */
export function withColumnMapped(
  table: TableReport,
  answers: TableAnswers,
  column: number,
  field: Field | null,
): TableAnswers {
  if (table.kind === "network") return {};
  const standing = fieldsOf(table).flatMap((each): [Field, string | number | null][] => {
    const said = answers.columns?.[each];
    if (isQualifier(each)) return said === undefined || said === column + 1 ? [] : [[each, said]];
    const held = said === undefined ? (table.columns[each] ?? -1) + 1 || null : said;
    return [[each, held === column + 1 ? null : held]];
  });
  const others = (answers.referenceColumns ?? []).filter((each) => each !== column + 1);
  const referenceColumns = field ? others : [...others, column + 1];
  return {
    kind: table.kind,
    columns: { ...Object.fromEntries(standing), ...(field && { [field]: column + 1 }) },
    referenceColumns: referenceColumns.length > 0 ? referenceColumns : undefined,
    ...(table.headerLine > 0 && { headerLine: table.headerLine }),
  };
}
