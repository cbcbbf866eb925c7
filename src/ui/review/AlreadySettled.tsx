import { ChevronDown, ChevronUp } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { decisionsIn } from "../../project/merges";
import { MergeList } from "../data/MergeList";
import { Button } from "../kit/Button";
import type { PendingFiles } from "../state/round";
import { AnswerList } from "./AnswerList";
import styles from "./Doubts.module.css";
import { settledDoubts } from "./settledDoubts";

/** Under the open doubts: all that is settled, so that a slip can be taken back before there is a plan. */
export function AlreadySettled({
  pendingFiles: { sources, stale },
  report,
}: {
  pendingFiles: PendingFiles;
  report: ReadingReport;
}): ReactNode {
  const { t } = useTranslation("identity");
  const [isOpen, setOpen] = useState(false);
  const doubts = settledDoubts(sources.answers, report);
  const decisions = decisionsIn(sources.answers, report);
  const number = doubts.length + decisions.length;
  if (number === 0) return null;
  return (
    <div className={styles.settled}>
      <div>
        <Button
          variant="link"
          icon={isOpen ? ChevronUp : ChevronDown}
          aria-expanded={isOpen}
          onPress={() => setOpen(!isOpen)}
        >
          {t("answers.settled", { number })}
        </Button>
      </div>
      {isOpen && doubts.length > 0 && <AnswerList doubts={doubts} report={report} isBusy={stale} />}
      {isOpen && decisions.length > 0 && <MergeList decisions={decisions} report={report} isBusy={stale} />}
    </div>
  );
}
