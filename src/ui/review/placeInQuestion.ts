import type { Doubt } from "../../import/doubts";
import type { Question } from "../../import/messages";
import type { TableReport } from "../../import/reading";

export interface Place {
  readonly line: number | null;
  readonly column: number | null;
}

/** Where in a table the user should look to give an answer. */
export function placeInQuestion(
  { headers, preview }: TableReport,
  asked: Question | Doubt | undefined,
): Place {
  const found = (column: number | undefined): number | null =>
    column === undefined || column < 0 ? null : column;
  if (!asked) return { line: null, column: null };
  if (asked.code === "rivalColumns") return { line: null, column: found(headers.indexOf(asked.headers[0])) };
  if (asked.code === "badRows") {
    const { line, column } = asked.first[0];
    return { line, column: column ? found(headers.indexOf(column)) : null };
  }
  if (asked.code === "columns" || !("line" in asked)) return { line: null, column: null };
  if ("column" in asked) return { line: asked.line, column: asked.column };
  const row = preview.find(({ line }) => line === asked.line);
  const column =
    "value" in asked
      ? row?.cells.indexOf(asked.value)
      : Object.keys(row?.numbers ?? {})
          .map(Number)
          .at(0);
  return { line: asked.line, column: found(column) };
}
