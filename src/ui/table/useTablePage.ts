import { useMemo, useRef, useState } from "react";
import type { TablePage } from "../../worker/table/query";
import type { TableRequest } from "../../worker/tablesApi";
import { useAnswer, type Answer } from "../bridge/useAnswer";
import { isCurrent, useRound } from "../state/round";
import type { Destination } from "./Grid";
import { SHORT_TABLE, widened, type RowRange } from "./scrolling";
import { rememberedPlace, rememberPlace } from "./tableState";

interface ScrolledTable {
  readonly answer: Answer<TablePage>;
  /** The rows are of an earlier query or plan. Waiting for other rows of the same table does not make them so. */
  readonly stale: boolean;
  /** Where the table was left, or else its first row. */
  readonly top: Destination;
  readonly onScroll: (inSight: RowRange) => void;
}

interface Contents {
  readonly key: string;
  readonly page: TablePage;
}

/** Keeps asking the worker for the rows in sight and those around them. */
export function useTablePage(request: TableRequest, stateKey: string, version?: number): ScrolledTable {
  const query = JSON.stringify(request.query);
  const top = useMemo(() => ({ place: rememberedPlace(stateKey, query) }), [stateKey, query]);
  const [scrolled, setScrolled] = useState<{ top: Destination; stretch: RowRange }>();
  const { start, end } =
    scrolled?.top === top ? scrolled.stretch : stretchAround({ start: top.place, end: top.place + 1 });

  const key = JSON.stringify([useRound((state) => state.result?.id), request, version]);
  const last = useRef<Contents>(undefined);
  const { value, pending, error } = useAnswer(
    async (api) => {
      const page = await api.tables.page(request, start, end - start);
      const old = last.current;
      last.current = {
        key,
        page: !old ? page : (old.key === key ? sharingRows : sharingColumns)(old.page, page),
      };
      return last.current;
    },
    [key, start, end],
    { isUrgent: true },
  );
  const current = useRound(isCurrent);

  function onScroll(inSight: RowRange): void {
    rememberPlace(stateKey, query, inSight.start);
    const stretch = stretchAround(inSight);
    if (stretch.start !== start || stretch.end !== end) setScrolled({ top, stretch });
  }

  return {
    answer: { value: value?.page, pending, error },
    stale: value?.key !== key || !current,
    top,
    onScroll,
  };
}

/** It holds the whole of a short table, and moves in steps, so that a wheel asks seldom. */
function stretchAround(inSight: RowRange): RowRange {
  return widened(inSight, SHORT_TABLE, 40);
}

/** New columns would be measured and laid out again, although sorting changes none. */
function sharingColumns({ columns }: TablePage, page: TablePage): TablePage {
  return JSON.stringify(columns) === JSON.stringify(page.columns) ? { ...page, columns } : page;
}

/** Keeps the objects that are already drawn, so that they are not drawn again. */
function sharingRows(old: TablePage, page: TablePage): TablePage {
  const drawn = new Map(old.rows.map((row) => [row.row, row]));
  return { ...page, columns: old.columns, rows: page.rows.map((row) => drawn.get(row.row) ?? row) };
}
