import { z } from "zod";
import type { SourceFile } from "../../base/bytes";
import { tableName } from "../../import/answers";
import { bareReport, type ReadingReport } from "../../import/reading";
import { NO_ROW_NOTES } from "../../import/rowNotes";
import { ALL_FIELDS, TABLE_KINDS } from "../../import/fields";
import { ProjectError } from "../problems";

const count = z.int().min(0);

/** What an auditor needs to know of how each table was read. The rest of a report comes from reading again. */
export const storedTablesSchema = z.array(
  z.object({
    /** By its place among the files, which may be renamed. */
    file: count,
    sheet: z.string().nullable(),
    kind: z.enum([...TABLE_KINDS, "network"]),
    used: z.boolean(),
    headerLine: count,
    headers: z.array(z.string()),
    columns: z.partialRecord(z.enum(ALL_FIELDS), count),
    owner: z
      .object({ name: z.string(), from: z.enum(["title", "answer"]) })
      .nullable()
      .default(null),
    accepted: count,
    setAside: count,
    rejected: count,
    total: z
      .string()
      .regex(/^\d+(\.\d+)?$/)
      .nullable(),
  }),
);

type StoredTables = z.infer<typeof storedTablesSchema>;

export function storedTablesOf({ tables }: ReadingReport, files: readonly SourceFile[]): StoredTables {
  const placeOf = (name: string): number => files.findIndex((file) => file.name === name);
  return storedTablesSchema.parse(tables.map((table) => ({ ...table, file: placeOf(table.file) })));
}

export function reportFrom(stored: StoredTables, files: readonly SourceFile[]): ReadingReport {
  const tables = stored.map((table) => {
    const file = files.at(table.file)?.name;
    if (file === undefined) throw new ProjectError({ code: "invalid", place: "tables.file" });
    const unknown = { encoding: null, separator: null, decimal: null, notes: NO_ROW_NOTES, preview: [] };
    return { ...table, ...unknown, file, name: tableName(file, table.sheet) };
  });
  return bareReport(tables);
}
