import { ChevronDown, Funnel, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { chosenIn } from "../../analysis/groups/groupFilter";
import { BY_COMMUNITY } from "../../analysis/groups/grouping";
import { describeGrouping } from "../../wording/describeGroups";
import type { RunSummary } from "../../worker/summary";
import { Button, IconButton } from "../kit/Button";
import popup from "../kit/popup.module.css";
import { Select } from "../kit/Select";
import { ask } from "../state/driver";
import { useParticulars } from "../state/particulars";
import { useView, type TabId } from "../state/view";
import styles from "./GroupBar.module.css";
import { GroupList } from "./GroupList";
import { chooseGroups, clearFilter, useFilterInWords, useGroupingId } from "./useGrouping";

const UNFILTERED_TABS: readonly TabId[] = ["data", "history"];

/** The one grouping and the one filter, on the views that follow them. */
export function GroupBar({ result, tab }: { result: RunSummary; tab: TabId }): ReactNode {
  const isOfOne = useView(({ enterprise }) => tab === "enterprises" && enterprise !== null);
  const isFiltered = useView(({ filter }) => filter !== null);
  const { groupings } = result.holds;
  if (isOfOne || UNFILTERED_TABS.includes(tab) || (groupings.length === 0 && !isFiltered)) return null;
  return <Controls groupings={groupings} isFiltered={isFiltered} />;
}

/** That takes a second at a million debts, so it starts while the user reads the list. A view reports any failure. */
function findCommunities(): void {
  ask((api) => api.groups.prepare(BY_COMMUNITY)).catch(() => undefined);
}

function Controls({
  groupings,
  isFiltered,
}: {
  groupings: readonly string[];
  isFiltered: boolean;
}): ReactNode {
  const { t, i18n } = useTranslation("groups");
  const by = useGroupingId();
  if (by === undefined) return null;
  return (
    <div className={styles.bar} role="group" aria-label={t("bar.title")}>
      {groupings.length > 1 && (
        <div className={styles.grouping} onFocus={findCommunities}>
          <Select
            label={t("bar.groupBy")}
            choices={groupings.map((id) => ({
              id,
              label: describeGrouping(id, i18n),
              description: id === BY_COMMUNITY ? t("bar.communityHint") : undefined,
            }))}
            value={by}
            onChange={(groupBy) => useParticulars.setState({ groupBy })}
          />
        </div>
      )}
      <Filter by={by} isOn={isFiltered} />
    </div>
  );
}

function Filter({ by, isOn }: { by: string; isOn: boolean }): ReactElement {
  const { t } = useTranslation("groups");
  const filter = useView((view) => view.filter);
  const words = useFilterInWords().value;
  const label = isOn ? t("bar.only", { filter: words || "…" }) : t("bar.all");
  return (
    <div className={styles.filter} data-on={isOn || undefined}>
      <DialogTrigger>
        <Button variant={isOn ? "primary" : "plain"} icon={Funnel} data-testid="filter">
          <span title={label}>{label}</span>
          {!isOn && <ChevronDown aria-hidden />}
        </Button>
        <Popover className={popup.popover} offset={4} placement="bottom end" aria-label={t("bar.choose")}>
          <div className={styles.chooser}>
            <GroupList
              by={by}
              label={t("bar.choose")}
              chosen={chosenIn(filter, by)}
              onChange={(groups) => chooseGroups({ by, groups })}
              note={t("bar.planStays")}
            />
          </div>
        </Popover>
      </DialogTrigger>
      {isOn && <IconButton variant="primary" icon={X} label={t("bar.clear")} onPress={clearFilter} />}
    </div>
  );
}
