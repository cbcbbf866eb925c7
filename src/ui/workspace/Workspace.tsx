import type { ReactElement } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { DebtDialogs } from "../corrections/DebtDialogs";
import { RatesDialog } from "../currencies/RatesDialog";
import { useLostFocus } from "../kit/useLostFocus";
import { useRound, useShownResult } from "../state/round";
import { ResultTabs } from "./ResultTabs";
import { SidePanel } from "./SidePanel";
import { DownloadStatus, Stopped, Working } from "./Status";
import { TopBar } from "./TopBar";
import styles from "./Workspace.module.css";

export function Workspace(): ReactElement {
  const { t } = useTranslation("page");
  const result = useShownResult();
  const stage = useRound((state) => state.activity?.stage);
  const stop = useRound((state) => state.stop);
  const heading = useLostFocus<HTMLHeadingElement>();
  return (
    <div className={styles.workspace}>
      <SidePanel />
      <main className={styles.main}>
        <VisuallyHidden>
          <h1 ref={heading} tabIndex={-1}>
            {t("workspace.title")}
          </h1>
        </VisuallyHidden>
        <div
          className={result ? styles.result : undefined}
          aria-busy={result !== null && stage !== undefined}
          data-stage={stage}
        >
          <TopBar />
          {result && <ResultTabs result={result} />}
        </div>
        {stop && <Stopped stop={stop} />}
        <Working floating={result !== null} />
        <DownloadStatus />
      </main>
      <DebtDialogs />
      <RatesDialog />
    </div>
  );
}
