import { Printer, ScanSearch } from "lucide-react";
import { useState, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { SIGNING_STATES } from "../../analysis/amending/signatures";
import { STATE_TONES } from "../../tables/signatures";
import type { RunSummary } from "../../worker/summary";
import { useAnswer } from "../bridge/useAnswer";
import { DocumentsDialog } from "../documents/DocumentsDialog";
import { useRoundSteps } from "../issuing/useRoundSteps";
import { Badge } from "../kit/Badge";
import { Button } from "../kit/Button";
import { useFormat } from "../kit/useFormat";
import { useRecord, useRecordVersion } from "../state/record";
import { openRoundDialog } from "../state/roundDialog";
import styles from "./Signing.module.css";

/** How far the signing has come, and the steps that follow it. */
export function SigningSummary({ result }: { result: RunSummary }): ReactElement {
  const { t } = useTranslation(["rounds", "page"]);
  const format = useFormat();
  const closed = useRecord((record) => record.closed);
  const progress = useAnswer((api) => api.record.progress(), [useRecordVersion()]).value;
  const [printing, setPrinting] = useState(false);
  const steps = useRoundSteps();
  const { standing } = result;
  const isAmended = (standing?.edition ?? 1) > 1;
  return (
    <div className={styles.summary}>
      <div>
        <p className={styles.counts}>
          {SIGNING_STATES.map(
            (state) =>
              progress &&
              (progress.counts[state] > 0 || state === "signed") && (
                <span key={state} data-testid={`count-${state}`} data-value={progress.counts[state]}>
                  <Badge tone={STATE_TONES[state]}>
                    {t(`page:filters.${state}`)}: {format.count(progress.counts[state])}
                  </Badge>
                </span>
              ),
          ).reverse()}
        </p>
        <p className={styles.note}>
          {closed
            ? t("signing.closed", { date: format.date(closed) })
            : progress && t("signing.agreed", { share: format.percent(progress.agreed) })}
        </p>
      </div>
      {standing?.isIssued && (
        <Button icon={Printer} onPress={() => setPrinting(true)}>
          {t(isAmended ? "signing.printChanges" : "signing.print")}
        </Button>
      )}
      <Button icon={ScanSearch} onPress={() => openRoundDialog({ kind: "code" })}>
        {t("code.action")}
      </Button>
      {steps.map(({ id, icon, label, run }) => (
        <Button key={id} icon={icon} onPress={run}>
          {label}
        </Button>
      ))}
      {printing && (
        <DocumentsDialog
          result={result}
          enterprise={null}
          first={isAmended ? "amendments" : "statements"}
          onClose={() => setPrinting(false)}
        />
      )}
    </div>
  );
}
