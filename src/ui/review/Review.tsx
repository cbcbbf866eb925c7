import { useState, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Problem } from "../../import/problems";
import type { ReadingReport } from "../../import/reading";
import { describeProblem } from "../../wording/describeReading";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { AskForNames } from "../present/HiddenNames";
import { discardPendingFiles } from "../state/files";
import { useProject } from "../state/project";
import { doubtsOf, useRound, versionsOf, type PendingFiles } from "../state/round";
import { badFilesIn, canGoOnWithout } from "./badFiles";
import { BadFilesDialog } from "./BadFilesDialog";
import { DoubtsDialog } from "./DoubtsDialog";
import { OwnersDialog } from "./OwnersDialog";
import { ownersToConfirm } from "./ownersToConfirm";
import { usePasting } from "./pasting";
import { ReviewDialog } from "./ReviewDialog";
import { VersionsDialog } from "./VersionsDialog";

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
  const loaded = useProject(({ sources }) => sources);
  const { reading } = pendingFiles;
  // A wrong answer can get the files refused. The last report then stays, so that the answer can be taken back.
  const [report, setReport] = useState<ReadingReport | null>(null);
  if (reading && reading.status !== "refused" && reading.report !== report) setReport(reading.report);

  const badFiles = pendingFiles.preview ? [] : badFilesIn(pendingFiles);
  if (badFiles.length > 0)
    return canGoOnWithout(badFiles, pendingFiles, loaded) ? (
      <BadFilesDialog files={badFiles} pendingFiles={pendingFiles} />
    ) : (
      <Refusal problem={badFiles[0].problem} />
    );
  if (report && !pendingFiles.preview) {
    const owners = ownersToConfirm(reading);
    if (owners.length > 0)
      return <OwnersDialog questions={owners} tables={report.tables} stale={pendingFiles.stale} />;
    if (versionsOf(pendingFiles).length > 0)
      return <VersionsDialog pendingFiles={pendingFiles} report={report} />;
    if (doubtsOf(pendingFiles).length > 0)
      return <DoubtsDialog pendingFiles={pendingFiles} report={report} />;
  }
  if (report) return <ReviewDialog pendingFiles={pendingFiles} report={report} />;
  return reading?.status === "refused" ? <Refusal problem={reading.problem} /> : null;
}

function Refusal({ problem }: { problem: Problem }): ReactNode {
  const { t, i18n } = useTranslation("review");
  const hasFiles = useProject(({ sources }) => sources.files.length > 0);
  const close = (
    <Button variant="primary" onPress={discardPendingFiles}>
      {t("refused.close")}
    </Button>
  );
  return (
    <Dialog title={t("refused.title")} onClose={discardPendingFiles} footer={close}>
      <Callout tone="danger">{describeProblem(problem, i18n)}</Callout>
      {hasFiles && <p>{t("refused.kept")}</p>}
    </Dialog>
  );
}
