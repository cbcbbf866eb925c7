import { SearchX, Table2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Sort } from "../../worker/table/query";
import type { TableName, TableRequest } from "../../worker/tablesApi";
import { useAnswer } from "../bridge/useAnswer";
import { NothingInGroups } from "../groups/NothingInGroups";
import { Button } from "../kit/Button";
import { Answered, Empty } from "../kit/Placeholder";
import { useLanguage } from "../state/preferences";
import { isCurrent, useRound } from "../state/round";
import { useView } from "../state/view";
import styles from "./DataTable.module.css";
import { Grid, type RowOptions } from "./Grid";
import { Pager } from "./Pager";
import { useTableState } from "./tableState";
import { Toolbar } from "./Toolbar";

export const PAGE_SIZE = 50;

interface Props extends RowOptions {
  readonly name: TableName;
  readonly label: string;
  /** What to say when the table has no rows at all. */
  readonly empty?: string;
  /** Shows only the rows that concern this enterprise. */
  readonly enterprise?: number | null;
  /** Where the enterprise was chosen in another view: the way back to all the rows. */
  readonly onShowAll?: () => void;
  readonly firstSort?: Sort;
  /** Where its search, sort and page are remembered; by default under its name. */
  readonly stateKey?: string;
  /** Change this to read a growing table again. */
  readonly version?: number;
  /** Shown first in the toolbar. */
  readonly lead?: ReactElement;
  /** Shown at the end of the toolbar. They act on the `count` rows that the request selects. */
  readonly tools?: (request: TableRequest, count: number) => ReactNode;
}

/** Any of the worker's tables, with search, filters, sorting, totals, pages and download. */
export function DataTable({
  name,
  label,
  empty,
  enterprise = null,
  onShowAll,
  firstSort,
  stateKey = name,
  version,
  lead,
  tools,
  ...rowOptions
}: Props): ReactElement {
  const { t } = useTranslation(["page", "screen"]);
  const [state, change] = useTableState(stateKey, firstSort);
  const { pageIndex, ...choices } = state;
  const groups = useView((view) => view.filter);
  const request = { name, language: useLanguage(), query: { ...choices, enterprise, groups } };
  const answer = useAnswer(
    (api) => api.tables.page(request, pageIndex, PAGE_SIZE),
    [request, pageIndex, version],
  );
  const current = useRound(isCurrent);
  const narrowed = state.search !== "" || state.filter !== null || state.range !== null;

  return (
    <div className={styles.table} role="group" aria-label={label} aria-busy={answer.pending}>
      <Toolbar
        request={request}
        page={answer.value}
        onChange={change}
        tools={tools?.(request, answer.pending ? 0 : (answer.value?.matchCount ?? 0))}
      >
        {lead}
      </Toolbar>
      <Answered answer={answer}>
        {(page) =>
          page.matchCount > 0 ? (
            <Grid
              label={label}
              page={page}
              stale={answer.pending || !current}
              sort={state.sort}
              onSort={(sort) => change({ sort })}
              footer={(buttons) => (
                <Pager page={page} pageSize={PAGE_SIZE} onTurn={(index) => change({ pageIndex: index })}>
                  {buttons}
                </Pager>
              )}
              {...rowOptions}
            />
          ) : narrowed ? (
            <Empty icon={SearchX} title={t("table.noMatch")}>
              <Button onPress={() => change({ search: "", filter: null, range: null })}>
                {t("screen:clearFilters")}
              </Button>
            </Empty>
          ) : onShowAll && enterprise !== null && page.rowCount > 0 ? (
            <Empty icon={SearchX} title={t("screen:selection.nothing")}>
              <Button variant="primary" onPress={onShowAll}>
                {t("screen:selection.all")}
              </Button>
            </Empty>
          ) : groups && enterprise === null && page.rowCount > 0 ? (
            <NothingInGroups />
          ) : (
            <Empty icon={Table2} title={(page.rowCount === 0 && empty) || t("table.empty")} />
          )
        }
      </Answered>
    </div>
  );
}
