import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { Sources } from "../../project/project";
import { Button } from "../kit/Button";
import { Callout } from "../kit/Callout";
import { Dialog } from "../kit/Dialog";
import { reopenAfresh, useAutosave, wouldLoseWork } from "../persistence/autosave";
import { offerSources } from "../state/files";
import { useProject } from "../state/project";
import { closeRoundDialog, openRoundDialog } from "../state/roundDialog";

/** Answers any attempt to change the files of an issued round. */
export function FrozenDialog({ sources }: { sources: Sources }): ReactElement {
  const { t } = useTranslation(["rounds", "page", "persistence"]);
  const frozen = useProject((project) => project.sources.files);
  const files = sources.files.filter(({ blob }) => !frozen.some((file) => file.blob === blob));
  const isSaving = useAutosave(({ status }) => status === "saving");
  function changeCopy(): void {
    reopenAfresh();
    offerSources(sources);
  }
  const buttons = (
    <>
      <Button onPress={closeRoundDialog}>{t("page:common.cancel")}</Button>
      <Button onPress={changeCopy}>{t("frozen.copy")}</Button>
      {files.length > 0 && (
        <Button variant="primary" onPress={() => openRoundDialog({ kind: "close", files })}>
          {t("frozen.next")}
        </Button>
      )}
    </>
  );
  return (
    <Dialog wide="medium" title={t("frozen.title")} onClose={closeRoundDialog} footer={buttons}>
      <p>{t("frozen.text")}</p>
      {files.length > 0 && <p>{t("frozen.newFiles")}</p>}
      {!isSaving && wouldLoseWork() && <Callout tone="warning">{t("persistence:file.replaces")}</Callout>}
    </Dialog>
  );
}
