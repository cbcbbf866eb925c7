import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { describeUnit } from "../../wording/describeSolving";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { useFirstItems } from "../kit/useFirstItems";
import { discardPendingFiles } from "../state/files";
import type { PendingFiles } from "../state/round";
import { AlreadySettled } from "./AlreadySettled";
import { keyOf } from "./doubtAnswers";
import { DoubtCard } from "./DoubtCard";
import styles from "./Doubts.module.css";
import review from "./Review.module.css";

/** A folder may raise a doubt in each file. The largest come first. */
const DOUBTS_AT_ONCE = 20;

/** Every open doubt of every file. The last answer brings the plan. */
export function DoubtsDialog({
  pendingFiles,
  report,
}: {
  pendingFiles: PendingFiles;
  report: ReadingReport;
}): ReactElement {
  const { t, i18n } = useTranslation("review");
  const { doubts } = report;
  const { shown, more } = useFirstItems(doubts, DOUBTS_AT_ONCE);
  const { stale } = pendingFiles;
  const footer = (
    <>
      <div className={review.outcome} role="status" aria-busy={stale}>
        {stale ? t("reading") : t("doubts.left", { number: doubts.length })}
      </div>
      <Button onPress={discardPendingFiles}>{t("common.cancel", { ns: "page" })}</Button>
    </>
  );
  return (
    <Dialog title={t("doubts.title")} onClose={discardPendingFiles} wide footer={footer}>
      <p className={review.lead}>{t("doubts.lead")}</p>
      <ul className={styles.doubts}>
        {shown.map((doubt) => (
          <DoubtCard
            key={keyOf(doubt)}
            doubt={doubt}
            alike={doubts.filter(({ code }) => code === doubt.code)}
            unit={describeUnit(report.unit, i18n)}
            pendingFiles={pendingFiles}
          />
        ))}
      </ul>
      {more}
      <AlreadySettled pendingFiles={pendingFiles} report={report} />
    </Dialog>
  );
}
