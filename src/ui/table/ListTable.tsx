import { SearchX, Table2 } from "lucide-react";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { searchPattern } from "../../worker/table/matchRows";
import type { PageColumn, TablePage } from "../../worker/table/query";
import { widestCells } from "../../worker/table/widestCells";
import { Empty } from "../kit/Placeholder";
import { SearchField } from "../kit/SearchField";
import styles from "./DataTable.module.css";
import { Grid } from "./Grid";
import { AUTOMATIC_COLUMNS } from "./useColumns";

export interface ListColumn<Item> {
  readonly header: string;
  readonly text: (item: Item) => string;
}

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly columns: readonly ListColumn<Item>[];
  readonly actions: (item: Item) => ReactNode;
  /** They act on the items that the search has found. */
  readonly tools?: (found: readonly Item[]) => ReactNode;
  readonly isBusy: boolean;
}

/** A shorter list is taken in at a glance. */
const FEWEST_SEARCHED = 8;

/** A table of what the page holds itself. Unlike a `DataTable`, it needs no plan. */
export function ListTable<Item>({
  label,
  items,
  columns,
  actions,
  tools,
  isBusy,
}: Props<Item>): ReactElement {
  const { t } = useTranslation("page");
  const [{ search, top }, setSearch] = useState({ search: "", top: { place: 0 } });
  const [choices, setChoices] = useState(AUTOMATIC_COLUMNS);
  const whole = useMemo(() => pageOfAll(items, columns), [items, columns]);
  const pattern = searchPattern(search);
  const rows = search
    ? whole.rows.filter(({ cells }) => cells.some(({ text }) => pattern.test(text)))
    : whole.rows;
  const isLong = items.length >= FEWEST_SEARCHED || search !== "";
  return (
    <div className={styles.table} role="group" aria-label={label} aria-busy={isBusy} data-stale={isBusy}>
      {isLong && (
        <div className={styles.bar}>
          <div className={styles.search}>
            <SearchField
              label={t("table.search")}
              value={search}
              onChange={(text) => setSearch({ search: text, top: { place: 0 } })}
            />
          </div>
          {rows.length > 1 && <div className={styles.end}>{tools?.(rows.map(({ row }) => items[row]))}</div>}
        </div>
      )}
      {rows.length === 0 ? (
        <Empty icon={search ? SearchX : Table2} title={t(search ? "table.noMatch" : "table.empty")} />
      ) : (
        <Grid
          label={label}
          page={{ ...whole, rows, matchCount: rows.length }}
          stale={isBusy}
          top={top}
          hasStatusBar={isLong}
          choices={choices}
          onChoices={setChoices}
          actions={({ row }) => actions(items[row])}
        />
      )}
    </div>
  );
}

function pageOfAll<Item>(items: readonly Item[], columns: readonly ListColumn<Item>[]): TablePage {
  const rows = items.map((item, row) => ({ row, cells: columns.map(({ text }) => ({ text: text(item) })) }));
  return {
    // As labels, the texts are shown whole however many lines they take.
    columns: columns.map(({ header }, i): PageColumn => {
      const values = { at: (row: number) => rows[row].cells[i].text };
      const widest = widestCells({ type: "text", values }, rows.length);
      return { id: String(i), header, type: "label", tone: null, signed: false, total: null, widest };
    }),
    filters: [],
    rows,
    start: 0,
    matchCount: rows.length,
    rowCount: rows.length,
  };
}
