import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { ReadingReport } from "../../import/reading";
import { describeProblem } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { AskForNames } from "../present/HiddenNames";
import { discardPendingFiles } from "../state/files";
import { useProject } from "../state/project";
import { doubtsOf, useRound, type PendingFiles } from "../state/round";
import { BadFilesDialog } from "./BadFilesDialog";
import { DoubtsDialog } from "./DoubtsDialog";
import { OwnersDialog } from "./OwnersDialog";
import { ownersToConfirm } from "./ownersToConfirm";
import { usePasting } from "./pasting";
import { ReviewDialog } from "./ReviewDialog";

/** Opens by itself when the files on offer raise a question or a doubt, or are refused. */
export function Review(): ReactNode {
  const pendingFiles = useRound(({ pendingFiles, stop }) => (stop ? null : pendingFiles));
  usePasting();
  return pendingFiles?.reading ? (
    <AskForNames onCancel={discardPendingFiles}>
      <PendingFilesReview pendingFiles={pendingFiles} />
    </AskForNames>
  ) : null;
}

function PendingFilesReview({ pendingFiles }: { pendingFiles: PendingFiles }): ReactNode {
  const { t, i18n } = useTranslation("review");
  const hasFiles = useProject(({ sources }) => sources.files.length > 0);
  const { reading } = pendingFiles;
  // A wrong answer can get the files refused. The last report then stays, so that the answer can be taken back.
  const [report, setReport] = useState<ReadingReport | null>(null);
  if (reading && reading.status !== "refused" && reading.report !== report) setReport(reading.report);

  if (report && !pendingFiles.preview) {
    const badFiles =
      reading?.status === "question" ? reading.questions.filter((asked) => asked.code === "badFile") : [];
    if (badFiles.length > 0) return <BadFilesDialog files={badFiles} stale={pendingFiles.stale} />;
    const owners = ownersToConfirm(reading);
    if (owners.length > 0)
      return <OwnersDialog questions={owners} tables={report.tables} stale={pendingFiles.stale} />;
    if (doubtsOf(pendingFiles).length > 0)
      return <DoubtsDialog pendingFiles={pendingFiles} report={report} />;
  }
  if (report) return <ReviewDialog pendingFiles={pendingFiles} report={report} />;
  if (reading?.status !== "refused") return null;
  const close = (
    <Button variant="primary" onPress={discardPendingFiles}>
      {t("refused.close")}
    </Button>
  );
  return (
    <Dialog title={t("refused.title")} onClose={discardPendingFiles} footer={close}>
      <Callout tone="danger">{describeProblem(reading.problem, i18n)}</Callout>
      {hasFiles && <p>{t("refused.kept")}</p>}
    </Dialog>
  );
}
