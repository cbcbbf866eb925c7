import { SearchX, Table2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Sort } from "../../worker/table/query";
import { subjectOf } from "../../worker/table/selectable";
import type { TableName, TableRequest } from "../../worker/tablesApi";
import { useAnswer } from "../bridge/useAnswer";
import { NothingInGroups } from "../groups/NothingInGroups";
import { Button } from "../kit/Button";
import { Answered, Empty } from "../kit/Placeholder";
import { SelectButton } from "../selection/SelectButton";
import { listOnlySelected, useSelection } from "../selection/selection";
import { SelectionBar } from "../selection/SelectionBar";
import { useTicks } from "../selection/useTicks";
import { useLanguage } from "../state/preferences";
import { useView } from "../state/view";
import styles from "./DataTable.module.css";
import { Grid } from "./Grid";
import type { RowOptions } from "./Row";
import { NO_SEARCH, useColumnChoices, useTableState } from "./tableState";
import { Toolbar } from "./Toolbar";
import { useTablePage } from "./useTablePage";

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
  /** Where its search, sort and place are remembered; by default under its name. */
  readonly stateKey?: string;
  /** Change this to read a growing table again. */
  readonly version?: number;
  /** A row to bring into sight, whenever it is another one. */
  readonly revealed?: number | null;
  /** Shown first in the toolbar. */
  readonly lead?: ReactElement;
  /** Shown at the end of the toolbar. They act on the `count` rows that match the request. */
  readonly tools?: (request: TableRequest, count: number) => ReactNode;
}

/** Any of the worker's tables, with search, filters, sorting, totals and download. */
export function DataTable({
  name,
  label,
  empty,
  enterprise = null,
  onShowAll,
  firstSort,
  stateKey = name,
  version,
  revealed = null,
  lead,
  tools,
  ...rowOptions
}: Props): ReactElement {
  const { t } = useTranslation(["page", "screen"]);
  const [state, change] = useTableState(stateKey, firstSort);
  const groups = useView((view) => view.filter);
  const subject = subjectOf(name);
  const selection = useSelection((all) => subject && all[subject]);
  const items = selection?.listed ?? undefined;
  const request = { name, language: useLanguage(), query: { ...state, enterprise, groups, items } };
  const ticks = useTicks(subject, request);
  const { answer, stale, top, onScroll } = useTablePage(request, stateKey, version);
  const found = useAnswer(
    async (api) => (revealed === null ? null : api.tables.neighbour(request, revealed, 0)),
    [revealed],
  );
  const [choices, setChoices] = useColumnChoices(name);
  const narrowed =
    state.search !== "" || state.filter !== null || state.range !== null || items !== undefined;

  function showAll(): void {
    change(NO_SEARCH);
    if (subject) listOnlySelected(subject, false);
  }

  return (
    <div
      className={styles.table}
      role="group"
      aria-label={label}
      aria-busy={answer.pending}
      data-stale={stale}
    >
      <Toolbar
        request={request}
        page={answer.value}
        onChange={change}
        tools={
          <>
            {subject && <SelectButton subject={subject} />}
            {tools?.(request, stale ? 0 : (answer.value?.matchCount ?? 0))}
          </>
        }
      >
        {lead}
      </Toolbar>
      {subject && selection && ticks && (
        <SelectionBar subject={subject} selection={selection} ticks={ticks} />
      )}
      <Answered answer={answer}>
        {(page) =>
          page.matchCount > 0 ? (
            <Grid
              key={stateKey}
              label={label}
              page={page}
              stale={stale}
              top={top}
              revealed={found.value}
              onScroll={onScroll}
              choices={choices}
              onChoices={setChoices}
              sort={state.sort}
              onSort={(sort) => change({ sort })}
              ticks={ticks}
              {...rowOptions}
            />
          ) : narrowed ? (
            <Empty icon={SearchX} title={t("table.noMatch")}>
              <Button onPress={showAll}>{t("screen:clearFilters")}</Button>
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
