import type { ReactElement, ReactNode } from "react";
import type { RunSummary } from "../../worker/summary";
import { DocumentsButton } from "../documents/DocumentsButton";
import { ShortHeadline } from "../headline/ShortHeadline";
import { DownloadMenu } from "./DownloadMenu";
import { SidePanelButton } from "./SidePanel";
import { useTabs } from "./tabs";
import styles from "./TopBar.module.css";

/** It has one height in every view, so that the tabs under it stay where they are. */
export function TopBar({ result }: { result: RunSummary | null }): ReactElement {
  return (
    <div className={styles.bar}>
      <SidePanelButton />
      {result && <PlanBar result={result} />}
    </div>
  );
}

function PlanBar({ result }: { result: RunSummary }): ReactNode {
  const { outcome, model, tables } = result;
  const { isFirst } = useTabs(result);
  if (outcome.status !== "optimal") return null;
  return (
    <>
      <div className={styles.headline}>
        <ShortHeadline result={result} outcome={outcome} hasFigures={!isFirst} />
      </div>
      <div className={styles.actions}>
        {model !== "circulation" && <DocumentsButton result={result} />}
        <DownloadMenu tables={tables} />
      </div>
    </>
  );
}
