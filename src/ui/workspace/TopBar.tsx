import type { ReactElement, ReactNode } from "react";
import type { RunSummary } from "../../worker/summary";
import { DocumentsButton } from "../documents/DocumentsButton";
import { ShortHeadline } from "../headline/ShortHeadline";
import { HideNamesButton } from "../present/HiddenNames";
import { PresentButton } from "../present/Presentation";
import { useRound } from "../state/round";
import { DownloadMenu } from "./DownloadMenu";
import { SidePanelButton } from "./SidePanel";
import { useTabs } from "./tabs";
import styles from "./TopBar.module.css";

/** It has one height in every view, so that the tabs under it stay where they are. */
export function TopBar(): ReactElement {
  // It names nobody, so it stays while the names change, and its switch keeps the focus.
  const result = useRound((round) => round.result);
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
        {model !== "circulation" && (
          <>
            <HideNamesButton />
            <PresentButton />
            <DocumentsButton result={result} />
          </>
        )}
        <DownloadMenu tables={tables} />
      </div>
    </>
  );
}
