import type { ReactElement, ReactNode } from "react";
import type { RunSummary } from "../../worker/summary";
import { HandOver } from "../handover/HandOver";
import { ShortHeadline } from "../headline/ShortHeadline";
import { useRound } from "../state/round";
import { SidePanelButton } from "./SidePanel";
import { screensOf, useTabs } from "./screens";
import styles from "./TopBar.module.css";

/** It has one height in every view, so that the tabs under it stay where they are. */
export function TopBar(): ReactElement {
  // It names nobody, so it stays while the names change, and its switch keeps the focus.
  const result = useRound((round) => round.result);
  const { actions, hasParties } = screensOf(result);
  return (
    <div className={styles.bar}>
      <SidePanelButton />
      {result && <PlanLine result={result} />}
      <div className={styles.actions}>
        {result?.outcome.status === "optimal" &&
          actions.map((Action, i) => <Action key={i} result={result} />)}
        <HandOver hasParties={hasParties} />
      </div>
    </div>
  );
}

function PlanLine({ result }: { result: RunSummary }): ReactNode {
  const { outcome } = result;
  const { isFirst } = useTabs(result);
  if (outcome.status !== "optimal") return null;
  return (
    <div className={styles.headline}>
      <ShortHeadline parts={screensOf(result)} result={result} outcome={outcome} hasFigures={!isFirst} />
    </div>
  );
}
