import { RefreshCwOff } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { CycleProgress } from "../../worker/explore/roundCycles";
import { Answered, Empty } from "../kit/Placeholder";
import { EnterprisePicker } from "../network/EnterprisePicker";
import { navigate, useView } from "../state/view";
import { CycleCard } from "./CycleCard";
import styles from "./Cycles.module.css";
import { CycleStatus, CycleTable, DownloadCycles } from "./CycleTable";
import { useChosenCycle } from "./useChosenCycle";
import { useCycleProgress } from "./useCycleProgress";

const STATE_KEY = "cycles";

export function CyclesTab(): ReactElement {
  const { t } = useTranslation("explore");
  return (
    <Answered answer={useCycleProgress()}>
      {(progress) =>
        progress.count > 0 ? (
          <Cycles progress={progress} />
        ) : (
          <Empty icon={RefreshCwOff} title={t("cycles.none")}>
            {t("cycles.noneHint")}
          </Empty>
        )
      }
    </Answered>
  );
}

function Cycles({ progress }: { progress: CycleProgress }): ReactElement {
  const { t } = useTranslation("explore");
  const enterprise = useView((view) => view.enterprise);
  const { answer, move } = useChosenCycle(STATE_KEY, progress.count);
  return (
    <>
      <div className={styles.bar}>
        <EnterprisePicker
          label={t("cycles.through")}
          value={enterprise}
          onChange={(chosen) => navigate({ enterprise: chosen, cycle: null })}
        />
        <CycleStatus {...progress} />
        <DownloadCycles />
      </div>
      <div className={styles.split}>
        <CycleTable
          progress={progress}
          enterprise={enterprise}
          stateKey={STATE_KEY}
          chosen={answer.value?.cycle}
          onChoose={(cycle) => navigate({ cycle })}
        />
        <Answered answer={answer}>{(story) => story && <CycleCard story={story} onMove={move} />}</Answered>
      </div>
    </>
  );
}
