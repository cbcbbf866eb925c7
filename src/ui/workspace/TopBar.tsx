import type { ReactElement, ReactNode } from "react";
import type { RunSummary } from "../../worker/summary";
import { ShortHeadline } from "../headline/ShortHeadline";
import { useRound } from "../state/round";
import { DownloadMenu } from "./DownloadMenu";
import { SidePanelButton } from "./SidePanel";
import { screensOf, useTabs } from "./screens";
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
  const { outcome, tables } = result;
  const { isFirst } = useTabs(result);
  const screens = screensOf(result);
  if (outcome.status !== "optimal") return null;
  return (
    <>
      <div className={styles.headline}>
        <ShortHeadline parts={screens} result={result} outcome={outcome} hasFigures={!isFirst} />
      </div>
      <div className={styles.actions}>
        {screens.actions.map((Action, i) => (
          <Action key={i} result={result} />
        ))}
        <DownloadMenu tables={tables} />
      </div>
    </>
  );
}
