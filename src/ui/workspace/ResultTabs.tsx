import { useDeferredValue, type ReactElement } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { GroupBar } from "../groups/GroupBar";
import { Headline } from "../headline/Headline";
import { NoPlan } from "../headline/NoPlan";
import { Busy } from "../kit/Placeholder";
import { NamesHiddenNotice, NeedsNames } from "../present/HiddenNames";
import { ErrorBoundary } from "../shell/ErrorBoundary";
import { navigate, type TabId } from "../state/view";
import styles from "./ResultTabs.module.css";
import { screensOf, useTabs } from "./screens";

/** So many tabs leave room for all else on their line. */
const ROOMY = 8;

export function ResultTabs({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("page");
  const { tabs, open, isFirst } = useTabs(result);
  const { id, Panel, needsNames } = open;
  const { outcome } = result;
  // The headline does not wait for the first view to be drawn.
  const drawn = useDeferredValue(true, false);
  const view = drawn ? <Panel result={result} /> : <Busy />;
  return (
    <Tabs
      className={styles.tabs}
      selectedKey={id}
      keyboardActivation="manual"
      onSelectionChange={(tab) => tab !== id && navigate({ tab: tab as TabId })}
    >
      <div className={styles.row} data-crowded={tabs.length > ROOMY || undefined}>
        <TabList aria-label={t("workspace.views")} className={styles.list}>
          {tabs.map((tab) => (
            <Tab key={tab.id} id={tab.id} className={styles.tab}>
              {t(`tabs.${tab.id}`)}
            </Tab>
          ))}
        </TabList>
        <GroupBar result={result} tab={id} />
      </div>
      <TabPanel key={id} id={id} className={styles.panel}>
        <NamesHiddenNotice />
        {outcome.status === "optimal" ? (
          <Headline parts={screensOf(result)} result={result} outcome={outcome} isFull={isFirst} />
        ) : (
          <NoPlan status={outcome.status} />
        )}
        <ErrorBoundary>{needsNames ? <NeedsNames>{view}</NeedsNames> : view}</ErrorBoundary>
      </TabPanel>
    </Tabs>
  );
}
