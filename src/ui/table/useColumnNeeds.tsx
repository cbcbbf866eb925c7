import { useMemo, useState, type ReactNode } from "react";
import type { PageColumn } from "../../worker/table/query";
import { textScale } from "../kit/textScale";
import { columnNeeds, type ColumnMeasure } from "./columnNeeds";
import type { ColumnNeeds } from "./fitColumns";
import { Ruler } from "./Ruler";

const UNMEASURED: ColumnMeasure = { header: 100, cell: 100 };

/** The `ruler` must be drawn. It measures new columns before the browser paints them, and then goes away. */
export function useColumnNeeds(columns: readonly PageColumn[]): {
  needs: readonly ColumnNeeds[];
  ruler: ReactNode;
} {
  const [last, setLast] = useState<{ columns?: readonly PageColumn[]; measures: readonly ColumnMeasure[] }>({
    measures: [],
  });
  const needs = useMemo(
    () =>
      columnNeeds(
        columns,
        columns.map((_, i) => last.measures.at(i) ?? UNMEASURED),
        16 * textScale(),
      ),
    [columns, last],
  );
  const ruler = last.columns !== columns && (
    <Ruler columns={columns} onMeasure={(measures) => setLast({ columns, measures })} />
  );
  return { needs, ruler };
}
