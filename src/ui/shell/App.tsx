import type { ReactElement } from "react";
import { I18nProvider } from "react-aria-components";
import { I18nextProvider } from "react-i18next";
import { LessonScreen } from "../cycles/lesson/LessonScreen";
import { useLessonOpen } from "../cycles/lesson/lessonState";
import { RoundDialogs } from "../issuing/RoundDialogs";
import { useRestoring } from "../persistence/restoreTab";
import { PersistenceDialogs } from "../persistence/PersistenceDialogs";
import { Busy } from "../kit/Placeholder";
import { Presentation } from "../present/Presentation";
import { IncomingFilesDialog } from "../review/IncomingFilesDialog";
import { Review } from "../review/Review";
import { StartScreen } from "../start/StartScreen";
import { translator, useLanguage } from "../state/preferences";
import { useProject } from "../state/project";
import { useRound } from "../state/round";
import { Workspace } from "../workspace/Workspace";
import { ErrorBoundary } from "./ErrorBoundary";
import { WindowDrop } from "./WindowDrop";

export function App(): ReactElement {
  const hasFiles = useProject((project) => project.sources.files.length > 0);
  // While the review holds the first files, the start screen stays behind it.
  const underWay = useRound(({ pendingFiles, activity }) =>
    pendingFiles ? pendingFiles.reading === null : activity !== null,
  );
  const failed = useRound(({ stop }) => stop?.reason === "crashed" || stop?.reason === "outOfMemory");
  const restoring = useRestoring();
  const Round = useLessonOpen() ? LessonScreen : Workspace;
  return (
    <I18nextProvider i18n={translator}>
      <I18nProvider locale={useLanguage()}>
        <ErrorBoundary>
          {hasFiles || underWay || failed ? <Round /> : restoring ? <Busy /> : <StartScreen />}
        </ErrorBoundary>
        <ErrorBoundary>
          <Presentation />
          <Review />
          <IncomingFilesDialog />
          <RoundDialogs />
        </ErrorBoundary>
        <ErrorBoundary>
          <PersistenceDialogs />
        </ErrorBoundary>
        <WindowDrop />
      </I18nProvider>
    </I18nextProvider>
  );
}
