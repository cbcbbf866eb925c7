import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { curveSolves } from "../../analysis/variants/variant";
import { CYCLES_FOR_REPORT, solveReportVariants } from "../../export/report/reportData";
import type { RunSummary } from "../../worker/summary";
import { useVariants } from "../bridge/useVariants";
import { useCycleProgress } from "../cycles/useCycleProgress";
import { useDecisions } from "../decisions/useDecisions";
import { Answered } from "../kit/Placeholder";
import { Progress } from "../kit/Progress";
import { DocumentPane } from "./DocumentPane";
import styles from "./Documents.module.css";

/** The report waits for further solves and for the cycles. Both are shared with the tabs that show them. */
export function ReportPane({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["documents", "decisions"]);
  const { model, decimals, outcome } = result;
  const cycles = useCycleProgress();
  const comparing = useVariants(result, async function* (run) {
    if (outcome.status !== "optimal") return;
    const { totals } = outcome;
    yield* solveReportVariants({
      model,
      totals,
      isHeldBack: result.tieRule === "reduce",
      lending: result.lending,
      decimals,
      mostSolves: curveSolves(result),
      run,
    });
  });
  const studying = useDecisions(result);
  const decisions = studying.value?.decisions;
  if (
    decisions &&
    comparing.value?.done === 1 &&
    cycles.value &&
    (cycles.value.state !== "cutting" || cycles.value.count >= CYCLES_FOR_REPORT)
  )
    return <DocumentPane order={{ kind: "report", variants: comparing.value.variants, decisions }} />;
  return (
    <div className={styles.paper} aria-busy={!comparing.error && !cycles.error && !studying.error}>
      <div className={styles.waiting}>
        <Answered answer={comparing}>
          {({ done }) => <Progress label={t("dialog.comparing")} done={done} />}
        </Answered>
        <Answered answer={studying}>
          {({ done }) => done < 1 && <Progress label={t("decisions:run.report")} done={done} />}
        </Answered>
        <Answered answer={cycles}>
          {({ share }) => <Progress label={t("dialog.cutting")} done={share} />}
        </Answered>
      </div>
    </div>
  );
}
