import { SearchX, Table2 } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { searchPattern } from "../../worker/table/matchRows";
import { Empty } from "../kit/Placeholder";
import { SearchField } from "../kit/SearchField";
import { PAGE_SIZE } from "../table/DataTable";
import table from "../table/DataTable.module.css";
import grid from "../table/Grid.module.css";
import { Pager } from "../table/Pager";
import styles from "./PagedList.module.css";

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
export function PagedList<Item>({
  label,
  items,
  columns,
  actions,
  tools,
  isBusy,
}: Props<Item>): ReactElement {
  const { t } = useTranslation("page");
  const [{ search, wantedPage }, setChoices] = useState({ search: "", wantedPage: 0 });
  const pattern = searchPattern(search);
  const found = search ? items.filter((item) => columns.some(({ text }) => pattern.test(text(item)))) : items;
  const pageIndex = Math.max(0, Math.min(wantedPage, Math.ceil(found.length / PAGE_SIZE) - 1));
  const rows = found.slice(pageIndex * PAGE_SIZE, (pageIndex + 1) * PAGE_SIZE);
  const isLong = items.length >= FEWEST_SEARCHED || search !== "";
  return (
    <div className={styles.list} role="group" aria-label={label} aria-busy={isBusy}>
      {isLong && (
        <div className={table.bar}>
          <div className={table.search}>
            <SearchField
              label={t("table.search")}
              value={search}
              onChange={(text) => setChoices({ search: text, wantedPage: 0 })}
            />
          </div>
          {found.length > 1 && <div className={table.end}>{tools?.(found)}</div>}
        </div>
      )}
      {rows.length === 0 ? (
        <Empty icon={search ? SearchX : Table2} title={t(search ? "table.noMatch" : "table.empty")} />
      ) : (
        <div key={pageIndex} className={grid.scroller}>
          <table className={grid.grid} aria-label={label}>
            <thead>
              <tr>
                {columns.map(({ header }) => (
                  <th key={header} scope="col">
                    {header}
                  </th>
                ))}
                <th scope="col" data-type="actions">
                  <VisuallyHidden>{t("table.actions")}</VisuallyHidden>
                </th>
              </tr>
            </thead>
            <tbody>
              {rows.map((item, row) => (
                <tr key={row}>
                  {columns.map(({ header, text }) => (
                    <td key={header} data-type="text" data-header={header}>
                      {text(item)}
                    </td>
                  ))}
                  <td data-type="actions">{actions(item)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {isLong && rows.length > 0 && (
        <Pager
          page={{ pageIndex, matchCount: found.length, rows }}
          pageSize={PAGE_SIZE}
          onTurn={(index) => setChoices({ search, wantedPage: index })}
        >
          {null}
        </Pager>
      )}
    </div>
  );
}
