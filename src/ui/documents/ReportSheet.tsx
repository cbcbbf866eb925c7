import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { curveSolves } from "../../analysis/trials/trial";
import { study } from "../../export/report/studies";
import type { RoundSummary } from "../../worker/summary";
import { useStudy } from "../bridge/useStudy";
import { useCycleProgress } from "../cycles/useCycleProgress";
import { Answered } from "../kit/Placeholder";
import { Progress } from "../kit/Progress";
import { ask } from "../state/driver";
import styles from "./Documents.module.css";
import { Sheet } from "./Sheet";

/** The report waits for further solves and for the cycles. Both are shared with the tabs that show them. */
export function ReportSheet({ result }: { result: RoundSummary }): ReactElement {
  const { t } = useTranslation("documents");
  const { model, decimals } = result;
  const cycles = useCycleProgress();
  const studying = useStudy(result, async function* (run) {
    const means = await ask((api) => api.explore.means());
    yield* study({ model, means, decimals, mostSolves: curveSolves(result), run });
  });
  if (studying.value?.done === 1 && cycles.value && cycles.value.state !== "cutting")
    return <Sheet order={{ kind: "report", studies: studying.value.studies }} />;
  return (
    <div className={styles.paper} aria-busy={!studying.error && !cycles.error}>
      <div className={styles.waiting}>
        <Answered answer={studying}>
          {({ done }) => <Progress label={t("desk.studying")} done={done} />}
        </Answered>
        <Answered answer={cycles}>
          {({ share }) => <Progress label={t("desk.cutting")} done={share} />}
        </Answered>
      </div>
    </div>
  );
}
