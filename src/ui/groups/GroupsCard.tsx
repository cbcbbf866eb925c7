import { Download } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { chosenIn } from "../../analysis/groups/groupFilter";
import { GROUPS_AT_A_GLANCE, type GroupOverview } from "../../tables/groupOverview";
import { describeGrouping } from "../../wording/describeGroups";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { useCsvForm, useOrder } from "../documents/useOrder";
import { Button } from "../kit/Button";
import { Card } from "../kit/Card";
import { Answered } from "../kit/Placeholder";
import { useCanDownload } from "../state/downloads";
import { useParticulars } from "../state/particulars";
import { useView } from "../state/view";
import { GroupGains } from "./GroupGains";
import styles from "./Groups.module.css";
import { GroupShortcuts } from "./GroupShortcuts";
import { GroupTable } from "./GroupTable";
import { GroupWhatIf } from "./GroupWhatIf";
import { Matrix } from "./Matrix";
import { chooseGroups, useGroupingId } from "./useGrouping";

/** So many more groups get a row each time that the last row is opened. */
const MORE_ROWS = 50;
const MOST_SIDES = 20;

/** What the plan does for each group, and who owes whom. */
export function GroupsCard({ result }: { result: RunSummary }): ReactElement {
  const { t, i18n } = useTranslation("groups");
  const by = useParticulars(({ groupBy }) => groupBy);
  const id = useGroupingId();
  const filter = useView((view) => view.filter);
  const [opened, setOpened] = useState({ by, rows: GROUPS_AT_A_GLANCE });
  const rows = opened.by === by ? opened.rows : GROUPS_AT_A_GLANCE;
  const request = { by, filter, rows, sides: Math.min(rows, MOST_SIDES) };
  const answer = useAnswer((api) => api.groups.overview(request), [request]);

  function openDebts({ by }: GroupOverview, groups: readonly number[], creditors: readonly number[]): void {
    const tab = result.model === "redistribution" ? "newDebts" : "offsets";
    chooseGroups({ by, groups, creditors }, { tab, enterprise: null });
  }

  const actions = (
    <div className={styles.actions}>
      {filter && !filter.within && !filter.creditors && <GroupWhatIf filter={filter} model={result.model} />}
      {answer.value?.matrix && <DownloadGroups />}
    </div>
  );
  return (
    <Card
      title={t("title", { grouping: id === undefined ? "…" : describeGrouping(id, i18n) })}
      actions={actions}
    >
      <div className={styles.answer}>{filter ? <GroupGains filter={filter} /> : <GroupShortcuts />}</div>
      <Answered answer={answer}>
        {(overview) => (
          <div className={styles.views} aria-busy={answer.pending}>
            <GroupTable
              overview={overview}
              chosen={chosenIn(filter, overview.by)}
              onChoose={(groups) => chooseGroups({ by: overview.by, groups })}
              onOpen={() => setOpened({ by, rows: rows + MORE_ROWS })}
              onFold={
                rows > GROUPS_AT_A_GLANCE ? () => setOpened({ by, rows: GROUPS_AT_A_GLANCE }) : undefined
              }
            />
            {overview.matrix && (
              <Matrix
                key={overview.by}
                by={overview.by}
                matrix={overview.matrix}
                total={overview.total.owesBefore}
                chosen={chosenIn(filter, overview.by)}
                onOpen={(groups, creditors) => openDebts(overview, groups, creditors)}
              />
            )}
          </div>
        )}
      </Answered>
    </Card>
  );
}

function DownloadGroups(): ReactElement {
  const canDownload = useCanDownload();
  const place = useOrder();
  const form = useCsvForm();
  const name = "groups.csv";
  return (
    <Button
      variant="quiet"
      icon={Download}
      isDisabled={!canDownload}
      onPress={() => place(name, { kind: "groups", form })}
    >
      {name}
    </Button>
  );
}
