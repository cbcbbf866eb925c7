import { RefreshCwOff } from "lucide-react";
import { memo, useRef, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { EnterprisePicker } from "../kit/EnterprisePicker";
import { Answered, Empty } from "../kit/Placeholder";
import { navigate, unselect, useView } from "../state/view";
import { CycleCard } from "./CycleCard";
import styles from "./Cycles.module.css";
import { CycleStatus, CycleTable, DownloadCycles } from "./CycleTable";
import { useChosenCycle } from "./useChosenCycle";
import { useCycleProgress } from "./useCycleProgress";

const STATE_KEY = "cycles";

export function CyclesTab(): ReactElement {
  const { t } = useTranslation("explore");
  const enterprise = useView((view) => view.enterprise);
  return (
    <Answered answer={useCycleProgress()}>
      {(progress) =>
        progress.count > 0 ? (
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
            <ListAndCycle listed={progress.listed} enterprise={enterprise} />
          </>
        ) : (
          <Empty icon={RefreshCwOff} title={t("cycles.none")}>
            {t("cycles.noneHint")}
          </Empty>
        )
      }
    </Answered>
  );
}

/** Not re-rendered on each progress report. */
const ListAndCycle = memo(function ListAndCycle({
  listed,
  enterprise,
}: {
  listed: number;
  enterprise: number | null;
}): ReactElement {
  const { answer, move } = useChosenCycle(STATE_KEY, listed);
  // The first cycle changes as more are found, and must not pull the list back.
  const picked = useView((view) => view.cycle);
  const split = useRef<HTMLDivElement>(null);
  function choose(cycle: number): void {
    navigate({ cycle });
    // In a narrow window the cycle stands above the list.
    split.current?.querySelector("section")?.scrollIntoView({ block: "nearest" });
  }
  return (
    <div className={styles.split} ref={split}>
      <CycleTable
        listed={listed}
        enterprise={enterprise}
        stateKey={STATE_KEY}
        onShowAll={unselect}
        chosen={answer.value?.cycle}
        revealed={picked}
        onChoose={choose}
      />
      <Answered answer={answer}>{(story) => story && <CycleCard story={story} onMove={move} />}</Answered>
    </div>
  );
});

/** The cycles that pass through an enterprise. Choosing one opens it in the Cycles tab. */
export function EnterpriseCycles({ enterprise }: { enterprise: number }): ReactElement {
  return (
    <Answered answer={useCycleProgress()}>
      {(progress) => (
        <>
          {progress.state !== "complete" && <CycleStatus {...progress} />}
          <CycleTable
            listed={progress.listed}
            enterprise={enterprise}
            stateKey="enterpriseCycles"
            onChoose={(cycle) => navigate({ tab: "cycles", cycle })}
          />
        </>
      )}
    </Answered>
  );
}
