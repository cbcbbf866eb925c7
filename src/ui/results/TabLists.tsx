import { useState, type ReactElement, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { AddDebtButton } from "../corrections/AddDebtButton";
import { DebtMenu } from "../corrections/DebtMenu";
import type { Choice } from "../kit/choice";
import { Segmented } from "../kit/Segmented";
import { navigate, useView, type TabId } from "../state/view";
import type { RowOptions } from "../table/Row";
import { SelectionTable } from "../table/SelectionTable";
import { tabWithOutside } from "./openOutside";
import styles from "./results.module.css";

interface Props<List extends string> {
  readonly tab: TabId;
  readonly result: RunSummary;
  readonly lists: readonly Choice<List>[];
  /** Shown beside the switch, with the tab's own lists. */
  readonly aside?: ReactNode;
  readonly children: (list: List) => ReactNode;
}

const OUTSIDE = "outside";

/** Switches between a tab's own lists and, if it is their tab, the debts outside the round. */
export function TabLists<List extends string>({
  tab,
  result,
  lists,
  aside,
  children,
}: Props<List>): ReactElement {
  const { t } = useTranslation(["invoices", "page"]);
  const [list, setList] = useState(lists[0].id);
  const hasOutside = result.excluded.length > 0 && tabWithOutside(result.model) === tab;
  const isOutside = useView((view) => view.showsOutside) && hasOutside;
  const choices: readonly Choice<List | typeof OUTSIDE>[] = hasOutside
    ? [...lists, { id: OUTSIDE, label: t("excluded.title") }]
    : lists;
  function choose(id: List | typeof OUTSIDE): void {
    if (id !== OUTSIDE) setList(id);
    navigate({ showsOutside: id === OUTSIDE }, { replace: true });
  }
  return (
    <>
      {choices.length > 1 && (
        <div className={styles.lists}>
          <Segmented
            label={t(`page:tabs.${tab}`)}
            choices={choices}
            value={isOutside ? OUTSIDE : list}
            onChange={choose}
          />
          {isOutside ? <OutsideNote excluded={result.excluded} /> : aside}
        </div>
      )}
      {isOutside ? (
        <SelectionTable
          key={OUTSIDE}
          name="excluded"
          label={t("excluded.title")}
          actions={outsideActions}
          tools={() => <AddDebtButton />}
        />
      ) : (
        children(list)
      )}
    </>
  );
}

const outsideActions: RowOptions["actions"] = ({ row, cells }, stale) => (
  <DebtMenu place={{ table: "excluded", row }} id={cells[0].text} stale={stale} />
);

function OutsideNote({ excluded }: Pick<RunSummary, "excluded">): ReactElement {
  const { t } = useTranslation("invoices");
  const leftOut = excluded.filter(({ reason }) => reason === "left-out").length;
  const counted = leftOut === 0 ? "none" : leftOut === excluded.length ? "all" : "some";
  return (
    <p className={styles.note}>
      {t("excluded.note")} {t(`excluded.counted.${counted}`)}
    </p>
  );
}
