import type { ReactElement } from "react";
import { VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import { whatIfEdits } from "../../project/issued";
import { Headline } from "../headline/Headline";
import { NoPlan } from "../headline/NoPlan";
import { useLostFocus } from "../kit/useLostFocus";
import { SaveBar } from "../persistence/SaveBar";
import { SettingsPanel } from "../settings/SettingsPanel";
import { Masthead } from "../shell/Masthead";
import { useProject } from "../state/project";
import { useRound } from "../state/round";
import { EditList, WhatIfHint } from "../whatif/EditList";
import { FileList } from "./FileList";
import { ResultTabs } from "./ResultTabs";
import { DownloadStatus, Stopped, Working } from "./Status";
import styles from "./Workspace.module.css";
import { ScopePanel } from "../settings/ScopePanel";

export function Workspace(): ReactElement {
  const { t } = useTranslation("page");
  const result = useRound((state) => state.result);
  const working = useRound((state) => state.activity !== null);
  const stop = useRound((state) => state.stop);
  const hasEdits = useProject((project) => whatIfEdits(project).length > 0);
  const heading = useLostFocus<HTMLHeadingElement>();
  return (
    <div className={styles.workspace}>
      <div className={styles.side}>
        <Masthead />
        <aside aria-label={t("workspace.side")}>
          <FileList />
          {hasEdits && <EditList />}
          <ScopePanel />
          <SettingsPanel />
          {!hasEdits && result?.model !== "circulation" && <WhatIfHint />}
        </aside>
        <SaveBar />
      </div>
      <main className={styles.main}>
        <VisuallyHidden>
          <h1 ref={heading} tabIndex={-1}>
            {t("workspace.title")}
          </h1>
        </VisuallyHidden>
        {stop && <Stopped stop={stop} />}
        {result && (
          <div className={styles.result} aria-busy={working}>
            {result.outcome.status === "optimal" ? (
              <Headline result={result} outcome={result.outcome} />
            ) : (
              <NoPlan status={result.outcome.status} />
            )}

            <ResultTabs result={result} />
          </div>
        )}
        <Working floating={result !== null} />
        <DownloadStatus />
      </main>
    </div>
  );
}
