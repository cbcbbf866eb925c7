import { useDeferredValue, type ReactElement } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { RunSummary } from "../../worker/summary";
import { DocumentsButton } from "../documents/DocumentsButton";
import { Busy } from "../kit/Placeholder";
import { ErrorBoundary } from "../shell/ErrorBoundary";
import { useRecord } from "../state/record";
import { navigate, useView, type TabId } from "../state/view";
import { DownloadMenu } from "./DownloadMenu";
import styles from "./ResultTabs.module.css";
import { tabsFor } from "./tabs";

export function ResultTabs({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation("page");
  const wanted = useView((view) => view.tab);
  const tabs = tabsFor(
    result,
    useRecord(({ series }) => series.length > 0),
  );
  const { id, Panel } = tabs.find((tab) => tab.id === wanted) ?? tabs[0];
  // The headline does not wait for the first view to be drawn.
  const drawn = useDeferredValue(true, false);
  return (
    <Tabs
      className={styles.tabs}
      selectedKey={id}
      keyboardActivation="manual"
      onSelectionChange={(tab) => tab !== id && navigate({ tab: tab as TabId })}
    >
      <div className={styles.bar}>
        <TabList aria-label={t("workspace.views")} className={styles.list}>
          {tabs.map((tab) => (
            <Tab key={tab.id} id={tab.id} className={styles.tab}>
              {t(`tabs.${tab.id}`)}
            </Tab>
          ))}
        </TabList>
        {result.outcome.status === "optimal" && (
          <div className={styles.actions}>
            {result.model !== "circulation" && <DocumentsButton result={result} />}
            <DownloadMenu tables={result.tables} />
          </div>
        )}
      </div>
      <TabPanel key={id} id={id} className={styles.panel}>
        <ErrorBoundary>{drawn ? <Panel result={result} /> : <Busy />}</ErrorBoundary>
      </TabPanel>
    </Tabs>
  );
}
